/* The public functions of a reader, and the layout of its text. */
#include "reader.h"

/* About so many bytes go through the steps at a time, so that their lists stay in the processor's cache. */
enum { BLOCK = 8192, PADDING = 8 };

typedef struct {
  char *at;
  size_t size, room;
} Output;

static Text decode(rulec_reader *reader, Arena *arena, const Bytes *bytes, size_t start, size_t end) {
  List text = new_list(arena);
  size_t valid = start + rl_decode(&text, bytes->at + start, end - start);
  reader->owner.error.offset = valid < end ? valid : start;
  if (valid < end) rl_fail(arena, RULEC_BAD_UTF8, "the text is not UTF-8: convert it first");
  return text_of(text);
}

/* PADDING bytes may be read at `bytes`. */
static inline void write_bytes(Arena *arena, Output *output, const char *bytes, size_t size) {
  if (output->room - output->size < size + PADDING)
    output->at = rl_grow(arena, output->at, output->size, &output->room, output->size + size + PADDING, 1);
  memcpy(output->at + output->size, bytes, PADDING);
  if (size > PADDING) memcpy(output->at + output->size, bytes, size);
  output->size += size;
}

/* With separators, a run of digits, signs or unknown letters stays whole, and so does a token with its marks. */
static Output write_block(rulec_reader *reader, Output output) {
  const char *within = reader->options.separator, *between = reader->options.word_separator;
  const Token *tokens = reader->memory.tokens;
  const uint32_t *at = reader->memory.block.at + 1, *end = at + reader->memory.block.size - 2;
  for (; !within && at < end; at++) write_bytes(reader->result, &output, tokens[*at].bytes, tokens[*at].size);
  bool copies = reader->options.table->copies_are_phones, is_start = true;
  for (Kind last = BLANK; at < end; at++) {
    Kind own = tokens[*at].kind, kind = own != ATTACHED ? own : last == BLANK ? SIGN : last == TAKEN ? UNKNOWN : last;
    bool runs = kind == FIGURE || kind == SIGN || (kind == UNKNOWN && !copies);
    bool joins = (kind == last && (runs || own == ATTACHED)) || (own == ATTACHED && copies);
    const char *gap = last == BLANK ? between : joins ? "" : within;
    if (*gap && !is_start && *at != NEWLINE && kind != BLANK) write_bytes(reader->result, &output, gap, strlen(gap));
    if (kind != BLANK) write_bytes(reader->result, &output, tokens[*at].bytes, tokens[*at].size);
    is_start = *at == NEWLINE || (is_start && kind == BLANK);
    last = *at == NEWLINE ? BLANK : kind;
  }
  return output;
}

static void transcribe(void *object, const void *argument) {
  rulec_reader *reader = object;
  const Bytes *bytes = argument;
  Output output = {0};
  for (size_t start = 0, end = 0; start < bytes->size; start = end, rl_clear(reader->scratch, true)) {
    for (end = least(start + BLOCK, bytes->size); end < bytes->size && bytes->at[end - 1] != '\n';) end++;
    rl_remember(reader);
    Text text = decode(reader, reader->scratch, bytes, start, end);
    List rewritten = new_list(reader->scratch);
    for (size_t at = 0, after = 0; reader->options.normalizer && at < text.size; at = after + 1) {
      for (after = at; after < text.size && text.at[after] != '\n' && text.at[after] != '\r';) after++;
      Text line = slice(text, at, after);
      rl_apply_edits(&rewritten, line, rl_edits(reader, line), 0);
      if (after < text.size) push(&rewritten, text.at[after]);
    }
    rl_run(reader, reader->options.normalizer ? text_of(rewritten) : text, false);
    output = write_block(reader, output);
  }
  write_bytes(reader->result, &output, (char[PADDING]){0}, 0);
  reader->answer = output.at;
  reader->answer_size = output.size;
}

static void find_sentences(void *object, const void *bytes) {
  rulec_reader *reader = object;
  rl_remember(reader);
  Text text = decode(reader, reader->result, bytes, 0, ((const Bytes *)bytes)->size);
  uint32_t *offsets = ZEROS(reader->result, uint32_t, text.size + 1);
  for (size_t at = 0; at < text.size; at++) offsets[at + 1] = offsets[at] + (uint32_t)rl_width(text.at[at]);
  rl_read_sentences(reader, text, offsets);
}

static const void *call(rulec_reader *reader, Work *work, const void *argument, size_t *size, rulec_error *error) {
  rl_clear(reader->result, true);
  rl_clear(reader->scratch, true);
  bool is_done = rl_attempt(&reader->owner, work, argument, error);
  /* An error may have left what the reader remembers half written. */
  if (!is_done) rl_clear(reader->kept, false);
  if (size) *size = is_done ? reader->answer_size : 0;
  return is_done ? reader->answer : NULL;
}

const char *rulec_transcribe(rulec_reader *reader, const char *text, size_t length, size_t *size, rulec_error *error) {
  return call(reader, transcribe, &(Bytes){text, length}, size, error);
}

const rulec_sentence *rulec_sentences(rulec_reader *reader, const char *text, size_t length, size_t *count,
                                      rulec_error *error) {
  return call(reader, find_sentences, &(Bytes){text, length}, count, error);
}

static void copy_options(void *object, const void *options) {
  rulec_reader *reader = object;
  rulec_options *own = memcpy(&reader->options, options, sizeof *own);
  Arena *arena = reader->owner.arenas;
  reader->kept = arena + 1;
  reader->result = arena + 2;
  reader->scratch = arena + 3;
  if (!own->table) rl_fail(arena, RULEC_BAD_OPTION, "the options have no table");
  if (own->notation && *own->table->notation && strcmp(own->table->notation, "ipa") != 0)
    rl_fail(arena, RULEC_BAD_OPTION, "a notation reads IPA, and the table writes other phones");
  if (own->separator) own->separator = rl_encode(arena, rl_text(arena, own->separator));
  own->word_separator = rl_encode(arena, rl_text(arena, own->word_separator ? own->word_separator : " | "));
  rl_remember(reader);
  rl_open_lexicon(reader);
}

rulec_reader *rulec_reader_new(const rulec_options *options, rulec_error *error) {
  return rl_create(sizeof(rulec_reader), copy_options, options, error);
}

void rulec_reader_delete(rulec_reader *reader) { rl_destroy((Owner *)reader); }
