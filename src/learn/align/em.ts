import { Lists, PairTable, withRoom } from "../../support/pairs.js";
import type { Progress } from "../../support/progress.js";

/** A word and its pronunciation, as numbers. Letter 0 is the space, which has no phones and joins no link. */
interface SequencePair {
  letters: number[];
  phones: number[];
}

/** How many letters and phones each link of an alignment takes, in turn. */
export type Cuts = number[];

export interface EmOptions {
  /** 1, or 2 to let a pair of letters give one phone. */
  maxLetters: number;
  /** By letter. More than a letter needs would let a few letters learn whole words, and leave the rest silent. */
  maxPhones: number[];
  /** A factor on the first guess at a link from one letter. */
  prior?: (letter: number, phones: number[]) => number;
  /** The most pairs to train on. */
  sampleSize?: number;
  progress?: Progress;
}

const ITERATIONS = 8;
/** More pairs than these change the probabilities little, so a larger lexicon trains on an even sample. */
const MAX_TRAINING_PAIRS = 30_000;
/** A link of two letters replaces two links, and so would win on the number of factors alone. */
const DIGRAPH_EXPONENT = 1.5;
/** A factor for each letter, which keeps the products of a long word within the range of a double. */
const SCALE = 30;
const UNSEEN = 1e-9;
/** The first guess at any link but that of one letter and one phone, which gets 1. */
const UNEVEN_PRIOR = 0.3;
/** With this margin, a tie such as that of a doubled letter is settled the same way in every word. */
const TIE_MARGIN = 1e-9;
const PAIRS_PER_REPORT = 1024;

/** The ways to cut one pair, as arcs between cells `letters done * (phones + 1) + phones done`, in order of cell. */
class Lattice {
  /** Triples: from, to, link. */
  arcs = new Int32Array(1024);
  end = 0;
  cells = 0;
  readonly links = new PairTable();
  readonly chunks = new Lists();
  private phoneChunks = new Int32Array(1024);
  private readonly options: EmOptions;

  constructor(options: EmOptions) {
    this.options = options;
  }

  build({ letters, phones }: SequencePair): void {
    const { maxLetters, maxPhones: limits } = this.options;
    const maxPhones = letters.reduce((most, letter) => Math.max(most, limits[letter]), 0);
    const width = phones.length + 1;
    this.cells = (letters.length + 1) * width;
    this.arcs = withRoom(this.arcs, 3 * this.cells * (maxPhones + 2));
    this.phoneChunks = withRoom(this.phoneChunks, width * (maxPhones + 1));
    const { arcs, phoneChunks, chunks, links } = this;
    for (let start = phones.length; start >= 0; start--) {
      phoneChunks[start] = 0;
      for (let size = 1; size <= maxPhones && start + size < width; size++) {
        phoneChunks[size * width + start] = chunks.cons(phones[start], phoneChunks[(size - 1) * width + start + 1]);
      }
    }
    let end = 0;
    const add = (from: number, to: number, link: number): void => {
      arcs[end++] = from;
      arcs[end++] = to;
      arcs[end++] = link;
    };
    letters.forEach((letter, at) => {
      const single = chunks.cons(letter, 0);
      const joins = maxLetters > 1 && letter > 0 && letters[at + 1] > 0;
      const digraph = joins ? chunks.cons(letter, chunks.cons(letters[at + 1], 0)) : 0;
      const first = Math.max(0, phones.length - (letters.length - at) * maxPhones);
      for (let done = first; done <= Math.min(phones.length, at * maxPhones); done++) {
        const from = at * width + done;
        const most = letter === 0 ? 0 : Math.min(limits[letter], phones.length - done);
        for (let size = 0; size <= most; size++) {
          add(from, from + width + size, links.intern(single, phoneChunks[size * width + done]));
        }
        if (joins && most > 0) add(from, from + 2 * width + 1, links.intern(digraph, phoneChunks[width + done]));
      }
    });
    this.end = end;
  }

  lettersIn(link: number): number {
    return this.chunks.tail(this.links.first[link]) === 0 ? 1 : 2;
  }
}

/** Adds to `counts` how often each link is expected in the pair: the forward-backward algorithm. */
function expect(
  arcs: Int32Array,
  cells: number,
  weights: Float64Array,
  counts: Float64Array,
  [forward, backward]: Float64Array[],
): void {
  forward.fill(0, 0, cells);
  backward.fill(0, 0, cells);
  forward[0] = 1;
  for (let at = 0; at < arcs.length; at += 3) forward[arcs[at + 1]] += forward[arcs[at]] * weights[arcs[at + 2]];
  backward[cells - 1] = 1 / forward[cells - 1];
  if (!Number.isFinite(backward[cells - 1])) return;
  for (let at = arcs.length - 3; at >= 0; at -= 3) {
    const onward = weights[arcs[at + 2]] * backward[arcs[at + 1]];
    backward[arcs[at]] += onward;
    counts[arcs[at + 2]] += forward[arcs[at]] * onward;
  }
}

function train(
  lattice: Lattice,
  pairs: SequencePair[],
  { prior, progress, sampleSize = MAX_TRAINING_PAIRS }: EmOptions,
): Float64Array {
  const stride = Math.ceil(pairs.length / sampleSize);
  const known = new Set<number>();
  // A pair with a new letter or phone is always taken, so that rare symbols are learnt too.
  const isNew = ({ letters, phones }: SequencePair): boolean => {
    const before = known.size;
    for (const letter of letters) known.add(letter);
    for (const phone of phones) known.add(~phone);
    return known.size > before;
  };
  const sample = pairs
    .filter((pair, index) => isNew(pair) || index % stride === 0)
    .map((pair) => {
      lattice.build(pair);
      return { arcs: lattice.arcs.slice(0, lattice.end), cells: lattice.cells };
    });

  const { links, chunks } = lattice;
  let weights = new Float64Array(links.size).map((_, link) => {
    const phones = chunks.toArray(links.second[link]);
    if (lattice.lettersIn(link) > 1) return UNEVEN_PRIOR;
    return (phones.length === 1 ? 1 : UNEVEN_PRIOR) * (prior?.(chunks.head(links.first[link]), phones) ?? 1);
  });
  const mostCells = sample.reduce((most, { cells }) => Math.max(most, cells), 0);
  const sums = [new Float64Array(mostCells), new Float64Array(mostCells)];
  for (let iteration = 0; iteration < ITERATIONS; iteration++) {
    progress?.("aligning", iteration, ITERATIONS + 1);
    const counts = new Float64Array(links.size);
    for (const { arcs, cells } of sample) expect(arcs, cells, weights, counts, sums);
    const total = counts.reduce((sum, count) => sum + count, 0) || 1;
    weights = counts.map((count, link) => weigh(count / total, lattice.lettersIn(link)));
  }
  return weights;
}

const weigh = (probability: number, letters: number): number =>
  (probability + UNSEEN) ** (letters > 1 ? DIGRAPH_EXPONENT : 1) * SCALE ** letters;

/** Learns the probabilities of links by expectation-maximisation, and gives each pair's best cuts, if it has any. */
export function alignSequences(pairs: SequencePair[], options: EmOptions): (Cuts | undefined)[] {
  const lattice = new Lattice(options);
  const scores = train(lattice, pairs, options).map(Math.log);
  const unseen = [1, 2].map((letters) => Math.log(weigh(0, letters)));
  let [best, cameFrom] = [new Float64Array(0), new Int32Array(0)];
  return pairs.map((pair, index) => {
    if (index % PAIRS_PER_REPORT === 0)
      options.progress?.("aligning", ITERATIONS + index / pairs.length, ITERATIONS + 1);
    lattice.build(pair);
    const { arcs, end, cells } = lattice;
    if (cells > best.length) [best, cameFrom] = [new Float64Array(2 * cells), new Int32Array(2 * cells)];
    best.fill(-Infinity, 1, cells);
    for (let at = 0; at < end; at += 3) {
      const link = arcs[at + 2];
      const score = best[arcs[at]] + (link < scores.length ? scores[link] : unseen[lattice.lettersIn(link) - 1]);
      if (score > best[arcs[at + 1]] + TIE_MARGIN) {
        best[arcs[at + 1]] = score;
        cameFrom[arcs[at + 1]] = arcs[at];
      }
    }
    if (best[cells - 1] === -Infinity) return undefined;
    const width = pair.phones.length + 1;
    const cuts: Cuts = [];
    for (let cell = cells - 1; cell > 0; cell = cameFrom[cell]) {
      cuts.push(
        (cell % width) - (cameFrom[cell] % width),
        Math.floor(cell / width) - Math.floor(cameFrom[cell] / width),
      );
    }
    return cuts.reverse();
  });
}
