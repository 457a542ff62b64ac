/* A user's lexicon wins over the normalizer: an entry that an edit would change is hidden, and the line is read again.
 */
#include "reader.h"

/* What a text is among the spellings: the start of a key, the key of an entry, or an entry just as it is written. */
enum { START = 1, KEY = 2, EXACT = 4 };
/* Neither a letter, a digit nor a space. */
enum { MASK = 0xfffc };

static Text key_of(Arena *arena, Text text) {
  Text lower = rl_lower(arena, rl_normalize(arena, text, NFC), false);
  List key = new_list(arena);
  for (size_t at = 0; at < lower.size; at++) {
    if (is(lower.at[at], WHITE)) continue;
    if (key.size > 0 && is(lower.at[at - 1], WHITE)) push(&key, ' ');
    push(&key, is_apostrophe(lower.at[at]) ? '\'' : lower.at[at]);
  }
  return text_of(key);
}

static bool is_alphanumeric(uint32_t code) { return is(code, LETTER | MARK) || is_digit(code); }
static bool is_stop(uint32_t code) { return code == '.' || code == '!' || code == '?'; }

/* Whether a run of letters, a run of digits or a sign ends here. */
static bool ends_token(Text text, size_t at) {
  uint32_t last = text.at[at - 1], next = char_at(text, at);
  return !is(last, WHITE) && !(is_alphanumeric(last) && is_alphanumeric(next) && is_digit(last) == is_digit(next));
}

void rl_index_spelling(rulec_reader *reader, Text word) {
  Map *spellings = &reader->lexicon.spellings;
  Text key = key_of(reader->scratch, word);
  for (size_t at = 1; at <= key.size; at++)
    if (ends_token(key, at)) *rl_place(spellings, slice(key, 0, at)) |= at < key.size ? START : START | KEY;
  *rl_place(spellings, word) |= EXACT;
  reader->lexicon.has_stops |= is_stop(char_at(word, word.size - 1));
}

/* Where the longest entry from `start` ends, or 0. In a whole dictionary, `us` is not meant for `US`, nor `m` for a
 * unit. */
static size_t find_entry(rulec_reader *reader, Text line, size_t start) {
  size_t found = 0, letters = 0;
  for (size_t end = start + 1, facts = START; facts & START && end <= line.size; end++) {
    if (!ends_token(line, end)) continue;
    Text written = rl_normalize(reader->scratch, slice(line, start, end), NFC);
    facts = rl_get(&reader->lexicon.spellings, key_of(reader->scratch, written));
    while (is(char_at(written, letters), LETTER)) letters++;
    bool is_short = letters > 0 && letters <= 2 && letters + (char_at(written, letters) == '.') == written.size;
    if (facts & KEY && (!is_short || (letters == 2 && rl_get(&reader->lexicon.spellings, written) & EXACT)))
      found = end;
  }
  return found;
}

static bool has_words(Text text, Text words) {
  for (size_t at = 0, end = words.size; end <= text.size; at++, end++)
    if ((at == 0 || text.at[at - 1] == ' ') && char_at(text, end) % ' ' == 0 && is_same(slice(text, at, end), words))
      return true;
  return false;
}

/* An entry leaves alone a number that it is only a part of, and an edit that keeps its word, as `$5 million` does. */
static bool wins(Arena *arena, Text line, size_t start, size_t end, Edits edits) {
  bool is_met = false, is_in_wider = false, is_kept = false, has_digit = false, has_letter = false;
  for (const Edit *edit = edits.at; edit < edits.at + edits.size; edit++) {
    if (edit->start >= end || edit->end <= start) continue;
    is_met = true;
    if (edit->start >= start && edit->end <= end) continue;
    is_in_wider = true;
    is_kept |= has_words(key_of(arena, edit->text), key_of(arena, slice(line, start, end)));
  }
  for (size_t at = start; at < end; at++) {
    has_digit |= is_digit(line.at[at]);
    has_letter |= is(line.at[at], LETTER);
  }
  return !(is_in_wider && has_digit && !has_letter) && (is_stop(line.at[end - 1]) || (is_met && !is_kept));
}

static bool has_edit_to(Edits edits, size_t end) {
  for (size_t at = 0; at < edits.size; at++)
    if (edits.at[at].end == end) return true;
  return false;
}

Edits rl_edits(rulec_reader *reader, Text line) {
  Arena *arena = reader->scratch;
  Edits marks = new_edits(arena), all = marks;
  if (!reader->options.normalizer) return all;
  Edits edits = rl_rewrite(reader->options.normalizer, arena, line);
  if (reader->options.lexicon_size == 0 || (edits.size == 0 && !reader->lexicon.has_stops)) return edits;
  List masked = new_list(arena);
  rl_append(&masked, line);
  for (size_t start = 0, end = 0; start < line.size; start = end ? end : start + 1) {
    bool is_inside = start > 0 && is_alphanumeric(line.at[start - 1]) && is_alphanumeric(line.at[start]);
    end = is_inside || is(line.at[start], WHITE) ? 0 : find_entry(reader, line, start);
    if (!end || !wins(arena, line, start, end, edits)) continue;
    for (size_t at = start; at < end; at++) masked.at[at] = MASK;
    /* These edits tell the sentence cutter that the dot after `Dr`, or the last mark of `Abt.`, ends no sentence. */
    if (char_at(line, end) == '.' && has_edit_to(edits, end + 1))
      rl_add_edit(&marks, (Edit){end, end + 1, slice(line, 0, 0)});
    else if (is_stop(line.at[end - 1]) && !has_edit_to(edits, end - 1))
      rl_add_edit(&marks, (Edit){end - 1, end, slice(line, end - 1, end)});
  }
  if (is_same(text_of(masked), line)) return edits;
  edits = rl_rewrite(reader->options.normalizer, arena, text_of(masked));
  for (size_t at = 0, mark = 0; at < edits.size || mark < marks.size;) {
    bool is_mark = at == edits.size || (mark < marks.size && marks.at[mark].start < edits.at[at].end);
    Edit edit = is_mark ? marks.at[mark++] : edits.at[at++];
    bool is_free = all.size == 0 || all.at[all.size - 1].end <= edit.start;
    for (size_t place = edit.start; place < edit.end; place++) is_free &= is_mark || masked.at[place] != MASK;
    if (is_free) rl_add_edit(&all, edit);
  }
  return all;
}
