/* The words of one sentence, with their places and the punctuation that voices were trained on. */
#include "reader.h"

enum { RAISED_DOT = 0xb7, EN_DASH = 0x2013, ELLIPSIS = 0x2026 };

/* A word by its prepared characters and its place in the text. Its phones are tokens of the block. */
typedef struct {
  size_t first, last, start, end;
  Text phones;
} Word;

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

/* A word is what lies between two signs that every step has copied. One without a phone is left out. */
static size_t find_words(rulec_reader *reader, Text text, Edits edits, Word **words) {
  const Memory *memory = &reader->memory;
  List rewritten = new_list(reader->scratch);
  rl_apply_edits(&rewritten, text, edits, 0);
  rl_run(reader, text_of(rewritten), true);
  const uint32_t *places = memory->places.at;
  Cursor cursor = {edits, 0, 0};
  size_t count = 0, room = 0;
  bool has_phone = false;
  for (size_t at = 1, first_token = 1, first = 1; at < memory->block.size; at++) {
    Kind kind = token_at(reader, memory->block.at[at])->kind;
    size_t last = memory->origins.at[at] / 2;
    has_phone |= kind == TAKEN;
    /* A mark that stands before any letter belongs to the sign before it. */
    if (kind < SIGN && !(kind == ATTACHED && at == first_token && last == first)) continue;
    if (has_phone && last >= first) {
      Word word = {first, last, in_source(&cursor, places[first]), 0, slice(text_of(memory->block), first_token, at)};
      size_t last_place = in_source(&cursor, places[last - (last > first)]), edit = cursor.next;
      word.end = in_source(&cursor, places[last]);
      /* If an edit wrote the last letter, the word ends where the edit does. */
      if (edit < edits.size && edits.at[edit].start <= last_place && edits.at[edit].end > word.end)
        word.end = edits.at[edit].end;
      *words = rl_grow(reader->scratch, *words, count, &room, count + 1, sizeof word);
      (*words)[count++] = word;
    }
    first = last + 1;
    first_token = at + 1;
    has_phone = false;
  }
  return count;
}

static bool has_any(Text text, const char *chars) {
  for (size_t at = 0; at < text.size; at++)
    if (rl_is_in(text.at[at], chars)) return true;
  return false;
}

/* The mark for a pause inside a sentence, or NULL. A hyphen or an en dash is a dash only beside a space. */
static const char *pause_at(Text gap, Text before) {
  bool has_dash = has_any(gap, "—―"), has_dots = has_any(gap, "…");
  for (size_t at = 0; at < gap.size; at++) {
    uint32_t code = gap.at[at], next = char_at(gap, at + 1);
    bool is_after_space = is(char_at(gap, at - 1), WHITE), is_before_space = is(next, WHITE);
    if (code == ',' || code == ':') return code == ',' ? ", " : ": ";
    if (code == ';' || (code == RAISED_DOT && (is_before_space || at + 1 == gap.size))) return "; ";
    has_dash |= code == '-' ? next == '-' || (is_after_space && is_before_space)
                            : code == EN_DASH && (is_after_space || is_before_space);
    has_dots |= code == '.' && next == '.';
  }
  /* Brackets that open within a word, as in `friend(s)`, make no pause. */
  bool has_bracket = has_any(gap, "()[]{}") && has_any(gap, " \t") && !(before.size == 1 && before.at[0] == '(');
  return has_dash ? "; " : has_dots || has_bracket ? ", " : NULL;
}

/* `gap` is the text after a word, as the normalizer left it, and `before` the gap before that word. */
static const char *signs_for(const rulec_reader *reader, Text gap, Text before, bool is_last) {
  if (!is_last && gap.size == 1 && gap.at[0] == ' ') return " ";
  const char *pause = pause_at(gap, before);
  for (size_t at = 0; at < gap.size; at++) {
    bool asks = is_question_mark(reader, gap.at[at]), is_dot = gap.at[at] == '.' || gap.at[at] == ELLIPSIS;
    if (!asks && !is_dot && gap.at[at] != '!') continue;
    if (is_last) return asks ? "?" : is_dot ? "." : "!";
    /* The end of a quotation, before who said it. */
    if (!is_dot && has_any(gap, " \t") && !has_any(gap, ",")) return asks ? "? " : "! ";
    break;
  }
  if (is_last) return !has_any(gap, ",:;·") ? "" : pause ? pause : ", ";
  return pause ? pause : gap.size == 0 || (gap.size == 1 && has_any(gap, "'’\u2010\u2011-")) ? "" : " ";
}

static Text letters_between(rulec_reader *reader, size_t first, size_t last) {
  List letters = new_list(reader->scratch);
  for (size_t at = first; at < last; at++) push(&letters, token_at(reader, reader->memory.prepared.at[at])->code);
  return text_of(letters);
}

/* `offsets` has the byte at which each character of the text starts. */
rulec_sentence rl_phrase(rulec_reader *reader, Text text, Edits edits, const uint32_t *offsets) {
  Word *words = NULL;
  size_t count = find_words(reader, text, edits, &words);
  rulec_word *spoken = rl_allocate(reader->result, count, sizeof *spoken);
  const char **phones = rl_allocate(reader->result, reader->memory.block.size, sizeof *phones);
  List signs = new_list(reader->scratch);
  Text before = letters_between(reader, 1, count > 0 ? words[0].first : 0);
  for (size_t index = 0; index < count; phones += spoken[index++].phone_count) {
    Word word = words[index];
    bool is_last = index + 1 == count;
    Text gap = letters_between(reader, word.last, is_last ? reader->memory.prepared.size - 1 : words[index + 1].first);
    spoken[index] =
        (rulec_word){offsets[word.start], offsets[word.end], phones, 0, signs_for(reader, gap, before, is_last)};
    before = gap;
    for (size_t at = 0; at < word.phones.size; at++) {
      const Token *token = token_at(reader, word.phones.at[at]);
      if (token->kind != TAKEN) continue;
      rl_append(&signs, token->decomposed);
      phones[spoken[index].phone_count++] = token->bytes;
    }
    rl_decode(&signs, spoken[index].after, strlen(spoken[index].after));
  }
  return (rulec_sentence){offsets[0], offsets[text.size], rl_encode(reader->result, text_of(signs)), spoken, count};
}
