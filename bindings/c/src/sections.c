/* docs/table-format.md describes the header and the sections. */
#include "base.h"

enum { HEADER = 16 };

void rl_check(Arena *arena, bool holds) {
  if (!holds) rl_fail(arena, RULEC_BAD_FILE, "the file is damaged: copy or compile it again");
}

static uint32_t word_at(const uint8_t *at) { return at[0] | at[1] << 8 | at[2] << 16 | (uint32_t)at[3] << 24; }

Sections rl_open_sections(Arena *arena, const rulec_file *file, const char *magic, uint32_t newest) {
  const uint8_t *bytes = file->bytes;
  if (!bytes) rl_fail(arena, RULEC_BAD_FILE, "there is no file: this build may lack that shipped language");
  if (file->size < HEADER || memcmp(bytes, magic, 4) != 0)
    rl_fail(arena, RULEC_BAD_FILE, "this is not the kind of file that is needed: make one with `rulec compile`");
  uint32_t version = word_at(bytes + 4), sum = 0;
  rl_check(arena, file->size % 4 == 0 && word_at(bytes + 8) == file->size && version > 0);
  for (size_t at = HEADER; at < file->size; at += 4)
    sum = ((sum << 13 | sum >> 19) ^ word_at(bytes + at)) * 0x9E3779B1U;
  rl_check(arena, sum == word_at(bytes + 12));
  if (version > newest) rl_fail(arena, RULEC_NEWER_FILE, "the file has a newer format: update rulec");
  return (Sections){arena, bytes + HEADER, bytes + file->size, version};
}

static const uint8_t *next_section(Sections *sections, size_t *count, size_t *width) {
  rl_check(sections->arena, sections->at < sections->end);
  const uint8_t *start = sections->at + 4;
  *count = word_at(sections->at) >> 2;
  *width = (size_t)1 << least(word_at(sections->at) & 3, 2);
  rl_check(sections->arena, *count <= (size_t)(sections->end - start) / *width);
  sections->at = start + (*count * *width + 3) / 4 * 4;
  return start;
}

List rl_read_numbers(Sections *sections, bool is_packed) {
  size_t count = 0, width = 0;
  const uint8_t *at = next_section(sections, &count, &width);
  List numbers = new_list(sections->arena);
  reserve(&numbers, count);
  rl_check(sections->arena, width == 1 || !is_packed);
  for (uint32_t value = 0; count-- > 0; at += width) {
    value = is_packed ? value << 7 | (*at & 127U) : width == 1 ? *at : width == 2 ? at[0] + 256U * at[1] : word_at(at);
    numbers.at[numbers.size] = value;
    bool goes_on = is_packed && *at > 127;
    numbers.size += !goes_on;
    value *= goes_on;
  }
  return numbers;
}

Bytes rl_read_bytes(Sections *sections) {
  size_t count = 0, width = 0;
  const uint8_t *start = next_section(sections, &count, &width);
  rl_check(sections->arena, width == 1);
  return (Bytes){memcpy(rl_allocate(sections->arena, count, 1), start, count), count};
}

Text rl_read_text(Sections *sections) {
  Bytes bytes = rl_read_bytes(sections);
  List text = new_list(sections->arena);
  rl_check(sections->arena, rl_decode(&text, bytes.at, bytes.size) == bytes.size);
  return text_of(text);
}
