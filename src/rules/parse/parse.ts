import { isAlphabetic } from "../../runtime/prepare.js";
import { problems } from "../diagnostics/catalogue.js";
import { diagnosticsOf, type Extent, hasErrors, type Line, report, spanOf, textOf } from "../diagnostics/line.js";
import { LIMITS } from "../limits.js";
import type { Diagnostic, Example, Pattern, Rule, RuleSet, Stage } from "../model.js";
import { type Classes, readClasses } from "./classes.js";
import { removeSingleMatches } from "./defaults.js";
import { readLanguage } from "./language.js";
import { readPhones } from "./phones.js";
import type { PatternScope } from "./read-pattern.js";
import { readRule } from "./read-rule.js";
import { createSpeller, type Mapping, readFolds, readLookalikes, resultsOf, type Speller } from "./spelling.js";
import { type Include, type Reading, readStatements } from "./statements.js";
import { isKind } from "./syntax.js";

export interface ParseOptions {
  /** The name in diagnostics. With `include`, give it in the canonical form that `include` returns. */
  file?: string;
  include?: Include;
}

interface Body {
  rules: Rule[];
  stages: Stage[];
  examples: Example[];
  /** Each named character with its first mention. */
  named: Map<string, { line: Line; at: Extent }>;
  /** The targets of rules that were dropped for an error. */
  lostTargets: Pattern[];
  /** Characters on lines with errors. What seems wrong with them may come from that error. */
  doubtful: Set<string>;
}

const isRule = isKind("rule");

function readBody({ statements, lastStages }: Reading, spellerOf: (stage: number) => Speller, classes: Classes): Body {
  const stages: Stage[] = [{ name: "", reversed: false, rules: [] }];
  const body: Body = { rules: [], stages, examples: [], named: new Map(), lostTargets: [], doubtful: new Set() };
  const mention = (line: Line, at: Extent & { text: string }): void => {
    for (const char of at.text) if (!body.named.has(char)) body.named.set(char, { line, at });
  };
  const doubt = (written: string): void => {
    for (const char of spellerOf(0)(written)) body.doubtful.add(char);
  };

  for (const statement of statements) {
    const { line, syntax, stage } = statement;
    if (isRule(statement)) {
      const scope: PatternScope = { line, spell: spellerOf(stage), classes, mentions: [], resolved: true };
      const { rule, target } = readRule(scope, statement);
      if (rule) {
        body.rules.push(rule);
        stages[stage].rules.push(rule);
        for (const at of scope.mentions) mention(line, at);
      } else {
        if (target) body.lostTargets.push(target);
        doubt(textOf(line, statement.syntax.target));
      }
    } else if (syntax.kind === "class") {
      const definition = classes.byName.get(syntax.name.text);
      if (definition?.line !== line || definition.broken) doubt(textOf(line, statement));
      else for (const member of definition.written) if (member.kind === "text") mention(line, member);
    } else if (syntax.kind === "test") {
      const phones = readPhones(line, syntax.phones, statement);
      if (!hasErrors(line))
        body.examples.push({
          input: syntax.input,
          stage: lastStages.get(line.file) ?? stage,
          phones,
          span: spanOf(line, statement),
        });
    } else if (syntax.kind === "stage") {
      stages[stage] = { name: syntax.name, reversed: syntax.reversed, rules: [] };
      if (stage === LIMITS.stages) report(line, statement, problems.tooManyStages);
    } else if (syntax.kind === "other") {
      report(line, statement, problems.malformedStatement, syntax.keyword);
    } else if (hasErrors(line)) doubt(textOf(line, statement));
  }
  return body;
}

function checkLookalikes(lookalikes: Map<string, Mapping>, { named, doubtful }: Body): void {
  for (const { result, line, resultAt } of lookalikes.values()) {
    if (isAlphabetic(result) && (named.has(result) || doubtful.has(result))) continue;
    report(line, resultAt, problems.badLookalikeResult, textOf(line, resultAt));
  }
}

function checkDefaults({ rules, named, lostTargets, doubtful }: Body): void {
  const lacking = new Set([...named.keys()].filter((char) => isAlphabetic(char) && !doubtful.has(char)));
  for (const rule of rules) if (rule.contextLength === 0) removeSingleMatches(rule.target, lacking);
  for (const target of lostTargets) removeSingleMatches(target, lacking);

  for (const [letter, { line, at }] of named) {
    if (!lacking.has(letter)) continue;
    // A letter that was respelled is not there to point at.
    const index = textOf(line, at).indexOf(letter);
    const exact = index < 0 ? at : { from: at.from + index, to: at.from + index + letter.length };
    report(line, exact, problems.noDefault, letter);
  }
}

/**
 * Reads a rule file and reports all its problems, in reading order. It does not throw. Where there are errors, the
 * rule set holds what the sound lines say.
 */
export function parseRules(
  source: string,
  { file = "<rules>", include }: ParseOptions = {},
): { ruleSet: RuleSet; diagnostics: Diagnostic[] } {
  const reading = readStatements(file, source, include);
  const { lines, statements, complete } = reading;
  const folds = readFolds(statements.filter(isKind("fold")));
  const lookalikeLines = readLookalikes(statements.filter(isKind("lookalike")), folds);
  const lookalikes = resultsOf(lookalikeLines);
  const spell = createSpeller(folds, lookalikes);
  // Only the first stage reads prepared text. The others read phones, where case counts and nothing is folded.
  const spellerOf = (stage: number): Speller => (stage === 0 ? spell : (written) => written);
  const classes = readClasses(statements.filter(isKind("class")), spellerOf, complete);
  const body = readBody(reading, spellerOf, classes);
  if (complete) {
    checkLookalikes(lookalikeLines, body);
    if (!statements.some(isKind("allow"))) checkDefaults(body);
  }

  const sound = [...classes.byName.values()].filter(({ broken }) => !broken);
  const ruleSet: RuleSet = {
    rules: body.rules,
    stages: body.stages,
    spelling: { named: new Set(body.named.keys()), folds, lookalikes },
    language: readLanguage(statements.filter(isKind("language"))),
    classes: new Map(sound.map(({ name, members }) => [name, members])),
    examples: body.examples,
  };
  return { ruleSet, diagnostics: lines.flatMap(diagnosticsOf) };
}
