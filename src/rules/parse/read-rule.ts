import { problems } from "../diagnostics/catalogue.js";
import { type Extent, hasErrors, type Line, report, spanOf } from "../diagnostics/line.js";
import { LIMITS } from "../limits.js";
import type { Pattern, Rule } from "../model.js";
import { EMPTY, longest, partsOf, shortest } from "../pattern.js";
import { createRule } from "../priority.js";
import { findVariants } from "../variants.js";
import { readSetToSet, readTemplates } from "./class-phones.js";
import type { Classes } from "./classes.js";
import { isTooManyPhones, readRulePhones } from "./phones.js";
import { type PatternScope, readPattern } from "./read-pattern.js";
import { type ContextSyntax, isArrow, type Piece, type RuleSyntax, type Statement, type Token } from "./syntax.js";

/** Positions with repeats and classes written out. Empty parts count too, since they also take work. */
function sizeOf(pattern: Pattern, classes: Classes): number {
  if (pattern.kind === "class") return classes.byName.get(pattern.name)?.size ?? 1;
  if (pattern.kind === "set") return pattern.chars.length;
  const parts = partsOf(pattern).reduce((sum, part) => sum + sizeOf(part, classes), 0) || 1;
  if (pattern.kind !== "repeat") return parts;
  return parts * Math.max(1, pattern.max === Infinity ? pattern.min : pattern.max);
}

export function findPiece(pieces: Piece[], kinds: Piece["kind"][]): Piece | undefined {
  for (const piece of pieces) {
    if (kinds.includes(piece.kind)) return piece;
    const inner = piece.kind === "group" && findPiece(piece.options.flat(), kinds);
    if (inner) return inner;
  }
  return undefined;
}

/** Reports what keeps the line from being read as a rule at all. */
function checkOutline(statement: Statement<RuleSyntax>): boolean {
  const { line, syntax, from } = statement;
  const { target, arrow, context, rest } = syntax;
  // Brackets that are too deep take the rest of the line, so they are in its last pattern.
  const tooDeep = findPiece((context?.sides.at(-1) ?? target).pieces, ["tooDeep"]);
  const isHashComment = line.text[from] === "#" && !isArrow(arrow);
  if (isHashComment) report(line, { from, to: from + 1 }, problems.hashComment);
  else if (tooDeep) report(line, tooDeep, problems.nestedTooDeep, "brackets");
  else if (arrow) return true;
  else if (/->|→/.test(rest.text)) report(line, { from: rest.from, to: rest.from + 1 }, problems.contextBeforeArrow);
  else report(line, statement, problems.missingArrow);
  return false;
}

function checkTarget(line: Line, target: Pattern, written: Extent): void {
  const most = longest(target);
  if (most === Infinity) report(line, written, problems.unboundedTarget);
  else if (shortest(target) === 0) report(line, written, problems.emptyTarget);
  else if (most > LIMITS.targetLength) report(line, written, problems.targetTooLong);
}

/** The left and the right context. `to` is where they end, and `rest` what the grammar could not read after them. */
export function readContexts(scope: PatternScope, context: ContextSyntax, to: number, rest?: Token): Pattern[] {
  const whole = { from: context.from, to };
  const tooDeep = findPiece(context.sides[context.sides.length - 1].pieces, ["tooDeep"]);
  if (tooDeep) {
    report(scope.line, tooDeep, problems.nestedTooDeep, "brackets");
    return [];
  }
  if (rest?.text) {
    const [sign] = /^->|./u.exec(rest.text) ?? [rest.text];
    const at = { from: rest.from, to: rest.from + sign.length };
    if (sign === "->" || sign === "→") report(scope.line, at, problems.secondArrow);
    else report(scope.line, at, problems.straySign, sign);
  } else if (context.sides.length === 1) report(scope.line, whole, problems.missingPlace);
  if (context.sides.length > 2) report(scope.line, whole, problems.secondPlace);
  return context.sides.map(({ pieces }) => readPattern(scope, pieces));
}

export function checkSize({ line, classes }: PatternScope, at: Extent, patterns: Pattern[]): void {
  const size = patterns.reduce((sum, part) => sum + (part === EMPTY ? 0 : sizeOf(part, classes)), 0);
  if (size > LIMITS.size) report(line, at, problems.tooLarge, "this rule");
}

/** What a sound target gives, or undefined after a problem. */
export function readOutcome(
  { line, classes, overPhones }: PatternScope,
  at: Extent,
  target: Pattern,
  tokens: Token[],
  phones: string[],
): Pick<Rule, "phones" | "variants" | "mapsClasses" | "overPhones"> | undefined {
  const sets = target.kind === "set" ? readSetToSet(target, tokens, overPhones) : undefined;
  if (!sets && !overPhones && !phones.some((phone) => phone.includes("<"))) return { phones };
  const templates = sets?.templates ?? readTemplates(line, classes, target, tokens, phones);
  if (!templates) return undefined;
  const variants = findVariants(sets?.target ?? target, templates, overPhones);
  if (!variants) report(line, at, problems.tooManyVariants);
  else if (variants.some((variant) => isTooManyPhones(variant.phones))) report(line, at, problems.tooManyPhones);
  else {
    const mapsClasses = templates.flat().some((part) => typeof part !== "string");
    return { phones, overPhones, mapsClasses, variants: variants.length > 0 ? variants : undefined };
  }
  return undefined;
}

/** The rule of a line, unless it has errors, and in any case the best guess at its target. */
export function readRule(scope: PatternScope, statement: Statement<RuleSyntax>): { rule?: Rule; target?: Pattern } {
  const { line, syntax, tiesAllowed, to } = statement;
  const { arrow } = syntax;
  if (!checkOutline(statement) || !arrow) return {};

  const before = line.diagnostics.length;
  const target = readPattern(scope, syntax.target.pieces);
  const boundary = findPiece(syntax.target.pieces, ["edge", "space"]);
  if (boundary) report(line, boundary, problems.boundaryInTarget, line.text[boundary.from]);
  const isSound = line.diagnostics.slice(before).every(({ severity }) => severity !== "error");
  const inserts = syntax.target.pieces.length === 1 && syntax.target.pieces[0].kind === "nothing";
  if (isSound && scope.resolved && !inserts) checkTarget(line, target, syntax.target);

  if (!isArrow(arrow)) report(line, arrow, problems.wrongArrow, arrow.text);
  const phones = readRulePhones(line, syntax.phones, arrow);
  const [left = EMPTY, right = EMPTY] = syntax.context ? readContexts(scope, syntax.context, to, syntax.rest) : [];
  checkSize(scope, statement, [target, left, right]);
  if (hasErrors(line) || !scope.resolved) return { target };
  if (inserts && shortest(left) + shortest(right) === 0) report(line, syntax.target, problems.insertionEverywhere);

  const outcome = readOutcome(scope, statement, target, syntax.phones, phones);
  if (!outcome || hasErrors(line)) return { target };
  return { target, rule: createRule({ target, left, right, tiesAllowed, span: spanOf(line, statement), ...outcome }) };
}
