import { RuleError } from "../rules/diagnostics.js";
import { createInterpreter, renderSteps } from "../rules/interpret.js";
import type { Diagnostic, RuleSet } from "../rules/model.js";
import { parseRules } from "../rules/parse.js";
import { type Alphabet, createAlphabet } from "./alphabet.js";
import { defaultMaxStates } from "./budget.js";
import { type Determinized, determinize } from "./determinize.js";
import { encode } from "./encode.js";
import { findHiders } from "./hiders.js";
import { mergeClasses } from "./merge-classes.js";
import { minimize } from "./minimize.js";
import { failedTest, neverFires, noRules, tie } from "./problems.js";
import { pushOutputs } from "./push-outputs.js";

export interface CompileOptions {
  /** The name that messages give the source, and from which its includes start. */
  file?: string;
  /** Reads `path` as seen from the file `from`. Without it, `include` is an error. */
  include?: (path: string, from: string) => { file: string; source: string };
  /** The most states that the machine may have before it is minimised. */
  maxStates?: number;
}

export interface Compiled {
  /** The table, for `load` or an .fst file. The same rules give the same bytes. */
  bytes: Uint8Array;
  warnings: Diagnostic[];
}

/** The passes, in order. Throws a `RuleError` when the machine cannot be built. */
export function compileRuleSet(ruleSet: RuleSet, maxStates = defaultMaxStates(ruleSet.rules.length)): Compiled {
  const alphabet = createAlphabet(ruleSet.spelling);
  const determinized = determinize(ruleSet.rules, alphabet, maxStates);
  const onward = pushOutputs(determinized.transducer);
  const minimal = minimize(onward);
  const narrow = mergeClasses(minimal);
  return { bytes: encode(narrow, alphabet, ruleSet), warnings: review(ruleSet, alphabet, determinized) };
}

function review(ruleSet: RuleSet, alphabet: Alphabet, { fires, ties }: Determinized): Diagnostic[] {
  const { rules } = ruleSet;
  const idle = rules.filter((_, index) => !fires[index]);
  const interpret = idle.length > 0 ? createInterpreter(ruleSet) : () => [];
  return [
    ...idle.map((rule) => neverFires(rule, findHiders(rule, alphabet, interpret))),
    ...ties
      .filter(({ loser }) => fires[loser])
      .map(({ winner, loser, input }) => tie(rules[winner], rules[loser], input)),
  ];
}

/** Runs `test` lines on the interpreter, so that they are checked even when no machine can be built. */
function runTests(ruleSet: RuleSet): Diagnostic[] {
  if (ruleSet.examples.length === 0) return [];
  const interpret = createInterpreter(ruleSet);
  const bare = (text: string): string => text.replaceAll(" ", "").normalize();
  return ruleSet.examples.flatMap((example) => {
    const actual = renderSteps(interpret(example.input));
    return bare(actual) === bare(example.phones.join("")) ? [] : [failedTest(example, actual)];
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
  const { ruleSet, diagnostics } = parseRules(source, options);
  const problems = [...diagnostics, ...runTests(ruleSet)];
  if (ruleSet.rules.length === 0 && problems.length === 0) problems.push(noRules(options.file ?? "<rules>"));
  let built: Compiled | undefined;
  try {
    built = compileRuleSet(ruleSet, options.maxStates);
  } catch (error) {
    if (!(error instanceof RuleError)) throw error;
    problems.push(...error.diagnostics);
  }
  const all = inReadingOrder([...problems, ...(built?.warnings ?? [])]);
  if (!built || all.some(({ severity }) => severity === "error")) throw new RuleError(all);
  return { bytes: built.bytes, warnings: all };
}
