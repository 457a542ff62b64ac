import { isError, RuleError } from "../rules/diagnostics/catalogue.js";
import { createStageRunner, createTracer, renderSteps } from "../rules/interpret/interpret.js";
import { LIMITS } from "../rules/limits.js";
import type { Diagnostic, RuleSet, Stage } from "../rules/model.js";
import { checkRuleFile, type ParseOptions, parseRules, UNNAMED } from "../rules/parse/parse.js";
import type { Allowed } from "../runtime/arguments.js";
import type { Spelling } from "../runtime/prepare.js";
import { reverse } from "../runtime/table/table.js";
import { type Alphabet, createAlphabet } from "./alphabet.js";
import { defaultMaxStates } from "./determinize/budget.js";
import { type Determinized, determinize } from "./determinize/determinize.js";
import { encode, type StageMachine } from "./encode.js";
import { findHiders } from "./hiders.js";
import { mergeClasses } from "./merge-classes.js";
import { minimize } from "./minimize.js";
import { failedTest, neverFires, noRules, tie } from "./problems.js";
import { pushOutputs } from "./push-outputs.js";

export interface CompileOptions extends ParseOptions {
  /** The most states that the machine may have before it is minimised. */
  maxStates?: number;
}

const STATE_COUNT: Allowed = { what: "a number from 1 up", test: (value) => typeof value === "number" && value >= 1 };

export interface Compiled {
  /** The table, for `load` or an .fst file. The same rules give the same bytes. */
  bytes: Uint8Array;
  warnings: Diagnostic[];
}

interface CompiledStage extends StageMachine {
  warnings: Diagnostic[];
}

/** The passes, in order. */
function compileStage(stage: Stage, spelling: Spelling, alphabet: Alphabet, maxStates: number): CompiledStage {
  const determinized = determinize(stage, alphabet, maxStates);
  const onward = pushOutputs(determinized.transducer);
  const minimal = minimize(onward);
  const machine = mergeClasses(minimal);
  return { machine, reversed: stage.reversed, warnings: review(stage, spelling, alphabet, determinized) };
}

/** Throws a `RuleError` when a machine cannot be built. */
export function compileRuleSet(ruleSet: RuleSet, maxStates = defaultMaxStates(ruleSet.rules.length)): Compiled {
  const alphabet = createAlphabet(ruleSet.spelling);
  // Text is prepared from the left, so the first machine of a table always reads that way.
  const copier: Stage[] = ruleSet.stages[0].reversed ? [{ name: "", reversed: false, rules: [] }] : [];
  const errors: Diagnostic[] = [];
  const stages = [...copier, ...ruleSet.stages.slice(0, LIMITS.stages)].flatMap((stage) => {
    try {
      return compileStage(stage, ruleSet.spelling, alphabet, maxStates);
    } catch (error) {
      if (!(error instanceof RuleError)) throw error;
      errors.push(...error.diagnostics);
      return [];
    }
  });
  const warnings = stages.flatMap((stage) => stage.warnings);
  if (errors.length > 0) throw new RuleError([...errors, ...warnings]);
  return { bytes: encode(stages, alphabet, ruleSet), warnings };
}

function review(stage: Stage, spelling: Spelling, alphabet: Alphabet, { fires, ties }: Determinized): Diagnostic[] {
  const { rules, reversed } = stage;
  const idle = rules.filter((_, index) => !fires[index]);
  const run = idle.length > 0 ? createStageRunner(stage, spelling) : () => [];
  return [
    ...idle.map((rule) => neverFires(rule, findHiders(rule, reversed, alphabet, run))),
    ...ties
      .filter(({ loser }) => fires[loser])
      .map(({ winner, loser, input }) => tie(rules[winner], rules[loser], reversed ? reverse(input) : input)),
  ];
}

/** Runs `test` lines on the interpreter, so that they are checked even when no machine can be built. */
function runTests(ruleSet: RuleSet): Diagnostic[] {
  if (ruleSet.tests.length === 0) return [];
  const trace = createTracer(ruleSet);
  const bare = (text: string): string => text.replaceAll(" ", "").normalize();
  return ruleSet.tests.flatMap((test) => {
    const actual = renderSteps(trace(test.input)[test.stage]);
    return bare(actual) === bare(test.phones.join("")) ? [] : [failedTest(test, actual)];
  });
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
  checkRuleFile(source, options, { maxStates: STATE_COUNT });
  return compileParsed(parseRules(source, options), options);
}

/** As `compile`, for a caller that needs the parsed rules too. */
export function compileParsed(
  { ruleSet, diagnostics }: ReturnType<typeof parseRules>,
  options: CompileOptions,
): Compiled {
  const problems = [...diagnostics, ...runTests(ruleSet)];
  if (ruleSet.rules.length === 0 && problems.length === 0) problems.push(noRules(options.file ?? UNNAMED));
  let built: Compiled | undefined;
  try {
    built = compileRuleSet(ruleSet, options.maxStates ?? undefined);
  } catch (error) {
    if (!(error instanceof RuleError)) throw error;
    problems.push(...error.diagnostics);
  }
  const all = inReadingOrder([...problems, ...(built?.warnings ?? [])]);
  if (!built || all.some(isError)) throw new RuleError(all);
  return { bytes: built.bytes, warnings: all };
}
