import type { StageCache } from "../../compiler/cache.js";
import { type CompileOptions, compileParsed } from "../../compiler/compile.js";
import { runTests } from "../../compiler/review/test-lines.js";
import { evaluate } from "../../evaluate/evaluate.js";
import { tallyUses } from "../../evaluate/rule-use.js";
import { audit } from "../../learn/audit/audit.js";
import { LexiconError } from "../../lexicon/formats.js";
import { describeMixup, findMixups } from "../../lexicon/lookalike-signs.js";
import { tablePronouncer } from "../../lexicon/pronouncer.js";
import { type Lexicon, readLexicon } from "../../lexicon/read/read.js";
import { RuleError } from "../../rules/diagnostics/catalogue.js";
import { createTracer, renderSteps } from "../../rules/interpret/interpret.js";
import type { Diagnostic, RuleSet } from "../../rules/model.js";
import { parseRules } from "../../rules/parse/parse.js";
import { load, tableInfo } from "../../runtime/index.js";
import type { Progress } from "../../support/progress.js";
import { DecodeError, decodeText } from "../../text/decode.js";
import type { Build, Input, Jobs, LexiconFile, Project } from "../protocol.js";
import { correct } from "./correct/correct.js";
import { induceOn } from "./induce.js";
import { traceText } from "./trace.js";
import { inPageTerms } from "./wording.js";

function optionsOf({ file, includes }: Project): CompileOptions {
  const include: CompileOptions["include"] = (path, from) => {
    const found = includes.find((one) =>
      one.from === undefined ? one.path === path.split("/").at(-1) : one.from === from && one.path === path,
    );
    if (found) return found;
    throw new Error("the page does not have it. Open both files together, or under `rulec workbench RULES`, save");
  };
  return { file, include };
}

/** Where a test fails by a look-alike, the two outputs seem the same, so the remedy names the characters. */
function failedTests(ruleSet: RuleSet, tracerOf: (ruleSet: RuleSet) => ReturnType<typeof createTracer>): Diagnostic[] {
  return runTests(ruleSet).map((failed) => {
    const test = ruleSet.tests.find(({ span }) => span.file === failed.span.file && span.line === failed.span.line);
    if (!test) return failed;
    const [mixup] = findMixups(renderSteps(tracerOf(ruleSet)(test.input)[test.stage]), test.phones.join(""));
    return mixup ? { ...failed, remedy: describeMixup(mixup, "test") } : failed;
  });
}

const forPage = (problem: Diagnostic): Diagnostic => ({
  ...problem,
  // A new file has none yet, and nothing has gone wrong.
  remedy: problem.code === "no-rules" ? "Write one, such as: a -> a" : inPageTerms(problem.wording ?? problem.remedy),
});

/** Tests are run apart, so that rules can still be scored while a new test is waiting to pass. */
function build(
  { project, stages: before }: Input<"build">,
  { ruleSet, diagnostics }: ReturnType<typeof parseRules>,
  failed: Diagnostic[],
): Build {
  const stages = new Map<string, string>();
  const cache: StageCache = {
    get: (key) => stages.set(key, before?.get(key) ?? "").get(key),
    set: (key, value) => stages.set(key, value),
  };
  try {
    const parsed = { ruleSet: { ...ruleSet, tests: [] }, diagnostics };
    const { bytes, warnings } = compileParsed(parsed, { ...optionsOf(project), cache });
    return {
      stages,
      diagnostics: [...failed, ...warnings.map(forPage)],
      table: { bytes, states: tableInfo(load(bytes)).states },
    };
  } catch (error) {
    if (error instanceof RuleError) return { diagnostics: [...error.diagnostics.map(forPage), ...failed] };
    throw error;
  }
}

const LEXICON_FORM = "Write each line as a word, a tab and its phones.";

function read({ name, bytes }: LexiconFile): Lexicon {
  try {
    const lexicon = readLexicon(decodeText(bytes), { file: name });
    if (lexicon.entries.length > 0) return lexicon;
    throw new Error(`${name} has no entries. ${LEXICON_FORM}`);
  } catch (error) {
    if (error instanceof DecodeError)
      throw new Error(`${name}:${error.line}: this is not UTF-8 or UTF-16 text. Save it as plain text in UTF-8.`);
    if (!(error instanceof LexiconError)) throw error;
    // A remedy that names an option is of no use here, where formats are only detected.
    const message =
      typeof error.wording === "string" ? error.message : `${error.message.split(". ")[0]}. ${LEXICON_FORM}`;
    throw new Error(`${name}:${error.line}: ${message}`);
  }
}

function rememberLast<In, Out>(work: (input: In) => Out, keyOf: (input: In) => unknown): (input: In) => Out {
  let last: { key: unknown; output: Out } | undefined;
  return (input) => {
    const key = keyOf(input);
    if (!last || last.key !== key) last = { key, output: work(input) };
    return last.output;
  };
}

export function createJobs(progress: Progress): Jobs {
  const parse = rememberLast((project: Project) => parseRules(project.source, optionsOf(project)), JSON.stringify);
  const tracerOf = rememberLast(
    (ruleSet: RuleSet) => createTracer(ruleSet),
    (ruleSet) => ruleSet,
  );
  const lexiconOf = rememberLast(read, ({ id }) => id);
  return {
    trace({ project, text }) {
      const { ruleSet, diagnostics } = parse(project);
      return {
        ...traceText(ruleSet, tracerOf(ruleSet), text),
        isPartial: diagnostics.some(({ severity }) => severity === "error"),
      };
    },
    build(input) {
      const parsed = parse(input.project);
      return build(input, parsed, failedTests(parsed.ruleSet, tracerOf));
    },
    correct({ project, correction, text = "", lexicon }) {
      const listed = lexicon ? lexiconOf(lexicon).entries.map(({ word }) => word) : [];
      const open = { ...parse(project), source: project.source, options: optionsOf(project) };
      return correct(open, correction, [...text.split(/\s+/), ...listed]);
    },
    score({ table, lexicon }) {
      const { entries, format, skipped } = lexiconOf(lexicon);
      return { evaluation: evaluate(tablePronouncer(load(table)), entries), format, skipped };
    },
    usage: ({ project, lexicon, evaluation }) =>
      tallyUses(parse(project).ruleSet, lexiconOf(lexicon).entries, evaluation),
    induce: ({ lexicon, exact, base }) =>
      induceOn(lexiconOf(lexicon).entries, base && { source: base.source, ...optionsOf(base) }, { exact, progress }),
    audit: ({ lexicon }) =>
      audit(lexiconOf(lexicon).entries, { progress }).filter(({ evidence }) => evidence !== "none"),
  };
}
