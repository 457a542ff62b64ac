import { checkArgument, TEXT } from "../runtime/arguments.js";
import { isError, RuleError } from "./diagnostics/catalogue.js";
import { createTracer, renderSteps, type Step } from "./interpret/interpret.js";
import type { Diagnostic, Rule, RuleSet } from "./model.js";
import { checkRuleFile, type ParseOptions, parseRules } from "./parse/parse.js";
import { printRule } from "./print.js";
import type { Priority } from "./priority.js";

/** A rule as a reader finds it in its file. */
export interface CitedRule {
  file: string;
  line: number;
  /** In its standard form, without its comment. */
  text: string;
}

/** Some characters that a stage read, and why they became what they did. */
export interface ExplainedStep {
  /** Empty for an insertion. */
  letters: string;
  /** The code point index in what the stage reads. */
  at: number;
  /** Both are absent when no rule matches, and the character is copied. */
  phones?: string[];
  rule?: CitedRule;
  /** The rules that also matched here, the strongest first, each with the priority by which it lost. */
  beaten: { rule: CitedRule; by: Priority }[];
}

export interface Explanation {
  /** What the table of these rules gives for the text. */
  output: string;
  stages: { name: string; reversed: boolean; overPhones: boolean; output: string; steps: ExplainedStep[] }[];
}

/** A rule file that is read but not compiled. */
export interface LoadedRules {
  /** In line order, each included file in the place of its `include`. */
  rules: CitedRule[];
  /** The problems of the text alone. Ties, rules that never fire and failed tests show in `compile`. */
  warnings: Diagnostic[];
  /** Runs the rules themselves, so it is far slower than a table. */
  explain(text: string): Explanation;
}

export const citeRule = (rule: Rule): CitedRule => ({
  file: rule.span.file,
  line: rule.span.line,
  text: printRule(rule),
});

const explainStep = ({ letters, at, rule, phones = [], beaten }: Step): ExplainedStep => ({
  letters,
  at,
  ...(rule && { phones: [...phones], rule: citeRule(rule) }),
  beaten: beaten.map((loser) => ({ rule: citeRule(loser.rule), by: loser.by })),
});

function createExplainer(ruleSet: RuleSet): LoadedRules["explain"] {
  const trace = createTracer(ruleSet);
  return (text) => {
    checkArgument("the text", text, TEXT);
    const stages = trace(text).map((steps, index) => {
      const { name, reversed, phones } = ruleSet.stages[index];
      // biome-ignore format: the bundler shortens these names wherever they are not quoted
      const kind = { "reversed": reversed, "overPhones": phones !== undefined };
      return { name, ...kind, output: renderSteps(steps), steps: steps.map(explainStep) };
    });
    return { output: stages[stages.length - 1].output, stages };
  };
}

/** Parses the text of a rule file. Throws a `RuleError` that lists every problem if any is an error. */
export function loadRules(source: string, options: ParseOptions = {}): LoadedRules {
  checkRuleFile(source, options);
  const { ruleSet, diagnostics } = parseRules(source, options);
  if (diagnostics.some(isError)) throw new RuleError(diagnostics);
  return { rules: ruleSet.rules.map(citeRule), warnings: diagnostics, explain: createExplainer(ruleSet) };
}
