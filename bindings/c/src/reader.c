/* The public functions of a reader, and the layout of its text. */
#include "reader.h"

#include <stdio.h>

/* About so many bytes go through the steps at a time, so that their lists stay in the processor's cache. */
enum { BLOCK = 8192, WIDE = 8 };

typedef struct {
  const char *at;
  size_t size;
} Bytes;

typedef struct {
  char *at;
  size_t size, room;
} Output;

static Text decode(rulec_reader *reader, Arena *arena, const Bytes *bytes, size_t start, size_t end) {
  List text = new_list(arena);
  size_t valid = start + rl_decode(&text, bytes->at + start, end - start);
  if (valid == end) return text_of(text);
  char message[sizeof reader->owner.error.message];
  (void)snprintf(message, sizeof message, "the text is not UTF-8 at byte %zu: convert it first", valid);
  rl_fail(arena, RULEC_BAD_UTF8, message);
}

static size_t line_end(Text text, size_t at) {
  while (at < text.size && text.at[at] != '\n' && text.at[at] != '\r') at++;
  return at;
}

/* WIDE bytes may be read at `bytes`. */
static inline void write_bytes(Arena *arena, Output *output, const char *bytes, size_t size) {
  if (output->room - output->size < size + WIDE)
    output->at = rl_grow(arena, output->at, output->size, &output->room, output->size + size + WIDE, 1);
  memcpy(output->at + output->size, bytes, WIDE);
  if (size > WIDE) memcpy(output->at + output->size, bytes, size);
  output->size += size;
}

/* With separators, a run of digits, signs or unknown letters stays whole, and so does a token with its marks. */
static Output write_block(rulec_reader *reader, Output output) {
  const char *within = reader->options.separator, *between = reader->options.word_separator;
  const Token *tokens = reader->memory.tokens;
  const uint32_t *at = reader->memory.block.at + 1, *end = at + reader->memory.block.size - 2;
  for (; !within && at < end; at++) write_bytes(&reader->result, &output, tokens[*at].bytes, tokens[*at].size);
  bool copies = reader->options.table->copies_are_phones, is_start = true;
  for (Kind last = BLANK; at < end; at++) {
    Kind own = tokens[*at].kind, kind = own != ATTACHED ? own : last == BLANK ? SIGN : last == TAKEN ? UNKNOWN : last;
    bool runs = kind == FIGURE || kind == SIGN || (kind == UNKNOWN && !copies);
    bool joins = (kind == last && (runs || own == ATTACHED)) || (own == ATTACHED && copies);
    const char *gap = is_start || *at == NEWLINE || kind == BLANK ? NULL
                      : last == BLANK                             ? between
                      : joins                                     ? NULL
                                                                  : within;
    if (gap) write_bytes(&reader->result, &output, gap, strlen(gap));
    if (kind != BLANK) write_bytes(&reader->result, &output, tokens[*at].bytes, tokens[*at].size);
    is_start = *at == NEWLINE || (is_start && kind == BLANK);
    last = *at == NEWLINE ? BLANK : kind;
  }
  return output;
}

static void transcribe(void *object, const void *argument) {
  rulec_reader *reader = object;
  const Bytes *bytes = argument;
  Output output = {0};
  for (size_t start = 0, end = 0; start < bytes->size; start = end, rl_clear(&reader->scratch, true)) {
    const char *stop =
        bytes->size - start > BLOCK ? memchr(bytes->at + start + BLOCK, '\n', bytes->size - start - BLOCK) : NULL;
    end = stop ? (size_t)(stop + 1 - bytes->at) : bytes->size;
    rl_remember(reader);
    Text text = decode(reader, &reader->scratch, bytes, start, end);
    List rewritten = new_list(&reader->scratch);
    for (size_t at = 0, after = 0; reader->options.normalizer && at < text.size; at = after + 1) {
      Text line = slice(text, at, after = line_end(text, at));
      rl_apply_edits(&rewritten, line, rl_edits(reader, line), 0);
      if (after < text.size) push(&rewritten, text.at[after]);
    }
    rl_run(reader, reader->options.normalizer ? text_of(rewritten) : text, false);
    output = write_block(reader, output);
  }
  write_bytes(&reader->result, &output, (char[WIDE]){0}, 0);
  reader->answer = output.at;
  reader->answer_size = output.size;
}

static const uint32_t *offsets_in(rulec_reader *reader, Text text) {
  uint32_t *offsets = ZEROS(&reader->result, uint32_t, text.size + 1);
  for (size_t at = 0; at < text.size; at++) offsets[at + 1] = offsets[at] + (uint32_t)rl_width(text.at[at]);
  return offsets;
}

static void find_words(void *object, const void *bytes) {
  rulec_reader *reader = object;
  rl_remember(reader);
  Text text = decode(reader, &reader->result, bytes, 0, ((const Bytes *)bytes)->size);
  const uint32_t *offsets = offsets_in(reader, text);
  rulec_word *all = rl_allocate(&reader->result, 0, 1);
  size_t count = 0, room = 0;
  for (size_t at = 0, after = 0; at < text.size; at = after + 1, rl_clear(&reader->scratch, true)) {
    Text line = slice(text, at, after = line_end(text, at));
    Word *words = NULL;
    size_t found = rl_find_words(reader, line, rl_edits(reader, line), &words);
    all = rl_grow(&reader->result, all, count, &room, count + found, sizeof *all);
    for (size_t index = 0; index < found; index++)
      all[count++] = rl_public_word(reader, words[index], offsets + at, false);
  }
  reader->answer = all;
  reader->answer_size = count;
}

static void find_sentences(void *object, const void *bytes) {
  rulec_reader *reader = object;
  rl_remember(reader);
  Text text = decode(reader, &reader->result, bytes, 0, ((const Bytes *)bytes)->size);
  rl_read_sentences(reader, text, offsets_in(reader, text));
}

static const void *call(rulec_reader *reader, Work *work, const void *argument, size_t *size, rulec_error *error) {
  rl_clear(&reader->result, true);
  rl_clear(&reader->scratch, true);
  bool is_done = rl_attempt(&reader->owner, work, argument, error);
  /* An error may have left what the reader remembers half written. */
  if (!is_done) rl_clear(&reader->kept, false);
  if (size) *size = is_done ? reader->answer_size : 0;
  return is_done ? reader->answer : NULL;
}

const char *rulec_transcribe(rulec_reader *reader, const char *text, size_t length, size_t *size, rulec_error *error) {
  return call(reader, transcribe, &(Bytes){text, length}, size, error);
}

const rulec_word *rulec_words(rulec_reader *reader, const char *text, size_t length, size_t *count,
                              rulec_error *error) {
  return call(reader, find_words, &(Bytes){text, length}, count, error);
}

const rulec_sentence *rulec_sentences(rulec_reader *reader, const char *text, size_t length, size_t *count,
                                      rulec_error *error) {
  return call(reader, find_sentences, &(Bytes){text, length}, count, error);
}

static Text text_from(Arena *arena, const char *bytes) { return rl_text(arena, bytes, strlen(bytes), RULEC_BAD_UTF8); }

static void copy_options(void *object, const void *options) {
  rulec_reader *reader = object;
  rulec_options *own = memcpy(&reader->options, options, sizeof *own);
  Arena *arena = &reader->owner.arena;
  if (!own->table) rl_fail(arena, RULEC_BAD_OPTION, "the options have no table");
  if (own->notation && *own->table->notation && strcmp(own->table->notation, "ipa") != 0)
    rl_fail(arena, RULEC_BAD_OPTION, "a notation reads IPA, and the table writes other phones");
  if (own->separator) own->separator = rl_encode(arena, text_from(arena, own->separator));
  own->word_separator = rl_encode(arena, text_from(arena, own->word_separator ? own->word_separator : " | "));
  reader->symbols = ZEROS(arena, Text, 2 * own->symbols_size);
  for (size_t index = 0; index < own->symbols_size; index++) {
    reader->symbols[2 * index] = rl_normalize(arena, text_from(arena, own->symbols[index].text), NFD);
    reader->symbols[2 * index + 1] = text_from(arena, own->symbols[index].phones);
  }
  rl_remember(reader);
  rl_open_lexicon(reader);
}

static void own_arenas(void *object, const void *unused) {
  rulec_reader *reader = object;
  (void)unused;
  reader->kept.owner = reader->result.owner = reader->scratch.owner = &reader->owner;
}

rulec_reader *rulec_reader_new(const rulec_options *options, rulec_error *error) {
  rulec_reader *reader = rl_create(sizeof(rulec_reader), own_arenas, NULL, error);
  if (reader && rl_attempt(&reader->owner, copy_options, options, error)) return reader;
  rulec_reader_delete(reader);
  return NULL;
}

void rulec_reader_delete(rulec_reader *reader) {
  if (!reader) return;
  rl_clear(&reader->kept, false);
  rl_clear(&reader->result, false);
  rl_clear(&reader->scratch, false);
  rl_destroy(&reader->owner);
}
