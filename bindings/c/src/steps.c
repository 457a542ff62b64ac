/* The steps from a text to its phones: the stages, the user's entries, and the notation. */
#include "reader.h"

enum { MAX_TOKENS = 1 << 23, MEMORY_CAP = 1 << 28 };

static size_t stage_count(const rulec_options *options) {
  return options->table->machine_count + (options->notation ? options->notation->machine_count : 0);
}

/* Starts the reader's memory anew, if it has none or too much. */
void rl_remember(rulec_reader *reader) {
  Memory *memory = &reader->memory;
  Arena *arena = reader->kept;
  if (arena->used > 0 && arena->used < MEMORY_CAP) return;
  rl_clear(arena, false);
  List none = new_list(arena);
  *memory = (Memory){.token_numbers = new_map(arena), .clusters = new_map(arena), .joined = new_map(arena)};
  memory->units = memory->forms = none;
  memory->splits = memory->copied = memory->block = memory->next = memory->chosen = none;
  memory->cells = memory->origins = memory->next_origins = memory->places = memory->prepared = memory->entries = none;
  for (const char *first = "\t\n "; *first; first++) rl_token(reader, 0, ONLY((uint8_t)*first));
  static const uint32_t COPIES[COPY + OUTPUT + WIDE] = {[COPY + TAKES] = 1, [COPY + WRITES] = 1};
  rl_append(&memory->units, (Text){COPIES, COUNT_OF(COPIES)});
  memory->stages = ZEROS(arena, Stage, stage_count(&reader->options));
  for (size_t index = 0, own = reader->options.table->machine_count; index < stage_count(&reader->options); index++) {
    const rulec_table *table = index < own ? reader->options.table : reader->options.notation;
    const Machine *machine = &table->machines[index < own ? index : index - own];
    Stage *stage = &memory->stages[index];
    *stage = (Stage){.table = table, .machine = machine, .words = new_map(arena), .entries = new_map(arena)};
    stage->columns = stage->facts = stage->cells = stage->lists = stage->phones = none;
    stage->states = ZEROS(arena, State, machine->links.size);
    stage->units = ZEROS(arena, uint32_t, machine->unit_letters.size);
    push(&stage->cells, 0);
  }
}

/* Gives each token that the chosen units write the origin of their first, and keeps them in a user's entry. */
static void follow_origins(Memory *memory) {
  const uint32_t *origins = memory->origins.at;
  uint32_t *to = reserve(&memory->next_origins, memory->next.size + 1);
  for (size_t index = 0, at = 0, count = memory->block.size; index < memory->chosen.size && at < count; index++) {
    const uint32_t *unit = memory->units.at + memory->chosen.at[index];
    uint32_t origin = origins[at] | (unit[TAKES] == 0 && at > 0 ? origins[at - 1] & IN_ENTRY : 0);
    for (size_t end = least(at + unit[TAKES], count); at < end; at++) origin &= origins[at] | ~(uint32_t)IN_ENTRY;
    for (uint32_t written = 0; written < unit[WRITES]; written++) *to++ = origin;
  }
  swap(&memory->origins, &memory->next_origins);
  memory->origins.size = memory->next.size;
  memory->next_origins.size = 0;
}

/* Copies and phones come in no order that a processor could foresee, so a unit is written as both. */
static void write_units(rulec_reader *reader) {
  Memory *memory = &reader->memory;
  List next = {memory->next.arena, memory->next.at, 0, memory->next.room};
  const uint32_t *units = memory->units.at, *tokens = memory->block.at, *chosen = memory->chosen.at;
  for (size_t index = 0, at = 0, size = memory->chosen.size, count = memory->block.size; index < size && at < count;
       index++) {
    const uint32_t *unit = units + chosen[index];
    uint32_t takes = unit[TAKES], copy_at = unit[COPY_AT], copied = tokens[at];
    append_few(&next, (Text){unit + OUTPUT, unit[WRITES]})[copy_at] = copied;
    at += takes;
  }
  memory->next = next;
  rl_check(reader->scratch, next.size >= 2);
  if (next.size > MAX_TOKENS && next.size > 8 * memory->places.size)
    rl_fail(reader->scratch, RULEC_TOO_COMPLEX, "the rules make the line too long");
  if (memory->origins.size > 0) follow_origins(memory);
  swap(&memory->block, &memory->next);
}

/* Rewrites each token by itself, and tells whether any changed. `make` is asked once for each token. */
static bool rewrite(rulec_reader *reader, List *known, uint32_t make(rulec_reader *, Token)) {
  Memory *memory = &reader->memory;
  uint32_t changes = 0;
  while (known->size < memory->token_count) push(known, 0);
  memory->chosen.size = 0;
  uint32_t *chosen = reserve(&memory->chosen, memory->block.size);
  for (size_t at = 0, count = memory->chosen.size = memory->block.size; at < count; at++) {
    uint32_t token = memory->block.at[at];
    if (!known->at[token]) known->at[token] = make(reader, *token_at(reader, token));
    changes |= (chosen[at] = known->at[token]) ^ COPY;
  }
  if (changes) write_units(reader);
  return changes;
}

static uint32_t split_phone(rulec_reader *reader, Token token) {
  if (token.text.size < 2) return COPY;
  List spaced = new_list(reader->scratch);
  for (size_t at = 0; at < token.text.size; at++) rl_append(&spaced, (Text){(uint32_t[]){token.text.at[at], ' '}, 2});
  uint32_t unit = rl_unit(reader, 1, text_of(spaced));
  for (size_t at = 0, last = token.text.size - 1; at <= last; at++) {
    uint32_t flags = PHONE | (at > 0 ? NOT_FIRST : 0U) | (at < last ? NOT_LAST : 0U);
    reader->memory.units.at[unit + OUTPUT + at] = rl_token(reader, flags, slice(token.text, at, at + 1));
  }
  return unit;
}

/* Makes one unit of the characters of a phone that are copied in a row. */
static void join_phones(rulec_reader *reader) {
  Memory *memory = &reader->memory;
  Text tokens = text_of(memory->block), chosen = text_of(memory->chosen);
  List phone = new_list(reader->scratch);
  memory->chosen.size = 0;
  for (size_t index = 0, at = 0; index < chosen.size && at < tokens.size; index++) {
    uint32_t unit = chosen.at[index];
    const Token *token = token_at(reader, tokens.at[at]);
    at += memory->units.at[unit + TAKES];
    if (unit == COPY && token->flags & (NOT_FIRST | NOT_LAST)) {
      push(&phone, token->code);
      if (token->flags & NOT_LAST && char_at(chosen, index + 1) == COPY) continue;
      uint32_t *known = rl_place(&memory->joined, text_of(phone));
      unit = *known = *known ? *known : rl_unit(reader, phone.size, text_of(phone));
      phone.size = 0;
    }
    push(&memory->chosen, unit);
  }
}

static void run_stage(rulec_reader *reader, size_t index) {
  Stage *stage = &reader->memory.stages[index];
  bool has_split = index > 0 && !stage->machine->is_over_phones && rewrite(reader, &reader->memory.splits, split_phone);
  rl_walk(reader, stage);
  if (stage->machine->words) rl_place_words(reader, stage);
  if (has_split) join_phones(reader);
  write_units(reader);
}

/* Drops what the stages made of the user's entries, and puts their own phones there. */
static void settle_entries(rulec_reader *reader) {
  Memory *memory = &reader->memory;
  /* These units are dropped again, from the first on. */
  uint32_t *origins = memory->origins.at, silence = rl_unit(reader, 1, (Text){0});
  memory->chosen.size = 0;
  for (size_t at = 0, entry = 0; at < memory->block.size; at++) {
    for (; entry < memory->entries.size && memory->entries.at[entry] <= origins[at] / 2; entry += 2)
      push(&memory->chosen, rl_unit(reader, 0, stored(&reader->lexicon.phones, memory->entries.at[entry + 1])));
    push(&memory->chosen, origins[at] & IN_ENTRY ? silence : COPY);
  }
  write_units(reader);
  memory->entries.size = 0;
  memory->units.size = silence;
}

/* Several stages over letters allow copies so as to hand letters on, and there a foreign letter is still unknown. */
static uint32_t copy_as_phone(rulec_reader *reader, Token token) {
  const rulec_table *table = reader->options.table;
  size_t over_letters = 0;
  for (size_t index = 0; index < table->machine_count; index++) over_letters += !table->machines[index].is_over_phones;
  if (token.kind != UNKNOWN || (over_letters > 1 && !is_named(table, token.code))) return COPY;
  return rl_unit(reader, 1, token.text);
}

/* Leaves the phones of whole lines in the block. */
void rl_run(rulec_reader *reader, Text text, bool follows_origins) {
  Memory *memory = &reader->memory;
  const rulec_options *options = &reader->options;
  rl_prepare(reader, text);
  memory->origins.size = memory->prepared.size = 0;
  if (follows_origins || options->lexicon_size > 0) {
    rl_append(&memory->prepared, text_of(memory->block));
    for (uint32_t at = 0; at < memory->block.size; at++) push(&memory->origins, 2 * at);
  }
  if (options->lexicon_size > 0) rl_find_entries(reader, text);
  size_t index = 0;
  while (index < options->table->machine_count) run_stage(reader, index++);
  if (memory->entries.size > 0) settle_entries(reader);
  if (options->table->copies_are_phones) rewrite(reader, &memory->copied, copy_as_phone);
  while (index < stage_count(options)) run_stage(reader, index++);
}
