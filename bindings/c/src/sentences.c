/* Cuts text into sentences. The normalizer's edits tell which dots belong to abbreviations. */
#include "reader.h"

/* Text that runs on for longer is cut at a clause or a space. So much on either side of a stop may decide about it. */
enum { MAX_SENTENCE = 2000, CONTEXT = 64, OPENING_QUOTE = 0xab, CLOSING_QUOTE = 0xbb, ELLIPSIS = 0x2026 };

/* Speech that goes on over several sentences of a line: after a dash at its start, or an open «. */
typedef struct {
  bool has_begun, is_dialogue, is_quoted;
} Speech;

static Speech speech_after(Text text, Speech speech) {
  if (!speech.has_begun) speech = (Speech){true, rl_is_in(char_at(text, 0), "-–—―"), false};
  for (size_t at = 0; at < text.size; at++)
    if (text.at[at] == OPENING_QUOTE || text.at[at] == CLOSING_QUOTE) speech.is_quoted = text.at[at] == OPENING_QUOTE;
  return speech;
}

static bool ends_line(uint32_t code) { return code == '\n' || code == '\r' || code == 0x2028 || code == 0x2029; }
static bool is_dot(uint32_t code) { return code == '.' || code == ELLIPSIS; }

static bool is_stop(const rulec_reader *reader, uint32_t code) {
  return is_dot(code) || code == '!' || is_question_mark(reader, code);
}

/* Whether a dot after this text ends a sentence whatever follows: its last word has three letters and a vowel, and is
 * no abbreviation. */
static bool is_plain(rulec_reader *reader, Text before) {
  Text text = rl_normalize(reader->scratch, before, NFD);
  size_t letters = 0, piece = 0;
  bool has_vowel = false, is_word = false;
  for (size_t at = text.size; at > 0 && (is(text.at[at - 1], LETTER | MARK) || is_apostrophe(text.at[at - 1])); at--) {
    letters += is(text.at[at - 1], LETTER);
    has_vowel |= rl_is_in(text.at[at - 1], "aeiouyαεηιουωAEIOUYΑΕΗΙΟΥΩ");
    is_word |= letters >= 3 && has_vowel && !is(char_at(text, at - 2), LETTER | MARK) && char_at(text, at - 2) != '.';
  }
  const rulec_normalizer *normalizer = reader->options.normalizer;
  if (!is_word || !normalizer) return is_word;
  while (is(char_at(text, text.size - 1 - piece), LETTER | MARK)) piece++;
  Text word = rl_normalize(reader->scratch, slice(text, text.size - piece, text.size), NFC);
  Text dotted = list_at(normalizer, normalizer->head[DOTTED]);
  for (size_t index = 0; index < dotted.size; index++)
    if (is_same(list_at(normalizer, dotted.at[index]), word)) return false;
  return true;
}

static bool ends_in_initial(Text text) {
  uint32_t before = char_at(text, text.size - 2);
  return is(char_at(text, text.size - 1), UPPER) && !is(before, LETTER | MARK) && !is_digit(before) &&
         !rl_is_in(before, "°'’");
}

static Text first_words(Text text, int count) {
  size_t at = 0;
  while (count-- > 0) {
    while (is(char_at(text, at), WHITE) && !ends_line(text.at[at])) at++;
    while (at < text.size && !is(text.at[at], WHITE)) at++;
  }
  return slice(text, 0, at);
}

static bool starts_in_lower_case(Text text) {
  size_t at = 0;
  while (at < text.size && !is(text.at[at], LETTER) && !is_digit(text.at[at]) && text.at[at] != '[') at++;
  return is(char_at(text, at), LOWER);
}

/* The end that the stops from `at` to `after` make, with closers up to `end`, or 0. It sets the sentence's edits. */
static size_t end_at(rulec_reader *reader, Text text, size_t at, size_t after, size_t end, Speech speech,
                     Edits *edits) {
  const rulec_normalizer *normalizer = reader->options.normalizer;
  Text before = slice(text, at - least(at, CONTEXT), at);
  bool is_dots = true;
  for (size_t stop = at; stop < after; stop++) is_dots &= is_dot(text.at[stop]);
  speech = speech_after(slice(text, 0, end), speech);
  bool may_go_on = is_dots ? after > at + 1 || text.at[at] != '.' || !is_plain(reader, before)
                           : speech.is_dialogue || speech.is_quoted || end > after;
  Text next = first_words(slice(text, end, may_go_on || speech.is_quoted ? least(text.size, end + CONTEXT) : end),
                          is_dots ? 1 : 3);
  if (may_go_on && starts_in_lower_case(next)) return 0;
  if (normalizer ? !is_dots && rl_matches(normalizer, reader->scratch, SPEECH_TAG, next, 0)
                 : is_dots && ends_in_initial(before))
    return 0;
  /* French sets its closing quote off by a space. */
  bool closes = speech.is_quoted && char_at(next, 1) == CLOSING_QUOTE && (next.size == 2 || is(next.at[2], WHITE));
  size_t last = end + (closes ? 2 : 0);
  *edits = rl_edits(reader, slice(text, 0, end + next.size));
  while (edits->size > 0 && edits->at[edits->size - 1].start >= last) edits->size--;
  for (const Edit *edit = edits->at; edit < edits->at + edits->size; edit++)
    if ((edit->start <= at && at < edit->end) || edit->end > last) return 0;
  return last;
}

/* The first sentence of a text, with its edits. */
static Text first_sentence(rulec_reader *reader, Text text, Speech speech, Edits *edits) {
  size_t at = 0, clause = 0, word = 0;
  for (; at < least(text.size, MAX_SENTENCE) && !ends_line(text.at[at]); at++) {
    if (text.size > MAX_SENTENCE && is(text.at[at], WHITE))
      *(rl_is_in(char_at(text, at - 1), ",;:") ? &clause : &word) = at;
    if (!is_stop(reader, text.at[at]) || is_stop(reader, char_at(text, at - 1))) continue;
    size_t after = at;
    while (is_stop(reader, char_at(text, after))) after++;
    size_t end = after;
    while (rl_is_in(char_at(text, end), "\"'”’»›)]*_")) end++;
    if (is(char_at(text, end), WHITE) && (end = end_at(reader, text, at, after, end, speech, edits)))
      return slice(text, 0, end);
  }
  Text sentence = trim(slice(text, 0, at < MAX_SENTENCE ? at : clause ? clause : word ? word : at));
  *edits = rl_edits(reader, sentence);
  return sentence;
}

void rl_read_sentences(rulec_reader *reader, Text text, const uint32_t *offsets) {
  rulec_sentence *sentences = rl_allocate(reader->result, 0, 1);
  size_t count = 0, room = 0;
  Speech speech = {0};
  for (size_t at = 0; at < text.size; rl_clear(reader->scratch, true)) {
    if (is(text.at[at], WHITE)) {
      speech.has_begun &= !ends_line(text.at[at++]);
      continue;
    }
    Edits edits;
    Text own = first_sentence(reader, slice(text, at, text.size), speech, &edits);
    sentences = rl_grow(reader->result, sentences, count, &room, count + 1, sizeof *sentences);
    sentences[count] = rl_phrase(reader, own, edits, offsets + at);
    count += sentences[count].word_count > 0;
    speech = speech_after(own, speech);
    at += own.size;
  }
  reader->answer = sentences;
  reader->answer_size = count;
}
