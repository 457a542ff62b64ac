/* The shipped languages, which the assembler takes from the folder RULEC_COMPILED. Without it there are none. */
#include <ctype.h>
#include <string.h>

#include "rulec.h"

typedef struct {
  const char *kind, *tag, *start, *end;
} Row;

#ifdef RULEC_COMPILED
#define EMBED(number, path)                                                                                          \
  __asm__(".text\nrl_start_" #number ": .incbin \"" RULEC_COMPILED "/" path "\"\nrl_end_" #number ": .balign 16\n"); \
  extern const char start_##number[] __asm__("rl_start_" #number) __attribute__((visibility("hidden")));             \
  extern const char end_##number[] __asm__("rl_end_" #number) __attribute__((visibility("hidden")));
#define ROW(kind, tag, number) {kind, tag, start_##number, end_##number},
#include "../generated/shipped.inc"
#else
#define ROWS
#endif

static const Row SHIPPED[] = {ROWS{NULL, NULL, NULL, NULL}};

rulec_file rulec_shipped(const char *kind, const char *tag) {
  char own[32] = {0};
  for (size_t at = 0; tag[at] && at < sizeof own - 1; at++)
    own[at] = (char)(tag[at] == '_' ? '-' : tolower((unsigned char)tag[at]));
  for (bool stands_in = false;; stands_in = true, own[2] = '\0') {
    for (const Row *row = SHIPPED; row->kind; row++)
      if (strcmp(row->kind, kind) == 0 && strcmp(row->tag, own) == 0)
        return (rulec_file){row->start, (size_t)(row->end - row->start), stands_in};
    if (own[2] != '-') return (rulec_file){NULL, 0, false};
  }
}
