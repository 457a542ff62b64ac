/*
 * The functions through which speech synthesisers get phones from libespeak-ng, over rulec's shipped languages. It
 * makes no sound. That interface has one present voice, so this file has global state, and only one thread may call it
 * at a time.
 */
#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "rulec.h"

enum { OK = 0, FAILED = -1, NOT_FOUND = 2, SAMPLE_RATE = 22050 };
enum { RETRIEVAL = 1, SYNCHRONOUS = 2, UTF_8 = 1, IPA = 2, TIES = 0x80 };
enum { END_OF_TEXT = 0x90028, PARAGRAPH = 0x80046 };

typedef struct {
  const char *name;
  const char *languages; /* each after a byte for its priority */
  const char *identifier;
  unsigned char gender, age, variant, unused;
  int score;
  const void *tag; /* the interface leaves this pointer to the library */
} Voice;

#define VOICE(name, language, identifier, tag) \
  { name, "\5" language "\0", identifier, 0, 0, 0, 0, 0, tag }
static const Voice VOICES[] = {
    VOICE("English (Great Britain)", "en-gb", "gmw/en", "en-GB"),
    VOICE("English (America)", "en-us", "gmw/en-US", "en"),
    VOICE("English (Received Pronunciation)", "en-gb-x-rp", "gmw/en-GB-x-rp", "en-GB"),
    VOICE("French (France)", "fr-fr", "roa/fr", "fr"),
    VOICE("German", "de", "gmw/de", "de"),
    VOICE("Greek", "el", "grk/el", "el"),
    VOICE("Italian", "it", "roa/it", "it"),
    VOICE("Portuguese (Portugal)", "pt", "roa/pt", "pt"),
    VOICE("Portuguese (Brazil)", "pt-br", "roa/pt-BR", "pt-BR"),
    VOICE("Spanish (Spain)", "es", "roa/es", "es"),
    VOICE("Spanish (Latin America)", "es-419", "roa/es-419", "es-419"),
    VOICE("Swedish", "sv", "gmq/sv", "sv"),
};
enum { VOICE_COUNT = sizeof VOICES / sizeof *VOICES };

/* A voice's files are loaded when it first reads, since some hosts start the library several times for each text. */
typedef struct {
  rulec_table *table, *notation;
  rulec_normalizer *normalizer;
  rulec_reader *reader;
} Files;

static struct {
  char folder[4096];
  const Voice *voice, *listed[VOICE_COUNT + 1];
  Files files[VOICE_COUNT];
  /* A host takes a text clause by clause. It is read once, and kept for as long as the host goes on in it. */
  const char *source, *expected;
  char *text, *clause;
  const rulec_sentence *sentence, *end;
  size_t word;
} state;

static int refuse(const char *message) {
  (void)fprintf(stderr, "rulec: %s\n", message);
  return FAILED;
}

#pragma GCC visibility push(default)

int espeak_Initialize(int output, int buffer_length, const char *folder, int options) {
  (void)buffer_length, (void)options;
  (void)snprintf(state.folder, sizeof state.folder, "%s", folder ? folder : "");
  return output == RETRIEVAL || output == SYNCHRONOUS ? SAMPLE_RATE
                                                      : refuse("this library gives phones, and cannot play sound");
}

/* It needs no data, but hosts ask for a folder that exists. */
const char *espeak_Info(const char **folder) {
  if (folder) *folder = *state.folder ? state.folder : ".";
  return "1.52.0";
}

static bool is_name(const char *asked, const char *name) {
  while (*name && tolower(*asked == '_' ? '-' : (unsigned char)*asked) == tolower(*name)) asked++, name++;
  return !*name && (!*asked || *asked == '+');
}

int espeak_SetVoiceByName(const char *name) {
  state.expected = NULL;
  for (state.voice = VOICES; name && state.voice < VOICES + VOICE_COUNT; state.voice++) {
    const char *names[] = {state.voice->name, state.voice->languages + 1, state.voice->identifier,
                           state.voice->identifier + 4};
    for (size_t index = 0; index < sizeof names / sizeof *names; index++)
      if (is_name(name, names[index])) return OK;
  }
  state.voice = NULL;
  return NOT_FOUND;
}

const Voice *espeak_GetCurrentVoice(void) {
  static const Voice NO_VOICE;
  return state.voice ? state.voice : &NO_VOICE;
}

/* A filter's `languages` is a plain tag. */
const Voice **espeak_ListVoices(const Voice *filter) {
  const char *language = filter && filter->languages ? filter->languages : "";
  size_t count = 0;
  for (const Voice *voice = VOICES; voice < VOICES + VOICE_COUNT; voice++)
    if (strncmp(voice->languages + 1, language, strlen(language)) == 0) state.listed[count++] = voice;
  state.listed[count] = NULL;
  return state.listed;
}

static rulec_reader *open_reader(rulec_error *error) {
  Files *files = &state.files[state.voice - VOICES];
  const char *tag = state.voice->tag;
  rulec_file table = rulec_shipped("table", tag), notation = rulec_shipped("espeak", tag),
             normalizer = rulec_shipped("normalizer", tag);
  if (!files->table) files->table = rulec_table_new(table.bytes, table.size, error);
  if (files->table && !files->notation) files->notation = rulec_table_new(notation.bytes, notation.size, error);
  if (files->notation && !files->normalizer)
    files->normalizer = rulec_normalizer_new(normalizer.bytes, normalizer.size, error);
  rulec_options options = {.table = files->table, .notation = files->notation, .normalizer = files->normalizer};
  if (files->normalizer && !files->reader) files->reader = rulec_reader_new(&options, error);
  return files->reader;
}

/* Here a single line break is a space. */
static bool read_text(const char *source) {
  rulec_error error = {RULEC_NO_MEMORY, "there is not enough memory", 0};
  size_t length = strlen(source), count = 0;
  free(state.text);
  state.source = source;
  state.text = malloc(2 * length + 2);
  rulec_reader *reader = state.text ? open_reader(&error) : NULL;
  if (!reader) return refuse(error.message) == OK;
  char *joined = memcpy(state.text + length + 1, memcpy(state.text, source, length + 1), length + 1);
  for (char *at = joined; *(at += strcspn(at, "\r\n")); at += strspn(at, "\r\n \t")) {
    size_t run = strspn(at, "\r\n \t"), first = strcspn(at, "\n") + 1;
    if (first >= run || !memchr(at + first, '\n', run - first)) memset(at, ' ', run);
  }
  state.sentence = rulec_sentences(reader, joined, length, &count, &error);
  if (!state.sentence) return refuse(error.message) == OK;
  state.end = state.sentence + count;
  state.word = 0;
  return true;
}

/* Stress and length marks, modifiers and combining marks are no letters of a phone. */
static bool is_letter(const char *at) {
  return !strchr("\xcb\xcc\xcd", *at) && !(*at == '\xca' && (unsigned char)at[1] >= 0xb0);
}

static char *write_word(char *to, const rulec_word *word, const char *sign, bool ties) {
  for (size_t index = 0; index < word->phone_count; index++) {
    bool has_letter = false;
    if (index > 0 && !ties) to += sprintf(to, "%s", sign);
    for (const char *at = word->phones[index]; *at; *to++ = *at++) {
      if ((*at & 0xc0) == 0x80 || !is_letter(at)) continue;
      if (has_letter && ties) to += sprintf(to, "%s", sign);
      has_letter = true;
    }
  }
  return to;
}

/* Bits 8 to 23 of a mode are a character that separates phones or ties their letters. */
static void read_sign(int mode, char *sign) {
  unsigned code = (unsigned)mode >> 8 & 0xffff, more = (code >= 0x80) + (code >= 0x800);
  for (unsigned at = more; at > 0; at--, code >>= 6) sign[at] = (char)(0x80 | (code & 0x3f));
  sign[0] = (char)(more ? 0xf80U >> more | code : code);
}

/* Writes the words up to the next pause, and gives the last. */
static const rulec_word *write_clause(int mode) {
  char sign[4] = {0}, *to = NULL;
  read_sign(mode, sign);
  free(state.clause);
  to = state.clause = calloc(strlen(state.sentence->phones) + 1, sizeof sign + 1);
  for (const rulec_word *word = NULL; to;) {
    word = &state.sentence->words[state.word++];
    to = write_word(to, word, sign, mode & TIES);
    if (state.word == state.sentence->word_count) state.sentence++, state.word = 0;
    if (state.word == 0 || *word->after > ' ') return word;
    to += sprintf(to, "%s", *word->after ? " " : mode & TIES ? "" : sign);
  }
  return NULL;
}

const char *espeak_TextToPhonemesWithTerminator(const void **text, int encoding, int mode, int *terminator) {
  static const char MARKS[] = ".?!,:;";
  static const int TERMINATORS[] = {0x80028, 0x82028, 0x8302d, 0x41014, 0x4001e, 0x4101e};
  const char *source = text ? *text : NULL;
  bool goes_on = source && source == state.expected && strcmp(source, state.text + (source - state.source)) == 0;
  state.expected = NULL;
  if (terminator) *terminator = END_OF_TEXT;
  if (!source) return "";
  *text = NULL;
  if (!state.voice) return refuse("no voice is set"), "";
  if (encoding > UTF_8 || !(mode & IPA)) return refuse("this library reads only UTF-8, and writes only IPA"), "";
  const rulec_word *last = (goes_on || read_text(source)) && state.sentence < state.end ? write_clause(mode) : NULL;
  if (!last) return "";
  if (state.sentence < state.end)
    *text = state.expected =
        state.source + (state.word ? state.sentence->words[state.word].start : state.sentence->start);
  const char *mark = *last->after ? strchr(MARKS, *last->after) : NULL;
  if (terminator) *terminator = mark ? TERMINATORS[mark - MARKS] : *text ? PARAGRAPH : END_OF_TEXT;
  return state.clause;
}

const char *espeak_TextToPhonemes(const void **text, int encoding, int mode) {
  return espeak_TextToPhonemesWithTerminator(text, encoding, mode, NULL);
}

/* The calls that ask for sound ignore their arguments. */
int espeak_Synth(void) { return refuse("this library gives phones, and makes no sound"); }
int espeak_Synth_Mark(void) { return espeak_Synth(); }
int espeak_Key(void) { return espeak_Synth(); }
int espeak_Char(void) { return espeak_Synth(); }

int espeak_Terminate(void) {
  for (Files *files = state.files; files < state.files + VOICE_COUNT; files++) {
    rulec_reader_delete(files->reader);
    rulec_normalizer_delete(files->normalizer);
    rulec_table_delete(files->notation);
    rulec_table_delete(files->table);
  }
  free(state.text);
  free(state.clause);
  memset(&state, 0, sizeof state);
  return OK;
}
