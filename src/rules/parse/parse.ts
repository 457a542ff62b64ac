import { type Allowed, CALLBACK, checkArgument, checkOptions, describeValue, TEXT } from "../../runtime/arguments.js";
import { problems } from "../diagnostics/catalogue.js";
import { diagnosticsOf, type Extent, hasErrors, type Line, report, spanOf, textOf } from "../diagnostics/line.js";
import { LIMITS } from "../limits.js";
import type { Diagnostic, Rule, RuleSet, Span, Stage, TestLine } from "../model.js";
import { type Classes, readClasses } from "./classes.js";
import { checkDefaults, checkLookalikes, type Letters } from "./letters.js";
import { readPhones } from "./phones.js";
import type { PatternScope } from "./read-pattern.js";
import { readRule } from "./read-rule.js";
import { createSpeller, readFolds, readLookalikes, resultsOf, type Speller } from "./spelling.js";
import { type Include, type MatchedFile, readStatements } from "./statements.js";
import { isKind, type LanguageSyntax, type Statement } from "./syntax.js";

export interface ParseOptions {
  /** The name that messages give the source, and from which its includes start, in the form that `include` returns. */
  file?: string;
  /** Reads `path` as seen from the file `from`. Without it, an `include` line is an error. */
  include?: Include;
}

/** For the public functions that take a rule file. `more` holds their options besides those of the parser. */
export function checkRuleFile(source: unknown, options: ParseOptions, more: Record<string, Allowed> = {}): void {
  checkArgument("the text of the rules", source, TEXT);
  // A file kept as one `{ source, file, include }` may serve as its own options.
  const given = describeValue(options) === "an object" ? { ...options, source: undefined } : options;
  checkOptions<ParseOptions>(given, { file: TEXT, include: CALLBACK, ...more });
}

/** What messages call a source that has no name. */
export const UNNAMED = "<rules>";

interface Body extends Letters {
  rules: Rule[];
  stages: Stage[];
  tests: TestLine[];
}

const isRule = isKind("rule");

function readBody(
  { statements, lastStages }: MatchedFile,
  spellerOf: (stage: number) => Speller,
  classes: Classes,
): Body {
  const stages: Stage[] = [{ name: "", reversed: false, rules: [] }];
  const body: Body = { rules: [], stages, tests: [], named: new Map(), lostTargets: [], doubtful: new Set() };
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
        body.tests.push({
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

/** Only the form is checked. Intl's verdict depends on its version, and a table must not. */
const TAG = /^[a-z]{2,3}(-[a-z\d]{1,8})*$/i;

/** The one tag that the `language` lines give, as the first of them writes it, or the empty string. */
function readLanguage(statements: Statement<LanguageSyntax>[]): string {
  let first: { tag: string; span: Span } | undefined;
  for (const { line, syntax } of statements) {
    const { tag } = syntax;
    if (!TAG.test(tag.text)) report(line, tag, problems.badLanguage, tag.text);
    else if (!first) first = { tag: tag.text, span: spanOf(line, tag) };
    else if (first.tag.toLowerCase() !== tag.text.toLowerCase()) {
      report(line, tag, problems.conflictingLanguage, first.tag, first.span);
    }
  }
  return first?.tag ?? "";
}

/**
 * Reads a rule file and reports all its problems, in reading order. It does not throw. Where there are errors, the
 * rule set holds what the sound lines say.
 */
export function parseRules(
  source: string,
  { file, include }: ParseOptions = {},
): { ruleSet: RuleSet; diagnostics: Diagnostic[] } {
  const matched = readStatements(file ?? UNNAMED, source, include);
  const { lines, statements, complete } = matched;
  const folds = readFolds(statements.filter(isKind("fold")));
  const lookalikeLines = readLookalikes(statements.filter(isKind("lookalike")), folds);
  const lookalikes = resultsOf(lookalikeLines);
  const spell = createSpeller(folds, lookalikes);
  // Only the first stage reads prepared text. The others read phones, where case counts and nothing is folded.
  const spellerOf = (stage: number): Speller => (stage === 0 ? spell : (written) => written);
  const classes = readClasses(statements.filter(isKind("class")), spellerOf, complete);
  const body = readBody(matched, spellerOf, classes);
  if (complete) {
    checkLookalikes(lookalikeLines, body);
    if (!statements.some(isKind("allow"))) checkDefaults(body.rules, body);
  }

  const sound = [...classes.byName.values()].filter(({ broken }) => !broken);
  const ruleSet: RuleSet = {
    rules: body.rules,
    stages: body.stages,
    spelling: { named: new Set(body.named.keys()), folds, lookalikes },
    language: readLanguage(statements.filter(isKind("language"))),
    classes: new Map(sound.map(({ name, members }) => [name, members])),
    tests: body.tests,
  };
  return { ruleSet, diagnostics: lines.flatMap(diagnosticsOf) };
}
