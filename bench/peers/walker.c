/*
 * A plain C walker of a one-stage table: the measure of what one thread can do. It follows docs/table-format.md, with
 * dense rows, a class for each pair of bytes, and 8-byte copies. It trusts its table, and reads only prepared text of
 * one- and two-byte characters.
 *
 *     walker TABLE < TEXT          transcribes
 *     walker TABLE RUNS < TEXT     walks the text RUNS times in memory, and prints the best speed in MB/s
 */
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

enum { CHUNK = 1 << 16, MAX_INPUT = 1 << 28, MAX_UNITS = 512 };
typedef struct { uint32_t count, *at; } Section;
typedef struct { uint32_t next, output; } Cell; /* output: place in the pool << 8 | length */

static uint8_t *file, *pool, **unitText;
static uint16_t classOf[1 << 16];
static uint32_t *firstArc;
static Cell *cells;
static Section outputUnit, outputRest, failState, failOutput, failDrop, arcClass, arcTarget, arcOutput;

static Section section(void) {
  uint32_t head;
  memcpy(&head, file, 4);
  uint32_t width = 1u << (head & 3);
  Section read = {head >> 2, calloc((head >> 2) + 2, 4)};
  for (uint32_t i = 0; i < read.count; i++) memcpy(read.at + i, file + 4 + i * width, width);
  file += 4 + (read.count * width + 3) / 4 * 4;
  return read;
}

static int width(uint32_t lead) { return lead < 0x80 ? 1 : lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4; }

static void setClass(const uint32_t *bytes, uint16_t class) {
  if (width(bytes[0]) == 2) classOf[bytes[0] | bytes[1] << 8] = class;
  if (width(bytes[0]) == 1) for (int next = 0; next < 256; next++) classOf[bytes[0] | next << 8] = class;
}

static int append(uint32_t output, uint32_t *units, int count) {
  for (; output; output = outputRest.at[output]) units[count++] = outputUnit.at[output];
  return count;
}

static uint32_t arc(uint32_t state, uint32_t class, uint32_t *units, int *count) {
  for (uint32_t i = firstArc[state]; i < firstArc[state + 1]; i++) {
    if (arcClass.at[i] != class) continue;
    *count = append(arcOutput.at[i], units, 0);
    return arcTarget.at[i];
  }
  uint32_t inherited[MAX_UNITS];
  int size;
  uint32_t target = arc(failState.at[state], class, inherited, &size);
  *count = append(failOutput.at[state], units, 0);
  for (int i = failDrop.at[state]; i < size; i++) units[(*count)++] = inherited[i];
  return target;
}

static void load(void) {
  file += 16;
  Section alphabet = section(), folds = section();
  section();
  section();
  Section sizes = section(), classes = section(), text = section(), letters = section();
  uint32_t classCount = sizes.at[1], states = sizes.at[3];
  outputUnit = section(), outputRest = section(), failState = section(), failOutput = section();
  Section arcCount = section();
  failDrop = section(), arcClass = section(), arcTarget = section(), arcOutput = section();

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
  firstArc = calloc(states + 1, 4);
  for (uint32_t state = 0; state < states; state++) firstArc[state + 1] = firstArc[state] + arcCount.at[state];

  /* Equal outputs share their bytes, which keeps the pool in the cache. */
  uint32_t used = 0, *known = calloc(1 << 20, 4);
  cells = malloc(sizeof(Cell) * states * classCount);
  pool = calloc(1 << 24, 1);
  for (uint32_t cell = 0; cell < states * classCount; cell++) {
    uint32_t units[MAX_UNITS], hash = 0;
    int count;
    cells[cell].next = arc(cell / classCount, cell % classCount, units, &count) * classCount;
    char *fresh = (char *)pool + used;
    *fresh = 0;
    for (int i = 0; i < count; i++) strcat(fresh, (char *)unitText[units[i]]);
    if (cell % classCount == 1) strcat(fresh, "\n");
    for (char *byte = fresh; *byte; byte++) hash = (hash * 131 + (uint8_t)*byte) & 0xfffff;
    while (known[hash] && strcmp((char *)pool + known[hash] - 1, fresh)) hash = (hash + 1) & 0xfffff;
    if (!known[hash]) known[hash] = used + 1, used += strlen(fresh) + 1;
    cells[cell].output = (known[hash] - 1) << 8 | strlen(fresh);
  }
}

static void walk(const uint8_t *in, size_t size, FILE *to) {
  static uint8_t buffer[CHUNK * 64];
  uint32_t row = 0;
  for (const uint8_t *end = in + size; in < end;) {
    uint8_t *out = buffer;
    for (const uint8_t *stop = end - in > CHUNK ? in + CHUNK : end; in < stop;) {
      uint16_t pair;
      memcpy(&pair, in, 2);
      uint32_t class = classOf[pair], length = 1 + (pair >> 7 & 1);
      Cell cell = cells[row + class];
      memcpy(out, pool + (cell.output >> 8), 8);
      if ((cell.output & 255) > 8) memcpy(out, pool + (cell.output >> 8), cell.output & 255);
      out += cell.output & 255;
      if (class == 0) memcpy(out, in, 2), out += length;
      in += length;
      row = cell.next;
    }
    if (to) fwrite(buffer, 1, out - buffer, to);
    __asm__ volatile("" : : "r"(buffer) : "memory");
  }
}

static double now(void) {
  struct timespec time;
  clock_gettime(CLOCK_MONOTONIC, &time);
  return time.tv_sec + time.tv_nsec / 1e9;
}

int main(int count, char **arguments) {
  FILE *table = count > 1 ? fopen(arguments[1], "rb") : NULL;
  if (!table || !fread(file = malloc(MAX_INPUT), 1, MAX_INPUT, table)) return fputs("usage: walker TABLE [RUNS]\n", stderr), 2;
  load();
  uint8_t *input = malloc(MAX_INPUT + 1);
  if (count == 2) {
    /* Each piece is read on to the end of its line, so the next starts in state 0. */
    for (size_t size; (size = fread(input, 1, CHUNK, stdin));) {
      for (int byte; input[size - 1] != '\n' && size < MAX_INPUT && (byte = getchar()) != EOF;) input[size++] = byte;
      walk(input, size, stdout);
    }
    return 0;
  }
  size_t size = fread(input, 1, MAX_INPUT, stdin);
  double best = 1e9;
  for (int run = atoi(arguments[2]); run > 0; run--) {
    double start = now();
    walk(input, size, NULL);
    if (now() - start < best) best = now() - start;
  }
  printf("%f\n", size / best / 1e6);
}
