import { compile } from "../../compiler/compile.js";
import type { Skipped } from "../../lexicon/entry.js";
import { RuleError } from "../../rules/diagnostics/catalogue.js";
import type { Progress } from "../../support/progress.js";
import { skip } from "../align/alignment.js";
import { type Corpus, labelOf } from "./corpus.js";
import type { SizeStep } from "./fit.js";
import { findWrong, foreseeWrong, type RequiredWord } from "./listed.js";
import type { StressRepair } from "./one-stress.js";
import { coverErrors } from "./search/cover.js";
import { exactRules } from "./search/exact.js";
import { type LearntRule, learnTargets, type RuleFinder } from "./search/targets.js";
import { searchOptions } from "./search/tuned.js";
import { writeRules, writeWords } from "./write.js";
import type { WrittenRules } from "./written.js";

/** All that is settled before any rule is learnt. */
export interface Material {
  corpus: Corpus;
  classes: number[][];
  written?: WrittenRules;
  /** No written rules see to it that a word has a vowel. */
  guardsVowels: boolean;
  required: RequiredWord[];
  /** The lexicon has stress marks. */
  hasMarks: boolean;
  /** The comment above the induced rules. */
  heading: string;
  /** The stages after them. */
  repair?: StressRepair;
  exact?: boolean;
  literal?: boolean;
  keepCase?: boolean;
  progress?: Progress;
}

/** A finished rule file for one least gain. */
export interface Draft {
  source: string;
  addition: string;
  bytes: Uint8Array;
  rules: LearntRule[];
  step: SizeStep;
  /** The common words that could not be made right. */
  missed: Skipped[];
}

const FULL_BREADTH = 2;
/** Lower gains would let in a rule that mends no more than it breaks. */
const LEAST_GAIN = 0.5;
const MISSED = "it is common, but cannot be listed: the written rules decide it, or a `word` line cannot hold it";

function countWrong(corpus: Corpus, labels: Int32Array): number {
  const { words, pieceLength, gold } = corpus;
  return words.filter(({ origin, start, end }) => {
    for (let at = start; at < end && origin === "lexicon"; at += pieceLength[at] || 1) {
      const length = pieceLength[at];
      if (length > 0 && labelOf(corpus, labels, at, length) !== labelOf(corpus, gold, at, length)) return true;
    }
    return false;
  }).length;
}

function draft(material: Material, rulesFor: RuleFinder, minGain: number): Draft {
  const { corpus, classes, written, required, hasMarks, heading, repair, keepCase, progress } = material;
  const learnt = learnTargets(corpus, rulesFor, progress);
  const { text, rules } = writeRules(learnt.rules, classes, corpus, { base: written?.ruleSet, keepCase });
  const listed = new Set<RequiredWord>();
  // The table has the last word. A second round is for what was not foreseen, such as a word whose stress is repaired.
  for (let wrong = foreseeWrong(required, corpus, learnt.labels, hasMarks); ; ) {
    for (const word of wrong) if (!word.isUnlistable) listed.add(word);
    const words = Array.from(listed, ({ spelling, phones }) => ({ spelling, phones: repair?.guard(phones) ?? phones }));
    const ending = repair?.write(Array.from(listed, ({ phones }) => phones)) ?? "";
    const addition = heading + text + writeWords(words) + ending;
    const source = written ? `${written.source}\n\n${addition}` : addition;
    progress?.("compiling", 0, 1);
    const { bytes } = compile(source, { file: "the induced rules" });
    wrong = findWrong(required, bytes, hasMarks);
    if (wrong.some((word) => !word.isUnlistable && !listed.has(word))) continue;
    const counts = { rules: rules.length, listed: listed.size, wrong: countWrong(corpus, learnt.labels) };
    const missed = wrong.map(({ entries }) => skip(entries[0], MISSED));
    return { source, addition, bytes, rules, step: { minGain, bytes: bytes.length, ...counts }, missed };
  }
}

/** Gives a function from a least gain to the rules that reach it. */
export function createDrafter(material: Material): (minGain: number) => Draft {
  const { corpus, classes, required, guardsVowels, exact, literal } = material;
  if (exact) return () => draft(material, (occurrences) => exactRules(corpus, occurrences), 1);
  return (minGain) => {
    // Classes can multiply states. Should they outgrow the budget, the search is run again with fewer.
    for (let breadth = literal ? 0 : FULL_BREADTH; ; breadth--) {
      const search = searchOptions(corpus, classes, { breadth, listsWords: required.length > 0, guardsVowels });
      const least = Math.max(minGain, LEAST_GAIN);
      try {
        return draft(material, (occurrences) => coverErrors(corpus, occurrences, least, search), minGain);
      } catch (error) {
        const isTooLarge = error instanceof RuleError && error.diagnostics.some(({ code }) => code === "state-budget");
        if (!isTooLarge || breadth === 0) throw error;
      }
    }
  };
}
