/*
 * Memory, errors and text. All memory belongs to an arena, which frees it at once. So an error can jump straight back
 * to the public function that was called, and no other function has to check for one or to clean up.
 */
#ifndef RULEC_BASE_H
#define RULEC_BASE_H

#include <setjmp.h>
#include <stdint.h>
#include <string.h>

#include "rulec.h"

#ifndef __GNUC__
#define __attribute__(ignored)
#endif

#define NONE UINT32_MAX
#define COUNT_OF(array) (sizeof(array) / sizeof *(array))
#define ONLY(number) ((Text){&(uint32_t){number}, 1})
#define ZEROS(arena, type, count) ((type *)memset(rl_allocate(arena, (count), sizeof(type)), 0, (count) * sizeof(type)))

typedef struct {
  struct Owner *owner;
  struct Chunk *chunks;
  size_t left, used;
} Arena;

/* The first field of each public object. */
typedef struct Owner {
  Arena arenas[4]; /* the first lasts as long as the object */
  jmp_buf jump;
  rulec_error error;
} Owner;

/* Code points, or any other numbers. It stays valid when the list that it is a part of grows. */
typedef struct {
  const uint32_t *at;
  size_t size;
} Text;

typedef struct {
  const char *at;
  size_t size;
} Bytes;

typedef struct {
  Arena *arena;
  uint32_t *at;
  size_t size, room;
} List;

/* From texts to numbers. A key that is absent has 0. */
typedef struct {
  List entries; /* each is a value, a size and a key */
  uint32_t *buckets;
  size_t mask, count;
} Map;

typedef void Work(void *owner, const void *argument);

/* memory.c */
__attribute__((noreturn)) void rl_fail(Arena *arena, rulec_status status, const char *message);
bool rl_attempt(Owner *owner, Work *work, const void *argument, rulec_error *error);
void *rl_create(size_t size, Work *work, const void *argument, rulec_error *error);
void rl_destroy(Owner *owner);
void *rl_allocate(Arena *arena, size_t count, size_t size);
void *rl_grow(Arena *arena, void *items, size_t count, size_t *room, size_t needed, size_t size);
void rl_clear(Arena *arena, bool keeps_room);
void rl_append(List *list, Text text);
uint32_t rl_store(List *list, Text text);
uint32_t rl_get(const Map *map, Text key);
uint32_t *rl_place(Map *map, Text key);

static inline size_t least(size_t one, size_t other) { return one < other ? one : other; }
static inline Text slice(Text text, size_t from, size_t to) { return (Text){text.at + from, to - from}; }
static inline uint32_t char_at(Text text, size_t at) { return at < text.size ? text.at[at] : 0; }
static inline List new_list(Arena *arena) { return (List){arena, rl_allocate(arena, 0, 1), 0, 0}; }
static inline Map new_map(Arena *arena) { return (Map){new_list(arena), ZEROS(arena, uint32_t, 8), 7, 0}; }
static inline Text text_of(List list) { return (Text){list.at, list.size}; }
static inline Text stored(const List *list, uint32_t place) { return (Text){list->at + place, list->at[place - 1]}; }

static inline bool is_same(Text one, Text other) {
  size_t at = 0;
  while (one.size == other.size && at < one.size && one.at[at] == other.at[at]) at++;
  return one.size == other.size && at == one.size;
}

/* Makes room for so many more numbers, and gives the place of the first. */
static inline uint32_t *reserve(List *list, size_t more) {
  if (list->room - list->size >= more) return list->at + list->size;
  size_t room = list->room; /* no address inside the list gets out, so a loop can keep it in registers */
  list->at = rl_grow(list->arena, list->at, list->size, &room, list->size + more, sizeof *list->at);
  list->room = room;
  return list->at + list->size;
}

static inline void push(List *list, uint32_t number) {
  *reserve(list, 1) = number;
  list->size++;
}

/* Unicode's properties, as scripts/c/unicode.ts lists them. Above them is the rank of a mark's combining class. */
enum { LETTER = 1, MARK = 2, UPPER = 4, TITLE = 8, LOWER = 16, CASELESS = 32, NUMBER = 64, PUNCTUATION = 128 };
enum { FORMAT = 256, INVISIBLE = 512, SEPARATOR = 1024, WHITE = 2048, EMOJI = 4096, RANK_SHIFT = 16 };
typedef enum { NFC, NFD, NFKC } Form;

/* unicode.c */
uint32_t rl_properties(uint32_t code);
Text rl_normalize(Arena *arena, Text text, Form form);
Text rl_lower(Arena *arena, Text text, bool is_turkish);

/* utf8.c */
size_t rl_decode_one(const char *text, size_t length, uint32_t *code);
size_t rl_decode(List *to, const char *bytes, size_t length);
Text rl_text(Arena *arena, const char *string);
const char *rl_encode(Arena *arena, Text text);
size_t rl_width(uint32_t code);
bool rl_is_in(uint32_t code, const char *chars);

static inline bool is(uint32_t code, uint32_t properties) { return (rl_properties(code) & properties) != 0; }
static inline bool is_digit(uint32_t code) { return code >= '0' && code <= '9'; }
static inline bool is_apostrophe(uint32_t code) { return code == '\'' || code == 0x2019; }
static inline bool is_alphabetic(uint32_t code) { return is(code, LETTER | MARK) || code == 0x200c || code == 0x200d; }

static inline Text trim(Text text) {
  while (text.size > 0 && is(text.at[0], WHITE)) text = slice(text, 1, text.size);
  while (text.size > 0 && is(text.at[text.size - 1], WHITE)) text.size--;
  return text;
}

/* Takes the text up to a separator off the front. */
static inline Text take_field(Text *rest, uint32_t separator) {
  Text field = {rest->at, 0};
  while (field.size < rest->size && rest->at[field.size] != separator) field.size++;
  *rest = slice(*rest, least(field.size + 1, rest->size), rest->size);
  return field;
}

/* sections.c: the container of tables and normalizers. */
typedef struct {
  Arena *arena;
  const uint8_t *at, *end;
  uint32_t version;
} Sections;

void rl_check(Arena *arena, bool holds);
Sections rl_open_sections(Arena *arena, const rulec_file *file, const char *magic, uint32_t newest);
List rl_read_numbers(Sections *sections, bool is_packed);
Bytes rl_read_bytes(Sections *sections);
Text rl_read_text(Sections *sections);

#endif
