// Warnings for what people type from habit: the signs of textbooks and of regular expressions. Each is also a character
// or a phone that some file may mean, so none is an error, and an escape or quotes say that it is meant.

import { DIGITS } from "../characters.js";
import { problems } from "../diagnostics/catalogue.js";
import { type Extent, type Line, report, textOf } from "../diagnostics/line.js";
import type { RuleSet } from "../model.js";
import type { ContextSyntax, Piece, Pieces, Statement, Token } from "../parse/syntax.js";

const ZERO = /^[0Ø]$/;
const FEATURES = /^\[\s*[-+−±]\s*\p{L}{3}/u;
const REGEX_SIGN = /[$^.]/g;
const BRACKETED = /^\[.+\]$|^\(.+\|.+\)$/;
/** The same with spaces inside, beside other phones. */
const BRACKETED_RUN = /(?<!\S)(\[[^[\]]+\]|\([^()|]+\|[^()]+\))(?!\S)/;

/** `[p,t,k]`, and `[cz sz]`, which is how a stage over phones has it. */
const COMMAS_IN_SET = /\p{L}, ?\p{L}/u;
const GROUPS_IN_SET = /^\[\^?\p{L}{2,3}( \p{L}{1,3})+\]$|^\[\^?(\p{L} )+\p{L}{2,3}( \p{L}{1,3})*\]$/u;

const within = (pieces: Piece[]): Piece[] =>
  pieces.flatMap((piece) => (piece.kind === "group" ? within(piece.options.flat()) : piece));

function findRun(text: string, { from }: Extent): Extent | undefined {
  const run = BRACKETED_RUN.exec(text);
  return run ? { from: from + run.index, to: from + run.index + run[0].length } : undefined;
}

function checkPhones(line: Line, tokens: Token[]): void {
  if (tokens.length === 0) return;
  const whole = { from: tokens[0].from, to: tokens[tokens.length - 1].to };
  const text = textOf(line, whole);
  if (ZERO.test(text)) report(line, whole, problems.zeroForNothing, text, `"${text}"`);
  else if (FEATURES.test(text)) report(line, whole, problems.features);
  else if (/^\/.+\/$/.test(text)) report(line, whole, problems.slashedPhones);
  else {
    const set = BRACKETED.test(text)
      ? whole
      : (tokens.find((token) => BRACKETED.test(token.text)) ?? findRun(text, whole));
    if (set) report(line, set, problems.setAmongPhones);
  }
}

/** `meant` holds the signs that the file takes as text elsewhere. */
function checkPattern(line: Line, { pieces }: Pieces, meant?: Set<string>): void {
  for (const piece of within(pieces)) {
    if (piece.kind === "set" && FEATURES.test(textOf(line, piece))) report(line, piece, problems.features);
    if (piece.kind !== "letters" || !meant) continue;
    for (const { 0: sign, index } of piece.text.matchAll(REGEX_SIGN)) {
      const from = piece.from + index;
      const isRepeated = sign === "." && /[*+]/.test(line.text[from + 1] ?? "");
      if (isRepeated || !meant.has(sign)) report(line, { from, to: from + 1 }, problems.regexSign, sign);
    }
  }
}

function checkSets(line: Line, { pieces }: Pieces, overPhones: boolean): void {
  for (const piece of within(pieces).filter(({ kind }) => kind === "set")) {
    const text = textOf(line, piece);
    if (COMMAS_IN_SET.test(text) || (!overPhones && GROUPS_IN_SET.test(text)))
      report(line, piece, problems.groupsInSet);
  }
}

function checkComment(line: Line, { pieces }: Pieces): void {
  const hash = pieces.find(
    ({ kind, from }, at) =>
      kind === "edge" && pieces[at - 1]?.kind === "edge" && /^ # \p{L}{2}/u.test(line.text.slice(from - 1)),
  );
  if (hash) report(line, hash, problems.hashAfterContext);
}

export function checkHabits(statements: Statement[], { rules, spelling, stages }: RuleSet): void {
  const meant = new Set<string>();
  for (const { line, syntax, from, to } of statements) {
    const written =
      syntax.kind === "rule"
        ? [textOf(line, syntax.target).replace(/^\^(?=.)|(?<=.)\$$/g, ""), ...syntax.phones.map(({ text }) => text)]
        : syntax.kind === "class" || syntax.kind === "fold"
          ? [textOf(line, { from, to })]
          : [];
    for (const text of written) for (const [sign] of text.matchAll(REGEX_SIGN)) meant.add(sign);
  }
  const mappings = new Set(rules.filter(({ mapsClasses }) => mapsClasses).map(({ span }) => span.source));
  const readsNumbers = DIGITS.slice(1).some((digit) => spelling.named.has(digit));

  for (const { line, syntax, stage } of statements) {
    if (syntax.kind !== "rule" && syntax.kind !== "word") continue;
    const overPhones = stages[stage].phones !== undefined;
    const contexts: ContextSyntax[] = syntax.kind === "word" ? syntax.contexts : syntax.context ? [syntax.context] : [];
    if (!mappings.has(line.source)) checkPhones(line, syntax.phones);
    for (const side of contexts.flatMap(({ sides }) => sides)) {
      checkPattern(line, side, meant);
      checkSets(line, side, overPhones);
      checkComment(line, side);
    }
    if (syntax.kind === "word") continue;
    checkSets(line, syntax.target, overPhones);
    const target = textOf(line, syntax.target);
    checkPattern(line, syntax.target, /^\^.|.\$$/.test(target) ? meant : undefined);
    const isText = target === "0" ? readsNumbers : spelling.casing === "keep" || overPhones;
    if (ZERO.test(target) && syntax.context && !isText) {
      report(line, syntax.target, problems.zeroForNothing, target, target === "0" ? "[0]" : "ø");
    }
  }
}
