/** `Int32Array<ArrayBuffer>`, in a form that TypeScript 5.6 can read in the declarations. */
type Integers = ReturnType<typeof Int32Array.of>;

/** Gives each distinct pair of integers a number, from 0 up. Lists and states are built from such pairs. */
export class PairTable {
  first: Integers = new Int32Array(1024);
  second: Integers = new Int32Array(1024);
  size = 0;
  /** Open addressing. A bucket is a pair's number plus one, and the pair again, so that a probe touches one place. */
  private buckets = new Int32Array(3 * 2048);

  intern(first: number, second: number): number {
    const bucket = this.find(first, second);
    if (this.buckets[bucket] > 0) return this.buckets[bucket] - 1;
    const id = this.size++;
    this.first[id] = first;
    this.second[id] = second;
    this.store(bucket, id);
    if (this.size === this.first.length) this.grow();
    return id;
  }

  /** The pair's number, or -1. */
  lookUp(first: number, second: number): number {
    return this.buckets[this.find(first, second)] - 1;
  }

  private find(first: number, second: number): number {
    const { buckets } = this;
    const mask = 2 * this.first.length - 1;
    for (let index = mix(mix(0, first), second) & mask; ; index = (index + 1) & mask) {
      const bucket = 3 * index;
      if (buckets[bucket] === 0 || (buckets[bucket + 1] === first && buckets[bucket + 2] === second)) return bucket;
    }
  }

  private store(bucket: number, id: number): void {
    this.buckets[bucket] = id + 1;
    this.buckets[bucket + 1] = this.first[id];
    this.buckets[bucket + 2] = this.second[id];
  }

  private grow(): void {
    this.first = withRoom(this.first, this.size + 1);
    this.second = withRoom(this.second, this.size + 1);
    this.buckets = new Int32Array(2 * this.buckets.length);
    for (let id = 0; id < this.size; id++) this.store(this.find(this.first[id], this.second[id]), id);
  }
}

/** Lists that share their tails. List 0 is empty, and equal lists have equal numbers. */
export class Lists {
  private readonly pairs = new PairTable();

  constructor() {
    this.pairs.intern(-1, -1);
  }

  cons(head: number, tail: number): number {
    return this.pairs.intern(head, tail);
  }

  head(list: number): number {
    return this.pairs.first[list];
  }

  tail(list: number): number {
    return this.pairs.second[list];
  }

  from(items: ArrayLike<number>, tail = 0): number {
    let list = tail;
    for (let index = items.length - 1; index >= 0; index--) list = this.cons(items[index], list);
    return list;
  }

  toArray(list: number): number[] {
    const items: number[] = [];
    for (let rest = list; rest !== 0; rest = this.tail(rest)) items.push(this.head(rest));
    return items;
  }

  concat(front: number, back: number): number {
    if (front === 0 || back === 0) return front + back;
    return this.cons(this.head(front), this.concat(this.tail(front), back));
  }

  /** What follows `prefix` in `list`, or -1 when the list does not start with it. */
  after(prefix: number, list: number): number {
    let rest = list;
    for (let wanted = prefix; wanted !== 0; wanted = this.tail(wanted)) {
      if (rest === 0 || this.head(rest) !== this.head(wanted)) return -1;
      rest = this.tail(rest);
    }
    return rest;
  }

  drop(count: number, list: number): number {
    let rest = list;
    for (let left = count; left > 0 && rest !== 0; left--) rest = this.tail(rest);
    return rest;
  }
}

export function mix(hash: number, value: number): number {
  const product = Math.imul(hash ^ value, 0x9e3779b1);
  return ((product ^ (product >>> 15)) + 0x7f4a7c15) | 0;
}

/** The array itself if it has `length` entries, or else a copy that is larger by a power of two. */
export function withRoom(array: Integers, length: number): Integers {
  if (length <= array.length) return array;
  let size = 2 * array.length;
  while (size < length) size *= 2;
  const larger = new Int32Array(size);
  larger.set(array);
  return larger;
}
