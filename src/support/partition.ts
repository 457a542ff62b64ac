/** For each of `members`, the first member equal to it. Equal members must have equal hashes. */
export function firstEqual(
  members: ArrayLike<number>,
  hash: (member: number) => number,
  equal: (a: number, b: number) => boolean,
): Int32Array {
  const mask = 2 ** Math.ceil(Math.log2(2 * members.length + 1)) - 1;
  const buckets = new Int32Array(mask + 1).fill(-1);
  const hashes = new Int32Array(mask + 1);
  const firsts = new Int32Array(members.length);
  for (let index = 0; index < members.length; index++) {
    const member = members[index];
    const code = hash(member);
    let bucket = code & mask;
    while (buckets[bucket] >= 0 && !(hashes[bucket] === code && equal(buckets[bucket], member))) {
      bucket = (bucket + 1) & mask;
    }
    if (buckets[bucket] < 0) {
      buckets[bucket] = member;
      hashes[bucket] = code;
    }
    firsts[index] = buckets[bucket];
  }
  return firsts;
}

export const range = (length: number): Int32Array => new Int32Array(length).map((_, index) => index);
