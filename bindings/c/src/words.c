/* Puts the leftmost, longest entries of a stage's word list in the place of the units that its machine chose. */
#include "reader.h"

/* Reads the entries that start with the letters of a bookmark. */
static void unfold(Stage *stage, uint32_t bookmark) {
  const WordList *words = stage->machine->words;
  Text first = stored(&words->bookmarks, bookmark + 3),
       sounds = stored(&words->bookmarks, bookmark + 4 + (uint32_t)first.size);
  uint32_t letters[MAX_ENTRY], codes[MAX_ENTRY],
      at[2] = {words->bookmarks.at[bookmark], words->bookmarks.at[bookmark + 1]};
  List word = {NULL, letters, 0, MAX_ENTRY}, phones = {NULL, codes, 0, MAX_ENTRY};
  rl_append(&word, first);
  rl_append(&phones, sounds);
  for (Text start = slice(first, 0, least(first.size, 2)); is_same((Text){letters, least(word.size, 2)}, start);) {
    for (size_t size = 2; size < word.size; size++)
      if (!is_letter_of(stage->table, letters[size])) *rl_place(&stage->entries, (Text){letters, size}) |= GOES_ON;
    uint32_t *value = rl_place(&stage->entries, text_of(word));
    *value = (*value & GOES_ON) + 2 * rl_store(&stage->phones, text_of(phones));
    if (at[0] == words->spellings.size) break;
    rl_next_entry(words->spellings, &at[0], &word);
    rl_next_entry(words->pronunciations, &at[1], &phones);
  }
}

/* A word's value in `stage->entries`. */
uint32_t rl_entry(Stage *stage, Text word) {
  const WordList *words = stage->machine->words;
  uint32_t start = rl_get(&words->starts, slice(word, 0, least(word.size, 2)));
  if (start > GOES_ON && rl_get(&stage->entries, stored(&words->bookmarks, start / 2 + 3)) <= GOES_ON)
    unfold(stage, start / 2);
  return (start > GOES_ON ? rl_get(&stage->entries, word) : 0) | (start & GOES_ON);
}

void rl_name_phones(List *to, const Stage *stage, uint32_t entry) {
  Text phones = stored(&stage->phones, entry / 2);
  for (size_t at = 0; at < phones.size; at++) {
    if (phones.at[at] < stage->machine->words->name_count) rl_append(to, stage->machine->words->names[phones.at[at]]);
    push(to, ' ');
  }
}

/* The value of some tokens in `stage->words`. So each word of a text is looked up and split only once. */
static uint32_t look_up(rulec_reader *reader, Stage *stage, Text tokens, bool may_split) {
  /* Most words are short, and have only early tokens. A byte for each makes a key that is found sooner. */
  uint32_t packed[2] = {0, 0}, all = tokens.size < 8 ? 0 : NONE;
  for (size_t at = 0; at < 7; at++) {
    uint32_t token = tokens.at[least(at, tokens.size - 1)];
    packed[at / 4] |= token << 8 * (at % 4);
    all |= token;
  }
  packed[1] |= (uint32_t)tokens.size << 24;
  uint32_t *value = rl_place(&stage->words, all < 256 ? (Text){packed, 2} : tokens);
  if (*value) return *value;
  List word = new_list(reader->scratch), phones = word;
  for (size_t at = 0; at < tokens.size; at++) push(&word, token_at(reader, tokens.at[at])->code);
  uint32_t entry = rl_entry(stage, text_of(word));
  if (entry > GOES_ON) rl_name_phones(&phones, stage, entry);
  bool is_word = entry > GOES_ON || (may_split && rl_split(reader->scratch, stage, text_of(word), &phones));
  return *value = 2 + (entry & GOES_ON) + (is_word ? 4 * rl_unit(reader, tokens.size, text_of(phones)) : 0);
}

/* By token: the first of the units that start there, with an insertion before it; or NONE inside a unit. */
static const uint32_t *find_units(Memory *memory) {
  size_t count = memory->block.size, at = 0;
  uint32_t *firsts = memset(reserve(&memory->cells, count + 1), 0xff, (count + 1) * sizeof *firsts);
  const uint32_t *units = memory->units.at, *chosen = memory->chosen.at;
  for (uint32_t index = 0, size = (uint32_t)memory->chosen.size; index < size && at < count; index++) {
    firsts[at] = firsts[at] < index ? firsts[at] : index;
    at += units[chosen[index] + TAKES];
  }
  return firsts;
}

void rl_place_words(rulec_reader *reader, Stage *stage) {
  Memory *memory = &reader->memory;
  const uint32_t *tokens = memory->block.at, *facts = stage->facts.at, *firsts = find_units(memory);
  /* The entries of a user's lexicon hide their letters. */
  const uint32_t *origins = memory->entries.size > 0 ? memory->origins.at : NULL;
  Text chosen = text_of(memory->chosen);
  size_t end = memory->block.size - 1, done = 0;
  memory->next.size = 0;
  for (size_t start = 1; start < end;) {
    size_t stop = start, found = 0, hidden = origins ? start : end;
    while (hidden < least(end, start + MAX_SPLIT) && !(origins[hidden] & IN_ENTRY)) hidden++;
    while (stop < hidden && facts[tokens[stop]] & NOT_FIRST) stop++;
    bool goes_on = hidden > start && !(facts[tokens[start - 1]] & (NOT_LAST | (facts[tokens[start]] & DIGIT)));
    for (size_t later = stop, first = stop; goes_on && later <= hidden; later++) {
      if (later == start || (later < hidden && facts[tokens[later]] & NOT_FIRST)) continue;
      bool may_split = later == first && stage->machine->words->has_parts;
      uint32_t value = look_up(reader, stage, (Text){tokens + start, later - start}, may_split);
      goes_on = value & GOES_ON;
      if (value < 4 || facts[tokens[later]] & facts[tokens[later - 1]] & DIGIT) continue;
      /* The machine's own choice stands if it reaches across an edge, or is a listed word that the machine holds. */
      if (firsts[start] == NONE || firsts[later] == NONE) continue;
      if (may_split && memory->units.at[chosen.at[firsts[start]] + IS_WORD]) continue;
      found = value / 4;
      stop = later;
    }
    if (found) {
      if (firsts[start] > done) rl_append(&memory->next, slice(chosen, done, firsts[start]));
      push(&memory->next, (uint32_t)found);
      done = firsts[stop] + (memory->units.at[chosen.at[firsts[stop]] + TAKES] == 0);
    }
    /* After a word that ends in a sign, the next may start at once. */
    start = stop + !(found && !(facts[tokens[stop - 1]] & NOT_LAST));
  }
  rl_append(&memory->next, slice(chosen, done, chosen.size));
  swap(&memory->next, &memory->chosen);
}
