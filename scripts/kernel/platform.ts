// src/runtime/kernel/platform.ts in AssemblyScript, with WebAssembly's own loads, stores and vectors.

const VECTOR = 16;
const PAGE_BITS = 16;

export function grow(size: i32): void {
  if (memory.grow((size >>> PAGE_BITS) - memory.size()) < 0) unreachable();
}

/** @inline */
export function rotate(value: i32, bits: i32): i32 {
  return rotl(value, bits);
}

/** @inline */
export function byteAt(at: i32): i32 {
  return load<u8>(at);
}

/** @inline */
export function wordAt(at: i32): i32 {
  return load<i32>(at);
}

/** @inline */
export function setWord(at: i32, value: i32): void {
  store<i32>(at, value);
}

/** @inline */
export function move(to: i32, from: i32, size: i32): void {
  memory.copy(to, from, size);
}

/** Most outputs fit one vector, and even a loop that does not run costs a check of the stack. @inline */
export function copyWide(to: i32, from: i32, size: i32): void {
  v128.store(to, v128.load(from));
  if (size <= VECTOR) return;
  for (let done = VECTOR; done < size; done += VECTOR) v128.store(to + done, v128.load(from + done));
}

// Most words have at most eight letters. So the next two take that many at a time, and their loops mostly run once.

/** It puts back what it overwrites past the end. @inline */
export function copy(to: i32, from: i32, size: i32): void {
  const after = v128.load(to + size);
  const further = v128.load(to + size, VECTOR);
  copyWide(to, from, VECTOR);
  copyWide(to + VECTOR, from + VECTOR, size - VECTOR);
  v128.store(to + size, after);
  v128.store(to + size, further, VECTOR);
}

/** A bit for each of eight words that differs. @inline */
function differences(one: i32, other: i32): i32 {
  const first = i32x4.bitmask(i32x4.ne(v128.load(one), v128.load(other)));
  return first | (i32x4.bitmask(i32x4.ne(v128.load(one, VECTOR), v128.load(other, VECTOR))) << 4);
}

/** @inline */
export function isSame(one: i32, other: i32, size: i32): bool {
  let done = 0;
  for (; size - done > 2 * VECTOR; done += 2 * VECTOR) if (differences(one + done, other + done) !== 0) return false;
  return 4 * ctz(differences(one + done, other + done)) >= size - done;
}
