// src/runtime/kernel/platform.ts in AssemblyScript, with WebAssembly's own loads, stores and vectors.

export declare function ask(store: i32, state: i32, input: i32, at: i32): i32;
export declare function overflow(): void;

const VECTOR = 16;

/** @inline */
export function multiply(a: i32, b: i32): i32 {
  return a * b;
}

/** @inline */
export function byteAt(at: i32): i32 {
  return load<u8>(at);
}

/** @inline */
export function unitAt(at: i32): i32 {
  return load<u16>(at);
}

/** @inline */
export function wordAt(at: i32): i32 {
  return load<i32>(at);
}

/** @inline */
export function setByte(at: i32, value: i32): void {
  store<u8>(at, value);
}

/** @inline */
export function setWord(at: i32, value: i32): void {
  store<i32>(at, value);
}

export function fill(start: i32, end: i32, value: i32): void {
  memory.fill(start, u8(value), end - start);
}

/** @inline */
export function copyWide(to: i32, from: i32, length: i32): void {
  v128.store(to, v128.load(from));
  if (length > VECTOR) v128.store(to, v128.load(from, VECTOR), VECTOR);
}

/** A bit for each. @inline */
function lineFeedsAt(at: i32): i32 {
  return i8x16.bitmask(i8x16.eq(v128.load(at), i8x16.splat(10)));
}

export function countLines(start: i32, end: i32): i32 {
  let count = 0;
  for (; end - start >= 2 * VECTOR; start += 2 * VECTOR)
    count += popcnt(lineFeedsAt(start) | (lineFeedsAt(start + VECTOR) << VECTOR));
  for (; start < end; start++) count += i32(byteAt(start) === 10);
  return count;
}

/** @inline */
function mirrored(bytes: v128): v128 {
  return i8x16.shuffle(bytes, bytes, 15, 14, 13, 12, 11, 10, 9, 8, 7, 6, 5, 4, 3, 2, 1, 0);
}

/** Swaps vectors from both ends, then single bytes. */
export function turn(start: i32, end: i32): i32 {
  let high = 0;
  for (; end - start >= 2 * VECTOR; start += VECTOR) {
    end -= VECTOR;
    const front = v128.load(start);
    const back = v128.load(end);
    v128.store(start, mirrored(back));
    v128.store(end, mirrored(front));
    high |= i8x16.bitmask(v128.or(front, back));
  }
  for (; end - start >= 2; start++) {
    const first = byteAt(start);
    const last = byteAt(--end);
    setByte(start, last);
    setByte(end, first);
    high |= (first | last) >> 7;
  }
  return high;
}
