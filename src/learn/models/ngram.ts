/** The symbol before and after each sequence. */
export const BOUNDARY = 0;
export const MAX_ORDER = 32;

/**
 * An n-gram model with interpolated, modified Kneser-Ney smoothing, as a trie in backoff form. Node 0 is the empty
 * context. Nodes are in order of length, and a node's children lie together in order of symbol.
 */
export interface Ngrams {
  symbol: Int32Array;
  /** The children of node n are `firstChild[n]` up to `firstChild[n + 1]`. */
  firstChild: Int32Array;
  /** The node without its first symbol. */
  suffix: Int32Array;
  /** Natural logarithms: of the node's last symbol after the others, and of the share that it leaves to its suffix. */
  logProbability: Float32Array;
  logBackoff: Float32Array;
  /** The nodes of length k are `levels[k]` up to `levels[k + 1]`. */
  levels: number[];
  /** The context at the start of a sequence. */
  start: number;
}

/** Every place of the text, in order of the up to `order` symbols from there to the next boundary. */
function sortPlaces(text: Int32Array, reach: Uint8Array, symbolCount: number, order: number): Int32Array {
  let places = new Int32Array(text.length - 1).map((_, place) => place);
  let sorted = new Int32Array(places.length);
  for (let depth = order - 1; depth >= 0; depth--) {
    const starts = new Int32Array(symbolCount + 2);
    for (let place = 0; place < places.length; place++) starts[depth < reach[place] ? text[place + depth] + 2 : 1]++;
    for (let key = 1; key < starts.length; key++) starts[key] += starts[key - 1];
    for (let index = 0; index < places.length; index++) {
      const place = places[index];
      sorted[starts[depth < reach[place] ? text[place + depth] + 1 : 0]++] = place;
    }
    [places, sorted] = [sorted, places];
  }
  return places;
}

/** Chen and Goodman's discounts for a count of 0, 1, 2, and 3 or more. */
function discounts(counts: Int32Array): number[] {
  const n = [0, 0, 0, 0, 0];
  for (let index = 0; index < counts.length; index++) if (counts[index] < 5) n[counts[index]]++;
  const y = n[1] / (n[1] + 2 * n[2]);
  return [0, 1, 2, 3].map((count) => {
    const estimate = count - ((count + 1) * y * n[count + 1]) / n[count];
    // Too few n-grams give an estimate out of range, or none.
    return estimate > 0 && estimate < count ? estimate : count / 2;
  });
}

/** `text` is the sequences with BOUNDARY before, between and after them. Symbols are below `symbolCount`. */
export function estimateNgrams(text: Int32Array, symbolCount: number, order: number): Ngrams {
  const reach = new Uint8Array(text.length);
  for (let place = text.length - 2; place >= 0; place--) {
    reach[place] = Math.min(order, text[place + 1] === BOUNDARY ? 2 : reach[place + 1] + 1);
  }
  const places = sortPlaces(text, reach, symbolCount, order);

  // Every symbol has a node of length 1, seen or not, so that a look-up always ends.
  const most = 1 + symbolCount + reach.reduce((sum, length) => sum + Math.max(0, length - 1), 0);
  const [symbol, suffix, counts, firstChild] = Array.from({ length: 4 }, () => new Int32Array(most + 1));
  const levels = [0, 1, 1 + symbolCount];
  let size = 1 + symbolCount;
  for (let node = 1; node < size; node++) symbol[node] = node - 1;
  firstChild[0] = symbolCount;
  let nodeAt = text.map((own) => own + 1);
  if (order === 1) for (const place of places) counts[nodeAt[place]]++;
  for (let length = 2; length <= order; length++) {
    const longer = new Int32Array(text.length);
    let parent = -1;
    for (let index = 0; index < places.length; index++) {
      const place = places[index];
      if (reach[place] < length) continue;
      if (nodeAt[place] !== parent || text[place + length - 1] !== symbol[size - 1]) {
        parent = nodeAt[place];
        firstChild[parent]++;
        symbol[size] = text[place + length - 1];
        suffix[size] = nodeAt[place + 1];
        // Below the top, an n-gram counts once for each symbol that it follows, unless it starts a sequence.
        counts[suffix[size++]]++;
      }
      longer[place] = size - 1;
      if (length === order || text[place] === BOUNDARY) counts[size - 1]++;
    }
    nodeAt = longer;
    levels.push(size);
  }
  for (let node = 0, first = 1; node <= size; node++) {
    const children = firstChild[node];
    firstChild[node] = first;
    first += children;
  }

  const probability = new Float64Array(size).fill(1 / symbolCount, 0, 1);
  const logProbability = new Float32Array(size);
  const logBackoff = new Float32Array(size);
  for (let length = 0; length < order; length++) {
    const discount = discounts(counts.subarray(levels[length + 1], levels[length + 2]));
    for (let node = levels[length]; node < levels[length + 1]; node++) {
      let total = 0;
      let spared = 0;
      for (let child = firstChild[node]; child < firstChild[node + 1]; child++) {
        total += counts[child];
        spared += discount[Math.min(3, counts[child])];
      }
      if (total === 0) continue;
      logBackoff[node] = Math.log(spared / total);
      for (let child = firstChild[node]; child < firstChild[node + 1]; child++) {
        probability[child] =
          (counts[child] - discount[Math.min(3, counts[child])] + spared * probability[suffix[child]]) / total;
        logProbability[child] = Math.log(probability[child]);
      }
    }
  }
  const start = order > 1 ? BOUNDARY + 1 : 0;
  const [kept, children, links] = [symbol, firstChild, suffix].map((numbers) => numbers.slice(0, size + 1));
  return { symbol: kept, firstChild: children, suffix: links, logProbability, logBackoff, levels, start };
}

/** A scorer's node is this many words: its symbol, and then these. */
const NODE = 5;
const FIRST_CHILD = 1;
const SUFFIX = 2;
const PROBABILITY = 3;
const BACKOFF = 4;

/** Scores symbols one after another. It keeps the last context in a field, so that a step allocates nothing. */
export class NgramScorer {
  /** The context after the symbol last scored. After a BOUNDARY it is the start again. */
  next = 0;
  /** The fields of a node lie together, since a look-up is bound by its misses of the cache. */
  private readonly numbers: Int32Array;
  private readonly logarithms: Float32Array;
  private readonly start: number;
  /** The first of the longest n-grams, which are no contexts. */
  private readonly longest: number;

  constructor({ symbol, firstChild, suffix, logProbability, logBackoff, levels, start }: Ngrams) {
    this.start = start;
    this.longest = levels[levels.length - 2];
    this.numbers = new Int32Array(NODE * firstChild.length);
    this.logarithms = new Float32Array(this.numbers.buffer);
    for (let node = 0; node < firstChild.length; node++) {
      this.numbers[NODE * node] = symbol[node];
      this.numbers[NODE * node + FIRST_CHILD] = firstChild[node];
      if (node === logBackoff.length) break;
      this.numbers[NODE * node + SUFFIX] = suffix[node];
      this.logarithms[NODE * node + PROBABILITY] = logProbability[node];
      this.logarithms[NODE * node + BACKOFF] = logBackoff[node];
    }
  }

  /** The logarithm of the symbol's probability in a context. */
  score(context: number, wanted: number): number {
    const { numbers, logarithms } = this;
    let score = 0;
    let found = wanted + 1;
    for (let node = context; node !== 0; node = numbers[NODE * node + SUFFIX]) {
      let low = numbers[NODE * node + FIRST_CHILD];
      const end = numbers[NODE * (node + 1) + FIRST_CHILD];
      for (let high = end; low < high; ) {
        const middle = (low + high) >> 1;
        if (numbers[NODE * middle] < wanted) low = middle + 1;
        else high = middle;
      }
      if (low < end && numbers[NODE * low] === wanted) {
        found = low;
        break;
      }
      score += logarithms[NODE * node + BACKOFF];
    }
    this.next = wanted === BOUNDARY ? this.start : found >= this.longest ? numbers[NODE * found + SUFFIX] : found;
    return score + logarithms[NODE * found + PROBABILITY];
  }

  /** Of a whole sequence, with its closing BOUNDARY; read from its end if `backwards`. */
  scoreAll(symbols: ArrayLike<number>, backwards = false): number {
    let score = 0;
    this.next = this.start;
    for (let index = 0; index < symbols.length; index++) {
      score += this.score(this.next, symbols[backwards ? symbols.length - 1 - index : index]);
    }
    return score + this.score(this.next, BOUNDARY);
  }
}

/** The sequences as `estimateNgrams` takes them. */
export function joinSequences(sequences: ArrayLike<number>[]): Int32Array {
  const text = new Int32Array(sequences.reduce((size, sequence) => size + sequence.length + 1, 1));
  let at = 1;
  for (const sequence of sequences) {
    text.set(sequence, at);
    at += sequence.length + 1;
  }
  return text;
}
