/**
 * The `word` lines that can correct a word. A stage that still reads its spelling takes one line. Any later stage would
 * take its homophones for it, so the first stage gives it a mark of its own, and the lines relay that:
 *
 *   word vaca = b ⟨vaca⟩ a             in the first stage
 *   word b ⟨vaca⟩ a = b ˈa k a         in a stage over phones
 */
import { createTracer, segmentsAfter } from "../../../rules/interpret/interpret.js";
import type { RuleSet } from "../../../rules/model.js";
import { printPhones } from "../../../rules/print.js";
import { prepare } from "../../../runtime/prepare.js";

export interface WordLine {
  stage: number;
  /** The word as the stage reads it. */
  read: string;
  text: string;
}

const markOf = ({ spelling }: RuleSet, word: string): string => `⟨${prepare(spelling, word).replaceAll(" ", "·")}⟩`;

function readBy(ruleSet: RuleSet, stage: number, word: string): string {
  const earlier = createTracer({ ...ruleSet, stages: ruleSet.stages.slice(0, stage) })(word);
  const segments = segmentsAfter(earlier, ruleSet, word).map(({ text }) => text);
  return segments.join(ruleSet.stages[stage].phones ? " " : "");
}

function firstLine(ruleSet: RuleSet, word: string, phones: string[]): WordLine {
  const { named, folds } = ruleSet.spelling;
  const read = readBy(ruleSet, 0, word);
  // To name a foreign letter would stop `fold foreign` from folding it in other words.
  const isKnown = [...word.toLowerCase()].every((char) => named.has(char) || folds.has(char));
  const written = isKnown && !ruleSet.stages[0].phones ? word : read;
  return { stage: 0, read, text: `word ${written} = ${printPhones(phones)}` };
}

/** Whether `read` is the spelling, perhaps with marks put in. */
function holdsSpelling(read: string, spelling: string): boolean {
  const letters = [...spelling.toLowerCase()];
  for (const char of read.toLowerCase()) if (char === letters[0]) letters.shift();
  return letters.length === 0;
}

/** Undefined where the stage no longer reads the word's spelling. */
export function directLine(ruleSet: RuleSet, word: string, phones: string[], stage: number): WordLine | undefined {
  if (stage === 0) return firstLine(ruleSet, word, phones);
  const [read, spelling] = [readBy(ruleSet, stage, word), prepare(ruleSet.spelling, word)];
  if (ruleSet.stages[stage].phones || !holdsSpelling(read, spelling)) return undefined;
  const comment = read === spelling ? "" : `   // ${word}, as this stage reads it`;
  return { stage, read, text: `word ${read} = ${printPhones(phones)}${comment}` };
}

/** A line for each stage up to `last`, which writes the phones. */
export function relayLines(ruleSet: RuleSet, word: string, phones: string[], last: number): WordLine[] {
  const mark = markOf(ruleSet, word);
  // The rules for the words on either side may look at its outer phones.
  const inputOf = (stage: number): string[] =>
    ruleSet.stages[stage].phones ? [...phones.slice(0, 1), mark, ...phones.slice(-1)] : [mark];
  const first = firstLine(ruleSet, word, inputOf(1));
  const later = Array.from({ length: last }, (_, index): WordLine => {
    const stage = index + 1;
    const read = inputOf(stage).join(" ");
    return { stage, read, text: `word ${read} = ${printPhones(stage === last ? phones : inputOf(stage + 1))}` };
  });
  return [{ ...first, text: `${first.text}   // a later stage gives the phones of ${mark}` }, ...later];
}

/** The rules without the lines that an earlier correction of the word relayed. */
export function withoutRelay(source: string, ruleSet: RuleSet, word: string): string {
  const mark = markOf(ruleSet, word);
  return source
    .split("\n")
    .filter((line) => !(line.startsWith("word ") && line.split("//")[0].includes(mark)))
    .join("\n");
}
