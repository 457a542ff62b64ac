/* Applies a normalizer to a line. At each token, the first rule that matches gives an edit. */
#include "normalizer.h"

enum { NEWEST_FORMAT = 1, MAX_CLASSES = 2048, STEPS_FOR_TOKEN = 1000000 };
/* Words that still have digits are read again, so often at most, after so much of their line. */
enum { MAX_REREADINGS = 6, LEFT_CONTEXT = 16, MAX_CLOSERS = 16, MAX_ACCENTS = 8 };

static void read_normalizer(void *object, const void *file) {
  rulec_normalizer *normalizer = object;
  Arena *arena = normalizer->owner.arenas;
  Sections sections = rl_open_sections(arena, file, "RNRM", NEWEST_FORMAT);
  Text head = text_of(rl_read_numbers(&sections, false));
  Text starts = normalizer->starts = text_of(rl_read_numbers(&sections, false));
  Text classes = normalizer->classes = text_of(rl_read_numbers(&sections, false));
  List hashes = rl_read_numbers(&sections, false), code = rl_read_numbers(&sections, false);
  rl_check(arena, head.size == HEAD_SIZE && starts.size > 0 && starts.size == classes.size);
  for (size_t at = 0; at < classes.size; at++) rl_check(arena, classes.at[at] < MAX_CLASSES);
  for (size_t at = 0; at < hashes.size; at++) normalizer->hashes[hashes.at[at] / 8 & HASH_MASK] = hashes.at[at] % 8;
  memcpy(normalizer->head, head.at, sizeof normalizer->head);
  memset(reserve(&code, MAX_CLASSES / 32), 0, MAX_CLASSES / 8);
  normalizer->code = text_of(code);
  for (uint32_t common = 0; common < COMMON_END; common++) {
    normalizer->common_classes[common] = (uint16_t)rl_search_class(normalizer, common);
    normalizer->common_kinds[common] = rl_kind(common);
  }
}

rulec_normalizer *rulec_normalizer_new(const void *bytes, size_t size, rulec_error *error) {
  return rl_create(sizeof(rulec_normalizer), read_normalizer, &(rulec_file){bytes, size, false}, error);
}

void rulec_normalizer_delete(rulec_normalizer *normalizer) { rl_destroy((Owner *)normalizer); }

void rl_add_edit(Edits *edits, Edit edit) {
  edits->at = rl_grow(edits->arena, edits->at, edits->size, &edits->room, edits->size + 1, sizeof edit);
  edits->at[edits->size++] = edit;
}

void rl_apply_edits(List *to, Text text, Edits edits, size_t from) {
  for (size_t index = 0; index < edits.size; from = edits.at[index++].end) {
    if (edits.at[index].start > from) rl_append(to, slice(text, from, edits.at[index].start));
    rl_append(to, edits.at[index].text);
  }
  rl_append(to, slice(text, from, text.size));
}

/* Adds an edit, with single spaces that keep its words apart from each other and from their neighbours. */
static void add_words(Edits *edits, Text line, size_t start, size_t end, Text words) {
  const Edit *last = edits->size > 0 && edits->at[edits->size - 1].end == start ? &edits->at[edits->size - 1] : NULL;
  List text = new_list(edits->arena);
  if (last ? char_at(last->text, last->text.size - 1) != ' ' : rl_is_alphanumeric(char_at(line, start - 1)))
    push(&text, ' ');
  for (size_t at = 0; at < words.size; at++)
    if (words.at[at] != ' ' || char_at(words, at - 1) != ' ') push(&text, words.at[at]);
  if (rl_is_alphanumeric(char_at(line, end))) push(&text, ' ');
  rl_add_edit(edits, (Edit){start, end, text_of(text)});
}

/* Whether the dot that a match ends in also ends the sentence. */
static bool has_full_stop(Rewriter *rewriter, Match match) {
  size_t at = match.end;
  while (at < match.text.size && (is(match.text.at[at], WHITE) || rl_is_in(match.text.at[at], "\"'”’»)]"))) at++;
  if (at == match.text.size && at - match.end <= MAX_CLOSERS) return true;
  return !match.rule[2] && rl_matches(rewriter->normalizer, rewriter->arena, NEXT_SENTENCE, match.text, match.end);
}

static Edits rewrite(Rewriter *rewriter, Text line, size_t from, int depth, bool is_composed);

/* Rules are written in NFC. Gives their edits for a line that is not, at the places of that line. */
static Edits through_nfc(Rewriter *rewriter, Text line) {
  List composed = new_list(rewriter->arena), places = composed;
  for (size_t start = 0, end = 1; start < line.size; start = end++) {
    while (end - start <= MAX_ACCENTS && char_at(line, end) - 0x300 < 0x70) end++;
    Text cluster = slice(line, start, end);
    rl_append(&composed, cluster.size > 1 ? rl_normalize(rewriter->arena, cluster, NFC) : cluster);
    for (size_t at = start; places.size < composed.size; at++) push(&places, (uint32_t)least(at, end - 1));
  }
  push(&places, (uint32_t)line.size);
  Edits edits = rewrite(rewriter, text_of(composed), 0, 0, true);
  for (Edit *edit = edits.at; edit < edits.at + edits.size; edit++)
    *edit = (Edit){places.at[edit->start], places.at[edit->end], edit->text};
  return edits;
}

static Text read_again(Rewriter *rewriter, Match match, Text words, int depth) {
  size_t digit = 0, before = least(match.start, LEFT_CONTEXT);
  while (digit < words.size && !is_digit(words.at[digit])) digit++;
  if (digit == words.size) return words;
  List line = new_list(rewriter->arena), read = line;
  rl_append(&line, slice(match.text, match.start - before, match.start));
  rl_append(&line, words);
  rl_apply_edits(&read, text_of(line), rewrite(rewriter, text_of(line), before, depth + 1, true), before);
  return text_of(read);
}

static Edits rewrite(Rewriter *rewriter, Text line, size_t from, int depth, bool is_composed) {
  Edits edits = new_edits(rewriter->arena);
  const uint32_t *head = rewriter->normalizer->head;
  size_t start = 0, end = from;
  for (int kind = 0; (kind = rl_scan(rewriter->normalizer, line, &start, &end)) != NO_TOKEN;) {
    Match match;
    if (kind == AT_MARK && !is_composed) return through_nfc(rewriter, line);
    if (depth == 0) rewriter->steps = STEPS_FOR_TOKEN + 64 * (long)least(end - start, 1 << 24);
    if (kind == AT_MARK || depth >= MAX_REREADINGS || !rl_find_rule(rewriter, head[kind], line, start, &match)) {
      for (size_t at = start; kind == AT_DIGIT && at < end; at++)
        add_words(&edits, line, at, at + 1, rl_read_number(rewriter, head[COUNTING], slice(line, at, at + 1)));
      continue;
    }
    Text words = rl_say(rewriter, match, 0);
    if (is_same(words, slice(line, start, end = match.end))) continue;
    words = trim(read_again(rewriter, match, words, depth));
    bool has_dot = line.at[end - 1] == '.';
    words.size -= has_dot && char_at(words, words.size - 1) == '.';
    add_words(&edits, line, start, end - (has_dot && depth == 0 && end - 1 > start && has_full_stop(rewriter, match)),
              words);
  }
  return edits;
}

Edits rl_rewrite(const rulec_normalizer *normalizer, Arena *arena, Text line) {
  return rewrite(&(Rewriter){normalizer, arena, new_list(arena), 0}, line, 0, 0, false);
}
