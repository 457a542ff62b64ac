// All that the kernel has worked out is in one hash table: cells, which are answers to a state and an input, and lists
// of numbers. Equal lists are kept once, so a list's address stands for its content.
import {
  ARENA,
  ARENA_END,
  BUCKET_COUNT,
  BUCKETS,
  ENTRY_COUNT,
  FROM,
  ITEMS,
  KEY,
  MEMORY_END,
  OUTPUT,
  OWNER,
  RESULT,
  SCRATCH,
  SCRATCH_END,
  SIZE,
  TARGET,
  WORD,
} from "./layout.js";
import { ask, fill, multiply, overflow, setWord, wordAt } from "./platform.js";

const HASH_FACTOR = -1640531535;
const FIRST_BUCKETS = 4096;
const PLAIN_LIST = 1;

export function clearStore(): void {
  fill(BUCKETS, BUCKETS + WORD * wordAt(BUCKET_COUNT), 0);
  if (wordAt(ARENA_END) > ARENA) fill(ARENA, wordAt(ARENA_END), 0);
  setWord(ARENA_END, ARENA);
  setWord(SCRATCH_END, SCRATCH);
  setWord(BUCKET_COUNT, FIRST_BUCKETS);
  setWord(ENTRY_COUNT, 0);
}

/** Gives zeroed memory. */
export function allocate(size: number): number {
  const start = wordAt(ARENA_END);
  if (size > wordAt(MEMORY_END) - start) overflow();
  setWord(ARENA_END, start + ((size + WORD - 1) & -WORD));
  return start;
}

export function addTo(at: number, amount: number): void {
  setWord(at, wordAt(at) + amount);
}

/** @inline */
function mix(hash: number, value: number): number {
  const product = multiply(hash ^ value, HASH_FACTOR);
  return product ^ (product >>> 15);
}

/** @inline */
function bucketOf(owner: number, from: number, key: number): number {
  return BUCKETS + WORD * (mix(multiply(key, HASH_FACTOR) + (owner << 12), from) & (wordAt(BUCKET_COUNT) - 1));
}

function putInBucket(entry: number): void {
  const bucket = bucketOf(wordAt(entry + OWNER), wordAt(entry + FROM), wordAt(entry + KEY));
  setWord(entry, wordAt(bucket));
  setWord(bucket, entry);
}

function doubleBuckets(): void {
  const count = wordAt(BUCKET_COUNT);
  setWord(BUCKET_COUNT, 2 * count);
  for (let bucket = BUCKETS; bucket < BUCKETS + WORD * count; bucket += WORD) {
    let entry = wordAt(bucket);
    setWord(bucket, 0);
    while (entry !== 0) {
      const next = wordAt(entry);
      putInBucket(entry);
      entry = next;
    }
  }
}

/** `before` is the size of the caller's own fields, which stand before the entry. */
function addEntry(owner: number, from: number, key: number, before: number, size: number): number {
  const entry = allocate(before + size) + before;
  setWord(entry + OWNER, owner);
  setWord(entry + FROM, from);
  setWord(entry + KEY, key);
  putInBucket(entry);
  addTo(ENTRY_COUNT, 1);
  const count = wordAt(BUCKET_COUNT);
  if (wordAt(ENTRY_COUNT) > count && BUCKETS + 2 * WORD * count <= ARENA) doubleBuckets();
  return entry;
}

/** The first entry with these keys, from this one on; or 0. @inline */
function search(first: number, owner: number, from: number, key: number): number {
  let entry = first;
  while (
    entry !== 0 &&
    (wordAt(entry + FROM) !== from || wordAt(entry + KEY) !== key || wordAt(entry + OWNER) !== owner)
  )
    entry = wordAt(entry);
  return entry;
}

/** The entry with these keys, or 0. @inline */
export function find(owner: number, from: number, key: number): number {
  return search(wordAt(bucketOf(owner, from, key)), owner, from, key);
}

export function addCell(
  owner: number,
  from: number,
  key: number,
  target: number,
  output: number,
  before: number,
): number {
  const cell = addEntry(owner, from, key, before, OUTPUT + WORD);
  setWord(cell + TARGET, target);
  setWord(cell + OUTPUT, output);
  return cell;
}

/** The list of this kind with the numbers between two addresses. */
export function listOf(kind: number, start: number, end: number, before: number): number {
  const size = end - start;
  let hash = 0;
  for (let at = start; at < end; at += WORD) hash = mix(hash + 1, wordAt(at));
  for (let list = find(kind, hash, size); list !== 0; list = search(wordAt(list), kind, hash, size)) {
    let same = 0;
    while (same < size && wordAt(list + ITEMS + same) === wordAt(start + same)) same += WORD;
    if (same === size) return list;
  }
  const list = addEntry(kind, hash, size, before, ITEMS + size);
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
export function popList(start: number): number {
  const end = wordAt(SCRATCH_END);
  setWord(SCRATCH_END, start);
  return listOf(PLAIN_LIST, start, end, 0);
}

/** The host's answer for a link. It is asked once. */
export function hostedCell(link: number, state: number, input: number): number {
  const known = find(link, state, input);
  if (known !== 0) return known;
  const start = wordAt(SCRATCH_END);
  const end = ask(link, state, input, start);
  return addCell(link, state, input, wordAt(start), listOf(PLAIN_LIST, start + WORD, end, 0), 0);
}
