/* Walks a machine. A cell is worked out from the failure links when a text first needs it: see docs/table-format.md. */
#include "reader.h"

enum { MAX_DEPTH = 255, MAX_UNITS = 1024, LANES = 4, SHORT_BLOCK = 512 };

/* A unit that writes phones, which white space separates. */
uint32_t rl_unit(rulec_reader *reader, size_t takes, Text phones) {
  List tokens = new_list(reader->scratch), *units = &reader->memory.units;
  for (size_t at = 0, start = 0; at <= phones.size; at++) {
    if (at < phones.size && !is(phones.at[at], WHITE)) continue;
    if (at > start) push(&tokens, rl_token(reader, PHONE, slice(phones, start, at)));
    start = at + 1;
  }
  uint32_t unit = (uint32_t)units->size, count = (uint32_t)tokens.size;
  rl_append(units, (Text){(uint32_t[]){(uint32_t)takes, count, count, char_at(phones, 0) == ' '}, OUTPUT});
  rl_append(units, text_of(tokens));
  reserve(units, WIDE);
  return unit;
}

static uint32_t row_of(Stage *stage, uint32_t state) {
  if (stage->states[state].row) return stage->states[state].row;
  size_t size = 2 + 2 * (size_t)stage->machine->class_count;
  uint32_t *row = memset(reserve(&stage->cells, size), 0, size * sizeof *row);
  row[0] = state;
  stage->cells.size += size;
  return stage->states[state].row = (uint32_t)(row - stage->cells.at);
}

/* Adds what an edit writes, and takes what it uses up off the front of `inherited`. */
static void run_edit(rulec_reader *reader, Stage *stage, uint32_t edit, Text *inherited, List *written) {
  const Machine *machine = stage->machine;
  for (size_t unit_count = machine->unit_letters.size; edit > 0; edit = machine->edit_rests.at[edit]) {
    uint32_t step = machine->edit_steps.at[edit];
    if (step < unit_count) {
      uint32_t letters = machine->unit_letters.at[step], *unit = &stage->units[step];
      if (!*unit) *unit = letters ? rl_unit(reader, letters % INSERTION, machine->unit_texts[step]) : COPY;
      push(written, *unit);
    } else {
      size_t count = least(step == unit_count ? 1 : step - unit_count, inherited->size);
      if (step > unit_count) rl_append(written, slice(*inherited, 0, count));
      *inherited = slice(*inherited, count, inherited->size);
    }
  }
}

static uint32_t stored_arc(const Machine *machine, uint32_t state, uint32_t column) {
  for (uint32_t arc = state > 0 ? machine->arc_ends.at[state - 1] : 0; arc < machine->arc_ends.at[state]; arc++)
    if (machine->arc_classes.at[arc] == column) return arc;
  return NONE;
}

static uint32_t fill(rulec_reader *reader, Stage *stage, uint32_t state, uint32_t column, int depth);

/* Gives the row that a state inherits for a class, and sets the units. */
static uint32_t inherit(rulec_reader *reader, Stage *stage, uint32_t state, uint32_t column, int depth, Text *units) {
  const Machine *machine = stage->machine;
  State *own = &stage->states[state];
  List inherited = new_list(reader->scratch), written = inherited;
  *units = text_of(written);
  rl_check(reader->scratch, depth <= MAX_DEPTH);
  if (state == 0) return row_of(stage, 0);
  if (machine->parents && machine->links.at[state] == state && !own->held) {
    uint32_t parent = machine->parents[state], first = stored_arc(machine, parent, machine->first_classes[state]);
    uint32_t row = inherit(reader, stage, parent, machine->first_classes[state], depth + 1, units);
    run_edit(reader, stage, first == NONE ? 0 : machine->arc_edits.at[first], units, &written);
    own->link = stage->cells.at[row];
    own->held = rl_store(&stage->lists, *units);
    written.size = 0;
  }
  uint32_t cell = fill(reader, stage, own->held ? own->link : machine->links.at[state], column, depth + 1);
  if (own->held) rl_append(&inherited, stored(&stage->lists, own->held));
  rl_append(&inherited, stored(&stage->lists, stage->cells.at[cell + 1]));
  inherited.size -= column == LINE_END;
  *units =
      slice(text_of(inherited), machine->dropped ? least(machine->dropped[state], inherited.size) : 0, inherited.size);
  run_edit(reader, stage, machine->link_edits.at[state], units, &written);
  rl_append(&written, *units);
  rl_check(reader->scratch, written.size <= MAX_UNITS);
  *units = text_of(written);
  return stage->cells.at[cell];
}

/* Gives the place of a cell, which it fills if need be. The cell of a line end also copies that. */
static uint32_t fill(rulec_reader *reader, Stage *stage, uint32_t state, uint32_t column, int depth) {
  const Machine *machine = stage->machine;
  uint32_t cell = row_of(stage, state) + 2 + 2 * column;
  if (stage->cells.at[cell]) return cell;
  Text units;
  List written = new_list(reader->scratch);
  uint32_t row = inherit(reader, stage, state, column, depth, &units), arc = stored_arc(machine, state, column);
  if (arc == NONE) rl_append(&written, units);
  if (arc != NONE) run_edit(reader, stage, machine->arc_edits.at[arc], &units, &written);
  if (arc != NONE && machine->arc_targets.at[arc] != NONE) row = row_of(stage, machine->arc_targets.at[arc]);
  if (column == LINE_END) push(&written, COPY);
  rl_check(reader->scratch, written.size <= MAX_UNITS);
  stage->cells.at[cell] = row;
  stage->cells.at[cell + 1] = rl_store(&stage->lists, text_of(written));
  reserve(&stage->lists, WIDE);
  return cell;
}

static void describe_new_tokens(rulec_reader *reader, Stage *stage) {
  while (stage->columns.size < reader->memory.token_count) {
    const Token *token = token_at(reader, (uint32_t)stage->columns.size);
    uint32_t named = rl_get(&stage->machine->classes, token->text), column = named ? named - 1 : OTHER;
    if (!named && stage->machine->is_over_phones && (token->flags & PHONE || is_alphabetic(token->code)))
      column = OTHER_PHONE;
    push(&stage->columns, 2 + 2 * (token->code == '\n' ? LINE_END : token->code == ' ' ? SPACE : column));
    uint32_t flags = is_letter_of(stage->table, token->code) ? NOT_LAST | NOT_FIRST : token->flags;
    push(&stage->facts, flags | (is_digit(token->code) ? DIGIT : 0U));
  }
}

static inline uint32_t step(rulec_reader *reader, Stage *stage, uint32_t row, uint32_t token) {
  uint32_t column = stage->columns.at[token];
  return stage->cells.at[row + column] ? row + column : fill(reader, stage, stage->cells.at[row], column / 2 - 1, 0);
}

static void reverse(List list) {
  for (size_t at = 0; at < list.size / 2; at++) {
    uint32_t kept = list.at[at];
    list.at[at] = list.at[list.size - 1 - at];
    list.at[list.size - 1 - at] = kept;
  }
}

/* A step waits for memory, so four parts of a long block are walked side by side, each as if it started a line. */
static void find_cells(rulec_reader *reader, Stage *stage, Text tokens, uint32_t *cells) {
  size_t part = tokens.size < SHORT_BLOCK ? 0 : tokens.size / LANES;
  uint32_t start = row_of(stage, 0), rows[LANES] = {start, start, start, start};
  for (size_t at = 0; at < part; at++)
    for (size_t lane = 0; lane < LANES; lane++) {
      uint32_t cell = cells[at + lane * part] = step(reader, stage, rows[lane], tokens.at[at + lane * part]);
      rows[lane] = stage->cells.at[cell];
    }
  /* That was a guess for three. Each is walked again until it meets its own path, and then the rest of the block. */
  for (size_t lane = part ? 1 : LANES; lane <= LANES; lane++) {
    uint32_t row = part ? stage->cells.at[cells[lane * part - 1]] : start;
    for (size_t at = lane * part; at < (lane < LANES ? LANES * part : tokens.size); at++) {
      uint32_t cell = step(reader, stage, row, tokens.at[at]);
      if (lane < LANES && cell == cells[at]) break;
      row = stage->cells.at[cells[at] = cell];
    }
  }
}

/* Chooses the units for the block. */
void rl_walk(rulec_reader *reader, Stage *stage) {
  Memory *memory = &reader->memory;
  uint32_t *cells = reserve(&memory->cells, memory->block.size);
  describe_new_tokens(reader, stage);
  if (stage->machine->is_reversed) reverse(memory->block);
  find_cells(reader, stage, text_of(memory->block), cells);
  List chosen = {memory->chosen.arena, memory->chosen.at, 0, memory->chosen.room}, lists = stage->lists;
  const uint32_t *filled = stage->cells.at;
  for (const uint32_t *end = cells + memory->block.size; cells < end; cells++)
    append_few(&chosen, stored(&lists, filled[*cells + 1]));
  memory->chosen = chosen;
  if (stage->machine->is_reversed) reverse(memory->block);
  if (stage->machine->is_reversed) reverse(chosen);
}
