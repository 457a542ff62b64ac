/*
 * A reader takes a block of lines through steps. A token is a character or a whole phone, by its number. Each step
 * chooses units that cover the tokens, and then writes those units, which gives the tokens of the next step.
 */
#ifndef RULEC_READER_H
#define RULEC_READER_H

#include "normalizer.h"
#include "table.h"

/* A token's flags. A rule wrote it; it is a character of a phone, but not its last, or not its first; it is a digit. */
enum { PHONE = 1, NOT_LAST = 2, NOT_FIRST = 4, DIGIT = 8 };
/* What a token is: a phone, or a copy of a letter, of a mark, or from SIGN on, of neither. */
typedef enum { TAKEN, UNKNOWN, ATTACHED, SIGN, BLANK, FIGURE, STOP } Kind;
/* The first tokens of every reader. */
enum { NEWLINE = 1, SPACE_TOKEN };

typedef struct {
  const char *bytes;
  uint32_t size, code; /* of its bytes; its first character */
  uint8_t flags, kind;
  Text text, decomposed;
} Token;

/* A unit is a place in `units`: how many tokens it takes and writes, where it copies the first, and what it writes. */
enum { TAKES, WRITES, COPY_AT, IS_WORD, OUTPUT };
enum { COPY = 1, WIDE = 4 }; /* the unit that copies; how many numbers are moved at once */

/* An origin is the index of a prepared character, times 2. This is added inside an entry of the user's lexicon. */
enum { IN_ENTRY = 1 };

/* Each field is 0 until it is needed. The last two are for a link that is implied. */
typedef struct {
  uint32_t row, link, held;
} State;

/* What a reader has learnt of one machine. */
typedef struct {
  const rulec_table *table;
  const Machine *machine;
  List columns, facts; /* by token; in its facts, a letter has the flags of the middle of a phone */
  List cells;          /* a row is its state and a gap, then for each class the next row and a stored list of units */
  List lists;
  State *states;
  uint32_t *units; /* by the machine's own numbers, or 0 */
  Map words;       /* from tokens to 2 + their unit times 4, plus GOES_ON */
  Map entries;     /* those of the word list that are unfolded: the place of their phones times 2, plus GOES_ON */
  List phones;
} Stage;

/* All that lives in `kept`, and is forgotten after an error or past a cap. */
typedef struct {
  Token *tokens;
  size_t token_count, token_room;
  Map token_numbers, clusters, joined;
  List units, forms;
  uint32_t *plain;     /* by character: its token, 0 before it is met, or NONE if that depends on its neighbours */
  Stage *stages;       /* of the table, then of the notation */
  List splits, copied; /* by token: the unit that rewrites it, or 0 */
  /* The present block, between two line ends. */
  List block, next, chosen, cells, origins, next_origins;
  List places, prepared; /* by prepared character: its place in the text, and its first token */
  List entries;          /* the start and number of each entry of the user's lexicon */
} Memory;

typedef struct {
  Map entries;   /* from keys to the place of the phones, times 8, plus flags */
  Map spellings; /* for the normalizer */
  List phones;
  bool has_stops;
} Lexicon;

struct rulec_reader {
  Owner owner;
  Arena *kept, *result, *scratch; /* for as long as `memory`, a call, and a block */
  rulec_options options;
  Lexicon lexicon;
  Memory memory;
  const void *answer;
  size_t answer_size;
};

/* prepare.c */
uint32_t rl_token(rulec_reader *reader, uint32_t flags, Text text);
void rl_prepare(rulec_reader *reader, Text text);
/* walk.c */
uint32_t rl_unit(rulec_reader *reader, size_t takes, Text phones);
void rl_walk(rulec_reader *reader, Stage *stage);
/* words.c and parts.c */
void rl_place_words(rulec_reader *reader, Stage *stage);
uint32_t rl_entry(Stage *stage, Text word);
void rl_name_phones(List *to, const Stage *stage, uint32_t entry);
bool rl_split(Arena *arena, Stage *stage, Text word, List *phones);
/* lexicon.c and lexicon-first.c */
void rl_open_lexicon(rulec_reader *reader);
void rl_find_entries(rulec_reader *reader, Text text);
void rl_index_spelling(rulec_reader *reader, Text word);
Edits rl_edits(rulec_reader *reader, Text line);
/* steps.c */
void rl_remember(rulec_reader *reader);
void rl_run(rulec_reader *reader, Text text, bool follows_origins);
/* sentences.c and phrasing.c */
void rl_read_sentences(rulec_reader *reader, Text text, const uint32_t *offsets);
rulec_sentence rl_phrase(rulec_reader *reader, Text text, Edits edits, const uint32_t *offsets);

static inline const Token *token_at(const rulec_reader *reader, uint32_t token) {
  return &reader->memory.tokens[token];
}

static inline bool is_question_mark(const rulec_reader *reader, uint32_t code) {
  return code == '?' || ((code == ';' || code == 0x37e) && reader->options.table->is_greek);
}

/* Appends a text after which WIDE numbers may be read, and gives its place. There is room for one more. */
static inline uint32_t *append_few(List *list, Text text) {
  uint32_t *to = memcpy(reserve(list, text.size + WIDE), text.at, WIDE * sizeof *to);
  list->size += text.size;
  return text.size > WIDE ? memcpy(to, text.at, text.size * sizeof *to) : to;
}

static inline void swap(List *one, List *other) {
  List kept = *one;
  *one = *other;
  *other = kept;
}

#endif
