/* A user's lexicon. Its entries are found in the prepared text, and their letters are followed through the stages. */
#include "reader.h"

/* An entry's flags, beside GOES_ON: it matches only capitals; it is so short that before an apostrophe it is an
 * elision. */
enum { ONLY_CAPITALS = 2, MAY_ELIDE = 4, FLAGS = 8 };
enum { MAX_ELIDED = 2, CAPITAL = 1 << 24, SIGMA = 0x3c3 };

/* What the prepared block is compared by. A character that the rules do not name still has its case. */
static Text keys_of(rulec_reader *reader, Text text, List *capitals) {
  const rulec_table *table = reader->options.table;
  List keys = new_list(reader->scratch);
  for (size_t at = 0; at < reader->memory.block.size; at++) {
    uint32_t code = token_at(reader, reader->memory.block.at[at])->code;
    bool keeps = table->keeps_case || (code != SIGMA - 1 && !is(code, UPPER | TITLE)) || is_named(table, code);
    Text lower = keeps ? ONLY(code) : rl_lower(reader->scratch, ONLY(code), false);
    push(&keys, keeps || lower.size > 1 ? code : lower.at[0] + (lower.at[0] == SIGMA - 1));
    bool is_capital = !table->keeps_case && is(char_at(text, reader->memory.places.at[at]), UPPER);
    push(capitals, keys.at[at] + (is_capital ? 3 : 1) * CAPITAL);
  }
  return text_of(keys);
}

static void add_entry(Map *entries, Text key, uint32_t value) {
  for (size_t at = 1; at < key.size; at++)
    if (key.at[at] < CAPITAL && !is_alphabetic(key.at[at])) *rl_place(entries, slice(key, 0, at)) |= GOES_ON;
  uint32_t *place = rl_place(entries, key);
  if (*place < FLAGS || (*place & ONLY_CAPITALS) > (value & ONLY_CAPITALS))
    *place = (*place & GOES_ON) | value | (key.size <= MAX_ELIDED ? MAY_ELIDE : 0U);
}

/*
 * Of entries that are spelled alike, the one with the text's own capitals counts, or else the first. Capitals often
 * lack their accents, so a word in capitals also matches an entry that has some.
 */
void rl_open_lexicon(rulec_reader *reader) {
  Arena *arena = reader->scratch, *own = reader->owner.arenas;
  Lexicon *lexicon = &reader->lexicon;
  *lexicon = (Lexicon){new_map(own), new_map(own), new_list(own), false};
  for (size_t index = 0; index < reader->options.lexicon_size; index++, rl_clear(arena, true)) {
    rulec_entry entry = reader->options.lexicon[index];
    Text word = rl_text(arena, entry.word);
    uint32_t value = FLAGS * rl_store(&lexicon->phones, rl_text(arena, entry.phones));
    rl_index_spelling(reader, word);
    rl_prepare(reader, word);
    List capitals = new_list(arena), bare = capitals;
    Text keys = keys_of(reader, word, &capitals);
    Text key = trim(keys), parts = rl_normalize(arena, key, NFD);
    add_entry(&lexicon->entries, key, value);
    add_entry(&lexicon->entries, (Text){capitals.at + (key.at - keys.at), key.size}, value);
    for (size_t at = 0; at < parts.size; at++)
      if (parts.at[at] - 0x300 > 4 && parts.at[at] != 0x308 && parts.at[at] != 0x327) push(&bare, parts.at[at]);
    add_entry(&lexicon->entries, rl_normalize(arena, text_of(bare), NFC), value | ONLY_CAPITALS);
  }
}

static bool fits(uint32_t value, Text keys, const uint32_t *capitals, size_t start, size_t stop) {
  for (size_t at = start; value & ONLY_CAPITALS && at < stop; at++)
    if (is(keys.at[at], LETTER) && capitals[at] < 3 * CAPITAL) return false;
  bool is_cut = is_digit(keys.at[stop]) && is_digit(keys.at[stop - 1]);
  return value >= FLAGS && !is_cut && !(value & MAY_ELIDE && is_apostrophe(keys.at[stop]));
}

void rl_find_entries(rulec_reader *reader, Text text) {
  Memory *memory = &reader->memory;
  List capitals = new_list(reader->scratch);
  Text keys = keys_of(reader, text, &capitals);
  memory->entries.size = 0;
  for (size_t start = 1; start < keys.size - 1; start++) {
    if (is_alphabetic(keys.at[start - 1]) || (is_digit(keys.at[start - 1]) && is_digit(keys.at[start]))) continue;
    uint32_t found = 0, value = GOES_ON;
    size_t end = start;
    for (size_t stop = start + 1; value & GOES_ON && stop < keys.size; stop++) {
      if (is_alphabetic(keys.at[stop])) continue;
      value = rl_get(&reader->lexicon.entries, slice(keys, start, stop));
      if (!fits(value, keys, capitals.at, start, stop)) continue;
      uint32_t twin = rl_get(&reader->lexicon.entries, slice(text_of(capitals), start, end = stop));
      found = twin ? twin : value;
    }
    if (!found) continue;
    rl_append(&memory->entries, (Text){(uint32_t[]){(uint32_t)start, found / FLAGS}, 2});
    for (; start < end; start++) memory->origins.at[start] |= IN_ENTRY;
    start--;
  }
}
