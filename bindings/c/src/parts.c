/* Splits a word into prefixes, stems, links and suffixes. It starts at the end, since a suffix may restore letters. */
#include "reader.h"

/* A piece costs more than all stems, and a stem more than its letters gain. */
enum { PIECE_COST = 1 << 21, STEM_COST = 1 << 11 };

/* The best pieces for a start of the word. The last is an affix, or an entry of the word list. */
typedef struct Node {
  const struct Node *before;
  const Affix *affix;
  uint32_t entry, cost, size; /* the cost is 0 until it is known, and NONE if there are no such pieces */
} Node;

typedef struct {
  Stage *stage;
  Text word;
  Node *nodes;
} Search;

static void offer(Node *node, Node piece) {
  if (piece.before->cost == NONE) return;
  piece.cost += piece.before->cost;
  if (piece.cost < node->cost || (piece.cost == node->cost && piece.size > node->size)) *node = piece;
}

/* Where a suffix may stand, so may a stem, and where a link may, so may a prefix. */
static const Node *best(const Search *search, size_t size, uint32_t role, uint32_t restoration) {
  const WordList *words = search->stage->machine->words;
  Node *node = &search->nodes[(size * words->restoration_count + restoration) * ROLES + role];
  if (node->cost) return node;
  node->cost = size == 0 && role <= LINK ? 1 : NONE;
  if (size == 0) return node;
  Text restored = words->restorations[restoration], word = slice(search->word, 0, size);
  size_t more = restored.size;
  List group = words->groups[(more > 0 ? restored.at[more - 1] : word.at[size - 1]) % AFFIX_GROUPS];
  for (size_t index = 0; index < group.size; index++) {
    const Affix *affix = &words->affixes[group.at[index]];
    size_t taken = affix->letters.size - more;
    if ((affix->role != role && (affix->role != PREFIX || role != LINK)) || taken > size) continue;
    if ((taken == 0 && affix->role != LINK) ||
        !is_same(slice(affix->letters, 0, taken), slice(word, size - taken, size)))
      continue;
    if (more > 0 && !is_same(slice(affix->letters, taken, taken + more), restored)) continue;
    const Node *before = best(search, size - taken, affix->role == LINK ? STEM : affix->role, affix->restoration);
    offer(node, (Node){before, affix, 0, taken > 0 ? PIECE_COST : 0, (uint32_t)taken});
  }
  for (size_t taken = 1; role > LINK && taken <= size && taken + more <= MAX_PIECE; taken++) {
    if (taken + more < words->shortest_stem) continue;
    const Node *before = best(search, size - taken, LINK, 0);
    if (before->cost == NONE) continue;
    uint32_t stem[MAX_PIECE];
    for (size_t at = 0; at < taken + more; at++)
      stem[at] = at < taken ? word.at[size - taken + at] : restored.at[at - taken];
    uint32_t entry = rl_entry(search->stage, (Text){stem, taken + more});
    if (entry > GOES_ON)
      offer(node, (Node){before, NULL, entry, (uint32_t)(PIECE_COST + STEM_COST - taken - more), (uint32_t)taken});
  }
  return node;
}

static void add_phones(List *phones, const Stage *stage, const Node *node) {
  if (!node->before) return;
  add_phones(phones, stage, node->before);
  if (node->affix) rl_append(phones, node->affix->phones);
  if (node->entry) rl_name_phones(phones, stage, node->entry);
  push(phones, ' ');
}

bool rl_split(Arena *arena, Stage *stage, Text word, List *phones) {
  if (word.size > MAX_SPLIT) return false;
  Search search = {stage, word, ZEROS(arena, Node, (word.size + 1) * stage->machine->words->restoration_count * ROLES)};
  const Node *node = best(&search, word.size, SUFFIX, 0);
  if (node->cost != NONE) add_phones(phones, stage, node);
  return node->cost != NONE;
}
