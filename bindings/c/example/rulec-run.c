/* Transcribes standard input, as fst-run does. */
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "rulec.h"

#define USAGE "rulec-run TAG|FILE [--normalize] [--normalizer TAG|FILE] [--symbols NAME|FILE] [--format text|phones]"

static rulec_error error;
static char *buffer;
static size_t filled, room;

static void fail(const char *place, const char *message) {
  (void)fprintf(stderr, "%s: %s\n", place, message);
  exit(1);
}

/* False at the end of the file. */
static bool read_more(FILE *file, const char *name) {
  if (filled == room) buffer = realloc(buffer, room = 2 * room + 65536);
  if (buffer) filled += fread(buffer + filled, 1, room - filled, file);
  if (!buffer || ferror(file)) fail(name, strerror(errno));
  return !feof(file);
}

/* The file at a path, which has a dot or a slash; or else the shipped one of a kind and a tag. */
static rulec_file open_file(const char *path, const char *kind, const char *tag) {
  if (!strpbrk(path, "./")) {
    rulec_file shipped = rulec_shipped(kind, tag);
    if (!shipped.bytes) fail(path, "no such file is shipped for the language. Give a tag such as en-GB, or a path.");
    if (shipped.stands_in) (void)fprintf(stderr, "%s: warning: the %s of another region is used.\n", tag, kind);
    return shipped;
  }
  FILE *file = fopen(path, "rb");
  if (!file) fail(path, strerror(errno));
  for (filled = 0; read_more(file, path);) continue;
  (void)fclose(file);
  return (rulec_file){buffer, filled, false};
}

static rulec_table *open_table(const char *path, const char *kind, const char *tag) {
  rulec_file file = open_file(path, kind, tag);
  rulec_table *table = rulec_table_new(file.bytes, file.size, &error);
  if (!table) fail(path, error.message);
  return table;
}

/* Hands the reader whole lines. */
static void transcribe(rulec_reader *reader) {
  filled = 0;
  for (size_t line = 1, size = 0, goes_on = true; goes_on;) {
    goes_on = read_more(stdin, "<stdin>");
    size_t whole = filled;
    while (goes_on && whole > 0 && buffer[whole - 1] != '\n') whole--;
    const char *phones = rulec_transcribe(reader, buffer, whole, &size, &error);
    for (size_t at = 0, end = phones ? whole : error.offset; at < end; at++) line += buffer[at] == '\n';
    if (!phones) (void)fprintf(stderr, "<stdin>:%zu", line);
    if (!phones) fail("", error.message);
    if (fwrite(phones, 1, size, stdout) < size || fflush(stdout) != 0) fail("<stdout>", strerror(errno));
    memmove(buffer, buffer + whole, filled -= whole);
  }
}

int main(int count, char **arguments) {
  const char *name = NULL, *numbers = NULL, *symbols = "ipa", *format = "";
  for (char **at = arguments + (count > 0); *at; at++) {
    const char *flag = *at;
    if (!strcmp(flag, "--normalize") && !numbers) numbers = "";
    if (!strcmp(flag, "--normalizer") && at[1]) numbers = *++at;
    if (!strcmp(flag, "--symbols") && at[1]) symbols = *++at;
    if (!strcmp(flag, "--format") && at[1] && (!strcmp(at[1], "text") || !strcmp(at[1], "phones"))) format = *++at;
    if (*flag != '-' && !name) name = flag;
    if (flag == *at && flag != name && strcmp(flag, "--normalize") != 0) fail("usage", USAGE);
  }
  if (!name) fail("usage", USAGE);
  rulec_table *table = open_table(name, "table", name), *notation = NULL;
  const char *language = rulec_shipped("normalizer", name).bytes ? name : rulec_table_language(table);
  if (strcmp(symbols, "ipa") != 0) notation = open_table(symbols, symbols, rulec_table_language(table));
  if (numbers && !*numbers) numbers = *language ? language : "--normalize";
  rulec_file file = numbers ? open_file(numbers, "normalizer", numbers) : (rulec_file){0};
  rulec_normalizer *normalizer = numbers ? rulec_normalizer_new(file.bytes, file.size, &error) : NULL;
  if (numbers && !normalizer) fail(numbers, error.message);
  rulec_options options = {.table = table, .normalizer = normalizer, .notation = notation};
  /* ARPAbet cannot be read without spaces. */
  if (*format ? *format == 'p' : notation && !strcmp(rulec_table_notation(notation), "arpabet"))
    options.separator = " ";
  rulec_reader *reader = rulec_reader_new(&options, &error);
  if (!reader) fail(name, error.message);
  transcribe(reader);
  rulec_reader_delete(reader);
  rulec_normalizer_delete(normalizer);
  rulec_table_delete(notation);
  rulec_table_delete(table);
  return 0;
}
