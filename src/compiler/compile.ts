import { isError, RuleError } from "../rules/diagnostics/catalogue.js";
import { createStageRunner } from "../rules/interpret/stage.js";
import { LIMITS } from "../rules/limits.js";
import type { Diagnostic, Rule, RuleSet, Stage } from "../rules/model.js";
import { checkRuleFile, type ParseOptions, parseRules, UNNAMED } from "../rules/parse/parse.js";
import type { Allowed } from "../runtime/arguments.js";
import type { Spelling } from "../runtime/prepare.js";
import { type Alphabet, createAlphabet, createPhoneAlphabet } from "./alphabet.js";
import type { BuiltMachine } from "./build-machine.js";
import { buildOrRecall, type StageCache } from "./cache.js";
import { defaultMaxStates } from "./determinize/budget.js";
import { encode, type StageMachine } from "./encode.js";
import { lower } from "./lower.js";
import { markedAsWord, moreStems } from "./parts.js";
import { findHiders, showInput } from "./review/hiders.js";
import { multiplies, neverFires, noRules, tie } from "./review/problems.js";
import { runTests } from "./review/test-lines.js";
import { FEW_WORDS, findRuntimeWords } from "./split-words.js";

export interface CompileOptions extends ParseOptions {
  /**
   * The most states that a stage may have before it is minimised: by default 200,000, plus 30 for each rule or listed
   * word. Whatever it says, states times the size of the alphabet cannot pass 120 million.
   */
  maxStates?: number;
  cache?: StageCache;
}

const CACHE: Allowed = {
  what: "a Map, or an object with get and set",
  test: (value) => ["get", "set"].every((name) => typeof Object(value)[name] === "function"),
};
const STATE_COUNT: Allowed = { what: "a number from 1 up", test: (value) => typeof value === "number" && value >= 1 };

export interface Compiled {
  /** The table, for `load` or an .fst file. The same rules give the same bytes. */
  bytes: Uint8Array;
  warnings: Diagnostic[];
}

interface CompiledStage extends StageMachine {
  warnings: Diagnostic[];
}

export interface Budgets extends Pick<CompileOptions, "maxStates" | "cache"> {
  /** A stage with no more listed words than this has them all in its machine. */
  fewWords?: number;
}

function compileStage(
  stage: Stage,
  spelling: Spelling,
  maxStates: number,
  { fewWords = FEW_WORDS, cache }: Budgets,
): CompiledStage {
  const { reversed, phones, parts } = stage;
  const alphabet = phones ? createPhoneAlphabet(phones) : createAlphabet(spelling);
  const mayList = !reversed && !phones && (stage.words.length > fewWords || parts);
  const listed = mayList ? findRuntimeWords(stage.rules, stage.words, alphabet) : new Set<Rule>();
  const written = [...stage.words.filter((word) => !listed.has(word)), ...stage.rules];
  const lowered = written.map((rule) =>
    lower(rule, alphabet).map((one) => (parts && one.word ? markedAsWord(one) : one)),
  );
  const origins = lowered.flatMap((own, index) => own.map(() => written[index]));
  const entries = [...listed].map(({ word = "", phones: own }) => ({ word, phones: own }));
  const stems = parts ? moreStems(parts, entries) : [];
  const spellings = stems.flatMap(([word, { role }]) => (role ? word : []));
  const built = buildOrRecall({ rules: lowered.flat(), origins, reversed, alphabet, spellings }, maxStates, cache);

  const read = new Map(spellings.map((word, at) => [word, built.stemPhones[at]]));
  const words = entries.concat(stems.map(([word, stem]) => ({ word, phones: read.get(word) ?? stem.phones })));
  return {
    machine: built.machine,
    reversed,
    phones: phones && alphabet.named,
    words: words.length > 0 ? words : undefined,
    parts,
    warnings: review(stage, spelling, alphabet, origins, built),
  };
}

/** Throws a `RuleError` when a machine cannot be built. */
export function compileStages(ruleSet: RuleSet, budgets: Budgets = {}): CompiledStage[] {
  const ruleCount = ruleSet.stages.reduce((count, { rules, words }) => count + rules.length + words.length, 0);
  const maxStates = budgets.maxStates ?? defaultMaxStates(ruleCount);
  const errors: Diagnostic[] = [];
  const stages = ruleSet.stages.slice(0, LIMITS.stages).flatMap((stage) => {
    try {
      return compileStage(stage, ruleSet.spelling, maxStates, budgets);
    } catch (error) {
      if (!(error instanceof RuleError)) throw error;
      errors.push(...error.diagnostics);
      return [];
    }
  });
  if (errors.length > 0) throw new RuleError([...errors, ...stages.flatMap((stage) => stage.warnings)]);
  return stages;
}

export function compileRuleSet(ruleSet: RuleSet, budgets: Budgets = {}): Compiled {
  const stages = compileStages(ruleSet, budgets);
  const warnings = stages.flatMap((stage) => stage.warnings);
  return { bytes: encode(stages, createAlphabet(ruleSet.spelling), ruleSet), warnings };
}

/** `origins` has, for each rule of the machine, the rule or listed word that it came from. */
function review(
  stage: Stage,
  spelling: Spelling,
  alphabet: Alphabet,
  origins: Rule[],
  { fires, ties, multipliers }: BuiltMachine,
): Diagnostic[] {
  const { reversed } = stage;
  const firing = new Set(origins.filter((_, index) => fires[index]));
  const idle = [...new Set(origins)].filter((rule) => !firing.has(rule));
  const run = idle.length > 0 ? createStageRunner(stage, spelling) : () => [];
  const warnings = idle.map((rule) => neverFires(rule, findHiders(rule, reversed, alphabet, run)));
  const winnersOver = new Map<Rule, Set<Rule>>();
  for (const { winner: first, loser: second, input } of ties) {
    const [winner, loser] = [origins[first], origins[second]];
    const known = winnersOver.get(loser) ?? new Set([loser]);
    if (!firing.has(loser) || known.has(winner)) continue;
    winnersOver.set(loser, known.add(winner));
    warnings.push(tie(winner, loser, showInput(reversed ? input.toReversed() : input, loser)));
  }
  for (const { culprits, states, without } of multipliers)
    warnings.push(
      multiplies(
        culprits.map((at) => origins[at]),
        states,
        without,
        reversed,
      ),
    );
  return warnings;
}

/** In the order of the files' first problems, then of lines. */
function inReadingOrder(problems: Diagnostic[]): Diagnostic[] {
  const files = [...new Set(problems.map(({ span }) => span.file))];
  return problems.toSorted(
    ({ span: a }, { span: b }) => files.indexOf(a.file) - files.indexOf(b.file) || a.line - b.line,
  );
}

/** Turns the text of a rule file into a table. Throws a `RuleError` that lists every problem if any is an error. */
export function compile(source: string, options: CompileOptions = {}): Compiled {
  checkRuleFile(source, options, { maxStates: STATE_COUNT, cache: CACHE });
  return compileParsed(parseRules(source, options), options);
}

/** As `compile`, for a caller that needs the parsed rules too. */
export function compileParsed(
  { ruleSet, diagnostics }: ReturnType<typeof parseRules>,
  options: CompileOptions,
): Compiled {
  const problems = [...diagnostics, ...runTests(ruleSet)];
  const isEmpty = ruleSet.stages.every(({ rules, words, parts }) => rules.length + words.length === 0 && !parts);
  if (isEmpty && problems.length === 0) problems.push(noRules(options.file ?? UNNAMED));
  let built: Compiled | undefined;
  try {
    built = compileRuleSet(ruleSet, options);
  } catch (error) {
    if (!(error instanceof RuleError)) throw error;
    problems.push(...error.diagnostics);
  }
  const all = inReadingOrder([...problems, ...(built?.warnings ?? [])]);
  if (!built || all.some(isError)) throw new RuleError(all);
  return { bytes: built.bytes, warnings: all };
}
