/* The words of one sentence, with the punctuation that voices were trained on. */
#include "reader.h"

enum { RAISED_DOT = 0xb7, EN_DASH = 0x2013, ELLIPSIS = 0x2026 };

/* Greek writes its question mark as a semicolon. */
bool rl_is_question_mark(const rulec_reader *reader, uint32_t code) {
  const char *tag = reader->options.table->language;
  size_t length = strcspn(tag, "-");
  bool is_greek = length >= 2 && strncmp(tag, length == 2 ? "el" : "grc", length) == 0;
  return code == '?' || (is_greek && (code == ';' || code == 0x37e));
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
    bool asks = rl_is_question_mark(reader, gap.at[at]), is_dot = gap.at[at] == '.' || gap.at[at] == ELLIPSIS;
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
  List letters = new_list(&reader->scratch);
  for (size_t at = first; at < last; at++) push(&letters, token_at(reader, reader->memory.prepared.at[at])->code);
  return text_of(letters);
}

rulec_sentence rl_phrase(rulec_reader *reader, Text text, Edits edits, const uint32_t *offsets) {
  Word *words = NULL;
  size_t found = rl_find_words(reader, text, edits, &words), count = 0;
  rulec_word *spoken = rl_allocate(&reader->result, found, sizeof *spoken);
  for (size_t index = 0; index < found; index++) {
    spoken[count] = rl_public_word(reader, words[index], offsets, true);
    if (spoken[count].phone_count > 0) words[count++] = words[index];
  }
  List phones = new_list(&reader->scratch);
  Text before = letters_between(reader, 1, count > 0 ? words[0].first : 0);
  for (size_t index = 0; index < count; index++) {
    bool is_last = index + 1 == count;
    Text gap =
        letters_between(reader, words[index].last, is_last ? reader->memory.prepared.size - 1 : words[index + 1].first);
    spoken[index].after = signs_for(reader, gap, before, is_last);
    before = gap;
    for (size_t at = 0; at < words[index].phones.size; at++) {
      const Token *token = token_at(reader, words[index].phones.at[at]);
      if (token->kind == TAKEN) rl_append(&phones, token->text);
    }
    rl_decode(&phones, spoken[index].after, strlen(spoken[index].after));
  }
  const char *signs = rl_encode(&reader->result, rl_normalize(&reader->scratch, text_of(phones), NFD));
  return (rulec_sentence){offsets[0], offsets[text.size], signs, spoken, count};
}
