// Rules for single letters decide each letter of `en` alone, and can disagree: the e is silent because the n has the
// vowel, and the n because the e has. So letters that sound as one become one piece, with one decision.
//
// Two neighbouring pieces are a grapheme when they mostly have one sound between them, and the phones of each are a
// surprise in view of what it does elsewhere. French `ch`, `ou` and `oi` always are. `en` is before a consonant or an
// edge, and `er` before an edge: that is its guard, and every rule for it then has such a right context.
import { isAnyVowel } from "../../lexicon/phones.js";
import { type Corpus, type Guard, labelOf, NO_LABEL, spell } from "./corpus.js";
import { phonesIn, SILENT } from "./examples/examples.js";
import { CONSONANTS, VOWELS } from "./search/classes.js";

/** Each round counts afresh, and can join a grapheme of the last to a neighbour, as `ai` to `n`. */
const ROUNDS = 6;
const MAX_LETTERS = 4;
/** Of a longer text, an even sample of words is counted. */
const MAX_SAMPLE = 120_000;
/** A grapheme occurs at least this often, and at least once in this many letters. */
const MIN_COUNT = 6;
const MIN_SHARE = 1 / 5000;
/** The share of a pair's occurrences that must sound as one. */
const FUSED = 0.75;
/** Phones are a surprise if they are less likely than this elsewhere. */
const SURPRISE = 0.25;
const STRANGE = 0.04;

/** What can follow a piece, in an order in which each guard allows the kinds from its own on. */
const GUARDS: Guard[] = ["none", "closed", "edge"];
const [BEFORE_VOWEL, BEFORE_CONSONANT, BEFORE_EDGE] = GUARDS.keys();

/** How often something has each key, by what follows it. */
class Tally {
  private readonly counts = new Map<number, number[]>();

  add(key: number, follower: number): void {
    const counts = this.counts.get(key) ?? GUARDS.map(() => 0);
    this.counts.set(key, counts);
    for (let guard = 0; guard <= follower; guard++) counts[guard]++;
  }

  count(guard: number, test: (key: number) => boolean = () => true): number {
    let sum = 0;
    for (const [key, counts] of this.counts) if (test(key)) sum += counts[guard] ?? 0;
    return sum;
  }

  commonest(guard: number): number {
    return [...this.counts].reduce((a, b) => (b[1][guard] > a[1][guard] ? b : a))[0];
  }
}

/** Two labels are one key as digits of this base. */
const LABELS = 2 ** 24;
const firstOf = (key: number): number => Math.floor(key / LABELS);
const secondOf = (key: number): number => key % LABELS;

interface Pair {
  first: Tally;
  second: Tally;
  labels: Tally;
  /** By whether the rules so far give its phones. */
  isRight: Tally;
}

/** Alignment may give a vowel to the consonant after its letter, as in `e n` for `ɑ̃`. This gives it back. */
export function returnVowels({ text, gold, pieceLength, firstPriority, labels }: Corpus, classes: number[][]): void {
  const [vowels, consonants] = [VOWELS, CONSONANTS].map((name) => new Set(classes[name]));
  const isVocalic = labels.names.map((label) => label !== "" && phonesIn(label).every(isAnyVowel));
  const isFree = (at: number): boolean => pieceLength[at] === 1 && firstPriority[at] < 0;
  for (let at = text.length - 1; at > 0; at--) {
    if (!isVocalic[gold[at]] || !consonants.has(text[at]) || !isFree(at)) continue;
    let first = at;
    while (vowels.has(text[first - 1]) && isFree(first - 1) && !isVocalic[gold[first - 1]]) first--;
    // A glide in the way goes back to the first of the vowel letters, as in French `-ueux`.
    if (first < at && gold.subarray(first, at - 1).every((label) => label === SILENT))
      [gold[at - 1], gold[first]] = [gold[first], gold[at - 1]];
    if (first < at && gold[at - 1] === SILENT) gold.set([gold[at], SILENT], at - 1);
  }
}

/** Gives a function from a position to the length of the piece that starts there, once the graphemes are pieces. */
function createCutter(corpus: Corpus, followerAt: (at: number) => number): (at: number) => number {
  const { text, pieceLength, graphemes, letters } = corpus;
  const starting = letters.names.map((): { symbols: number[]; guard: number }[] => []);
  for (const [grapheme, guard] of [...graphemes].sort(([a], [b]) => b.length - a.length)) {
    const symbols = Array.from(grapheme, letters.id);
    starting[symbols[0]].push({ symbols, guard: GUARDS.indexOf(guard) });
  }
  return (at) => {
    for (const { symbols, guard } of starting[text[at]]) {
      let size = 0;
      while (size < symbols.length && text[at + size] === symbols[size]) size++;
      if (size === symbols.length && size > pieceLength[at] && followerAt(at + size) >= guard) return size;
    }
    return pieceLength[at];
  };
}

function countPairs(corpus: Corpus, followerAt: (at: number) => number): Map<string, Pair> {
  const { words, lexiconEnd, pieceLength, gold, firstLabel, isEdge, text } = corpus;
  const lengthAt = createCutter(corpus, followerAt);
  const pieces = new Map<string, Tally>();
  const pairs = new Map<string, Pair>();
  const stride = Math.ceil(lexiconEnd / MAX_SAMPLE);
  for (let word = 0; words[word]?.origin === "lexicon"; word += stride) {
    let before: { at: number; letters: string; label: number; tally: Tally } | undefined;
    for (let at = words[word].start, length = 0; at < words[word].end; at += length || 1) {
      length = pieceLength[at] > 0 && !isEdge[text[at]] ? lengthAt(at) : 0;
      if (length === 0) {
        before = undefined;
        continue;
      }
      const [letters, label, follower] = [
        spell(corpus, at, length),
        labelOf(corpus, gold, at, length),
        followerAt(at + length),
      ];
      const tally = pieces.get(letters) ?? new Tally();
      pieces.set(letters, tally);
      tally.add(label, follower);
      const size = before ? at + length - before.at : Infinity;
      if (before && size <= MAX_LETTERS) {
        const key = before.letters + letters;
        const pair = pairs.get(key) ?? {
          first: before.tally,
          second: tally,
          labels: new Tally(),
          isRight: new Tally(),
        };
        pairs.set(key, pair);
        if (pair.first === before.tally) {
          pair.labels.add(before.label * LABELS + label, follower);
          const isRight = labelOf(corpus, firstLabel, before.at, size) === corpus.joinLabels(before.label, label);
          pair.isRight.add(Number(isRight), follower);
        }
      }
      before = { at, letters, label, tally };
    }
  }
  return pairs;
}

const hasSilence = (key: number): boolean => firstOf(key) === SILENT || secondOf(key) === SILENT;

/** How likely the usual phones of the pair are for its pieces elsewhere, if it is a grapheme under this guard. */
function chancesOf({ first, second, labels, isRight }: Pair, guard: number, minCount: number): number[] | undefined {
  const count = labels.count(guard);
  // What written rules mostly get right is theirs.
  if (count < minCount || 2 * isRight.count(guard, Boolean) > count) return undefined;
  const usual = labels.commonest(guard);
  const isFused = hasSilence(usual) ? hasSilence : (key: number): boolean => key === usual;
  if (labels.count(guard, isFused) < FUSED * count) return undefined;
  // Nor may a wide guard live on what a narrower one holds, as `en` before a vowel would.
  const [added, addedFused] = [undefined, isFused].map(
    (test) => labels.count(guard, test) - labels.count(guard + 1, test),
  );
  if (2 * addedFused <= added) return undefined;

  const chanceElsewhere = (own: Tally, labelIn: typeof firstOf, where: number): number => {
    const label = labelIn(usual);
    const times = own.count(where, (key) => key === label) - labels.count(where, (key) => labelIn(key) === label);
    return times / (1 + own.count(where) - labels.count(where));
  };
  const place = labels.count(BEFORE_EDGE) >= FUSED * count ? BEFORE_EDGE : guard;
  const chances = [chanceElsewhere(first, firstOf, BEFORE_VOWEL), chanceElsewhere(second, secondOf, place)];
  if (!hasSilence(usual)) return Math.max(...chances) < SURPRISE ? chances : undefined;
  // An e that is silent after any letter is no part of the letter before, unless it makes a stranger of that letter.
  const silent = chances[Number(secondOf(usual) === SILENT)];
  const isBound = Math.min(...chances) < STRANGE || (silent < 1 / 2 && chances[0] * chances[1] < SURPRISE / 2);
  return isBound ? chances : undefined;
}

/**
 * The pairs that are graphemes, each under its widest guard, first those that change a sound. One that could
 * overlap an earlier one waits for the next round: the n of `nt` is silent only because of `an` and `en`.
 */
function chooseGraphemes(pairs: [string, Pair][], minCount: number): [string, Guard][] {
  const [firsts, seconds] = [new Set<Tally>(), new Set<Tally>()];
  const fitting = pairs.flatMap(([letters, pair]) => {
    const guard = GUARDS.findIndex((_, index) => chancesOf(pair, index, minCount));
    const chances = guard < 0 ? undefined : chancesOf(pair, guard, minCount);
    if (!chances) return [];
    const usual = pair.labels.commonest(guard);
    const changesSound = [firstOf, secondOf].some((of, side) => of(usual) !== SILENT && chances[side] < SURPRISE);
    return [{ letters, pair, guard, changesSound, count: pair.labels.count(guard) }];
  });
  return fitting
    .sort((a, b) => Number(b.changesSound) - Number(a.changesSound) || b.count - a.count)
    .filter(({ pair: { first, second } }) => {
      if (seconds.has(first) || firsts.has(second)) return false;
      firsts.add(first);
      seconds.add(second);
      return true;
    })
    .map(({ letters, guard }) => [letters, GUARDS[guard]]);
}

/** Finds the graphemes of the lexicon, and makes each of their occurrences one piece that no rule takes yet. */
export function joinGraphemes(corpus: Corpus, classes: number[][]): void {
  const { text, isEdge, words, pieceLength, firstLabel, firstPriority, graphemes } = corpus;
  const consonants = new Set(classes[CONSONANTS]);
  const followers = isEdge.map((edge, symbol) =>
    edge ? BEFORE_EDGE : consonants.has(symbol) ? BEFORE_CONSONANT : BEFORE_VOWEL,
  );
  const followerAt = (at: number): number => followers[text[at]];
  returnVowels(corpus, classes);

  // The base's own targets keep their rules, and its tests their pieces.
  const taken = new Set<string>();
  for (let at = 0; at < text.length; at++) if (pieceLength[at] > 1) taken.add(spell(corpus, at, pieceLength[at]));
  const tests = words
    .filter(({ origin }) => origin === "test")
    .map(({ start, end }) => spell(corpus, start, end - start));
  const minCount = Math.max(MIN_COUNT, MIN_SHARE * Math.min(corpus.lexiconEnd, MAX_SAMPLE));
  const isOpen = ([letters]: [string, Pair]): boolean =>
    !graphemes.has(letters) && !taken.has(letters) && !tests.some((test) => test.includes(letters));
  for (let round = 0, before = -1; round < ROUNDS && graphemes.size > before; round++) {
    before = graphemes.size;
    const pairs = [...countPairs(corpus, followerAt)].filter(isOpen);
    for (const [letters, guard] of chooseGraphemes(pairs, minCount)) graphemes.set(letters, guard);
  }

  const lengthAt = createCutter(corpus, followerAt);
  for (let at = 0; at < text.length; at++) {
    const length = pieceLength[at] > 0 ? lengthAt(at) : 0;
    if (length === pieceLength[at]) continue;
    pieceLength.fill(0, at, at + length)[at] = length;
    firstLabel.fill(SILENT, at, at + length)[at] = NO_LABEL;
    firstPriority[at] = -1;
  }
}
