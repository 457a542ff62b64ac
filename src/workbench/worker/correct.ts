import { createComparer } from "../../evaluate/compare.js";
import { isError } from "../../rules/diagnostics/catalogue.js";
import { createTracer, renderSteps, segmentsAfter } from "../../rules/interpret/interpret.js";
import type { RuleSet } from "../../rules/model.js";
import type { parseRules } from "../../rules/parse/parse.js";
import { printPhones } from "../../rules/print.js";
import { prepare } from "../../runtime/prepare.js";
import type { Correction, LineEdit, Project } from "../protocol.js";

type Parse = (project: Project) => ReturnType<typeof parseRules>;

function applyEdit(project: Project, { text, after, replaces }: LineEdit): Project {
  const lines = project.source.split("\n").toSpliced(after, replaces ? 1 : 0, text);
  return { ...project, source: lines.join("\n") };
}

/** The `word` lines that might do, the earliest stage first: a later one cannot tell the word from its homophones. */
function* wordLines(ruleSet: RuleSet, file: string, { word, phones }: Correction): Generator<LineEdit> {
  const trace = createTracer(ruleSet)(word);
  for (const [index, stage] of ruleSet.stages.entries()) {
    const segments = segmentsAfter(trace.slice(0, index), ruleSet, word);
    const read = segments.map(({ text }) => text).join(stage.phones ? " " : "");
    const isSpelling = index === 0 || read === prepare(ruleSet.spelling, word);
    const comment = isSpelling ? "" : `   // ${word}, as this stage reads it`;
    const text = `word ${index === 0 && !stage.phones ? word : read} = ${printPhones(phones)}${comment}`;
    const words = stage.words.filter(({ span }) => span.file === file);
    const listed = words.find((one) => one.word === read && !one.span.source.includes(" / "));
    const last = words.at(-1) ?? stage.rules.findLast(({ span }) => span.file === file);
    if (listed) yield { text, after: listed.span.line - 1, replaces: true };
    else if (last) yield { text, after: last.span.line };
    // Only a line above an include can correct a word that is listed in it.
    if (index === 0 && !listed) yield { text, after: 0 };
  }
}

/** Later stages rewrite the phones of a listed word, so each line is tried before it is offered. */
export function listWord(project: Project, correction: Correction, parse: Parse): LineEdit {
  const { word, phones, ignoreStress } = correction;
  const { ruleSet, diagnostics } = parse(project);
  const errors = diagnostics.filter(isError).length;
  const compare = createComparer({ ignoreStress });
  for (const edit of wordLines(ruleSet, project.file, correction)) {
    const edited = parse(applyEdit(project, edit));
    if (edited.diagnostics.filter(isError).length > errors) continue;
    const output = renderSteps(createTracer(edited.ruleSet)(word).at(-1) ?? []);
    if (compare([output.replaceAll(" ", "")], [phones]).errors.length === 0) return edit;
  }
  throw new Error(
    `No word line in this file makes “${word}” come out as ${phones.join(" ")}. Trace the word, and change the rule that gives the wrong phone.`,
  );
}

/** A test that the word already has is replaced, since two that disagree could never both pass. */
export function testWord({ file, source }: Project, { word, phones }: Correction, { tests }: RuleSet): LineEdit {
  const text = `test ${word} = ${printPhones(phones)}`;
  const old = tests.find(({ input, span }) => span.file === file && input.trim() === word);
  if (old) return { text, after: old.span.line - 1, replaces: true };
  return { text, after: source.trimEnd().split("\n").length };
}
