/* Reads a table, and checks once each number that serves as an index. */
#include "table.h"

#include <stdlib.h>

enum { REVERSED = 1, OVER_PHONES = 2, HAS_WORDS = 4, HAS_PARTS = 8 };
enum { TAKE_ALL = 255, MAX_MACHINES = 32 };

/* Gives the lines of a text, after `skipped` empty ones. */
static Text *split_lines(Arena *arena, Text text, size_t skipped, size_t *count) {
  *count = skipped + 1;
  for (size_t at = 0; at < text.size; at++) *count += text.at[at] == '\n';
  Text *lines = ZEROS(arena, Text, *count);
  for (size_t line = skipped; line < *count; line++) lines[line] = take_field(&text, '\n');
  return lines;
}

static void check_list(List list, size_t size, size_t limit) {
  bool holds = list.size == size;
  for (size_t at = 0; at < list.size; at++) holds &= list.at[at] < limit;
  rl_check(list.arena, holds);
}

static uint32_t distance(uint32_t code) { return code >> 1 ^ (0 - (code & 1)); }

/* Turns the codes of links and targets into states, with NONE for an inherited target. */
static void decode_states(Arena *arena, Machine *machine, List counters) {
  size_t states = machine->links.size;
  List latest = new_list(arena);
  rl_append(&latest, text_of(counters));
  machine->parents = ZEROS(arena, uint32_t, states);
  machine->first_classes = ZEROS(arena, uint32_t, states);
  for (uint32_t state = 0, arc = 0; state < states; state++) {
    machine->links.at[state] = state + distance(machine->links.at[state]);
    for (; arc < machine->arc_ends.at[state]; arc++) {
      uint32_t code = machine->arc_targets.at[arc], column = machine->arc_classes.at[arc];
      if (code > 0) latest.at[column] = code == 1 ? counters.at[column]++ : latest.at[column] + distance(code - 2);
      uint32_t target = machine->arc_targets.at[arc] = code == 0 ? NONE : latest.at[column];
      if (code > 0 && target >= states) rl_check(arena, false);
      if (code != 1) continue;
      machine->parents[target] = state;
      machine->first_classes[target] = column;
    }
  }
}

static void read_arcs(Sections *sections, Machine *machine) {
  bool is_packed = sections->version > 1;
  List counters;
  List *lists[] = {&machine->edit_steps,  &machine->edit_rests,
                   &machine->links,       &machine->link_edits,
                   &machine->arc_ends,    &counters,
                   &machine->arc_classes, &machine->arc_targets,
                   &machine->arc_edits,   NULL};
  for (List **list = lists; *list; list++) **list = rl_read_numbers(sections, is_packed);
  size_t edits = machine->edit_rests.size, states = machine->links.size, arcs = machine->arc_classes.size, end = 0;
  check_list(machine->edit_steps, edits, machine->unit_letters.size + TAKE_ALL + 1);
  check_list(machine->link_edits, states, edits);
  check_list(machine->arc_ends, states, machine->class_count + 1);
  check_list(counters, is_packed ? machine->class_count : states, NONE);
  check_list(machine->arc_classes, arcs, machine->class_count);
  check_list(machine->arc_targets, arcs, is_packed ? NONE : states);
  check_list(machine->arc_edits, arcs, edits);
  for (size_t edit = 1; edit < edits; edit++) rl_check(sections->arena, machine->edit_rests.at[edit] < edit);
  for (size_t state = 0; state < states && end <= arcs; state++)
    machine->arc_ends.at[state] = (uint32_t)(end += machine->arc_ends.at[state]);
  rl_check(sections->arena, states > 0 && end == arcs);
  if (is_packed) decode_states(sections->arena, machine, counters);
  machine->dropped = is_packed ? NULL : counters.at;
  check_list(machine->links, states, states);
}

/* Turns `entry` into the next of a front-coded text. What two share is counted in UTF-16 units. */
void rl_next_entry(Bytes text, uint32_t *at, List *entry) {
  size_t from = *at + (*at < text.size && text.at[*at] == '\n'), size = 0;
  for (int units = from < text.size ? text.at[from++] : 0; units > 0 && size < entry->size;)
    units -= 1 + (entry->at[size++] > 0xffff);
  for (; from < text.size && (uint8_t)text.at[from] >= FIRST_PHONE && size < entry->room; size++) {
    entry->at[size] = (uint8_t)text.at[from];
    size_t width = entry->at[size] < 0x80 ? 1 : rl_decode_one(text.at + from, text.size - from, &entry->at[size]);
    from += width ? width : 1;
  }
  entry->size = size;
  *at = (uint32_t)from;
}

static void read_parts(Arena *arena, WordList *words, Text text) {
  size_t count = 0;
  const Text *rows = split_lines(arena, text, 0, &count);
  words->shortest_stem = strtoul(rl_encode(arena, rows[0]), NULL, 10);
  words->affixes = ZEROS(arena, Affix, count);
  words->restoration_count = 1;
  for (size_t group = 0; group < AFFIX_GROUPS; group++) words->groups[group] = new_list(arena);
  for (uint32_t index = 1; index < count; index++) {
    Text row = rows[index], role = take_field(&row, '\t'), letters = take_field(&row, '\t');
    Text restored = take_field(&row, '\t');
    uint32_t restoration = 0;
    while (restoration < words->restoration_count && !is_same(words->restorations[restoration], restored))
      restoration++;
    rl_check(arena, char_at(role, 0) - '0' <= SUFFIX && restoration <= MAX_PIECE);
    words->restorations[restoration] = restored;
    words->restoration_count += restoration == words->restoration_count;
    words->affixes[index] = (Affix){role.at[0] - '0', restoration, letters, row};
    for (uint32_t group = 0; group < AFFIX_GROUPS; group++)
      if (letters.size == 0 || letters.at[letters.size - 1] % AFFIX_GROUPS == group) push(&words->groups[group], index);
  }
}

/* It only notes where the entries with each pair of first letters start. A reader unfolds those that its texts need. */
static WordList *read_words(Sections *sections, const rulec_table *table, bool has_parts) {
  Arena *arena = sections->arena;
  WordList *words = ZEROS(arena, WordList, 1);
  words->names = split_lines(arena, rl_read_text(sections), FIRST_PHONE, &words->name_count);
  words->spellings = rl_read_bytes(sections);
  words->pronunciations = rl_read_bytes(sections);
  words->starts = new_map(arena);
  words->bookmarks = new_list(arena);
  uint32_t letters[MAX_ENTRY], codes[MAX_ENTRY], at[2] = {0, 0};
  for (List word = {NULL, letters, 0, MAX_ENTRY}, phones = {NULL, codes, 0, MAX_ENTRY};
       at[0] < words->spellings.size;) {
    char shared = words->spellings.at[at[0]];
    rl_next_entry(words->spellings, &at[0], &word);
    rl_next_entry(words->pronunciations, &at[1], &phones);
    Text start = {letters, least(word.size, 2)};
    if ((shared > 3 && shared != '\n') || rl_get(&words->starts, start) > GOES_ON) continue;
    *rl_place(&words->starts, start) |= 2 * rl_store(&words->bookmarks, (Text){at, 2});
    rl_store(&words->bookmarks, text_of(word));
    rl_store(&words->bookmarks, text_of(phones));
    if (word.size > 1 && !is_letter_of(table, letters[1])) *rl_place(&words->starts, (Text){letters, 1}) |= GOES_ON;
  }
  words->has_parts = has_parts;
  if (has_parts) read_parts(arena, words, rl_read_text(sections));
  return words;
}

static void read_machine(Sections *sections, const rulec_table *table, Text alphabet, Machine *machine) {
  Arena *arena = sections->arena;
  Text head = text_of(rl_read_numbers(sections, false));
  uint32_t flags = char_at(head, 0), class_count = machine->class_count = char_at(head, 1);
  rl_check(arena, flags <= (REVERSED | OVER_PHONES) || (flags & ~(uint32_t)HAS_PARTS) == HAS_WORDS);
  machine->is_reversed = flags & REVERSED;
  machine->is_over_phones = flags & OVER_PHONES;
  size_t named = alphabet.size, text_count = 0;
  const Text *phones = machine->is_over_phones ? split_lines(arena, rl_read_text(sections), 0, &named) : NULL;
  List classes = rl_read_numbers(sections, false);
  check_list(classes, named, class_count);
  rl_check(arena, class_count > (phones ? OTHER_PHONE : SPACE) && class_count <= OTHER_PHONE + 1 + named);
  machine->classes = new_map(arena);
  for (size_t at = 0; at < named; at++) {
    rl_check(arena, classes.at[at] != LINE_END);
    *rl_place(&machine->classes, phones ? phones[at] : slice(alphabet, at, at + 1)) = classes.at[at] + 1;
  }
  machine->unit_texts = split_lines(arena, rl_read_text(sections), 1, &text_count);
  List letters = machine->unit_letters = rl_read_numbers(sections, false);
  check_list(letters, least(letters.size, text_count), INSERTION + 1);
  rl_check(arena, letters.size > 0 && letters.at[0] == 0);
  read_arcs(sections, machine);
  if (flags & HAS_WORDS) machine->words = read_words(sections, table, flags & HAS_PARTS);
}

static Map read_pairs(Sections *sections, List *texts) {
  Map pairs = new_map(sections->arena);
  for (Text rest = rl_read_text(sections); rest.size > 0;) {
    Text line = take_field(&rest, '\n');
    if (line.size > 0) *rl_place(&pairs, slice(line, 0, 1)) = rl_store(texts, slice(line, 1, line.size));
  }
  return pairs;
}

/* The compiler writes the declarations' JSON in one way, with these two first. */
static void read_settings(Arena *arena, rulec_table *table, Text settings) {
  table->language = rl_encode(arena, take_field(&settings, '\n'));
  size_t length = strcspn(table->language, "-");
  table->is_greek = length >= 2 && strncmp(table->language, length == 2 ? "el" : "grc", length) == 0;
  Text casing = take_field(&settings, '\n');
  table->keeps_case = char_at(casing, 0) == 'k';
  table->is_turkish = char_at(casing, 0) == 't';
  table->folds_foreign = take_field(&settings, '\n').size > 0;
  const char *json = rl_encode(arena, settings), *key = "\"notation\":\"", *found = strstr(json, key);
  Text name = rl_text(arena, found ? found + strlen(key) : "");
  table->copies_are_phones = strstr(json, "{\"copies\":true") == json;
  table->notation = rl_encode(arena, take_field(&name, '"'));
}

static void read_table(void *object, const void *file) {
  rulec_table *table = object;
  Arena *arena = table->owner.arenas;
  Sections sections = rl_open_sections(arena, file, "RFST", RULEC_NEWEST_FORMAT);
  Text alphabet = rl_read_text(&sections);
  table->named = new_map(arena);
  for (size_t at = 0; at < alphabet.size; at++) *rl_place(&table->named, slice(alphabet, at, at + 1)) = 1;
  table->texts = new_list(arena);
  table->folds = read_pairs(&sections, &table->texts);
  table->lookalikes = read_pairs(&sections, &table->texts);
  read_settings(arena, table, rl_read_text(&sections));
  table->machines = ZEROS(arena, Machine, MAX_MACHINES);
  do {
    rl_check(arena, table->machine_count < MAX_MACHINES);
    read_machine(&sections, table, alphabet, &table->machines[table->machine_count++]);
  } while (sections.at < sections.end);
}

rulec_table *rulec_table_new(const void *bytes, size_t size, rulec_error *error) {
  return rl_create(sizeof(rulec_table), read_table, &(rulec_file){bytes, size, false}, error);
}

void rulec_table_delete(rulec_table *table) { rl_destroy((Owner *)table); }
const char *rulec_table_language(const rulec_table *table) { return table->language; }
const char *rulec_table_notation(const rulec_table *table) { return table->notation; }
