// Warnings for a stage that does not read what its author thinks it does.

import { isAlphabetic, prepare } from "../../runtime/prepare.js";
import { problems } from "../diagnostics/catalogue.js";
import { type Extent, report } from "../diagnostics/line.js";
import type { RuleSet } from "../model.js";
import { findPiece } from "../parse/read-rule.js";
import type { Statement } from "../parse/syntax.js";
import { phonesWritten } from "../phone-alphabets.js";

/** Text that a pattern or class holds, as the stage reads it. */
export type Mention = Extent & { text: string };

/** The size of the smallest alphabets in use. A file that copies letters and names fewer cannot have named them all. */
const FEWEST_LETTERS = 12;
const LATIN_VOWELS = [..."aeiou"];

/** Letters and marks that reach a stage over characters, and that `#` matches there because the file does not name them. */
function findUnnamed({ stages, spelling, copies, tests }: RuleSet, stage: number): string[] | undefined {
  const isUnnamed = (char: string): boolean => isAlphabetic(char) && !spelling.named.has(char);
  // What earlier stages wrote may have been rewritten since.
  const written = stage > 0 ? [...phonesWritten(stages[stage - 1])].join("") : "";
  const found = [...new Set(written)].filter(isUnnamed);
  if (found.length > 0) return found;
  if (!copies || stage > 0) return undefined;

  const letters = [...spelling.named.keys()].filter(isAlphabetic);
  if (letters.length >= FEWEST_LETTERS && !letters.some((letter) => /[a-z]/.test(letter))) return undefined;
  const tested = prepare(spelling, tests.map(({ input }) => input.toLowerCase()).join(" "));
  const likely = [...new Set([...tested, ...(letters.some((letter) => /[a-z]/.test(letter)) ? LATIN_VOWELS : [])])];
  return likely.some(isUnnamed) || letters.length < FEWEST_LETTERS ? likely.filter(isUnnamed) : undefined;
}

export function checkStages(ruleSet: RuleSet, mentions: Map<Statement, Mention[]>): void {
  ruleSet.stages.forEach(({ phones }, index) => {
    if (phones) return;
    const own = [...mentions].filter(([{ stage, syntax }]) => stage === index && syntax.kind === "rule");
    const unnamed = findUnnamed(ruleSet, index);
    for (const [{ line, syntax }] of unnamed ? own : []) {
      const sides = syntax.kind === "rule" ? (syntax.context?.sides ?? []) : [];
      const edge = findPiece(
        sides.flatMap(({ pieces }) => pieces),
        ["edge"],
      );
      if (!edge) continue;
      report(line, edge, problems.edgeInsideWord, unnamed ?? [], index > 0);
      return;
    }
  });
}
