// Logistic regression from a site to its choice. Besides the letters around the site, it sees what other words there are
// with the same stem: κοινωνία shows that the ι of κοινωνιόγραμμα is a syllable. No context of a rule can see that.
import { shuffled } from "../../src/support/shuffle.js";
import { type Site, unaccented } from "./greek-sites.js";

/** The most letters of a feature on each side. Chosen, like the rest, on five folds of the training part. */
const [LEFT, RIGHT] = [7, 4];
const ENDING = 4;
const EPOCHS = 30;
const RATE = 0.2;
/** The log odds that the written rules are right, before any evidence. */
const TRUST = 1.5;

const ACCENT = /[άέήίόύώ]/;
const countVowels = (text: string): number => text.match(/[αεο][ιίυύ]|[αεηιουωάέήίόύώϊϋΐΰ]/g)?.length ?? 0;

interface Vocabulary {
  /** Words as a site has them: in lower case between two `#`, with σ for ς. */
  words: Set<string>;
  /** Those that are not only names. */
  common: Set<string>;
  /** For an unaccented stem up to its ι or υ, the endings that it takes, from that letter on. */
  endings: Map<string, Set<string>>;
}

function vocabularyOf(spellings: string[]): Vocabulary {
  const vocabulary: Vocabulary = { words: new Set(), common: new Set(), endings: new Map() };
  for (const spelling of spellings) {
    const word = `#${spelling.toLowerCase().replaceAll("ς", "σ")}#`;
    vocabulary.words.add(word);
    if (spelling[0] === word[1]) vocabulary.common.add(word);
    for (const { index } of word.matchAll(/[ιίυύ](?=[αάεέοόωώ#])/g)) {
      if (word.length - index > ENDING + 1) continue;
      const stem = unaccented(word.slice(0, index + 1));
      vocabulary.endings.set(stem, (vocabulary.endings.get(stem) ?? new Set<string>()).add(word.slice(index)));
    }
  }
  return vocabulary;
}

function letterFeatures({ before, target, after }: Site): string[] {
  const stem = before + target;
  const [bareStem, bareAfter] = [unaccented(stem), unaccented(after)];
  const features: string[] = [];
  for (let left = 0; left <= Math.min(LEFT, before.length); left++) {
    const start = before.length - left;
    for (let right = left ? 0 : 1; right <= Math.min(left > 3 ? 2 : RIGHT, after.length); right++) {
      features.push(`${bareStem.slice(start)}_${bareAfter.slice(0, right)}`);
      if (left <= 4 && right > 0) features.push(`accented ${stem.slice(start)}_${after.slice(0, right)}`);
    }
  }
  return features;
}

/** The accent falls on one of the last three syllables, so its place can show that an /i/ is none. */
function accentFeature({ kind, before, after }: Site): string {
  const distance = ACCENT.test(before)
    ? -1 - countVowels(before.slice(before.search(ACCENT) + 1))
    : countVowels(after.slice(0, after.search(ACCENT)));
  return `${kind} accent ${distance} of ${countVowels(after)}`;
}

function stemFeatures({ before, target, after }: Site, { words, common, endings }: Vocabulary): string[] {
  const stem = before + target;
  const own = after.length <= ENDING ? after : "long";
  const others = [...(endings.get(unaccented(stem)) ?? ["none"])].map((ending) => `takes ${ending}`);
  const shared = [...others, `common ${common.has(stem + after)}`];
  const sameAccent = ["ι", "ί", "ια", "ιά", "ιο", "ιοσ", "ιου"].filter((end) =>
    words.has(`${stem.slice(0, -1)}${end}#`),
  );
  return [...shared, ...[...shared, ...sameAccent].map((feature) => `${feature} and ${own}`)];
}

function featuresOf(site: Site, vocabulary: Vocabulary): string[] {
  const written = `${site.kind} ${site.isMarked}`;
  const accent = accentFeature(site);
  return [
    ...[site.kind, written, `${written} ${site.target}`, `${written} ${site.toBeat}`, accent, `${accent} ${written}`],
    ...letterFeatures(site),
    ...(site.kind === "glide" ? stemFeatures(site, vocabulary) : []),
  ];
}

/** Gives the probability that a site is marked. `spellings` are real words, with names in capitals. */
export function trainClassifier(choices: Map<Site, boolean>, spellings: string[]): (site: Site) => number {
  const vocabulary = vocabularyOf(spellings);
  const weights = new Map<string, { value: number; squares: number }>();
  const probability = ({ isMarked }: Site, active: ({ value: number } | undefined)[]): number =>
    1 / (1 + Math.exp(-active.reduce((sum, weight) => sum + (weight?.value ?? 0), isMarked ? TRUST : -TRUST)));
  const rows = shuffled([...choices], 1).map(([site, isMarked]) => {
    const active = featuresOf(site, vocabulary).map((feature) => {
      const weight = weights.get(feature) ?? { value: 0, squares: 1 };
      weights.set(feature, weight);
      return weight;
    });
    return { site, isMarked, active };
  });
  // AdaGrad.
  for (let epoch = 0; epoch < EPOCHS; epoch++) {
    for (const { site, isMarked, active } of rows) {
      const error = Number(isMarked) - probability(site, active);
      for (const weight of active) {
        weight.squares += error ** 2;
        weight.value += (RATE * error) / Math.sqrt(weight.squares);
      }
    }
  }
  return (site) =>
    probability(
      site,
      featuresOf(site, vocabulary).map((feature) => weights.get(feature)),
    );
}
