/* The tables are sorted pairs of a code point and a value. A value may be a place in POOL, times 32, plus a count. */
#include "base.h"

#include "../generated/unicode.inc"

#define FIND(table, code) find(table, COUNT_OF(table) / 2, code)

enum { SYLLABLES = 0xac00, INITIALS = 0x1100, VOWELS = 0x1161, FINALS = 0x11a7 };
enum { INITIAL_COUNT = 19, VOWEL_COUNT = 21, FINAL_COUNT = 28, SYLLABLE_COUNT = 11172 };

/* The last pair that starts at or before the code, or the first. */
static const uint32_t *find(const uint32_t *pairs, size_t count, uint32_t code) {
  for (; count > 1; count -= count / 2) pairs += pairs[count / 2 * 2] <= code ? count / 2 * 2 : 0;
  return pairs;
}

uint32_t rl_properties(uint32_t code) { return code < COUNT_OF(LATIN) ? LATIN[code] : FIND(PROPERTIES, code)[1]; }

static uint32_t rank_of(uint32_t code) { return rl_properties(code) >> RANK_SHIFT; }

static void decompose(List *to, uint32_t code, Form form) {
  const uint32_t *pair = FIND(COMPATIBLE, code);
  uint32_t syllable = code - SYLLABLES;
  if (form != NFKC || pair[0] != code) pair = FIND(CANONICAL, code);
  if (pair[0] == code) {
    rl_append(to, (Text){POOL + pair[1] / 32, pair[1] % 32});
  } else if (syllable < SYLLABLE_COUNT) {
    push(to, INITIALS + syllable / FINAL_COUNT / VOWEL_COUNT);
    push(to, VOWELS + syllable / FINAL_COUNT % VOWEL_COUNT);
    if (syllable % FINAL_COUNT > 0) push(to, FINALS + syllable % FINAL_COUNT);
  } else {
    push(to, code);
  }
}

/* The one character for the two, or 0. */
static uint32_t compose(uint32_t base, uint32_t mark) {
  if (base - INITIALS < INITIAL_COUNT && mark - VOWELS < VOWEL_COUNT)
    return SYLLABLES + ((base - INITIALS) * VOWEL_COUNT + mark - VOWELS) * FINAL_COUNT;
  if (base - SYLLABLES < SYLLABLE_COUNT && (base - SYLLABLES) % FINAL_COUNT == 0 && mark - FINALS - 1 < FINAL_COUNT - 1)
    return base + mark - FINALS;
  const uint32_t *pair = FIND(COMPOSED, base);
  for (uint32_t at = pair[1] / 32, end = at + pair[1] % 32 * 2; pair[0] == base && at < end; at += 2)
    if (POOL[at] == mark) return POOL[at + 1];
  return 0;
}

Text rl_normalize(Arena *arena, Text text, Form form) {
  enum { FIRST_TO_CHANGE = 0xa0, MOST_MARKS = 64 };
  size_t plain = 0, size = 0;
  while (plain < text.size && text.at[plain] < FIRST_TO_CHANGE) plain++;
  if (plain == text.size) return text;
  List chars = new_list(arena);
  for (size_t at = 0; at < text.size; at++) decompose(&chars, text.at[at], form);
  for (size_t at = 1; at < chars.size; at++) {
    uint32_t mark = chars.at[at], rank = rank_of(mark);
    size_t to = at;
    for (; rank > 0 && to > 0 && at - to < MOST_MARKS && rank_of(chars.at[to - 1]) > rank; to--)
      chars.at[to] = chars.at[to - 1];
    chars.at[to] = mark;
  }
  if (form == NFD) return text_of(chars);
  for (size_t at = 0, base = 0; at < chars.size; at++) {
    uint32_t code = chars.at[at], rank = rank_of(code);
    bool reaches = size > 0 && (base == size - 1 || rank_of(chars.at[size - 1]) < rank);
    uint32_t both = reaches ? compose(chars.at[base], code) : 0;
    if (!both && rank == 0) base = size;
    chars.at[both ? base : size++] = both ? both : code;
  }
  return (Text){chars.at, size};
}

Text rl_lower(Arena *arena, Text text, bool is_turkish) {
  enum { DOTTED_I = 0x130, DOTLESS_I = 0x131, DOT = 0x307, SIGMA = 0x3a3, FINAL_SIGMA = 0x3c2 };
  List lower = new_list(arena);
  for (size_t at = 0; at < text.size; at++) {
    uint32_t code = text.at[at], next = char_at(text, at + 1);
    const uint32_t *pair = FIND(SMALL, code);
    bool ends_word = code == SIGMA && is(char_at(text, at - 1), UPPER | LOWER) && !is(next, UPPER | LOWER);
    bool is_dotless = is_turkish && code == 'I' && next != DOT;
    push(&lower, is_dotless ? DOTLESS_I : ends_word ? FINAL_SIGMA : pair[0] == code ? pair[1] : code);
    if (code == DOTTED_I && !is_turkish) push(&lower, DOT);
    if (code == 'I' && is_turkish && next == DOT) at++;
  }
  return text_of(lower);
}
