#include "base.h"

size_t rl_width(uint32_t code) { return 1U + (code >= 0x80) + (code >= 0x800) + (code >= 0x10000); }

/* Gives the count of its bytes, or 0 if they are no UTF-8. */
size_t rl_decode_one(const char *text, size_t length, uint32_t *code) {
  const uint8_t *bytes = (const uint8_t *)text;
  size_t width = bytes[0] < 0x80 ? 1 : bytes[0] < 0xe0 ? 2 : bytes[0] < 0xf0 ? 3 : 4;
  *code = bytes[0];
  if (width == 1) return 1;
  if (bytes[0] < 0xc2 || bytes[0] > 0xf4 || width > length) return 0;
  *code &= 0x7fU >> width;
  for (size_t at = 1; at < width; at++) {
    if (bytes[at] >> 6 != 2) return 0;
    *code = *code << 6 | (bytes[at] & 0x3fU);
  }
  return rl_width(*code) == width && *code <= 0x10ffff && (*code < 0xd800 || *code > 0xdfff) ? width : 0;
}

/* Gives how many of the bytes are UTF-8. */
size_t rl_decode(List *to, const char *bytes, size_t length) {
  uint32_t *code = reserve(to, length);
  size_t at = 0;
  for (size_t width = 0; at < length && (width = rl_decode_one(bytes + at, length - at, code)); code++) at += width;
  to->size = (size_t)(code - to->at);
  return at;
}

Text rl_text(Arena *arena, const char *string) {
  List text = new_list(arena);
  if (string[rl_decode(&text, string, strlen(string))]) rl_fail(arena, RULEC_BAD_UTF8, "an option is not UTF-8");
  return text_of(text);
}

/* Eight zeros follow, so that a short result can be copied as one word. */
const char *rl_encode(Arena *arena, Text text) {
  uint8_t *bytes = ZEROS(arena, uint8_t, 4 * text.size + 8), *to = bytes;
  for (size_t at = 0; at < text.size; at++) {
    uint32_t code = text.at[at] > 0x10ffff || text.at[at] >> 11 == 0x1b ? 0xfffd : text.at[at];
    size_t width = rl_width(code);
    for (size_t index = width - 1; index > 0; index--, code >>= 6) to[index] = (uint8_t)(0x80 | (code & 0x3f));
    *to = (uint8_t)(width == 1 ? code : 0xf00U >> width | code);
    to += width;
  }
  return (const char *)bytes;
}

bool rl_is_in(uint32_t code, const char *chars) {
  for (uint32_t other = 0; *chars;) {
    chars += rl_decode_one(chars, 4, &other);
    if (other == code) return true;
  }
  return false;
}
