/* A table as it is loaded. docs/table-format.md explains each field. */
#ifndef RULEC_TABLE_H
#define RULEC_TABLE_H

#include "base.h"

enum { OTHER, LINE_END, SPACE, OTHER_PHONE };
enum { INSERTION = 255, FIRST_PHONE = 32, MAX_PIECE = 64, MAX_SPLIT = 1000, MAX_ENTRY = 256, AFFIX_GROUPS = 32 };
enum { PREFIX, LINK, SUFFIX, STEM, ROLES };

/* Added to the value of a word if a longer entry starts with it. */
enum { GOES_ON = 1 };

typedef struct {
  uint32_t role, restoration;
  Text letters, phones;
} Affix;

typedef struct {
  Bytes spellings, pronunciations;
  Map starts;     /* from the first two letters to a place in `bookmarks` times 2, plus GOES_ON */
  List bookmarks; /* stored for each: where the two texts go on after its first entry, that entry, and its phones */
  Text *names;    /* of the phones, by their codes */
  size_t name_count, shortest_stem;
  bool has_parts;
  Affix *affixes;
  List groups[AFFIX_GROUPS]; /* the affixes that may end in a letter, by its lowest bits */
  Text restorations[MAX_PIECE + 1];
  size_t restoration_count;
} WordList;

typedef struct {
  bool is_reversed, is_over_phones;
  uint32_t class_count;
  Map classes; /* plus 1 */
  Text *unit_texts;
  List unit_letters, edit_steps, edit_rests, links, link_edits, arc_ends, arc_classes, arc_targets, arc_edits;
  uint32_t *dropped;                 /* only in format 1 */
  uint32_t *parents, *first_classes; /* only in the others */
  WordList *words;
} Machine;

struct rulec_table {
  Owner owner;
  Map named, folds, lookalikes; /* the last two give places in `texts` */
  List texts;
  const char *language, *notation;
  bool is_greek, keeps_case, is_turkish, folds_foreign, copies_are_phones;
  Machine *machines;
  size_t machine_count;
};

void rl_next_entry(Bytes text, uint32_t *at, List *entry);

static inline bool is_named(const rulec_table *table, uint32_t code) { return rl_get(&table->named, ONLY(code)); }
static inline bool is_letter_of(const rulec_table *table, uint32_t code) {
  return is_named(table, code) && is_alphabetic(code);
}

#endif
