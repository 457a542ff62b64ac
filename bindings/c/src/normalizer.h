/* A compiled normalizer is one list of numbers, in which all is named by its place: see docs/normalizer-format.md. */
#ifndef RULEC_NORMALIZER_H
#define RULEC_NORMALIZER_H

#include "base.h"

enum { AT_DIGIT, AT_WORD, AT_SIGN, READINGS, NUMBER_SETS, COUNTING, NEXT_SENTENCE, SPEECH_TAG, ONE, DOTTED, HEAD_SIZE };
/* Characters below this have their class and kind in a table. */
enum { COMMON_END = 0x2200, HASH_MASK = (1 << 18) - 1 };

struct rulec_normalizer {
  Owner owner;
  uint32_t head[HEAD_SIZE];
  Text starts, classes;
  Text code; /* zeros follow it, so that any place in it is a record or a guard */
  uint16_t common_classes[COMMON_END];
  uint8_t common_kinds[COMMON_END], hashes[HASH_MASK + 1];
};

/* The text from `start` up to `end` is to be read as another. */
typedef struct {
  size_t start, end;
  Text text;
} Edit;

typedef struct {
  Arena *arena;
  Edit *at;
  size_t size, room;
} Edits;

/* One use of a normalizer. */
typedef struct {
  const rulec_normalizer *normalizer;
  Arena *arena;
  List marks; /* pairs of an edge of a group and its place; of several for one edge, the last counts */
  long steps; /* left for the present token */
} Rewriter;

typedef struct {
  const uint32_t *rule;
  Text text, marks;
  size_t start, end;
} Match;

/* No place is checked when the file is loaded. Instead, a wrong one gives zeros or an empty list. */
static inline const uint32_t *record_at(const rulec_normalizer *normalizer, uint32_t place) {
  return normalizer->code.at + least(place, normalizer->code.size);
}

static inline Text list_at(const rulec_normalizer *normalizer, uint32_t place) {
  const uint32_t *list = record_at(normalizer, place);
  return (Text){list + 1, place < normalizer->code.size && *list < normalizer->code.size - place ? *list : 0};
}

static inline void spend(Rewriter *rewriter, size_t steps) {
  if ((rewriter->steps -= (long)steps) < 0)
    rl_fail(rewriter->arena, RULEC_TOO_COMPLEX, "a rule of the normalizer takes too many steps: bound its repeats");
}

static inline Edits new_edits(Arena *arena) { return (Edits){arena, rl_allocate(arena, 0, 1), 0, 0}; }

/* matcher.c */
uint32_t rl_search_class(const rulec_normalizer *normalizer, uint32_t code);
bool rl_matches(const rulec_normalizer *normalizer, Arena *arena, int name, Text text, size_t at);
bool rl_find_rule(Rewriter *rewriter, uint32_t rules, Text text, size_t at, Match *match);
Text rl_group(Match match, uint32_t group);
/* templates.c */
Text rl_say(Rewriter *rewriter, Match match, int depth);
Text rl_read_number(Rewriter *rewriter, uint32_t set, Text text);
/* scanner.c */
enum { NO_TOKEN = -1, AT_MARK = -2 };
uint8_t rl_kind(uint32_t code);
bool rl_is_alphanumeric(uint32_t code);
int rl_scan(const rulec_normalizer *normalizer, Text line, size_t *start, size_t *end);
/* normalizer.c */
void rl_add_edit(Edits *edits, Edit edit);
void rl_apply_edits(List *to, Text text, Edits edits, size_t from);
Edits rl_rewrite(const rulec_normalizer *normalizer, Arena *arena, Text line);

#endif
