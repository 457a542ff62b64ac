import { LexiconError } from "../../lexicon/formats.js";
import { type Lexicon, readLexicon } from "../../lexicon/read/read.js";
import { COMMENT, HEADER, TITLE, TOTAL } from "../../lexicon/read/row.js";
import { prepare, type Spelling } from "../../runtime/prepare.js";
import { countCodePoints } from "../../runtime/utf8.js";
import { problems } from "../diagnostics/catalogue.js";
import { hasErrors, type Line, report, spanOf } from "../diagnostics/line.js";
import { LIMITS } from "../limits.js";
import type { Diagnostic, Pattern, Rule, Span } from "../model.js";
import { EMPTY, sequence } from "../pattern.js";
import { printPhones } from "../print.js";
import { createRule } from "../priority.js";
import { isTooManyPhones, readRulePhones } from "./phones.js";
import type { PatternScope } from "./read-pattern.js";
import { checkSize, readContexts, readOutcome } from "./read-rule.js";
import type { Statement, WordSyntax, WordsSyntax } from "./syntax.js";

/** A listed word as written. How text spells it is known only when all the letters of the file are. */
export interface Listed extends Partial<Pick<Rule, "left" | "right" | "variants" | "overPhones" | "tiesAllowed">> {
  word: string;
  phones: string[];
  span: Span;
  /** The `word` line that gave it. */
  line?: Line;
}

/** The most skipped rows of one file that get a warning each. */
export const MAX_SKIPPED = 100;

/** Rows that were never meant as entries, so that nothing is lost with them. */
const NO_ENTRY = [COMMENT, HEADER, TITLE, TOTAL];

const tidy = (word: string): string => word.trim().replace(/\s+/g, " ");
const phonesIn = (word: string): Pattern => sequence(word.split(" ").map((char) => ({ kind: "char", char })));

/** A `word` line gives an entry for each of its contexts. */
export function readWordLine(scope: PatternScope, statement: Statement<WordSyntax>): Listed[] {
  const { line, syntax, tiesAllowed } = statement;
  const word = tidy(syntax.word.text);
  if (!word) report(line, statement, problems.malformedStatement, "word");
  if (countCodePoints(word) > LIMITS.targetLength) report(line, syntax.word, problems.targetTooLong);
  const phones = readRulePhones(line, syntax.phones, statement);
  const contexts = syntax.contexts.map((context) => readContexts(scope, context, Math.min(context.to, statement.to)));
  for (const sides of contexts) checkSize(scope, statement, sides);
  if (hasErrors(line) || !scope.resolved) return [];

  const outcome = readOutcome(scope, statement, scope.overPhones ? phonesIn(word) : EMPTY, syntax.phones, phones);
  if (!outcome) return [];
  const { variants, overPhones } = outcome;
  const entry = { word, phones, variants, overPhones, tiesAllowed, line, span: spanOf(line, statement) };
  if (contexts.length === 0) return [entry];
  // Of several contexts, a warning points at the one that it means.
  const spanAt = (index: number): Span => (contexts.length > 1 ? spanOf(line, syntax.contexts[index]) : entry.span);
  return contexts.map(([left, right], index) => ({ ...entry, left, right, span: spanAt(index) }));
}

/** The entries of the lexicon that a `words` line names. Problems point into that file. */
export function readWordFile({ line, syntax, tiesAllowed }: Statement<WordsSyntax>, overPhones: boolean): Listed[] {
  if (overPhones) report(line, syntax.path, problems.wordsOverPhones);
  if (!syntax.found || overPhones) return [];
  const { file, source } = syntax.found;
  const spanAt = (number: number, text: string): Span => ({
    file,
    line: number,
    column: 1,
    length: countCodePoints(text) || 1,
    source: text,
  });
  let lexicon: Lexicon;
  try {
    lexicon = readLexicon(source, { file });
  } catch (error) {
    if (!(error instanceof LexiconError)) throw error;
    report(line, syntax.path, problems.badWordFile, `${file}:${error.line}`, error.message);
    return [];
  }

  const skipped: Diagnostic[] = lexicon.skipped
    .filter(({ reason }) => !NO_ENTRY.some((start) => reason.startsWith(start)))
    .map((row) => problems.skippedWord(spanAt(row.line, row.text), row.reason));
  const listed: Listed[] = [];
  for (const { word, phones, line: number } of lexicon.entries) {
    const span = spanAt(number, word);
    if (span.length > LIMITS.targetLength || isTooManyPhones(phones)) {
      skipped.push(
        problems.skippedWord(
          span,
          `a listed word has at most ${LIMITS.targetLength} characters and ${LIMITS.phones} phones. Split it.`,
        ),
      );
    } else listed.push({ word: tidy(word), phones, span, tiesAllowed });
  }
  line.diagnostics.push(...skipped.slice(0, MAX_SKIPPED));
  if (skipped.length > MAX_SKIPPED) report(line, syntax.path, problems.manySkippedWords, skipped.length - MAX_SKIPPED);
  else if (listed.length === 0) report(line, syntax.path, problems.badWordFile, file, "it has no entries");
  return listed;
}

/** The `word` lines that say what a `words` line does for this lexicon. */
export function asWordLines(lexicon: string): string[] {
  const lines = new Map<string, string>();
  for (const { word, phones } of readLexicon(lexicon).entries) {
    const isFit = countCodePoints(word) <= LIMITS.targetLength && !isTooManyPhones(phones);
    if (isFit && !lines.has(word)) lines.set(word, `word ${word} = ${printPhones(phones)}`);
  }
  return [...lines.values()];
}

/** The words of a stage as rules, keeping the first of each that has no context. Only the first stage has a `spelling`. */
export function finishWords(listed: Listed[], spelling?: Spelling): Rule[] {
  const written = listed.map(({ word }) => word);
  const spelled = spelling ? prepare(spelling, written.join("\n")).split("\n") : written;
  // A long list has few characters, so its words share their patterns.
  const leaves = new Map<string, Pattern>([[" ", { kind: "space" }]]);
  const leafOf = (char: string): Pattern =>
    leaves.get(char) ?? (leaves.set(char, { kind: "char", char }).get(char) as Pattern);

  const firsts = new Map<string, Rule>();
  return listed.flatMap(({ line, phones, variants, overPhones, left, right, tiesAllowed, span }, index) => {
    const word = spelled[index].trim();
    const target = overPhones ? phonesIn(word) : sequence([...word].map(leafOf));
    const rule = createRule({ word, target, phones, variants, overPhones, left, right, tiesAllowed, span });
    const isPlain = rule.left === EMPTY && rule.right === EMPTY;
    const first = !isPlain ? undefined : firsts.get(word);
    if (!word || countCodePoints(word) > LIMITS.targetLength) {
      line?.diagnostics.push(
        problems.skippedWord(rule.span, "folded, it is empty or too long. Correct the word or the folds."),
      );
      return [];
    }
    if (first && !first.tiesAllowed && first.phones.join(" ") !== rule.phones.join(" ")) {
      line?.diagnostics.push(problems.repeatedWord(rule.span, word, first.span));
    }
    if (!first && isPlain) firsts.set(word, rule);
    return first ? [] : rule;
  });
}
