/*
 * rulec: from spelling to pronunciation. C99, with no global state.
 *
 * Text is UTF-8. A call that fails gives NULL and fills in `error`, which may itself be NULL.
 * Tables and normalizers never change, so any number of threads may share one. A reader belongs to one thread at a
 * time.
 */
#ifndef RULEC_H
#define RULEC_H

#include <stdbool.h>
#include <stddef.h>

#ifdef __cplusplus
extern "C" {
#endif
#ifdef __GNUC__
#pragma GCC visibility push(default)
#endif

/* The table formats that this library reads. */
#define RULEC_OLDEST_FORMAT 1
#define RULEC_NEWEST_FORMAT 3

typedef enum {
  RULEC_OK,
  RULEC_NO_MEMORY,
  RULEC_BAD_FILE,   /* no table or normalizer, or a damaged one */
  RULEC_NEWER_FILE, /* of a later format */
  RULEC_BAD_OPTION,
  RULEC_BAD_UTF8,
  RULEC_TOO_COMPLEX /* the rules need too many steps for this text, or make a line too long */
} rulec_status;

typedef struct {
  rulec_status status;
  const char *message; /* static */
  size_t offset;       /* the byte of a text that is not UTF-8, or one shortly before another error */
} rulec_error;

/* ---- Files ---- */

typedef struct rulec_table rulec_table;
typedef struct rulec_normalizer rulec_normalizer;

/* From the bytes of an .fst file, which are not needed afterwards. Deleting NULL does nothing. */
rulec_table *rulec_table_new(const void *bytes, size_t size, rulec_error *error);
void rulec_table_delete(rulec_table *table);
/* A BCP 47 tag and a name such as "arpabet"; each is empty if the rules declare none. The table owns them. */
const char *rulec_table_language(const rulec_table *table);
const char *rulec_table_notation(const rulec_table *table);

/* From the bytes of an .nrm file, which `rulec compile` makes of a normalizer. */
rulec_normalizer *rulec_normalizer_new(const void *bytes, size_t size, rulec_error *error);
void rulec_normalizer_delete(rulec_normalizer *normalizer);

typedef struct {
  const void *bytes; /* static; NULL if there is no such file */
  size_t size;
  bool stands_in; /* it is for another region of the language */
} rulec_file;

/* A file inside the library. `kind` is "table", "normalizer", or a notation: "espeak", "kokoro" or "arpabet". */
rulec_file rulec_shipped(const char *kind, const char *tag);

/* ---- Readers ---- */

typedef struct {
  const char *word;
  const char *phones; /* separated by spaces */
} rulec_entry;

/* Only `table` is needed. Tables and the normalizer must outlive the reader, which copies all else. */
typedef struct {
  const rulec_table *table;
  const rulec_normalizer *normalizer; /* says numbers, dates and abbreviations */
  const rulec_table *notation;        /* rewrites the phones */
  const rulec_entry *lexicon;         /* beats the rules and the normalizer; in the table's own phones */
  size_t lexicon_size;
  const char *separator;      /* if it is given, rulec_transcribe writes it between phones */
  const char *word_separator; /* and this between words; by default " | " */

} rulec_options;

typedef struct rulec_reader rulec_reader;

rulec_reader *rulec_reader_new(const rulec_options *options, rulec_error *error);
void rulec_reader_delete(rulec_reader *reader);

/* The reader owns what the next two give, until its next call. After an error it can be used again. */

/* The phones of a text, line for line, with all else copied. The result ends in a zero, which `*size` does not count.
 */
const char *rulec_transcribe(rulec_reader *reader, const char *text, size_t length, size_t *size, rulec_error *error);

typedef struct {
  size_t start, end; /* bytes of the text; the words of a number all have its span */
  const char *const *phones;
  size_t phone_count;
  const char *after; /* "" inside a compound, " ", a pause such as ", ", or the last mark */
} rulec_word;

typedef struct {
  size_t start, end;
  const char *phones; /* in NFD, with spaces and pause marks: what a Piper voice takes */
  const rulec_word *words;
  size_t word_count;
} rulec_sentence;

/* The sentences of a text, with their words. A line break ends a sentence. A letter that no rule reads is left out. */
const rulec_sentence *rulec_sentences(rulec_reader *reader, const char *text, size_t length, size_t *count,
                                      rulec_error *error);

#ifdef __GNUC__
#pragma GCC visibility pop
#endif
#ifdef __cplusplus
}
#endif
#endif
