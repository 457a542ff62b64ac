// Memory is only ever added to. When it passes its cap, the host drops the whole kernel.
import { BUFFER_SIZE, FREE, MEMORY_END, WIDE, WORD } from "./layout.js";
import { copy, grow, isSame, rotate, setWord, wordAt } from "./platform.js";

const MEGABYTE = 0x100000;
const GOLDEN = -1640531535;
/** The bits by which a hash turns for each number. */
export const TURN = 7;

/** A set starts with a chunk: where its free part starts and ends. Then come its buckets, each a list or 0. */
const BUCKETS = 8;
const BUCKETS_SIZE = 12;
const USED_SIZE = 16;

/** Gives zeros. */
export function allocate(size: number): number {
  const start = wordAt(FREE);
  const end = start + ((size + WORD - 1) & -WORD);
  setWord(FREE, end);
  if (end + 2 * WIDE > wordAt(MEMORY_END)) {
    const grown = (end + (end >> 3) + MEGABYTE) & -MEGABYTE;
    grow(grown);
    setWord(MEMORY_END, grown);
  }
  return start;
}

/** Makes a list, which has its size before it and `room` zeros after. Lists from one chunk lie close together. */
export function addList(chunk: number, start: number, end: number, room: number): number {
  const size = WORD + end - start + room;
  if (wordAt(chunk) + size > wordAt(chunk + WORD)) {
    setWord(chunk, allocate(size * (1 + ((4096 / size) | 0))));
    setWord(chunk + WORD, wordAt(FREE));
  }
  const list = wordAt(chunk) + WORD;
  setWord(chunk, list - WORD + size);
  setWord(list - WORD, end - start);
  copy(list, start, end - start);
  return list;
}

/** @inline */
export function sizeOf(list: number): number {
  return wordAt(list - WORD);
}

/** @inline */
export function clear(buffer: number): void {
  setWord(buffer, buffer + WORD);
}

/** In bytes. @inline */
export function filled(buffer: number): number {
  return wordAt(buffer) - buffer - WORD;
}

/** Only a damaged table fills a buffer, and then the rest is dropped. */
export function push(buffer: number, value: number): void {
  setWord(wordAt(buffer), value);
  setWord(buffer, Math.min(wordAt(buffer) + WORD, buffer + BUFFER_SIZE));
}

export function pushAll(buffer: number, list: number): void {
  for (let at = list; at < list + sizeOf(list); at += WORD) push(buffer, wordAt(at));
}

/** Gives 0 if the buffer is empty. */
export function pop(buffer: number): number {
  if (filled(buffer) === 0) return 0;
  setWord(buffer, wordAt(buffer) - WORD);
  return wordAt(wordAt(buffer));
}

/** Each step can be undone, so a change to any one word changes the sum. */
export function checksum(start: number, end: number, sum: number): number {
  for (; start < end; start += WORD) sum = Math.imul(rotate(sum, 13) ^ wordAt(start), GOLDEN);
  return sum;
}

/** A list's hash rolls: that of a part of it follows from those of two of its beginnings. @inline */
export function roll(hash: number, value: number): number {
  return rotate(hash, TURN) ^ Math.imul(value, GOLDEN);
}

/** The bucket in which a set has, or would have, the list of the numbers between two addresses. @inline */
export function findBucket(set: number, hash: number, start: number, end: number): number {
  let bucket = 0;
  for (let offset = (hash >>> 8) << 2, isOther = true; isOther; offset += WORD) {
    bucket = wordAt(set + BUCKETS) + (offset & Math.max(wordAt(set + BUCKETS_SIZE) - 1, 0));
    const list = wordAt(bucket);
    isOther = list !== 0 && (sizeOf(list) !== end - start || !isSame(list, start, end - start));
  }
  return bucket;
}

export function bucketOf(set: number, start: number, end: number): number {
  let hash = 0;
  for (let at = start; at < end; at += WORD) hash = roll(hash, wordAt(at));
  return findBucket(set, hash, start, end);
}

/** Gives the set's one copy of the numbers between two addresses, which `addList` makes the first time. */
export function intern(set: number, start: number, end: number, room: number): number {
  const size = wordAt(set + BUCKETS_SIZE);
  if (3 * wordAt(set + USED_SIZE) >= size) {
    const old = wordAt(set + BUCKETS);
    setWord(set + BUCKETS_SIZE, Math.max(4 * size, 256));
    setWord(set + BUCKETS, allocate(wordAt(set + BUCKETS_SIZE)));
    for (let at = old; at < old + size; at += WORD)
      if (wordAt(at) !== 0) setWord(bucketOf(set, wordAt(at), wordAt(at) + sizeOf(wordAt(at))), wordAt(at));
  }
  const bucket = bucketOf(set, start, end);
  if (wordAt(bucket) === 0) {
    setWord(bucket, addList(set, start, end, room));
    setWord(set + USED_SIZE, wordAt(set + USED_SIZE) + WORD);
  }
  return wordAt(bucket);
}
