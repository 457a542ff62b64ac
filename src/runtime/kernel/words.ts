// Finds the leftmost, longest entries of a list between word edges, as `wordPass` does in few bytes.
import { FIRST_PHONE } from "../table/format.js";
import { follow, unitOf } from "./front-coded.js";
import {
  AFTER_DIGIT,
  AFTER_LETTER,
  AS_LISTED,
  AT_EDGE,
  CONTINUES_WORD,
  IS_DIGIT,
  ITEMS,
  JOIN_ID,
  LEAVES,
  NEXT_ID,
  OUTPUT,
  SCRATCH_END,
  TARGET,
  UNITS,
  WORD,
} from "./layout.js";
import { setWord, wordAt } from "./platform.js";
import { addCell, addStore, endOf, find, hostedCell, listOf, popList, push, pushAll } from "./store.js";

/**
 * After a matcher's store: the index of spellings; that of pronunciations, or else the step that judges whether some
 * tokens are an entry, and gives its phones; the step that describes a token, or for ~code a phone; whether it writes marks.
 */
const SPELLINGS = 40;
const PRONUNCIATIONS = 44;
const JUDGE = 48;
const DESCRIBER = 52;
const MARKS = 56;

/**
 * A state that holds tokens is a list: the first entry that starts with their text, and the length of that; the longest
 * entry among them that ends at a word edge, and the size of its tokens; and the tokens.
 */
const ENTRY = 0;
const DEPTH = 4;
const MATCH = 8;
const MATCH_SIZE = 12;
const HELD = 16;

export function addMatcher(
  spellings: number,
  pronunciations: number,
  judge: number,
  describer: number,
  marks: number,
): number {
  const matcher = addStore(MARKS + WORD);
  setWord(matcher + SPELLINGS, spellings);
  setWord(matcher + PRONUNCIATIONS, pronunciations);
  setWord(matcher + JUDGE, judge);
  setWord(matcher + DESCRIBER, describer);
  setWord(matcher + MARKS, marks);
  return matcher;
}

function describe(matcher: number, token: number): number {
  return wordAt(hostedCell(wordAt(matcher + DESCRIBER), 0, token) + OUTPUT);
}

function factAbout(matcher: number, token: number, field: number): number {
  return wordAt(describe(matcher, token) + ITEMS + field);
}

/** Pushes the output for some tokens: an entry's, or else the one token as it is. */
function release(matcher: number, entry: number, start: number, end: number): void {
  const writesMarks = wordAt(matcher + MARKS) !== 0;
  for (let at = start; at < end; at += WORD) {
    if (writesMarks && at > start) push(JOIN_ID);
    push(entry === 0 ? wordAt(at) : factAbout(matcher, wordAt(at), AS_LISTED));
  }
  const index = wordAt(matcher + PRONUNCIATIONS);
  if (index !== 0) {
    for (let depth = 0; unitOf(index, entry, depth) >= FIRST_PHONE; depth++)
      push(factAbout(matcher, ~unitOf(index, entry, depth), 0));
  } else if (entry !== 0) pushAll(entry + ITEMS, endOf(entry));
  if (writesMarks) push(NEXT_ID);
}

/** For the tokens before `at`, which spell an entry: that entry, or the judge's list of phones, or 0 if it refuses. */
function confirm(matcher: number, entry: number, first: number, at: number): number {
  const judge = wordAt(matcher + JUDGE);
  if (judge === 0) return entry;
  const verdict = hostedCell(judge, listOf(judge, first, at, 0), wordAt(at));
  return wordAt(verdict + TARGET) === 0 ? 0 : wordAt(verdict + OUTPUT);
}

/** Lets a state, which is on the stack, take the token at `at`. False if no entry starts with all that it then holds. */
function extend(matcher: number, state: number, first: number, at: number): boolean {
  const index = wordAt(matcher + SPELLINGS);
  const facts = describe(matcher, wordAt(at));
  let entry = wordAt(state + ENTRY);
  let depth = wordAt(state + DEPTH);
  const isWhole = entry !== 0 && unitOf(index, entry, depth) < FIRST_PHONE;
  if (isWhole && wordAt(facts + ITEMS + CONTINUES_WORD) === 0) {
    if (wordAt(facts + ITEMS + IS_DIGIT) === 0 || factAbout(matcher, wordAt(at - WORD), IS_DIGIT) === 0) {
      const match = confirm(matcher, entry, first, at);
      if (match !== 0) {
        setWord(state + MATCH, match);
        setWord(state + MATCH_SIZE, at - first);
      }
    }
  }
  for (let unit = facts + ITEMS + UNITS; unit < endOf(facts); unit += WORD) {
    entry = follow(index, entry, depth++, wordAt(unit));
    if (entry === 0) return false;
  }
  setWord(state + ENTRY, entry);
  setWord(state + DEPTH, depth);
  return true;
}

export function wordCell(matcher: number, from: number, token: number): number {
  const known = find(matcher, from, token);
  if (known !== 0) return known;
  const state = wordAt(SCRATCH_END);
  if (from > AFTER_DIGIT) pushAll(from + ITEMS, endOf(from));
  else for (let field = 0; field < HELD; field += WORD) push(0);
  push(token);
  const end = wordAt(SCRATCH_END);
  let first = state + HELD;
  let left = from > AFTER_DIGIT ? AT_EDGE : from;
  for (let at = end - WORD; at < end; at += WORD) {
    const isInside = left === AFTER_LETTER || (left === AFTER_DIGIT && factAbout(matcher, wordAt(at), IS_DIGIT) !== 0);
    left = AT_EDGE;
    if (!isInside && extend(matcher, state, first, at)) continue;
    const match = wordAt(state + MATCH);
    at = match === 0 ? first : first + wordAt(state + MATCH_SIZE) - WORD;
    release(matcher, match, first, at + WORD);
    left = factAbout(matcher, wordAt(at), LEAVES);
    first = at + WORD;
    for (let field = 0; field < HELD; field += WORD) setWord(state + field, 0);
  }
  const output = popList(matcher, end);
  setWord(SCRATCH_END, state + HELD);
  pushAll(first, end);
  const target = first < end ? popList(matcher, state) : left;
  setWord(SCRATCH_END, state);
  return addCell(matcher, from, token, target, output, 0);
}
