/* The right side of a rule: words, and groups that go through readings, tables and CLDR's rules for numbers. */
#include <stdio.h>

#include "normalizer.h"

enum { READING, NUMBER_SET, TABLE, ROMAN, LOWER_CASE, PLAIN };
enum { WORDS, QUOTIENT, REMAINDER, WHOLE, PLURAL_FORM };
/* The fields of a rule for numbers. Its base and its divisor have two each. */
enum { BASE = 0, DIVISOR = 2, LEAVES_ROUND = 4, PIECES };
enum { MAX_DIGITS = 15, MAX_READINGS = 32, MAX_NUMBER_DEPTH = 200 };

static uint64_t wide_at(const uint32_t *halves) { return (uint64_t)halves[0] << 32 | halves[1]; }
static uint64_t divisor_of(const uint32_t *rule) { return wide_at(rule + DIVISOR) ? wide_at(rule + DIVISOR) : 1; }

static void add_words(Rewriter *rewriter, List *to, Text words) {
  spend(rewriter, 1 + words.size);
  rl_append(to, words);
}

/* The last rule whose base the number reaches. One such as `101: << hundred and >>` leaves round numbers to the one
 * before. */
static uint32_t rule_for(const rulec_normalizer *normalizer, uint32_t set, uint64_t number) {
  Text rules = list_at(normalizer, char_at(list_at(normalizer, normalizer->head[NUMBER_SETS]), set));
  size_t count = rules.size;
  while (count > 0 && wide_at(record_at(normalizer, rules.at[count - 1]) + BASE) > number) count--;
  const uint32_t *rule = record_at(normalizer, char_at(rules, count - 1));
  return char_at(rules, count - 1 - (count > 1 && rule[LEAVES_ROUND] && number % divisor_of(rule) == 0));
}

static bool spell(Rewriter *rewriter, List *to, uint32_t place, uint64_t number, int depth) {
  const rulec_normalizer *normalizer = rewriter->normalizer;
  if (place == 0 || depth > MAX_NUMBER_DEPTH) return false;
  const uint32_t *rule = record_at(normalizer, place);
  uint64_t quotient = number / divisor_of(rule);
  Text pieces = list_at(normalizer, rule[PIECES]);
  spend(rewriter, pieces.size);
  for (size_t index = 0; index < pieces.size; index++) {
    const uint32_t *piece = record_at(normalizer, pieces.at[index]);
    uint64_t part = piece[0] == QUOTIENT ? quotient : piece[0] == REMAINDER ? number % divisor_of(rule) : number;
    size_t form = quotient < 100 ? (size_t)quotient : 100 + (size_t)(quotient % 100);
    if (piece[0] == WORDS)
      add_words(rewriter, to, list_at(normalizer, piece[1]));
    else if (piece[0] == PLURAL_FORM)
      add_words(rewriter, to, list_at(normalizer, char_at(list_at(normalizer, piece[1]), form)));
    else if (!spell(rewriter, to, piece[2] ? piece[2] : rule_for(normalizer, piece[1], part), part, depth + 1))
      return false;
  }
  return true;
}

/* It skips group separators. What the rules cannot spell is read digit by digit. */
Text rl_read_number(Rewriter *rewriter, uint32_t set, Text text) {
  List words = new_list(rewriter->arena);
  uint64_t number = 0, digits = 0;
  for (size_t at = 0; at < text.size; at++)
    if (is_digit(text.at[at]) && ++digits <= MAX_DIGITS) number = 10 * number + text.at[at] - '0';

  if (digits == 0) return text;
  if (digits <= MAX_DIGITS && spell(rewriter, &words, rule_for(rewriter->normalizer, set, number), number, 0))
    return text_of(words);
  if (text.size == 1) return text;
  words.size = 0;
  uint32_t counting = rewriter->normalizer->head[COUNTING];
  for (size_t at = 0; at < text.size; at++) {
    if (is_digit(text.at[at]) && words.size > 0) push(&words, ' ');
    if (is_digit(text.at[at])) rl_append(&words, rl_read_number(rewriter, counting, slice(text, at, at + 1)));
  }
  return text_of(words);
}

/* A key is also found without the spaces after its dots, and with any kind of space. */
static Text read_table(Rewriter *rewriter, uint32_t place, Text text, bool is_plural) {
  List bare = new_list(rewriter->arena);
  for (size_t at = 0; at < text.size; at++)
    if (!is(text.at[at], WHITE) || char_at(text, at - 1) != '.')
      push(&bare, is(text.at[at], WHITE) ? ' ' : text.at[at]);
  Text rows = list_at(rewriter->normalizer, place), found = text;
  spend(rewriter, rows.size / 8);
  for (size_t index = 0; index < rows.size; index++) {
    const uint32_t *row = record_at(rewriter->normalizer, rows.at[index]);
    Text key = list_at(rewriter->normalizer, row[0]);
    if (is_same(key, text)) return list_at(rewriter->normalizer, row[1 + is_plural]);
    if (is_same(key, text_of(bare))) found = list_at(rewriter->normalizer, row[1 + is_plural]);
  }
  return found;
}

static Text read_roman(Arena *arena, Text numeral) {
  static const long VALUES[128] = {
      ['i'] = 1, ['v'] = 5, ['x'] = 10, ['l'] = 50, ['c'] = 100, ['d'] = 500, ['m'] = 1000};
  long sum = 0, next = 0;
  for (size_t at = numeral.size; at-- > 0;) {
    long value = numeral.at[at] < COUNT_OF(VALUES) ? VALUES[numeral.at[at] | ' '] : 0;
    sum += value < next ? -value : value;
    next = value;
  }
  char digits[24];
  return rl_text(arena, snprintf(digits, sizeof digits, "%ld", sum) > 0 ? digits : "");
}

/* At each place the first rule that matches is applied. What no rule takes is copied. */
static Text read_by_rules(Rewriter *rewriter, uint32_t reading, Text text, int depth) {
  uint32_t rules = char_at(list_at(rewriter->normalizer, rewriter->normalizer->head[READINGS]), reading);
  if (depth >= MAX_READINGS)
    rl_fail(rewriter->arena, RULEC_TOO_COMPLEX, "a reading of the normalizer calls itself without end");
  List words = new_list(rewriter->arena);
  Match match;
  for (size_t at = 0; at < text.size;) {
    bool is_found = rl_find_rule(rewriter, rules, text, at, &match);
    add_words(rewriter, &words, is_found ? rl_say(rewriter, match, depth + 1) : slice(text, at, at + 1));
    at = is_found ? match.end : at + 1;
  }
  return trim(text_of(words));
}

static Text read(Rewriter *rewriter, const uint32_t *reader, Text text, bool is_plural, int depth) {
  spend(rewriter, text.size);
  if (reader[0] == READING) return read_by_rules(rewriter, reader[1], text, depth);
  if (reader[0] == NUMBER_SET) return rl_read_number(rewriter, reader[1], text);
  if (reader[0] == TABLE) return read_table(rewriter, reader[1], text, is_plural);
  if (reader[0] == ROMAN) return read_roman(rewriter->arena, text);
  return reader[0] == LOWER_CASE ? rl_lower(rewriter->arena, text, false) : rl_normalize(rewriter->arena, text, NFKC);
}

/* A piece has its words; or its group plus 1, whether it is plural or the group plus 2 that tells, and its readers. */
Text rl_say(Rewriter *rewriter, Match match, int depth) {
  const rulec_normalizer *normalizer = rewriter->normalizer;
  List words = new_list(rewriter->arena);
  Text pieces = list_at(normalizer, match.rule[1]);
  for (size_t index = 0; index < pieces.size; index++) {
    const uint32_t *piece = record_at(normalizer, pieces.at[index]);
    Text text = piece[1] ? rl_group(match, piece[1] - 1) : list_at(normalizer, piece[0]),
         readers = list_at(normalizer, piece[3]);
    bool is_plural =
        piece[2] < 2 ? piece[2] : !rl_matches(normalizer, rewriter->arena, ONE, rl_group(match, piece[2] - 2), 0);
    for (size_t at = 0; at < readers.size && text.size > 0; at++)
      text = read(rewriter, record_at(normalizer, readers.at[at]), text, is_plural, depth);
    add_words(rewriter, &words, text);
  }
  return text_of(words);
}
