/* Words and their places. A word is what lies between two signs that every step has copied. */
#include "reader.h"

/* Maps places in the rewritten text, which must be asked for in order, to the source. */
typedef struct {
  Edits edits;
  size_t next, shift;
} Cursor;

/* All that an edit wrote stands at the start of what it replaced. */
static size_t in_source(Cursor *cursor, size_t place) {
  for (; cursor->next < cursor->edits.size; cursor->next++) {
    Edit edit = cursor->edits.at[cursor->next];
    if (place - cursor->shift < edit.start + edit.text.size) return least(place - cursor->shift, edit.start);
    cursor->shift += edit.text.size - (edit.end - edit.start);
  }
  return place - cursor->shift;
}

size_t rl_find_words(rulec_reader *reader, Text text, Edits edits, Word **words) {
  const Memory *memory = &reader->memory;
  List rewritten = new_list(&reader->scratch);
  rl_apply_edits(&rewritten, text, edits, 0);
  rl_run(reader, text_of(rewritten), true);
  Cursor cursor = {edits, 0, 0};
  size_t count = 0, room = 0;
  for (size_t at = 1, first_token = 1, first = 1; at < memory->block.size; at++) {
    Kind kind = token_at(reader, memory->block.at[at])->kind;
    size_t last = memory->origins.at[at] / 2;
    /* A mark that stands before any letter belongs to the sign before it. */
    if (kind < SIGN && !(kind == ATTACHED && at == first_token && last == first)) continue;
    if (last > first || (last == first && at > first_token)) {
      size_t start = in_source(&cursor, memory->places.at[first]);
      size_t last_place = in_source(&cursor, memory->places.at[last - (last > first)]);
      /* If an edit wrote the last letter, the word ends where the edit does. */
      size_t covered =
          cursor.next < edits.size && edits.at[cursor.next].start <= last_place ? edits.at[cursor.next].end : 0;
      size_t end = in_source(&cursor, memory->places.at[last]);
      *words = rl_grow(&reader->scratch, *words, count, &room, count + 1, sizeof(Word));
      (*words)[count++] =
          (Word){first, last, start, end > covered ? end : covered, slice(text_of(memory->block), first_token, at)};
    }
    first = last + 1;
    first_token = at + 1;
  }
  return count;
}

/* `offsets` has the byte at which each character of the text starts. */
rulec_word rl_public_word(rulec_reader *reader, Word word, const uint32_t *offsets, bool drops_unknown) {
  const char **phones = rl_allocate(&reader->result, word.phones.size, sizeof *phones);
  size_t count = 0;
  for (size_t at = 0; at < word.phones.size; at++) {
    const Token *token = token_at(reader, word.phones.at[at]);
    if (token->kind == TAKEN || !drops_unknown) phones[count++] = token->bytes;
  }
  return (rulec_word){offsets[word.start], offsets[word.end], phones, count, ""};
}
