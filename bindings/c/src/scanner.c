/* Finds the few places in a line at which a normalizer's rules are worth trying, as src/text/normalize/scanner.ts does.
 */
#include "normalizer.h"

/* The kinds of character. Those of a word are odd. QUIET is punctuation that is not spoken. */
enum { BLANK, SMALL, APOSTROPHE, CAPITAL, QUIET, HYPHEN = 6, DIGIT = 8, SIGN = 10, ACCENT = 12, IN_WORD = 1 };
/* What a hash may stand for: a word that some rule starts with, alone or before a dot; or a word of one letter. */
enum { ALONE = 1, BEFORE_DOT = 2, ONE_LETTER_WORD = 4 };
enum { HASH_FACTOR = 613, CASE_DISTANCE = 32, MAX_NAME = 64 };

uint8_t rl_kind(uint32_t code) {
  uint32_t properties = code > 0xffff ? 0 : rl_properties(code);
  if (properties & (LOWER | CASELESS | UPPER | TITLE)) return properties & (UPPER | TITLE) ? CAPITAL : SMALL;
  if (properties & PUNCTUATION && rl_is_in(code, ".,;:!?\"()[]«»“”„‘…·¿¡—\u037e\u0387")) return QUIET;
  if (properties & WHITE) return BLANK;
  return is_apostrophe(code)   ? APOSTROPHE
         : code == '-'         ? HYPHEN
         : is_digit(code)      ? DIGIT
         : code - 0x300 < 0x70 ? ACCENT
                               : SIGN;
}

bool rl_is_alphanumeric(uint32_t code) { return is_digit(code) || rl_kind(code) & IN_WORD; }

static inline unsigned kind_at(const rulec_normalizer *normalizer, Text line, size_t at) {
  return at >= line.size            ? BLANK
         : line.at[at] < COMMON_END ? normalizer->common_kinds[line.at[at]]
                                    : rl_kind(line.at[at]);
}

/* Moves `end` past a word, and tells whether rules are tried at it. If not, a hyphen that only joins is passed too. */
static inline bool scan_word(const rulec_normalizer *normalizer, Text line, size_t start, size_t *end) {
  uint32_t hash = line.at[start];
  unsigned inner = BLANK, following = BLANK;
  size_t at = start + 1;
  for (; (following = kind_at(normalizer, line, at)) & IN_WORD; at++) {
    bool is_stretched = at > start + 1 && line.at[at] == line.at[at - 1] && line.at[at] == line.at[at - 2];
    inner |= is_stretched ? CAPITAL : following;
    hash = hash * HASH_FACTOR + line.at[at];
  }
  unsigned known = normalizer->hashes[hash & HASH_MASK],
           then = following == BLANK ? BLANK : kind_at(normalizer, line, at + 1);
  bool is_dotted = char_at(line, *end = at) == '.';
  if (inner == BLANK && following == APOSTROPHE)
    return !(then & IN_WORD) && kind_at(normalizer, line, start) == CAPITAL;
  if (inner == CAPITAL || known & ALONE || (known & BEFORE_DOT && is_dotted)) return true;
  if (following >= DIGIT || (following == QUIET && then != BLANK && then != QUIET)) return true;
  if (inner == BLANK && (is_dotted || !(known & ONE_LETTER_WORD))) return true;
  if (following != HYPHEN) return false;
  /* A stammer, as in `W-what`, or the start of a mail address. */
  if (at + 1 < line.size && (line.at[start] - line.at[at + 1]) % CASE_DISTANCE == 0) return true;
  for (size_t later = at; later < least(line.size, at + MAX_NAME); later++)
    if (line.at[later] == '@') return true;
  *end += then & IN_WORD;
  return false;
}

/* Finds the next token from `end` on, and gives the rules for it. */
int rl_scan(const rulec_normalizer *normalizer, Text line, size_t *start, size_t *end) {
  while ((*start = (*end)++) < line.size) {
    unsigned first = kind_at(normalizer, line, *start);
    while (first == DIGIT && kind_at(normalizer, line, *end) == DIGIT) ++*end;
    if (first == BLANK) continue;
    if (first & IN_WORD ? scan_word(normalizer, line, *start, end) : first >= HYPHEN || is_digit(char_at(line, *end)))
      return first & IN_WORD ? AT_WORD : first == DIGIT ? AT_DIGIT : first == ACCENT ? AT_MARK : AT_SIGN;
  }
  return NO_TOKEN;
}
