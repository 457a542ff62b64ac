
#include <stdlib.h>

#include "base.h"

/* A build for a sanitizer sets this to 0, so that each allocation is a block of its own. */
#ifndef RULEC_CHUNK
#define RULEC_CHUNK 65536
#endif

enum { ALIGNMENT = 16, LARGEST = 1 << 30 };

/* Its bytes follow, and are handed out from the end. */
typedef struct Chunk {
  struct Chunk *older;
  size_t size;
} Chunk;

static const rulec_error NO_MEMORY = {RULEC_NO_MEMORY, "there is not enough memory", 0};

void rl_fail(Arena *arena, rulec_status status, const char *message) {
  arena->owner->error = (rulec_error){status, message, arena->owner->error.offset};
  longjmp(arena->owner->jump, 1);
}

bool rl_attempt(Owner *owner, Work *work, const void *argument, rulec_error *error) {
  owner->error = (rulec_error){RULEC_OK, "", 0};
  if (setjmp(owner->jump) == 0) work(owner, argument);
  if (error) *error = owner->error;
  return owner->error.status == RULEC_OK;
}

void *rl_create(size_t size, Work *work, const void *argument, rulec_error *error) {
  Owner *owner = calloc(1, size);
  if (!owner && error) *error = NO_MEMORY;
  if (!owner) return NULL;
  for (size_t index = 0; index < COUNT_OF(owner->arenas); index++) owner->arenas[index].owner = owner;
  if (rl_attempt(owner, work, argument, error)) return owner;
  rl_destroy(owner);
  return NULL;
}

void rl_destroy(Owner *owner) {
  for (size_t index = 0; owner && index < COUNT_OF(owner->arenas); index++) rl_clear(&owner->arenas[index], false);
  free(owner);
}

void *rl_allocate(Arena *arena, size_t count, size_t size) {
  if (count > LARGEST / size) rl_fail(arena, NO_MEMORY.status, NO_MEMORY.message);
  size_t bytes = RULEC_CHUNK ? (count * size + ALIGNMENT - 1) / ALIGNMENT * ALIGNMENT : count * size;
  if (bytes > arena->left || !arena->chunks) {
    size_t room = bytes + (RULEC_CHUNK ? RULEC_CHUNK + arena->used / 2 / ALIGNMENT * ALIGNMENT : 0);
    Chunk *chunk = malloc(sizeof(Chunk) + room);
    if (!chunk) rl_fail(arena, NO_MEMORY.status, NO_MEMORY.message);
    *chunk = (Chunk){arena->chunks, room};
    arena->chunks = chunk;
    arena->left = room;
  }
  arena->left -= bytes;
  arena->used += bytes;
  return (char *)(arena->chunks + 1) + arena->left;
}

void *rl_grow(Arena *arena, void *items, size_t count, size_t *room, size_t needed, size_t size) {
  if (needed <= *room) return items;
  size_t larger = needed > 2 * *room ? needed + 4 : 2 * *room;
  void *moved = rl_allocate(arena, larger, size);
  *room = larger;
  return count > 0 ? memcpy(moved, items, count * size) : moved;
}

/* An arena that keeps room serves a run of short calls without a malloc. */
void rl_clear(Arena *arena, bool keeps_room) {
  Chunk *kept = keeps_room && arena->chunks && arena->chunks->size < (size_t)RULEC_CHUNK * 64 ? arena->chunks : NULL;
  for (Chunk *chunk = kept ? kept->older : arena->chunks, *older = NULL; chunk; chunk = older) {
    older = chunk->older;
    free(chunk);
  }
  if (kept) kept->older = NULL;
  *arena = (Arena){arena->owner, kept, kept ? kept->size : 0, 0};
}

void rl_append(List *list, Text text) {
  if (text.size > 0) memcpy(reserve(list, text.size), text.at, text.size * sizeof *text.at);
  list->size += text.size;
}

/* Gives a place for `stored`, which is never 0. */
uint32_t rl_store(List *list, Text text) {
  push(list, (uint32_t)text.size);
  rl_append(list, text);
  return (uint32_t)(list->size - text.size);
}

static uint32_t *bucket_of(const Map *map, Text key) {
  uint32_t hash = 0;
  for (size_t at = 0; at < key.size; at++) hash = (hash + key.at[at]) * 0x9E3779B1U;
  for (size_t at = hash ^ hash >> 15;; at++) {
    uint32_t *bucket = map->buckets + (at & map->mask);
    if (*bucket == 0 || is_same(stored(&map->entries, *bucket), key)) return bucket;
  }
}

uint32_t rl_get(const Map *map, Text key) {
  uint32_t place = *bucket_of(map, key);
  return place ? map->entries.at[place - 2] : 0;
}

/* Adds the key if it is new. The place of its value is valid until another is added. */
uint32_t *rl_place(Map *map, Text key) {
  if (2 * map->count >= map->mask) {
    map->mask = 4 * map->mask + 3;
    map->buckets = ZEROS(map->entries.arena, uint32_t, map->mask + 1);
    for (uint32_t place = 2; place <= map->entries.size; place += map->entries.at[place - 1] + 2)
      *bucket_of(map, stored(&map->entries, place)) = place;
  }
  uint32_t *bucket = bucket_of(map, key);
  if (*bucket == 0) {
    push(&map->entries, 0);
    *bucket = rl_store(&map->entries, key);
    map->count++;
  }
  return map->entries.at + *bucket - 2;
}
