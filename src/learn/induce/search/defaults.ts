import { type Corpus, labelOf } from "../corpus.js";
import { phonesIn, SILENT } from "../examples/examples.js";

/** A letter in fewer words than this may owe its phones to a slip, or to a bad alignment. */
const FEW_WORDS = 3;

interface Vote {
  label: number;
  /** How many words of the lexicon have the target. */
  words: number;
}

/** The phones with the most weight where no written rule takes the target, if there is such a place. */
function vote(corpus: Corpus, places: number[]): Vote | undefined {
  const { gold, pieceLength, firstPriority, wordAt, words, lexiconEnd } = corpus;
  const votes = new Map<number, number>();
  let [count, lastWord] = [0, -1];
  for (const at of places) {
    // A model that has seen a letter once only repeats that, so its labels vote only where the lexicon has none.
    if (firstPriority[at] >= 0 || (at >= lexiconEnd && count > 0)) continue;
    const label = labelOf(corpus, gold, at, pieceLength[at]);
    votes.set(label, (votes.get(label) ?? 0) + words[wordAt[at]].weight);
    if (at < lexiconEnd && wordAt[at] !== lastWord) count++;
    lastWord = wordAt[at];
  }
  if (votes.size === 0) return undefined;
  return { label: [...votes].reduce((a, b) => (b[1] > a[1] ? b : a))[0], words: count };
}

/**
 * The label of the rule without a context, for each target that needs one. A rare letter with a mark is read as its base
 * letter unless its own phones are plausible: one phone, which may be new. So one `ö` aligned to `ɔ s` gives `ö -> ɔ`.
 */
export function chooseDefaults(corpus: Corpus, pieces: Map<string, number[]>): Map<string, number> {
  const { labels, gold, pieceLength } = corpus;
  const votes = [...pieces].flatMap(([target, places]) => {
    const found = vote(corpus, places);
    return found ? [{ target, ...found }] : [];
  });
  const usualOf = (places: number[]): number => {
    const counts = new Map<number, number>();
    for (const at of places) {
      const label = labelOf(corpus, gold, at, pieceLength[at]);
      if (label !== SILENT) counts.set(label, (counts.get(label) ?? 0) + 1);
    }
    return [...counts].reduce((a, b) => (b[1] > a[1] ? b : a), [SILENT, 0])[0];
  };
  return new Map(
    votes.map(({ target, label, words }) => {
      const base = target.normalize("NFD").replace(/\p{M}/gu, "");
      const basePlaces = base === target ? [] : (pieces.get(base) ?? []);
      const isWild = words < FEW_WORDS && phonesIn(labels.names[label]).length !== 1;
      return [target, isWild && basePlaces.length >= FEW_WORDS ? usualOf(basePlaces) : label];
    }),
  );
}
