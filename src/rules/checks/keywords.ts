// Declarations that were written with the arrow of a rule.

import { problems } from "../diagnostics/catalogue.js";
import { report, textOf } from "../diagnostics/line.js";
import type { Statement } from "../parse/syntax.js";

/** A keyword may have got a capital as it was typed. A word all in capitals is a stage's mark. */
const WITH_ARROW = /^([A-Za-z][a-z]+) +((?!->|→|=>)[^ =][^=]*?) *(?:->|→|=>) *(.*)$/u;

/** By keyword: the rest of its line, from what stood before and after the arrow. */
const withEquals = (before: string, after: string): string => `${before} = ${after}`;
const asList = (before: string, after: string): string => `${before} ${after}`;
const alone = (before: string): string => before;
const MENDS = new Map([
  ["word", withEquals],
  ["class", withEquals],
  ["test", withEquals],
  ["notation", withEquals],
  ["prefix", withEquals],
  ["suffix", withEquals],
  ["link", withEquals],
  ["nuclei", asList],
  ["onsets", asList],
  ["words", alone],
  ["case", alone],
]);

/** The declaration that a line would be without its arrow, if it starts with a keyword and more. */
export function meantDeclaration(statement: Statement): string | undefined {
  const [, first = "", before, after] = WITH_ARROW.exec(textOf(statement.line, statement)) ?? [];
  const keyword = first.toLowerCase();
  const mend = MENDS.get(keyword);
  return mend && `${keyword} ${mend(before, after)}`;
}

/** These lines have a meaning: `word ten -> t i n` is a rule for "wordten", and `word ten => t i n` has a phone `>`. */
export function checkKeywords(statements: Statement[]): void {
  for (const statement of statements) {
    const { line, syntax } = statement;
    const meant = (syntax.kind === "rule" || syntax.kind === "word") && meantDeclaration(statement);
    if (!meant) continue;
    if (syntax.kind === "rule")
      report(line, statement, problems.declarationAsRule, textOf(line, syntax.target).trim(), meant);
    else if (syntax.phones[0]?.text.startsWith(">")) report(line, syntax.phones[0], problems.arrowInWordLine, meant);
  }
}
