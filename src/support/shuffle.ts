/** MurmurHash3's finaliser: a bijection on 32 bits in which every bit moves every other. */
function scramble(value: number): number {
  const once = Math.imul(value ^ (value >>> 16), 0x85ebca6b);
  const twice = Math.imul(once ^ (once >>> 13), 0xc2b2ae35);
  return (twice ^ (twice >>> 16)) >>> 0;
}

/** Integer arithmetic only, so that a seed names the same split on every machine and in every version. */
export function shuffled<T>(items: T[], seed: number): T[] {
  const salt = scramble(seed);
  return items
    .map((item, index) => ({ item, rank: scramble(scramble(index) ^ salt) }))
    .sort((a, b) => a.rank - b.rank)
    .map(({ item }) => item);
}
