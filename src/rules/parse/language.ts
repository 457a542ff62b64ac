import { problems } from "../diagnostics/catalogue.js";
import { report, spanOf } from "../diagnostics/line.js";
import type { Span } from "../model.js";
import type { LanguageSyntax, Statement } from "./syntax.js";

/** Only the form is checked. Intl's verdict depends on its version, and a table must not. */
const TAG = /^[a-z]{2,3}(-[a-z\d]{1,8})*$/i;

/** The one tag that the `language` lines give, as the first of them writes it, or the empty string. */
export function readLanguage(statements: Statement<LanguageSyntax>[]): string {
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
