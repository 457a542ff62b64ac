import { type Allowed, CALLBACK, checkArgument, checkOptions, describeValue, TEXT } from "../../runtime/arguments.js";
import type { Spelling } from "../../runtime/prepare.js";
import { DIGITS } from "../characters.js";
import { checkHabits } from "../checks/habits.js";
import { checkKeywords, meantDeclaration } from "../checks/keywords.js";
import { checkDefaults, checkLookalikes, type Letters } from "../checks/letters.js";
import { checkPhones } from "../checks/phones.js";
import { checkStages, type Mention } from "../checks/stages.js";
import { problems } from "../diagnostics/catalogue.js";
import { diagnosticsOf, type Extent, hasErrors, type Line, report, spanOf, textOf } from "../diagnostics/line.js";
import { LIMITS } from "../limits.js";
import type { Diagnostic, Rule, RuleSet, Stage, TestLine } from "../model.js";
import { findPhoneAlphabets } from "../phone-alphabets.js";
import { type ClassDefinition, type Classes, noteUse, readClasses } from "./classes.js";
import { finishWords, type Listed, readWordFile, readWordLine } from "./listed-words.js";
import { finishParts, readParts, type WrittenParts } from "./parts.js";
import { readPhones } from "./phones.js";
import type { PatternScope } from "./read-pattern.js";
import { readRule } from "./read-rule.js";
import { readCasing, readLanguage, readNotation, readSyllables } from "./settings.js";
import { createSpeller, readFolds, readLookalikes, resultsOf, type Speller } from "./spelling.js";
import { type Include, type MatchedFile, readStatements } from "./statements.js";
import { isKind, type PartSyntax, type Statement } from "./syntax.js";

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

/** What the rules, listed words, tests and stages of a file say. */
interface Body extends Letters {
  rules: Rule[];
  /** By stage. */
  listed: Listed[][];
  parts: (WrittenParts | undefined)[];
  tests: TestLine[];
  /** What the sound lines write in their patterns, in line order. */
  mentions: Map<Statement, Mention[]>;
}

/** Spaces, and what preparation removes. A listed word does not make a joiner matter: only a rule does. */
const NEVER_NAMED = /[\p{Zs}\p{Cf}\p{DI}]/u;

const isRule = isKind("rule");
const isWord = isKind("word");
const isWords = isKind("words");
const isPart = (statement: Statement): statement is Statement<PartSyntax> =>
  ["affix", "stems", "shortestStem"].includes(statement.syntax.kind);

function readStages(statements: Statement[]): Stage[] {
  const stages: Stage[] = [{ name: "", reversed: false, rules: [], words: [] }];
  for (const statement of statements.filter(isKind("stage"))) {
    const { name, reversed, overPhones } = statement.syntax;
    const phones = overPhones ? { named: new Set<string>(), edges: new Set<string>() } : undefined;
    stages[statement.stage] = { name, reversed, rules: [], words: [], phones };
    if (statement.stage === LIMITS.stages) report(statement.line, statement, problems.tooManyStages);
  }
  return stages;
}

function readBody(
  matched: MatchedFile,
  stages: Stage[],
  spellerOf: (stage: number) => Speller,
  classes: Classes,
): Body {
  const body: Body = {
    rules: [],
    listed: stages.map(() => []),
    parts: stages.map((stage, index) =>
      readParts(
        matched.statements.filter(isPart).filter((one) => one.stage === index),
        stage,
      ),
    ),
    tests: [],
    mentions: new Map(),
    named: new Map(),
    lostTargets: [],
    doubtful: new Set(),
  };
  const doubt = (written: string): void => {
    for (const char of spellerOf(0)(written)) body.doubtful.add(char);
  };

  for (const statement of matched.statements) {
    const { line, syntax, stage } = statement;
    const overPhones = stages[stage].phones !== undefined;
    const scope: PatternScope = { line, spell: spellerOf(stage), overPhones, classes, mentions: [], resolved: true };
    if (isRule(statement)) {
      const { rule, target } = readRule(scope, statement);
      if (rule) {
        body.rules.push(rule);
        stages[stage].rules.push(rule);
        body.mentions.set(statement, scope.mentions);
      } else {
        if (target) body.lostTargets.push(target);
        doubt(textOf(line, statement.syntax.target));
      }
    } else if (isWord(statement)) {
      body.listed[stage].push(...readWordLine(scope, statement));
      if (!hasErrors(line) && scope.mentions.length > 0) body.mentions.set(statement, scope.mentions);
    } else if (isWords(statement)) {
      body.listed[stage] = body.listed[stage].concat(readWordFile(statement, overPhones));
    } else if (syntax.kind === "class") {
      const definition = classes.byName.get(syntax.name.text);
      if (definition?.line !== line || definition.broken) doubt(textOf(line, statement));
      else
        body.mentions.set(
          statement,
          definition.written.filter((member) => member.kind === "text"),
        );
    } else if (syntax.kind === "test") {
      const phones = readPhones(line, syntax.phones, statement);
      const last = matched.lastStages.get(line.file) ?? stage;
      if (!hasErrors(line))
        body.tests.push({ input: syntax.input, stage: last, phones, span: spanOf(line, statement) });
    } else if (syntax.kind === "other") {
      report(line, statement, problems.malformedStatement, syntax.keyword, meantDeclaration(statement));
    } else if (hasErrors(line) && (syntax.kind === "fold" || syntax.kind === "lookalike"))
      doubt(textOf(line, statement));
  }
  return body;
}

/**
 * Finds the characters that rules and classes name, and gives those that only listed words do. Phones name none, nor
 * does a class that serves only as phones.
 */
function nameCharacters(body: Body, stages: Stage[], classes: Classes, spellWord: Speller): Set<string> {
  const classOf = ({ syntax }: Statement): ClassDefinition | undefined =>
    syntax.kind === "class" ? classes.byName.get(syntax.name.text) : undefined;
  const unused = [...body.mentions.keys()].filter((one) => classOf(one)?.uses.size === 0 && !stages[one.stage].phones);
  for (const statement of unused) noteUse(classes, classOf(statement) as ClassDefinition, "letters");

  const ofWords = new Set<string>();
  const mention = (line: Line, at: Extent & { text: string }): void => {
    for (const char of at.text) if (!body.named.has(char)) body.named.set(char, { line, at });
  };
  for (const [statement, mentions] of body.mentions) {
    if (!(classOf(statement)?.uses.has("letters") ?? !stages[statement.stage].phones)) continue;
    for (const at of mentions) {
      if (statement.syntax.kind === "word") for (const char of at.text) ofWords.add(char);
      else mention(statement.line, at);
    }
  }
  body.listed.forEach((listed, stage) => {
    if (stages[stage].phones) return;
    const pieces = body.parts[stage]?.pieces.map(({ word, restored }) => word + restored) ?? [];
    const words = listed
      .map(({ word }) => word)
      .concat(pieces)
      .join(" ");
    for (const char of stage === 0 ? spellWord(words) : words) if (!NEVER_NAMED.test(char)) ofWords.add(char);
    // No word starts or ends between two digits, so a machine must know them all.
    if (/\d/.test(words)) for (const digit of DIGITS) ofWords.add(digit);
  });
  return ofWords;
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
  const language = readLanguage(statements.filter(isKind("language")));
  const casing = readCasing(statements, language);
  const folds = readFolds(statements.filter(isKind("fold")), casing);
  const lookalikeLines = readLookalikes(statements.filter(isKind("lookalike")), folds, casing);
  const lookalikes = resultsOf(lookalikeLines);
  const stages = readStages(statements);
  const spell = createSpeller(folds, lookalikes, casing);
  // Only the first stage reads prepared text. The others read phones, where case counts and nothing is folded.
  const readsText = (stage: number): boolean => stage === 0 && !stages[0].phones;
  const spellerOf = (stage: number): Speller => (readsText(stage) ? spell : (written) => written);
  const classes = readClasses(statements.filter(isKind("class")), spellerOf, complete);
  const body = readBody(matched, stages, spellerOf, classes);
  const settings = { ...readNotation(statements), ...readSyllables(statements, classes) };
  const copies = statements.some(isKind("allow"));

  const ofWords = nameCharacters(body, stages, classes, createSpeller(folds, undefined, casing));
  const spelling: Spelling = { named: new Set([...body.named.keys(), ...ofWords]), folds, lookalikes };
  if (casing) spelling.casing = casing;
  if (statements.some(({ syntax }) => syntax.kind === "foldForeign")) spelling.foldsForeign = true;
  stages.forEach((stage, index) => {
    const [own, parts] = [readsText(index) ? spelling : undefined, body.parts[index]];
    stage.words = finishWords(body.listed[index], own);
    if (parts) stage.parts = finishParts(parts, stage, own);
  });
  findPhoneAlphabets(stages);

  const sound = [...classes.byName.values()].filter(({ broken }) => !broken);
  const ruleSet: RuleSet = {
    rules: body.rules,
    stages,
    spelling,
    language,
    classes: new Map(sound.map(({ name, members }) => [name, members])),
    tests: body.tests,
    ...(copies && { copies }),
    ...settings,
  };
  checkHabits(statements, ruleSet);
  checkKeywords(statements);
  if (complete) {
    checkLookalikes(lookalikeLines, { ...body, doubtful: new Set([...body.doubtful, ...ofWords]) });
    if (!copies) checkDefaults(body.rules, body);
  }
  if (complete && !lines.some(hasErrors)) {
    checkStages(ruleSet, body.mentions);
    checkPhones(ruleSet, statements, body.mentions);
  }
  return { ruleSet, diagnostics: lines.flatMap(diagnosticsOf) };
}
