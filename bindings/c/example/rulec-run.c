/* Transcribes standard input, as fst-run does. */
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "rulec.h"

static const char USAGE[] =
    "usage: rulec-run TAG|TABLE.fst [--normalize] [--normalizer FILE.nrm] [--symbols NAME|FILE.fst] [--format "
    "text|phones]\n";

static void fail(const char *place, const char *message) {
  (void)fprintf(stderr, "%s: error: %s\n", place, message);
  exit(1);
}

typedef struct {
  char *bytes;
  size_t size, room;
} Buffer;

/* False at the end of the file. */
static bool read_more(FILE *file, const char *name, Buffer *buffer) {
  if (buffer->size == buffer->room) {
    char *larger = realloc(buffer->bytes, buffer->room = 2 * buffer->room + 65536);
    if (!larger) fail(name, "there is not enough memory");
    buffer->bytes = larger;
  }
  buffer->size += fread(buffer->bytes + buffer->size, 1, buffer->room - buffer->size, file);
  if (ferror(file)) fail(name, strerror(errno));
  return !feof(file);
}

/* The file at a path that has a dot or a slash, or else a shipped one. */
static rulec_file open_file(const char *name, const char *kind, const char *tag, Buffer *buffer) {
  if (name && strpbrk(name, "./")) {
    FILE *file = fopen(name, "rb");
    if (!file) fail(name, strerror(errno));
    for (buffer->size = 0; read_more(file, name, buffer);) continue;
    (void)fclose(file);
    return (rulec_file){buffer->bytes, buffer->size, false};
  }
  rulec_file shipped = rulec_shipped(kind, tag);
  if (!shipped.bytes)
    (void)fprintf(stderr, "error: no %s is shipped for \"%s\". Give a tag such as en-GB, or a file.\n", kind, tag);
  if (!shipped.bytes) exit(1);
  if (shipped.stands_in)
    (void)fprintf(stderr, "%s: warning: this region has no %s, so another's is used.\n", tag, kind);
  return shipped;
}

static rulec_table *open_table(const char *name, const char *kind, const char *tag, Buffer *buffer) {
  rulec_error error;
  rulec_file file = open_file(name, kind, tag, buffer);
  rulec_table *table = rulec_table_new(file.bytes, file.size, &error);
  if (!table) fail(name, error.message);
  return table;
}

/* Hands the reader whole lines, and names the line of an error by trying them one by one. */
static void transcribe(rulec_reader *reader, const char *text, size_t length, size_t *line) {
  rulec_error error;
  size_t size = 0;
  const char *phones = rulec_transcribe(reader, text, length, &size, &error);
  if (phones && fwrite(phones, 1, size, stdout) < size) fail("standard output", strerror(errno));
  for (const char *at = text, *end = NULL; (end = memchr(at, '\n', length - (size_t)(at - text)));
       at = end + 1, *line += !!phones)
    if (!phones && (size_t)(end + 1 - at) < length) transcribe(reader, at, (size_t)(end + 1 - at), line);
  if (phones) return;
  (void)fprintf(stderr, "<stdin>:%zu: error: %s\n", *line, error.message);
  exit(1);
}

int main(int count, char **arguments) {
  const char *name = NULL, *normalizer_file = NULL, *symbols = NULL, *format = NULL;
  bool normalizes = false, is_wrong = false;
  for (char **at = arguments + 1; at < arguments + count; at++) {
    const char **value = !strcmp(*at, "--normalizer") ? &normalizer_file
                         : !strcmp(*at, "--symbols")  ? &symbols
                         : !strcmp(*at, "--format")   ? &format
                                                      : NULL;
    if (!strcmp(*at, "--help")) return fputs(USAGE, stdout) < 0;
    if (value && at[1])
      *value = *++at;
    else if (!strcmp(*at, "--normalize"))
      normalizes = true;
    else
      is_wrong |= **at == '-' || name, name = *at;
  }
  if (is_wrong || !name || (format && strcmp(format, "text") != 0 && strcmp(format, "phones") != 0))
    return (void)fputs(USAGE, stderr), 2;

  Buffer buffer = {0};
  rulec_error error;
  rulec_table *table = open_table(name, "table", name, &buffer);
  const char *language = rulec_table_language(table),
             *region = rulec_shipped("normalizer", name).bytes ? name : language;
  rulec_table *notation =
      symbols && strcmp(symbols, "ipa") != 0 ? open_table(symbols, symbols, language, &buffer) : NULL;
  rulec_normalizer *normalizer = NULL;
  if (normalizes || normalizer_file) {
    rulec_file file = open_file(normalizer_file, "normalizer", normalizer_file ? normalizer_file : region, &buffer);
    normalizer = rulec_normalizer_new(file.bytes, file.size, &error);
    if (!normalizer) fail(normalizer_file ? normalizer_file : region, error.message);
  }
  /* ARPAbet cannot be read without spaces. */
  bool is_spaced = format ? !strcmp(format, "phones") : notation && !strcmp(rulec_table_notation(notation), "arpabet");
  rulec_options options = {
      .table = table, .normalizer = normalizer, .notation = notation, .separator = is_spaced ? " " : NULL};
  rulec_reader *reader = rulec_reader_new(&options, &error);
  if (!reader) fail(name, error.message);

  buffer.size = 0;
  for (size_t line = 1, goes_on = true; goes_on;) {
    goes_on = read_more(stdin, "<stdin>", &buffer);
    size_t whole = buffer.size;
    while (goes_on && whole > 0 && buffer.bytes[whole - 1] != '\n') whole--;
    transcribe(reader, buffer.bytes, whole, &line);
    memmove(buffer.bytes, buffer.bytes + whole, buffer.size -= whole);
  }
  rulec_reader_delete(reader);
  rulec_normalizer_delete(normalizer);
  rulec_table_delete(notation);
  rulec_table_delete(table);
  free(buffer.bytes);
  if (fflush(stdout) != 0) fail("standard output", strerror(errno));
  return 0;
}
