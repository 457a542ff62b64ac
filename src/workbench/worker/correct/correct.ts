/** Turns a correction into an edit of the rules, or into a question about its phones. */
import { createComparer } from "../../../evaluate/compare.js";
import { isError } from "../../../rules/diagnostics/catalogue.js";
import { createTracer, renderSteps } from "../../../rules/interpret/interpret.js";
import type { RuleSet } from "../../../rules/model.js";
import { finishWords } from "../../../rules/parse/listed-words.js";
import { type ParseOptions, parseRules } from "../../../rules/parse/parse.js";
import { printPhones } from "../../../rules/print.js";
import { prepare } from "../../../runtime/prepare.js";
import type { Correction, Doubt, Edited } from "../../protocol.js";
import { phonesOf } from "../trace.js";
import { findBystanders } from "./bystanders.js";
import { findDoubt } from "./doubts.js";
import { createPlacer, withFirstStage, writeLines } from "./place.js";
import { keepStress } from "./stress.js";
import { directLine, relayLines, type WordLine, withoutRelay } from "./word-lines.js";

export interface OpenRules extends ReturnType<typeof parseRules> {
  source: string;
  options: ParseOptions;
}

const compare = createComparer({});
const isSaidAs = (output: string, phones: string[]): boolean =>
  compare([output.replaceAll(" ", "")], [phones]).errors.length === 0;

function createSayer(ruleSet: RuleSet): (text: string) => string {
  const trace = createTracer(ruleSet);
  return (text) => renderSteps(trace(text).at(-1) ?? []);
}

/** The stages after which nothing changes these phones. It spares reading a long file again for each of the others. */
function stagesThatKeep(ruleSet: RuleSet, phones: string[]): number[] {
  const word = prepare(ruleSet.spelling, "x");
  const span = { file: "", line: 1, column: 1, length: 1, source: "" };
  const listing = { name: "", reversed: false, rules: [], words: finishWords([{ word, phones, span }]) };
  return [...ruleSet.stages.keys()].filter((stage) =>
    isSaidAs(createSayer({ ...ruleSet, stages: [listing, ...ruleSet.stages.slice(stage + 1)] })(word), phones),
  );
}

/** One line is best, and an early stage, after which the word still meets its neighbours. */
function choicesFor(ruleSet: RuleSet, word: string, phones: string[]): WordLine[][] {
  const stages = stagesThatKeep(ruleSet, phones);
  return [
    ...stages.flatMap((stage) => directLine(ruleSet, word, phones, stage) ?? []).map((line) => [line]),
    ...stages.filter((stage) => stage > 0).map((stage) => relayLines(ruleSet, word, phones, stage)),
  ];
}

/** Each choice is tried: the word must come out right, and the others as before. */
function listWord(open: OpenRules, word: string, phones: string[], others: string[]): Edited {
  const { options } = open;
  const source = withFirstStage(withoutRelay(open.source, open.ruleSet, word), options, open.ruleSet);
  const { ruleSet, diagnostics } = source === open.source ? open : parseRules(source, options);
  const place = createPlacer(source, options, ruleSet);
  const sayBefore = createSayer(ruleSet);
  let warnedOf: Edited | undefined;
  for (const lines of choicesFor(ruleSet, word, phones)) {
    const edited = writeLines(source, lines.flatMap(place));
    const parsed = parseRules(edited.source, options);
    if (parsed.diagnostics.filter(isError).length > diagnostics.filter(isError).length) continue;
    const say = createSayer(parsed.ruleSet);
    if (!isSaidAs(say(word), phones)) continue;
    if (findBystanders(ruleSet, word, lines[0].stage, others).some((one) => say(one) !== sayBefore(one))) continue;
    if (parsed.diagnostics.length <= diagnostics.length) return edited;
    warnedOf ??= edited;
  }
  if (warnedOf) return warnedOf;
  const hasIncludedStages = ruleSet.stages.length > 1 && ruleSet.rules.some(({ span }) => span.file !== options.file);
  throw new Error(
    `No word line in this file makes “${word}”, and no other word, come out as ${printPhones(phones)}. ` +
      (hasIncludedStages
        ? "Open the included file that has the stages, and fix the word there."
        : "Trace the word, and change the rule that gives the wrong phone."),
  );
}

/** A test that the word already has is replaced, since two that disagree could never both pass. */
function testWord({ source, options, ruleSet }: OpenRules, word: string, phones: string[]): Edited {
  const text = `test ${word} = ${printPhones(phones)}`;
  const old = ruleSet.tests.find(({ input, span }) => span.file === options.file && input.trim() === word);
  const after = old ? old.span.line - 1 : source.trimEnd().split("\n").length;
  return writeLines(source, [{ text, after, replaces: old !== undefined }]);
}

/** `others` are the words that the page knows of. */
export function correct(open: OpenRules, correction: Correction, others: string[]): Edited | Doubt {
  const { kind, word, ignoreStress, isConfirmed } = correction;
  const now = phonesOf(open.ruleSet, createTracer(open.ruleSet), word);
  const phones = ignoreStress ? keepStress(now, correction.phones) : correction.phones;
  const doubt = isConfirmed ? undefined : findDoubt(open.ruleSet, { ...correction, phones }, now);
  return doubt ?? (kind === "word" ? listWord(open, word, phones, others) : testWord(open, word, phones));
}
