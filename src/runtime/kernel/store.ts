// What the kernel has worked out is kept in stores. A store has two hash tables: of cells, which are answers to a state
// and an input, and of lists of numbers. Equal lists are kept once, so a list's address stands for its content.
//
// A miss in the processor's cache costs more than all else here. So each link has a store of its own, whose entries lie
// together, and the small ones stay in the cache.
import {
  ARENA,
  ARENA_END,
  FROM,
  ITEMS,
  KEY,
  MEMORY_END,
  OUTPUT,
  RESULT,
  SCRATCH_END,
  SIZE,
  TARGET,
  WORD,
} from "./layout.js";
import { ask, fill, multiply, overflow, setWord, wordAt } from "./platform.js";

/** The fields of a hash table. Its entries are cut from a block, which ends at BLOCK_END. */
const BUCKETS = 0;
const MASK = 4;
const COUNT = 8;
const FREE = 12;
const BLOCK_END = 16;
/** Where the second table starts in a store. */
const LISTS = 20;

const HASH_FACTOR = -1640531535;
const FIRST_BUCKETS = 64;
const GROWTH = 4;
const BLOCK = 2048;

export function clearArena(): void {
  if (wordAt(ARENA_END) > ARENA) fill(ARENA, wordAt(ARENA_END), 0);
  setWord(ARENA_END, ARENA);
}

/** Gives zeroed memory. */
export function allocate(size: number): number {
  const start = wordAt(ARENA_END);
  if (size > wordAt(MEMORY_END) - start) overflow();
  setWord(ARENA_END, start + ((size + WORD - 1) & -WORD));
  return start;
}

/** @inline */
export function addTo(at: number, amount: number): void {
  setWord(at, wordAt(at) + amount);
}

/** @inline */
function mix(hash: number, value: number): number {
  const product = multiply(hash ^ value, HASH_FACTOR);
  return product ^ (product >>> 15);
}

/** @inline */
function bucketOf(table: number, from: number, key: number): number {
  return wordAt(table + BUCKETS) + WORD * (mix(multiply(key, HASH_FACTOR), from) & wordAt(table + MASK));
}

/** @inline */
function putInBucket(table: number, entry: number): void {
  const bucket = bucketOf(table, wordAt(entry + FROM), wordAt(entry + KEY));
  setWord(entry, wordAt(bucket));
  setWord(bucket, entry);
}

function giveBuckets(table: number, count: number): void {
  const old = wordAt(table + BUCKETS);
  const oldEnd = old === 0 ? 0 : old + WORD * (wordAt(table + MASK) + 1);
  setWord(table + BUCKETS, allocate(WORD * count));
  setWord(table + MASK, count - 1);
  for (let bucket = old; bucket < oldEnd; bucket += WORD) {
    for (let entry = wordAt(bucket); entry !== 0; ) {
      const next = wordAt(entry);
      putInBucket(table, entry);
      entry = next;
    }
  }
}

/** `size` includes the owner's fields. */
export function addStore(size: number): number {
  const store = allocate(size);
  giveBuckets(store, FIRST_BUCKETS);
  giveBuckets(store + LISTS, FIRST_BUCKETS);
  return store;
}

/** `before` is the size of the caller's own fields, which stand before the entry. */
function addEntry(table: number, from: number, key: number, before: number, size: number): number {
  if (wordAt(table + FREE) + before + size > wordAt(table + BLOCK_END)) {
    setWord(table + FREE, allocate(BLOCK + before + size));
    setWord(table + BLOCK_END, wordAt(ARENA_END));
  }
  const entry = wordAt(table + FREE) + before;
  setWord(table + FREE, entry + size);
  setWord(entry + FROM, from);
  setWord(entry + KEY, key);
  addTo(table + COUNT, 1);
  if (wordAt(table + COUNT) > wordAt(table + MASK)) giveBuckets(table, GROWTH * wordAt(table + COUNT));
  putInBucket(table, entry);
  return entry;
}

/** The first entry with these keys, from this one on; or 0. @inline */
function search(first: number, from: number, key: number): number {
  let entry = first;
  while (entry !== 0 && (wordAt(entry + FROM) !== from || wordAt(entry + KEY) !== key)) entry = wordAt(entry);
  return entry;
}

/** The cell of a state and an input, or 0. @inline */
export function find(store: number, from: number, key: number): number {
  return search(wordAt(bucketOf(store, from, key)), from, key);
}

export function addCell(
  store: number,
  from: number,
  key: number,
  target: number,
  output: number,
  before: number,
): number {
  const cell = addEntry(store, from, key, before, OUTPUT + WORD);
  setWord(cell + TARGET, target);
  setWord(cell + OUTPUT, output);
  return cell;
}

/** The list of the numbers between two addresses. */
export function listOf(store: number, start: number, end: number, before: number): number {
  const size = end - start;
  let hash = 0;
  for (let at = start; at < end; at += WORD) hash = mix(hash + 1, wordAt(at));
  for (let list = find(store + LISTS, hash, size); list !== 0; list = search(wordAt(list), hash, size)) {
    let same = 0;
    while (same < size && wordAt(list + ITEMS + same) === wordAt(start + same)) same += WORD;
    if (same === size) return list;
  }
  const list = addEntry(store + LISTS, hash, size, before, ITEMS + size);
  for (let done = 0; done < size; done += WORD) setWord(list + ITEMS + done, wordAt(start + done));
  return list;
}

/** @inline */
export function endOf(list: number): number {
  return list + ITEMS + wordAt(list + SIZE);
}

/** @inline */
export function push(value: number): void {
  const end = wordAt(SCRATCH_END);
  if (end === RESULT) overflow();
  setWord(end, value);
  setWord(SCRATCH_END, end + WORD);
}

export function pushAll(start: number, end: number): void {
  for (let at = start; at < end; at += WORD) push(wordAt(at));
}

/** Takes all from `start` on off the scratch stack, as a list. */
export function popList(store: number, start: number): number {
  const end = wordAt(SCRATCH_END);
  setWord(SCRATCH_END, start);
  return listOf(store, start, end, 0);
}

function askHost(store: number, state: number, input: number): number {
  const start = wordAt(SCRATCH_END);
  const end = ask(store, state, input, start);
  return addCell(store, state, input, wordAt(start), listOf(store, start + WORD, end, 0), 0);
}

/** The host's answer for a step of its own, which it knows by its store. It is asked once. @inline */
export function hostedCell(store: number, state: number, input: number): number {
  const known = find(store, state, input);
  return known !== 0 ? known : askHost(store, state, input);
}
