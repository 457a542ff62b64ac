// The written rules that induction starts from: a base, rules that preprocess, or both.
import { compile, compileParsed } from "../../compiler/compile.js";
import type { Distinctions } from "../../lexicon/entry.js";
import type { RuleSet } from "../../rules/model.js";
import { asWordLines } from "../../rules/parse/listed-words.js";
import { matchStatement } from "../../rules/parse/match.js";
import { type ParseOptions, parseRules, UNNAMED } from "../../rules/parse/parse.js";
import { LearningError } from "../input.js";

/** The text of a rule file, and how to read what it includes. */
export interface RuleFile extends ParseOptions {
  source: string;
}

export type RuleFileInput = RuleFile | string;

export function isRuleFile(value: unknown): value is RuleFileInput {
  if (typeof value === "string") return true;
  const { source, file, include } = value as Partial<Record<keyof RuleFile, unknown>>;
  return typeof source === "string" && typeof (file ?? "") === "string" && (!include || typeof include === "function");
}

export const toRuleFile = (input: RuleFileInput): RuleFile => (typeof input === "string" ? { source: input } : input);

/** The line that starts the stage of the base, after the rules that preprocess. */
export const LAST_STAGE = "stage phones";

/**
 * The text of sound rules with each included file in its place, so that the result can stand anywhere. The tests of
 * the files that `keepsTests` refuses become comments.
 */
function flatten(
  { source, file = "", include }: RuleFile,
  keepsTests: (file: string) => boolean,
  seen = new Set([file]),
): string {
  const lines = source
    .replace(/^\ufeff/, "")
    .trimEnd()
    .split(/\r\n?|\n/);
  const flat = lines.flatMap((line) => {
    const syntax = /include|test|words/.test(line)
      ? matchStatement(line.normalize().replace(/\s/g, " ")).syntax
      : undefined;
    if (syntax?.kind === "test" && !keepsTests(file)) return `// ${line}`;
    if (syntax?.kind === "words" && include) return asWordLines(include(syntax.path.text, file).source);
    if (syntax?.kind !== "include" || !include) return line;
    const found = include(syntax.path.text, file);
    if (seen.has(found.file)) return [];
    seen.add(found.file);
    return flatten({ ...found, include }, keepsTests, seen);
  });
  return flat.join("\n");
}

/** As one file that includes nothing. A file that ends before the last stage tests text that is no longer the output. */
export function selfContained(rules: RuleFile, { tests, stages }: RuleSet): string {
  const endEarly = new Set(tests.filter(({ stage }) => stage < stages.length - 1).map(({ span }) => span.file));
  return flatten(rules, (file) => !endEarly.has(file));
}

/**
 * Rules that first rewrite the text, and then run the base, if any, as a stage of their own. The base is included and
 * not copied, so that its problems are reported under its own name and line numbers.
 */
export function afterPreprocessing(preprocess: RuleFile, base?: RuleFile): RuleFile {
  compile(preprocess.source, { file: preprocess.file, include: preprocess.include });
  // The name must be no real file's, since the base may include the same rules again.
  const file = `${preprocess.file ?? UNNAMED} (first stages)`;
  const stages = `${flatten(preprocess, () => false)}\n\n${LAST_STAGE}\n`;
  if (!base) return { source: stages, file };
  const include: RuleFile["include"] = (path, from) => {
    if (from === file) return { file: base.file ?? UNNAMED, source: base.source };
    if (base.include) return base.include(path, from);
    throw new Error("these rules were given without a way to read files");
  };
  return { source: `${stages}include "base"`, file, include };
}

export interface WrittenRules {
  ruleSet: RuleSet;
  /** They include nothing, and induced rules can follow them. */
  source: string;
}

/** Throws a `RuleError` unless the rules compile and pass their tests. */
export function readWrittenRules(rules: RuleFile, { keepCase }: Distinctions = {}): WrittenRules {
  // The induced rules will bring this line, and it holds for the whole file.
  const parsed = parseRules(keepCase ? `${rules.source}\ncase sensitive` : rules.source, rules);
  compileParsed(parsed, rules);
  const { ruleSet } = parsed;
  const { reversed, phones } = ruleSet.stages[ruleSet.stages.length - 1];
  if (reversed || phones) {
    throw new LearningError(
      (name) =>
        `exceptions cannot be learnt for a ${reversed ? "reversed stage" : "stage over phones"}. Add a stage after it, or give these rules as ${name("preprocess")}`,
      [],
      "reversed-base",
    );
  }
  return { ruleSet, source: selfContained(rules, ruleSet) };
}
