/* From text to tokens, as "How text is prepared" in docs/rule-language.md has it. */
#include "reader.h"

enum { MAX_HELD = 32, PLAIN_END = 0x2200 };
/* Where a character puts the preparer. */
enum { OUTSIDE, IN_WORD, IN_FOREIGN_WORD };

uint32_t rl_token(rulec_reader *reader, uint32_t flags, Text text) {
  Memory *memory = &reader->memory;
  List key = new_list(reader->scratch);
  rl_append(&key, text);
  push(&key, flags);
  uint32_t *number = rl_place(&memory->token_numbers, text_of(key)), code = char_at(text, 0), size = 0;
  if (*number) return *number;
  Kind kind = code == ' ' ? BLANK : is(code, NUMBER) ? FIGURE : is(code, PUNCTUATION) ? STOP : SIGN;
  kind = flags & PHONE ? TAKEN : is(code, MARK | FORMAT) ? ATTACHED : is(code, LETTER) ? UNKNOWN : kind;
  for (size_t at = 0; at < text.size; at++) size += (uint32_t)rl_width(text.at[at]);
  size_t count = memory->token_count++;
  memory->tokens = rl_grow(reader->kept, memory->tokens, count, &memory->token_room, count + 1, sizeof(Token));
  Text own = {number + 2, text.size}; /* the key follows the value and its own size */
  memory->tokens[count] =
      (Token){rl_encode(reader->kept, text), size, code, flags, kind, own, rl_normalize(reader->kept, own, NFD)};
  return *number = (uint32_t)count;
}

static Text lower(Arena *arena, const rulec_table *table, Text text) {
  return table->keeps_case ? text : rl_lower(arena, text, table->is_turkish);
}

/* With `decomposes`, the marks of a character that the file does not name are folded too. */
static Text fold(Arena *arena, const rulec_table *table, Text text, bool decomposes) {
  List folded = new_list(arena);
  for (size_t at = 0; at < text.size; at++) {
    Text one = slice(text, at, at + 1);
    uint32_t place = rl_get(&table->folds, one);
    if (!place && decomposes && !is_named(table, one.at[0]))
      one = fold(arena, table, rl_normalize(arena, one, NFD), false);
    rl_append(&folded, place ? stored(&table->texts, place) : one);
  }
  return text_of(folded);
}

static bool is_all_named(const rulec_table *table, Text text) {
  for (size_t at = 0; at < text.size; at++)
    if (!is_named(table, text.at[at])) return false;
  return text.size > 0;
}

/* Puts a base with its marks in NFC and lower case, and folds it. What the file does not know keeps its case. */
static Text respell(Arena *arena, const rulec_table *table, Text cluster) {
  Text chars = rl_normalize(arena, lower(arena, table, cluster), NFC);
  Text folded = rl_normalize(arena, fold(arena, table, chars, true), NFC), parts = rl_normalize(arena, folded, NFD);
  if (rl_get(&table->folds, slice(chars, 0, 1)) || (folded.size > 0 && is_named(table, folded.at[0]))) return folded;
  if (is_all_named(table, parts)) return parts;
  bool has_letter = false;
  for (size_t at = 0; at < cluster.size; at++) has_letter |= is_alphabetic(cluster.at[at]);
  if (table->folds_foreign && has_letter && !rl_get(&table->lookalikes, cluster)) {
    Text plain = fold(arena, table, lower(arena, table, rl_normalize(arena, cluster, NFKC)), false);
    if (is_all_named(table, plain)) return plain;
    List bases = new_list(arena);
    parts = rl_normalize(arena, plain, NFD);
    for (size_t at = 0; at < parts.size; at++)
      if (!is(parts.at[at], MARK)) push(&bases, parts.at[at]);
    if (is_all_named(table, text_of(bases))) return text_of(bases);
  }
  return rl_normalize(arena, cluster, NFC);
}

/* What a base with its marks becomes, as tokens: as it is, and as a letter if it is a look-alike. */
typedef struct {
  Text form, letter;
  uint32_t kind, place;
} Forms;

static uint32_t store_tokens(rulec_reader *reader, Text text) {
  List tokens = new_list(reader->scratch);
  for (size_t at = 0; at < text.size; at++) push(&tokens, rl_token(reader, 0, slice(text, at, at + 1)));
  return rl_store(&reader->memory.forms, text_of(tokens));
}

static Forms forms_of(rulec_reader *reader, Text cluster, size_t place) {
  Memory *memory = &reader->memory;
  uint32_t *known = rl_place(&memory->clusters, cluster);
  if (*known == 0) {
    const rulec_table *table = reader->options.table;
    Arena *arena = reader->scratch;
    Text parts = rl_normalize(arena, cluster, NFD);
    uint32_t lookalike = rl_get(&table->lookalikes, slice(parts, 0, 1));
    List spaced = new_list(arena), unmasked = spaced;
    rl_append(&spaced, cluster);
    if (is(spaced.at[0], SEPARATOR)) spaced.at[0] = ' ';
    if (lookalike) rl_append(&unmasked, stored(&table->texts, lookalike));
    if (unmasked.size > 0) rl_append(&unmasked, slice(parts, 1, parts.size));
    Text form = respell(arena, table, text_of(spaced));
    uint32_t first = char_at(form, 0);
    push(&memory->forms, !is_alphabetic(first) ? OUTSIDE : is_named(table, first) ? IN_WORD : IN_FOREIGN_WORD);
    *known = store_tokens(reader, form);
    store_tokens(reader, unmasked.size > 0 ? respell(arena, table, text_of(unmasked)) : text_of(unmasked));
  }
  Text form = stored(&memory->forms, *known);
  return (Forms){form, stored(&memory->forms, *known + (uint32_t)form.size + 1), form.at[-2], (uint32_t)place};
}

static void emit(Memory *memory, Text tokens, size_t place) {
  for (size_t at = 0; at < tokens.size; at++) {
    if (tokens.at[at] == SPACE_TOKEN && memory->block.at[memory->block.size - 1] == SPACE_TOKEN) continue;
    push(&memory->block, tokens.at[at]);
    push(&memory->places, (uint32_t)place);
  }
}

/* Look-alikes that wait for the end of their run. They are letters if it touches a letter and no foreign one. */
typedef struct {
  Forms held[MAX_HELD];
  size_t count;
  uint32_t before;
} Run;

static void end_run(Memory *memory, Run *run, uint32_t after) {
  for (const Forms *forms = run->held; forms < run->held + run->count; forms++)
    emit(memory, (run->before | after) == IN_WORD ? forms->letter : forms->form, forms->place);
  run->count = 0;
  run->before = after;
}

static bool is_joining(uint32_t code) { return is(code, MARK) || (code >= 0x1160 && code <= 0x11ff); }
static bool is_emoji_glue(uint32_t code) { return code >> 1 == 0xfe0e >> 1 || code == 0x200d || code - 0xe0020 < 0x60; }

static void prepare_rare(rulec_reader *reader, Text text, size_t from, size_t to) {
  Run run;
  uint32_t cluster[MAX_HELD];
  run.count = run.before = 0;
  for (size_t at = from, size = 0, start = 0; at <= to; at++) {
    uint32_t code = at < to ? text.at[at] : '\n';
    bool ends_line = code == '\n' || code == '\r';
    bool is_invisible = is(code, INVISIBLE) && !is_named(reader->options.table, code);
    if (at < to && at > from && code == '\n' && text.at[at - 1] == '\r') continue;
    if (is_invisible && !(size > 0 && is(cluster[0], EMOJI) && is_emoji_glue(code))) continue;
    if (size > 0 && size < MAX_HELD && (is_invisible || is_joining(code))) {
      cluster[size++] = code;
      continue;
    }
    Forms forms = size > 0 ? forms_of(reader, (Text){cluster, size}, start) : (Forms){0};
    if (forms.letter.size > 0 && run.count < MAX_HELD) {
      run.held[run.count++] = forms;
    } else if (forms.form.size > 0) {
      end_run(&reader->memory, &run, forms.letter.size > 0 ? IN_FOREIGN_WORD : forms.kind);
      emit(&reader->memory, forms.form, start);
    }
    cluster[0] = code;
    size = !ends_line;
    start = at;
    if (ends_line) end_run(&reader->memory, &run, OUTSIDE);
    if (ends_line && at < to) emit(&reader->memory, ONLY(NEWLINE), at);
  }
}

/* The token of a character that depends on none of its neighbours, or NONE. Text can be cut between two of those. */
static uint32_t plain_token(rulec_reader *reader, uint32_t code) {
  if (code >= PLAIN_END) return NONE;
  uint32_t *token = &reader->memory.plain[code];
  if (*token) return *token;
  Forms forms = forms_of(reader, ONLY(code), 0);
  bool is_rare =
      code == '\r' || is_joining(code) || is(code, INVISIBLE) || forms.letter.size > 0 || forms.form.size != 1;
  return *token = is_rare ? NONE : forms.form.at[0];
}

/* Gives where it met a character that is rare or new. A second space is written but not counted, to spare a branch. */
static size_t prepare_plain(Memory *memory, Text text, size_t at) {
  uint32_t *tokens = reserve(&memory->block, text.size - at), *places = reserve(&memory->places, text.size - at);
  const uint32_t *plain = memory->plain;
  size_t count = 0;
  for (uint32_t last = tokens[-1], token = 0; at < text.size && text.at[at] < PLAIN_END; at++, last = token) {
    token = tokens[count] = plain[text.at[at]];
    if (token == 0 || token == NONE) break;
    places[count] = (uint32_t)at;
    count += ((token ^ SPACE_TOKEN) | (last ^ SPACE_TOKEN)) != 0;
  }
  memory->places.size = memory->block.size += count;
  return at;
}

void rl_prepare(rulec_reader *reader, Text text) {
  Memory *memory = &reader->memory;
  if (!memory->plain) memory->plain = ZEROS(reader->kept, uint32_t, PLAIN_END);
  memory->block.size = memory->places.size = 0;
  emit(memory, ONLY(NEWLINE), 0);
  for (size_t at = 0; (at = prepare_plain(memory, text, at)) < text.size;) {
    if (plain_token(reader, text.at[at]) != NONE) continue;
    /* The character before is read again, with all up to where two plain ones meet. */
    size_t from = memory->block.size > 1 ? memory->places.at[memory->places.size = --memory->block.size] : at;
    for (at++; at < text.size; at++) {
      uint32_t token = plain_token(reader, text.at[at]);
      if (plain_token(reader, text.at[at - 1]) != NONE && token != NONE && token != SPACE_TOKEN) break;
    }
    prepare_rare(reader, text, from, at);
  }
  emit(memory, ONLY(NEWLINE), text.size);
}
