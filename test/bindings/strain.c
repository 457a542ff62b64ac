/* Fails each allocation in turn, or with an argument reads on two threads. The
 * sanitizers look for leaks and races. */
#include <assert.h>
#include <pthread.h>
#include <stdio.h>
#include <string.h>

#include "rulec.h"

static const char TEXT[] =
    "Dr. Lee's unkindness cost $1,250.50 on May 3rd. Cafe\u0301? No!";
static long allowed = -1;

/* The test compiles the library with these in the place of malloc and calloc.
 */
void *malloc(size_t size);
void *calloc(size_t count, size_t size);
static bool may_allocate(void) { return allowed < 0 || allowed-- > 0; }
void *strained_malloc(size_t size) {
  return may_allocate() ? malloc(size) : NULL;
}
void *strained_calloc(size_t count, size_t size) {
  return may_allocate() ? calloc(count, size) : NULL;
}

static bool expect_done(const void *result, const rulec_error *error) {
  assert(result ? error->status == RULEC_OK
                : error->status == RULEC_NO_MEMORY && *error->message);
  return result;
}

/* After an error, the reader gives the right result. */
static void *read_text(void *argument) {
  rulec_error error;
  size_t count = 0;
  rulec_reader *reader = rulec_reader_new(argument, &error);
  if (!expect_done(reader, &error))
    return NULL;
  if (expect_done(rulec_sentences(reader, TEXT, strlen(TEXT), &count, &error),
                  &error))
    assert(count == 3);
  expect_done(rulec_transcribe(reader, TEXT, strlen(TEXT), NULL, &error),
              &error);
  if (allowed < 0)
    assert(strcmp(rulec_transcribe(reader, "2 cats", 6, NULL, NULL),
                  "tˈu mi") == 0);
  assert(!rulec_transcribe(reader, "a\xff", 2, NULL, &error) &&
         error.status != RULEC_OK);
  assert(allowed >= 0 || (error.status == RULEC_BAD_UTF8 && error.offset == 1));
  rulec_reader_delete(reader);
  return NULL;
}

static void load_and_read(bool on_threads) {
  rulec_error error;
  rulec_file file = rulec_shipped("table", "en");
  rulec_table *table = rulec_table_new(file.bytes, file.size, &error);
  expect_done(table, &error);
  file = rulec_shipped("normalizer", "en");
  rulec_normalizer *normalizer =
      rulec_normalizer_new(file.bytes, file.size, &error);
  expect_done(normalizer, &error);
  rulec_options options = {
      .table = table, .normalizer = normalizer, .lexicon_size = 1};
  options.lexicon = &(rulec_entry){"cats", "m i"};
  pthread_t thread;
  if (on_threads)
    pthread_create(&thread, NULL, read_text, &options);
  if (table && normalizer)
    read_text(&options);
  if (on_threads)
    pthread_join(thread, NULL);
  rulec_normalizer_delete(normalizer);
  rulec_table_delete(table);
}

int main(int count, char **arguments) {
  (void)arguments;
  long failures = 0;
  if (count > 1)
    load_and_read(true);
  for (; count == 1 && allowed < 0; failures++) {
    allowed = failures;
    load_and_read(false);
  }
  return printf("%ld\n", failures) < 0;
}
