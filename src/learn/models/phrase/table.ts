import { Symbols } from "../../../support/numbering.js";
import { PairTable, withRoom } from "../../../support/pairs.js";
import type { ModelData } from "../data.js";
import { BOUNDARY } from "../ngram.js";

export const MAX_PHRASE = 6;
/** The commonest translations of a phrase that are kept. */
const MAX_OPTIONS = 6;
/** Taken off every count, so that a pair seen once is not certain. */
const DISCOUNT = 0.5;

/** The number of the phone that stands for a word edge. Phone 0 is the boundary of the n-gram model. */
export const EDGE_PHONE = 1;

/** Some letters with one of their translations, which is an option to the decoder. */
export interface PhrasePair {
  /** As it was first seen. */
  graphones: number[];
  phones: number[];
  /** Logarithms: of the phones given the letters, and the reverse; as whole phrases, and letter by letter. */
  translation: [direct: number, inverse: number, lexicalDirect: number, lexicalInverse: number];
}

/** A count for each number, in an array that grows. */
class Counts {
  values = new Int32Array(1024);

  add(id: number): void {
    this.values = withRoom(this.values, id + 1);
    this.values[id]++;
  }
}

/**
 * Every stretch of up to MAX_PHRASE aligned letters, with its phones. Strings of letters and of phones are nodes of two
 * tries, in which node 0 is the empty string.
 */
export class PhraseTable {
  readonly phones = new Symbols(["", " "]);
  /** By graphone. */
  readonly phonesOf: number[][];

  private readonly data: ModelData;
  private readonly sources = new PairTable();
  private readonly pairs = new PairTable();
  private readonly sourceCounts = new Counts();
  private readonly targetCounts = new Counts();
  private readonly pairCounts = new Counts();
  /** A source's pairs are a linked list, of their numbers plus one. */
  private firstPair = new Int32Array(1024);
  private nextPair = new Int32Array(1024);
  /** By pair: where in the text it first stands. */
  private places = new Int32Array(1024);
  private readonly lexical: [number, number][];
  private readonly options = new Map<number, PhrasePair[]>();

  constructor(data: ModelData) {
    const { text, graphones } = data;
    this.data = data;
    this.phonesOf = graphones.map(({ letters, phones }) =>
      letters[0] === 0 ? [EDGE_PHONE] : phones.map(this.phones.id),
    );
    const targets = new PairTable();
    for (const trie of [this.sources, targets]) trie.intern(-1, -1);
    for (let start = 0; start < text.length; start++) {
      for (let at = start, source = 0, target = 0; at < start + MAX_PHRASE && text[at] !== BOUNDARY; at++) {
        source = this.sources.intern(source, graphones[text[at]].letters[0]);
        for (const phone of this.phonesOf[text[at]]) target = targets.intern(target, phone);
        this.count(source, target, start);
      }
    }

    const own = new Float64Array(graphones.length);
    for (const id of text) own[id]++;
    const totals = new Map<string, number>();
    const keysOf = (id: number): string[] => [`${graphones[id].letters}`, ` ${this.phonesOf[id]}`];
    for (let id = 1; id < graphones.length; id++)
      for (const key of keysOf(id)) totals.set(key, (totals.get(key) ?? 0) + own[id]);
    this.lexical = graphones.map(
      (_, id) => keysOf(id).map((key) => Math.log(own[id] / (totals.get(key) ?? 1))) as [number, number],
    );
  }

  /** The source phrase that is one letter longer, or -1 if it was never seen. */
  extend(source: number, letter: number): number {
    return this.sources.lookUp(source, letter);
  }

  optionsOf(source: number, length: number): PhrasePair[] {
    let options = this.options.get(source);
    if (!options) {
      const counts = this.pairCounts.values;
      const pairs: number[] = [];
      for (let pair = this.firstPair[source] - 1; pair >= 0; pair = this.nextPair[pair] - 1) pairs.push(pair);
      options = pairs
        .sort((a, b) => counts[b] - counts[a] || a - b)
        .slice(0, MAX_OPTIONS)
        .map((pair) => {
          const graphones = [...this.data.text.subarray(this.places[pair], this.places[pair] + length)];
          const given = (total: number): number => Math.log((counts[pair] - DISCOUNT) / total);
          const lexical = (way: number): number => graphones.reduce((sum, id) => sum + this.lexical[id][way], 0);
          return {
            graphones,
            phones: graphones.flatMap((id) => this.phonesOf[id]),
            translation: [
              given(this.sourceCounts.values[source]),
              given(this.targetCounts.values[this.pairs.second[pair]]),
              lexical(0),
              lexical(1),
            ],
          };
        });
      this.options.set(source, options);
    }
    return options;
  }

  private count(source: number, target: number, place: number): void {
    const known = this.pairs.size;
    const pair = this.pairs.intern(source, target);
    this.sourceCounts.add(source);
    this.targetCounts.add(target);
    this.pairCounts.add(pair);
    if (pair < known) return;
    this.firstPair = withRoom(this.firstPair, source + 1);
    this.nextPair = withRoom(this.nextPair, pair + 1);
    this.places = withRoom(this.places, pair + 1);
    this.nextPair[pair] = this.firstPair[source];
    this.firstPair[source] = pair + 1;
    this.places[pair] = place;
  }
}
