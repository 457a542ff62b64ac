/*
 * A plain C walker of a one-stage table of format 2: the measure of what one thread can do. It follows docs/table-format.md, with
 * dense rows, a class for each pair of bytes, and 16-byte copies. It trusts its table, and reads only prepared text of
 * one- and two-byte characters.
 *
 *     walker TABLE < TEXT
 */
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { CHUNK = 1 << 16, MAX_INPUT = 1 << 28, MAX_UNITS = 1024 };
typedef struct { uint32_t count, *at; } Section;
typedef struct { uint32_t target, count, units[MAX_UNITS]; } Arc;
typedef struct { uint32_t parent, class, link, count, *held; } Way; /* the arc that first reaches a state */
typedef struct { uint32_t next, output; } Cell; /* output: place in the pool << 8 | length */

static uint8_t *file, *pool, **unitText;
static uint16_t classOf[1 << 16];
static uint32_t unitCount, *firstArc;
static Way *ways;
static Cell *cells;
static Section editStep, editRest, links, linkEdits, arcClass, arcTarget, arcEdit;

static Section section(void) {
  uint32_t head;
  memcpy(&head, file, 4);
  uint32_t width = 1u << (head & 3);
  Section read = {head >> 2, calloc((head >> 2) + 2, 4)};
  for (uint32_t i = 0; i < read.count; i++) memcpy(read.at + i, file + 4 + i * width, width);
  file += 4 + (read.count * width + 3) / 4 * 4;
  return read;
}

static Section packed(void) {
  Section bytes = section(), read = {0, calloc(bytes.count + 1, 4)};
  for (uint32_t i = 0; i < bytes.count; i++) {
    read.at[read.count] = read.at[read.count] << 7 | (bytes.at[i] & 127);
    read.count += bytes.at[i] < 128;
  }
  return read;
}

static uint32_t distance(uint32_t code) { return code >> 1 ^ -(code & 1); }

static int width(uint32_t lead) { return lead < 0x80 ? 1 : lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4; }

static void setClass(const uint32_t *bytes, uint16_t class) {
  if (width(bytes[0]) == 2) classOf[bytes[0] | bytes[1] << 8] = class;
  if (width(bytes[0]) == 1) for (int next = 0; next < 256; next++) classOf[bytes[0] | next << 8] = class;
}

static void append(Arc *to, const uint32_t *units, uint32_t count) {
  memcpy(to->units + to->count, units, count * 4);
  to->count += count;
}

/* Gives how many of the inherited units it used. */
static uint32_t edit(uint32_t at, const Arc *inherited, Arc *to) {
  uint32_t used = to->count = 0;
  for (; at; at = editRest.at[at]) {
    uint32_t step = editStep.at[at], left = inherited->count - used, command = step - unitCount;
    uint32_t taken = command < left ? command : left;
    if (step < unitCount) append(to, &step, 1);
    else if (command) append(to, inherited->units + used, taken), used += taken;
    else used += left > 0;
  }
  return used;
}

static void arc(uint32_t state, uint32_t class, Arc *to) {
  Arc inherited, joined;
  inherited.target = inherited.count = joined.count = 0;
  if (state) {
    Way *way = ways + state;
    if (!links.at[state] && !way->held) arc(way->parent, way->class, to);
    if (!links.at[state]) append(&joined, way->held, way->count);
    arc(links.at[state] ? state + distance(links.at[state]) : way->link, class, &inherited);
    append(&joined, inherited.units, inherited.count);
    uint32_t used = edit(linkEdits.at[state], &joined, &inherited);
    append(&inherited, joined.units + used, joined.count - used);
  }
  to->target = inherited.target;
  for (uint32_t i = firstArc[state]; i < firstArc[state + 1]; i++) {
    if (arcClass.at[i] != class) continue;
    uint32_t used = edit(arcEdit.at[i], &inherited, to);
    if (arcTarget.at[i] != UINT32_MAX) to->target = arcTarget.at[i];
    Way *way = ways + to->target;
    if (way->held || way->parent != state || way->class != class) return;
    way->link = inherited.target, way->count = inherited.count - used;
    way->held = memcpy(malloc(way->count * 4 + 1), inherited.units + used, way->count * 4);
    return;
  }
  to->count = 0;
  append(to, inherited.units, inherited.count);
}

/* Reads the arcs, and turns the codes of their targets into states. Gives the number of states. */
static uint32_t loadArcs(void) {
  editStep = packed(), editRest = packed(), links = packed(), linkEdits = packed();
  Section arcCount = packed(), counters = packed();
  arcClass = packed(), arcTarget = packed(), arcEdit = packed();
  uint32_t *latest = memcpy(malloc(counters.count * 4), counters.at, counters.count * 4);
  firstArc = calloc(links.count + 1, 4);
  ways = calloc(links.count, sizeof *ways);
  for (uint32_t state = 0, i = 0; state < links.count; firstArc[++state] = i) {
    for (; i < firstArc[state] + arcCount.at[state]; i++) {
      uint32_t code = arcTarget.at[i], class = arcClass.at[i];
      if (code == 1) ways[latest[class] = counters.at[class]++] = (Way){.parent = state, .class = class};
      if (code > 1) latest[class] += distance(code - 2);
      arcTarget.at[i] = code ? latest[class] : UINT32_MAX;
    }
  }
  return links.count;
}

static void load(void) {
  file += 16;
  Section alphabet = section(), folds = section();
  section();
  section();
  Section sizes = section(), classes = section(), text = section(), letters = section();
  uint32_t classCount = sizes.at[1], states = loadArcs();
  unitCount = letters.count;

  setClass((uint32_t[]){'\n'}, 1);
  setClass((uint32_t[]){' '}, 2);
  for (uint32_t i = 0, n = 0; i < alphabet.count; i += width(alphabet.at[i])) setClass(alphabet.at + i, classes.at[n++]);
  for (uint32_t i = 0; i < folds.count; i++) {
    uint32_t *from = folds.at + i, *to = from + width(*from);
    if (width(*to) == 2) setClass(from, classOf[to[0] | to[1] << 8]);
    while (i < folds.count && folds.at[i] != '\n') i++;
  }
  unitText = calloc(letters.count, sizeof *unitText);
  unitText[0] = calloc(1, 1);
  for (uint32_t unit = 1, i = 0; unit < letters.count; unit++, i++) {
    uint8_t *to = unitText[unit] = calloc(1024, 1);
    for (; i < text.count && text.at[i] != '\n'; i++) if (text.at[i] != ' ' || !letters.at[unit]) *to++ = text.at[i];
  }

  /* Equal outputs share their bytes, which keeps the pool in the cache. */
  uint32_t used = 0, *known = calloc(1 << 20, 4);
  cells = malloc(sizeof(Cell) * states * classCount);
  pool = calloc(1 << 24, 1);
  for (uint32_t cell = 0; cell < states * classCount; cell++) {
    uint32_t hash = 0;
    Arc found;
    arc(cell / classCount, cell % classCount, &found);
    cells[cell].next = found.target * classCount;
    char *fresh = (char *)pool + used;
    *fresh = 0;
    for (uint32_t i = 0; i < found.count; i++) strcat(fresh, (char *)unitText[found.units[i]]);
    if (cell % classCount == 1) strcat(fresh, "\n");
    for (char *byte = fresh; *byte; byte++) hash = (hash * 131 + (uint8_t)*byte) & 0xfffff;
    while (known[hash] && strcmp((char *)pool + known[hash] - 1, fresh)) hash = (hash + 1) & 0xfffff;
    if (!known[hash]) known[hash] = used + 1, used += strlen(fresh) + 1;
    cells[cell].output = (known[hash] - 1) << 8 | strlen(fresh);
  }
}

typedef struct { const uint8_t *in, *end; uint8_t *out; uint32_t row; } Lane;

static inline void step(Lane *lane) {
  uint16_t pair;
  memcpy(&pair, lane->in, 2);
  uint32_t class = classOf[pair], length = 1 + (pair >> 7 & 1);
  Cell cell = cells[lane->row + class];
  memcpy(lane->out, pool + (cell.output >> 8), 16);
  if ((cell.output & 255) > 16) memcpy(lane->out, pool + (cell.output >> 8), cell.output & 255);
  lane->out += cell.output & 255;
  if (class == 0) memcpy(lane->out, lane->in, 2), lane->out += length;
  lane->in += length;
  lane->row = cell.next;
}

/* About a third of a chunk, up to the end of a line. */
static Lane nextLane(const uint8_t *in, const uint8_t *end, uint8_t *out) {
  const uint8_t *stop = end - in > CHUNK / 3 ? memchr(in + CHUNK / 3, '\n', end - in - CHUNK / 3) : NULL;
  return (Lane){in, stop ? stop + 1 : end, out, 0};
}

static void walk(const uint8_t *in, size_t size) {
  static uint8_t buffers[3][CHUNK * 64 + 1088];
  for (const uint8_t *end = in + size; in < end;) {
    Lane a = nextLane(in, end, buffers[0]), b = nextLane(a.end, end, buffers[1]), c = nextLane(b.end, end, buffers[2]);
    while (a.in < a.end && b.in < b.end && c.in < c.end) step(&a), step(&b), step(&c);
    while (a.in < a.end) step(&a);
    while (b.in < b.end) step(&b);
    while (c.in < c.end) step(&c);
    uint8_t *ends[] = {a.out, b.out, c.out};
    for (int lane = 0; lane < 3; lane++) fwrite(buffers[lane], 1, ends[lane] - buffers[lane], stdout);
    in = c.end;
  }
}

int main(int count, char **arguments) {
  FILE *table = count > 1 ? fopen(arguments[1], "rb") : NULL;
  if (!table || !fread(file = malloc(MAX_INPUT), 1, MAX_INPUT, table)) return fputs("usage: walker TABLE\n", stderr), 2;
  load();
  uint8_t *input = malloc(MAX_INPUT + 1);
  /* Each piece is read on to the end of its line, so the next starts in state 0. */
  for (size_t size; (size = fread(input, 1, CHUNK, stdin));) {
    for (int byte; input[size - 1] != '\n' && size < MAX_INPUT && (byte = getchar()) != EOF;) input[size++] = byte;
    walk(input, size);
  }
}
