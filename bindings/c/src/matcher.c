/* A backtracking matcher. What is left to match after an instruction is a chain of frames on the stack. */
#include "normalizer.h"

enum { NOTHING, SET, THEN, CHOICE, REPEAT, LOOK, MARK_EDGE, AGAIN };
/* The fields of an instruction. */
enum { KIND, GUARD, ITEM, SECOND, THIRD, FOURTH };
enum { MAX_DEPTH = 2500, STEPS_FOR_LET = 100000 };

typedef struct Frame {
  const struct Frame *next;
  const uint32_t *instruction; /* a THEN whose second item is due, or a REPEAT after `count` rounds */
  uint32_t count;
  size_t at; /* where the last round started */
} Frame;

typedef struct {
  Rewriter *rewriter;
  Text text;
  size_t is_backward, end;
  int depth;
} Matcher;

uint32_t rl_search_class(const rulec_normalizer *normalizer, uint32_t code) {
  size_t at = 0;
  for (size_t count = normalizer->starts.size; count > 1; count -= count / 2)
    at += normalizer->starts.at[at + count / 2] <= code ? count / 2 : 0;
  return normalizer->classes.at[at];
}

/* Of the next character in the matcher's direction. The edge of the text has class 0. */
static inline uint32_t class_at(const Matcher *matcher, size_t at) {
  if (at - matcher->is_backward >= matcher->text.size) return 0;
  uint32_t code = matcher->text.at[at - matcher->is_backward];
  const rulec_normalizer *normalizer = matcher->rewriter->normalizer;
  return code < COMMON_END ? normalizer->common_classes[code] : rl_search_class(normalizer, code);
}

static inline bool admits(const rulec_normalizer *normalizer, uint32_t place, uint32_t next) {
  const uint32_t *instruction = record_at(normalizer, place);
  return instruction[KIND] == NOTHING || record_at(normalizer, instruction[GUARD])[next / 32] >> next % 32 & 1;
}

static bool run(Matcher *matcher, uint32_t place, size_t at, const Frame *next);

/* Tries one way. If that fails, its marks are taken back. */
static bool attempt(Matcher *matcher, uint32_t place, size_t at, const Frame *next) {
  size_t marks = matcher->rewriter->marks.size;
  spend(matcher->rewriter, ++matcher->depth > MAX_DEPTH ? (size_t)matcher->rewriter->steps + 1 : 1);
  bool matches = run(matcher, place, at, next);
  matcher->depth--;
  if (!matches) matcher->rewriter->marks.size = marks;
  return matches;
}

static bool repeat(Matcher *matcher, const uint32_t *instruction, uint32_t count, size_t at, const Frame *next) {
  const rulec_normalizer *normalizer = matcher->rewriter->normalizer;
  uint32_t item = instruction[ITEM], min = instruction[SECOND], max = instruction[THIRD], is_lazy = instruction[FOURTH];
  if (record_at(normalizer, item)[KIND] == SET && !is_lazy) {
    size_t stride = 1 - 2 * matcher->is_backward;
    for (uint32_t own = 0; count < max && (own = class_at(matcher, at)) && admits(normalizer, item, own); count++)
      at += stride;
    for (spend(matcher->rewriter, count / 8); count >= min; count--, at -= stride) {
      if (attempt(matcher, 0, at, next)) return true;
      if (count == 0) break;
    }
    return false;
  }
  if (is_lazy && count >= min && attempt(matcher, 0, at, next)) return true;
  bool may_go_on = count < max && admits(normalizer, item, class_at(matcher, at));
  if (may_go_on && attempt(matcher, item, at, &(Frame){next, instruction, count + 1, at})) return true;
  return !is_lazy && count >= min && attempt(matcher, 0, at, next);
}

static bool look(Matcher *matcher, const uint32_t *instruction, size_t at) {
  Matcher inner = {matcher->rewriter, matcher->text, instruction[SECOND] != 0, 0, matcher->depth};
  bool matches = admits(matcher->rewriter->normalizer, instruction[ITEM], class_at(&inner, at));
  return (matches && attempt(&inner, instruction[ITEM], at, NULL)) != (instruction[THIRD] != 0);
}

/* Takes what matches in only one way, and so needs no frame. Gives where it ends, or SIZE_MAX. */
static inline size_t advance(Matcher *matcher, const uint32_t *instruction, size_t at, uint32_t next) {
  if (instruction[KIND] == SET) return next ? at + 1 - 2 * matcher->is_backward : SIZE_MAX;
  if (instruction[KIND] == LOOK) return look(matcher, instruction, at) ? at : SIZE_MAX;
  List *marks = &matcher->rewriter->marks;
  if (instruction[KIND] == MARK_EDGE) {
    push(marks, instruction[ITEM]);
    push(marks, instruction[SECOND] ? NONE : (uint32_t)at);
    return at;
  }
  Text group = rl_group((Match){NULL, matcher->text, text_of(*marks), 0, 0}, instruction[ITEM]);
  if (group.size > (matcher->is_backward ? at : matcher->text.size - at)) return SIZE_MAX;
  size_t start = at - matcher->is_backward * group.size;
  return !is_same(group, slice(matcher->text, start, start + group.size)) ? SIZE_MAX
         : matcher->is_backward                                           ? start
                                                                          : at + group.size;
}

static bool run(Matcher *matcher, uint32_t place, size_t at, const Frame *next) {
  const rulec_normalizer *normalizer = matcher->rewriter->normalizer;
  for (;; spend(matcher->rewriter, 1)) {
    const uint32_t *instruction = record_at(normalizer, place);
    if (instruction[KIND] == NOTHING) {
      matcher->end = at;
      if (!next) return true;
      /* A round that is not needed must take something. */
      if (next->instruction[KIND] == REPEAT)
        return (at != next->at || next->count <= next->instruction[SECOND]) &&
               repeat(matcher, next->instruction, next->count, at, next->next);
      place = next->instruction[SECOND];
      next = next->next;
      continue;
    }
    uint32_t own = class_at(matcher, at);
    if (!admits(normalizer, place, own)) return false;
    const uint32_t *first = instruction[KIND] == THEN ? record_at(normalizer, instruction[ITEM]) : instruction;
    if (first[KIND] == SET || first[KIND] >= LOOK) {
      at = advance(matcher, first, at, own);
      if (at == SIZE_MAX) return false;
      place = first == instruction ? 0 : instruction[SECOND];
      continue;
    }
    if (instruction[KIND] == THEN) return attempt(matcher, instruction[ITEM], at, &(Frame){next, instruction, 0, 0});
    if (instruction[KIND] == REPEAT) return repeat(matcher, instruction, 0, at, next);
    Text options = list_at(normalizer, instruction[ITEM]);
    spend(matcher->rewriter, options.size / 8);
    for (size_t index = 0; index < options.size; index++)
      if (admits(normalizer, options.at[index], own) && attempt(matcher, options.at[index], at, next)) return true;
    return false;
  }
}

/* Whether one of the head's patterns, such as SPEECH_TAG, matches there. */
bool rl_matches(const rulec_normalizer *normalizer, Arena *arena, int name, Text text, size_t at) {
  Rewriter rewriter = {normalizer, arena, new_list(arena), STEPS_FOR_LET};
  return attempt(&(Matcher){&rewriter, text, false, 0, 0}, normalizer->head[name], at, NULL);
}

/* Finds the first of a list of rules that takes some text there. */
bool rl_find_rule(Rewriter *rewriter, uint32_t rules, Text text, size_t at, Match *match) {
  Matcher matcher = {rewriter, text, false, 0, 0};
  Text list = list_at(rewriter->normalizer, rules);
  uint32_t own = class_at(&matcher, at);
  spend(rewriter, list.size / 8);
  for (size_t index = 0; index < list.size; index++) {
    const uint32_t *rule = record_at(rewriter->normalizer, list.at[index]);
    rewriter->marks.size = 0;
    if (!admits(rewriter->normalizer, rule[0], own) || !attempt(&matcher, rule[0], at, NULL) || matcher.end <= at)
      continue;
    List marks = new_list(rewriter->arena);
    rl_append(&marks, text_of(rewriter->marks));
    *match = (Match){rule, text, text_of(marks), at, matcher.end};
    return true;
  }
  return false;
}

Text rl_group(Match match, uint32_t group) {
  size_t edges[2] = {group ? NONE : match.start, group ? NONE : match.end};
  for (size_t at = 0; group && at < match.marks.size; at += 2)
    if (match.marks.at[at] / 2 == group) edges[match.marks.at[at] % 2] = match.marks.at[at + 1];
  return edges[0] <= edges[1] && edges[1] != NONE ? slice(match.text, edges[0], edges[1]) : slice(match.text, 0, 0);
}
