/* For libFuzzer. The first byte chooses: a table, a normalizer, or a text and a
 * lexicon for a shipped language. */
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

#include "rulec.h"

static const char TEXT[] = "The unkind cats' 21st, Dr. Lee: «ναι» $3.50 a-b ab "
                           "e\u0301 12/3/2021 www.a.org XIV.\nPDF?";

static void read_text(rulec_options options, const char *text, size_t length) {
  size_t size = 0;
  rulec_reader *reader = rulec_reader_new(&options, NULL);
  if (!reader)
    return;
  const char *phones = rulec_transcribe(reader, text, length, &size, NULL);
  if (phones && phones[size] != '\0')
    abort();
  const rulec_sentence *sentences =
      rulec_sentences(reader, text, length, &size, NULL);
  for (size_t index = 0; index < size; index++)
    if (sentences[index].start > sentences[index].end ||
        sentences[index].end > length)
      abort();
  rulec_reader_delete(reader);
}

/* A file gets a right length and checksum, or hardly any would pass them. */
static uint32_t *sealed(const uint8_t *bytes, size_t size) {
  uint32_t *words = memcpy(malloc(size), bytes, size), sum = 0;
  for (size_t at = 4; at < size / 4; at++)
    sum = ((sum << 13 | sum >> 19) ^ words[at]) * 0x9E3779B1U;
  words[2] = (uint32_t)size;
  words[3] = sum;
  return words;
}

static rulec_table *shipped_table(const char *kind, const char *tag) {
  rulec_file file = rulec_shipped(kind, tag);
  return rulec_table_new(file.bytes, file.size, NULL);
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size) {
  static rulec_options shipped[2];
  for (size_t index = 0; index < 2 && !shipped[index].table; index++) {
    const char *tag = index ? "el" : "es";
    rulec_file file = rulec_shipped("normalizer", tag);
    shipped[index].table = shipped_table("table", tag);
    shipped[index].notation = shipped_table("espeak", tag);
    shipped[index].normalizer =
        rulec_normalizer_new(file.bytes, file.size, NULL);
  }
  if (size < 17)
    return 0;
  int kind = *bytes++;
  rulec_options options = shipped[kind % 2];
  size--;
  if (kind == 'T' || kind == 'N') {
    uint32_t *file = sealed(bytes, size / 4 * 4);
    rulec_table *table =
        kind == 'T' ? rulec_table_new(file, size / 4 * 4, NULL) : NULL;
    rulec_normalizer *normalizer =
        kind == 'N' ? rulec_normalizer_new(file, size / 4 * 4, NULL) : NULL;
    free(file);
    if (table)
      read_text((rulec_options){.table = table, .separator = " "}, TEXT,
                strlen(TEXT));
    if (table)
      read_text((rulec_options){table, NULL, table, &(rulec_entry){"ab", "x"},
                                1, NULL, NULL},
                TEXT, strlen(TEXT));
    if (normalizer)
      read_text(
          (rulec_options){.table = options.table, .normalizer = normalizer},
          TEXT, strlen(TEXT));
    rulec_table_delete(table);
    rulec_normalizer_delete(normalizer);
    return 0;
  }
  char word[9] = {0};
  options.lexicon = &(rulec_entry){
      memcpy(word, bytes, (size_t)kind / 2 % sizeof word), "a b"};
  options.lexicon_size = *word != '\0';
  read_text(options, (const char *)bytes, size);
  return 0;
}
