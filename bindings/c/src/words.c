/* Puts the leftmost, longest entries of a stage's word list in the place of the units that its machine chose. */
#include "reader.h"

void rl_name_phones(List *to, const WordList *words, uint32_t entry) {
  Text phones = stored(&words->phones, entry / 2);
  for (size_t at = 0; at < phones.size; at++) {
    if (phones.at[at] < words->name_count) rl_append(to, words->names[phones.at[at]]);
    push(to, ' ');
  }
}

/* The value of some tokens in `stage->words`. So each word of a text is looked up and split only once. */
static uint32_t look_up(rulec_reader *reader, Stage *stage, Text tokens, bool may_split) {
  uint32_t *value = rl_place(&stage->words, tokens);
  if (*value) return *value;
  const WordList *words = stage->machine->words;
  List word = new_list(&reader->scratch), phones = word;
  for (size_t at = 0; at < tokens.size; at++) push(&word, token_at(reader, tokens.at[at])->code);
  uint32_t entry = rl_get(&words->entries, text_of(word));
  if (entry > GOES_ON) rl_name_phones(&phones, words, entry);
  bool is_word = entry > GOES_ON || (may_split && rl_split(&reader->scratch, words, text_of(word), &phones));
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
    while (stop < hidden && facts[tokens[stop]] & NO_END) stop++;
    bool goes_on = hidden > start && !(facts[tokens[start - 1]] & (NO_START | (facts[tokens[start]] & DIGIT)));
    for (size_t later = stop, first = stop; goes_on && later <= hidden; later++) {
      if (later == start || (later < hidden && facts[tokens[later]] & NO_END)) continue;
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
    start = stop + !(found && !(facts[tokens[stop - 1]] & NO_START));
  }
  rl_append(&memory->next, slice(chosen, done, chosen.size));
  swap(&memory->next, &memory->chosen);
}
