// Where stress is counted from the end of the word, a forward rule would have to see the whole rest of it. A reversed
// stage has that behind it. So the same search runs on the mirrored lexicon, and only marks the stressed letter. The
// rules for the phones then read the mark as part of its letter, and may still overrule it.
import { APOSTROPHES } from "../../lexicon/entry.js";
import { isAnyVowel } from "../../lexicon/phones.js";
import type { Progress } from "../../support/progress.js";
import { buildCorpus, type Corpus } from "./corpus.js";
import { type Examples, SILENT, sampleOf } from "./examples/examples.js";
import { hasMainStress } from "./examples/possible.js";
import { returnVowels } from "./graphemes.js";
import { findClasses } from "./search/classes.js";
import { coverErrors } from "./search/cover.js";
import { learnTargets } from "./search/targets.js";
import { searchOptions } from "./search/tuned.js";
import { createRulePrinter } from "./write.js";

const MARK = "ˈ";
const MAX_WORDS = 60_000;
const MIN_WORDS = 100;
/** The stage is for the general pattern: a rule must mend this many, and one in this many words. */
const MIN_GAIN = 3;
const WORDS_PER_GAIN = 4000;
/** A second stage slows the table, so the end must be the better guide in this share of the words more. */
const MARGIN = 0.1;
/** A spelling shows its stress if this share of the stresses is on letters that have it this often. */
const NEARLY_ALWAYS = 0.9;

function countUp<Key>(counts: Map<Key, number>, key: Key): void {
  counts.set(key, (counts.get(key) ?? 0) + 1);
}

/** Where the main stress usually is, in words of several syllables. */
export interface StressSurvey {
  /** It keeps its place better among the last vowels than among the first. */
  isFromEnd: boolean;
  /** How many vowels usually stand between it and that end. */
  place: number;
  /** Accents show it. */
  isWritten: boolean;
}

/** Gives nothing if too few words have stress. */
export function surveyStress({ graphones, examples }: Examples): StressSurvey | undefined {
  const [fromStart, fromEnd, stressed, all] = Array.from({ length: 4 }, () => new Map<number, number>());
  let words = 0;
  for (const { variants } of sampleOf(examples, MAX_WORDS)) {
    const vowels = variants[0].filter((graphone) => graphones.phonesOf(graphone).some(isAnyVowel));
    const place = vowels.findIndex((graphone) => graphones.phonesOf(graphone).some(hasMainStress));
    if (place < 0 || vowels.length < 2) continue;
    words++;
    countUp(fromStart, place);
    countUp(fromEnd, vowels.length - 1 - place);
    countUp(stressed, graphones.pieceOf(vowels[place]));
    for (const vowel of vowels) countUp(all, graphones.pieceOf(vowel));
  }
  if (words < MIN_WORDS) return undefined;
  const accented = [...stressed].filter(([piece, count]) => count >= NEARLY_ALWAYS * (all.get(piece) ?? 0));
  const [first, last] = [fromStart, fromEnd].map((places) => [...places].reduce((a, b) => (b[1] > a[1] ? b : a)));
  const isFromEnd = last[1] > first[1] + MARGIN * words;
  return {
    isFromEnd,
    place: (isFromEnd ? last : first)[0],
    isWritten: accented.reduce((sum, [, count]) => sum + count, 0) >= NEARLY_ALWAYS * words,
  };
}

/** Turns a corpus of single letters round, and labels each letter with itself, marked if it has the main stress. */
function mirror(corpus: Corpus): void {
  const { text, gold, labels, letters, pieceLength } = corpus;
  const isStressed = labels.names.map(hasMainStress);
  const [plain, marked] = ["", MARK].map((mark) => letters.names.map((letter) => labels.id(mark + letter)));
  text.forEach((letter, at) => {
    gold[at] = pieceLength[at] === 0 ? SILENT : (isStressed[gold[at]] ? marked : plain)[letter];
  });
  for (const array of [text, gold, pieceLength, corpus.wordAt, corpus.firstLabel, corpus.firstPriority])
    array.reverse();
}

/** The text of a reversed stage that marks stress, if these examples of single letters are better off with one. */
export function learnStressStage(all: Examples, progress?: Progress): string | undefined {
  if (!all.graphones.labels.names.some(hasMainStress)) return undefined;
  const survey = surveyStress(all);
  if (!survey?.isFromEnd || survey.isWritten) return undefined;
  const examples = sampleOf(all.examples, MAX_WORDS);
  const corpus = buildCorpus(all.graphones, examples);
  const classes = findClasses(corpus);
  returnVowels(corpus, classes);
  mirror(corpus);

  const search = searchOptions(corpus, classes, { breadth: 2, listsWords: true });
  const minGain = Math.max(MIN_GAIN, examples.length / WORDS_PER_GAIN);
  const report: Progress = (_, done, total) => progress?.("learning where the stress is", done, total);
  const rules = learnTargets(corpus, (occurrences) => coverErrors(corpus, occurrences, minGain, search), report)
    .rules.filter(({ priority, label }) => priority > 0 || hasMainStress(corpus.labels.names[label]))
    .sort((a, b) => corpus.letters.id(a.target) - corpus.letters.id(b.target) || a.priority - b.priority);
  const printer = createRulePrinter(corpus, classes, { isTaken: () => false, isMirrored: true });
  const lines = rules.map(printer.print);
  const folds = corpus.letters.find("'") === undefined ? [] : [`fold ${APOSTROPHES.join(" ")} -> '`];
  const heading = "// Induced rules that mark the stressed letter, from the end of the word.";
  return [
    heading,
    "allow copies",
    "allow ties",
    ...folds,
    ...printer.definitions(),
    "",
    "stage stress reversed",
    ...lines,
  ].join("\n");
}
