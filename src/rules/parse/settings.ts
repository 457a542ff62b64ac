// What a file says about its language as a whole: its tag, its capitals, its notation and its syllables.

import type { Spelling } from "../../runtime/prepare.js";
import { isQuoted } from "../characters.js";
import { problems } from "../diagnostics/catalogue.js";
import { type Line, report, spanOf } from "../diagnostics/line.js";
import { LIMITS } from "../limits.js";
import type { RuleSet, Span } from "../model.js";
import { splitAtClasses } from "./class-phones.js";
import type { Classes } from "./classes.js";
import { readPhones } from "./phones.js";
import { isKind, type LanguageSyntax, type Statement, type Token } from "./syntax.js";

/** Only the form is checked. Intl's verdict depends on its version, and a table must not. */
const TAG = /^[a-z]{2,3}(-[a-z\d]{1,8})*$/i;

const narrows = (tag: string, wider: string): boolean => `${tag}-`.toLowerCase().startsWith(`${wider}-`.toLowerCase());

/** The narrowest tag that the `language` lines give, or the empty string. So `en-GB` may include the rules of `en`. */
export function readLanguage(statements: Statement<LanguageSyntax>[]): string {
  let found: { tag: string; span: Span } | undefined;
  for (const { line, syntax } of statements) {
    const { tag } = syntax;
    if (!TAG.test(tag.text)) report(line, tag, problems.badLanguage, tag.text);
    else if (found && narrows(found.tag, tag.text)) continue;
    else if (!found || narrows(tag.text, found.tag)) found = { tag: tag.text, span: spanOf(line, tag) };
    else report(line, tag, problems.conflictingLanguage, found.tag, found.span);
  }
  return found?.tag ?? "";
}

/** Turkish and Azeri have a dotted and a dotless I, each with its own capital. */
const DOTTED_I = /^(tr|az)(-|$)/i;

export function readCasing(statements: Statement[], language: string): Spelling["casing"] {
  if (statements.some(({ syntax }) => syntax.kind === "keepCase")) return "keep";
  return DOTTED_I.test(language) ? "tr" : undefined;
}

export function readNotation(statements: Statement[]): Pick<RuleSet, "notation" | "toIpa"> {
  const named = statements.filter(isKind("notation")).at(-1);
  const pairs = new Map<string, { ipa: string; span: Span }>();
  for (const statement of statements.filter(isKind("toIpa"))) {
    const { line, syntax } = statement;
    const [phone = "", ipa = ""] = [syntax.phone, syntax.ipa].map((token) => readPhones(line, [token], token)[0]);
    const first = pairs.get(phone);
    if (!phone) report(line, statement, problems.malformedStatement, "notation");
    else if (!first) pairs.set(phone, { ipa, span: spanOf(line, syntax.phone) });
    else if (first.ipa !== ipa) report(line, syntax.phone, problems.conflictingMapping, phone, first.span);
  }
  return {
    // A later stage may write another notation than the file that it includes, so the last line counts.
    ...(named && { notation: named.syntax.name.text.toLowerCase() }),
    ...(pairs.size > 0 && { toIpa: Object.fromEntries([...pairs].map(([phone, { ipa }]) => [phone, ipa])) }),
  };
}

/** Every string of phones that the tokens stand for, with their classes written out. */
function writeOutPhones(line: Line, tokens: Token[], classes: Classes): string[] {
  const parts = tokens.flatMap((token, index) => [
    index > 0 ? " " : "",
    ...splitAtClasses(classes, token, readPhones(line, [token], token)[0] ?? ""),
  ]);
  let strings = [""];
  for (const part of parts) {
    if (typeof part === "string" && /^<.+>$/.test(part) && !tokens.some(({ text }) => isQuoted(text))) {
      classes.find(line, {
        ...(tokens.find(({ text }) => text.includes(part)) as Token),
        kind: "class",
        name: part.slice(1, -1),
        closed: true,
      });
    }
    const options = typeof part === "string" ? [part] : part.listed.map(({ phone }) => phone);
    if (strings.length * options.length > LIMITS.size) {
      report(line, tokens[0], problems.tooLarge, "this list");
      return [];
    }
    strings = strings.flatMap((start) => options.map((option) => start + option));
  }
  return strings.map((phones) => phones.normalize().trim()).filter(Boolean);
}

/** The tokens cut at each comma that ends one. */
function splitAtCommas(tokens: Token[]): Token[][] {
  const groups: Token[][] = [[]];
  for (const token of tokens) {
    const text = token.text.replace(/,$/, "");
    if (text) groups[groups.length - 1].push({ ...token, text });
    if (text !== token.text) groups.push([]);
  }
  return groups.filter((group) => group.length > 0);
}

export function readSyllables(statements: Statement[], classes: Classes): Pick<RuleSet, "syllables"> {
  const found = { nuclei: new Set<string>(), onsets: new Set<string>() };
  let firstOnsets: Statement | undefined;
  for (const statement of statements) {
    const { line, syntax } = statement;
    if (syntax.kind !== "nuclei" && syntax.kind !== "onsets") continue;
    if (syntax.kind === "onsets") firstOnsets ??= statement;
    const groups = splitAtCommas(syntax.phones);
    if (groups.length === 0) report(line, statement, problems.malformedStatement, syntax.kind);
    for (const group of syntax.kind === "nuclei" ? groups.flat().map((token) => [token]) : groups) {
      for (const phones of writeOutPhones(line, group, classes)) found[syntax.kind].add(phones);
    }
  }
  if (found.nuclei.size > 0) return { syllables: { nuclei: [...found.nuclei], onsets: [...found.onsets] } };
  if (firstOnsets && !statements.some(({ syntax }) => syntax.kind === "nuclei")) {
    report(firstOnsets.line, firstOnsets, problems.onsetsWithoutNuclei);
  }
  return {};
}
