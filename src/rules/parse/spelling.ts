import { JOINING, respell, type Spelling } from "../../runtime/prepare.js";
import { countCodePoints } from "../../runtime/utf8.js";
import { ESCAPABLE, fromHex, JOINERS, MARK } from "../characters.js";
import { problems } from "../diagnostics/catalogue.js";
import { type Extent, type Line, report, spanOf, textOf } from "../diagnostics/line.js";
import { LIMITS } from "../limits.js";
import { isArrow, type MappingSyntax, type Piece, type PieceOf, type Statement } from "./syntax.js";

/** Spells what is written in a pattern or class as prepared text would spell it. */
export type Speller = (written: string) => string;

/** What a `fold` or `lookalike` line says about one character. */
export interface Mapping {
  result: string;
  line: Line;
  sourceAt: Extent;
  resultAt: Extent;
}

/** What preparation removes from text or turns into something else. */
const NEVER_IN_TEXT = /[\n\r\p{Zs}\p{Cf}\p{DI}]/u;

/** The character of an escape. After a problem it is the empty string. */
export function readEscape(line: Line, piece: PieceOf<"escape">): string {
  const char = piece.hex ? fromHex(piece.hex) : piece.char;
  if (NEVER_IN_TEXT.test(char) && !JOINERS.test(char)) report(line, piece, problems.unmatchableCharacter, char);
  else if (piece.hex ? char : ESCAPABLE.test(char)) return char;
  else report(line, piece, problems.badEscape, textOf(line, piece));
  return "";
}

/** The characters of pieces that may only be letters and escapes, or undefined after a problem. */
export function readWord(line: Line, pieces: Piece[]): string | undefined {
  const before = line.diagnostics.length;
  let word = "";
  for (const piece of pieces) {
    if (piece.kind === "letters") word += piece.text;
    else if (piece.kind === "escape") word += readEscape(line, piece);
    else if (piece.kind === "class") report(line, piece, problems.misplacedClass);
    else report(line, piece, problems.straySign, textOf(line, piece));
  }
  return line.diagnostics.length === before ? word : undefined;
}

type Casing = Spelling["casing"];

const lower = (text: string, casing: Casing): string =>
  casing === "keep" ? text : casing ? text.toLocaleLowerCase(casing) : text.toLowerCase();

const CLUSTER = new RegExp(`.${JOINING.source}*`, "gsu");

export function createSpeller(
  folds: Map<string, string>,
  lookalikes = new Map<string, string>(),
  casing?: Casing,
): Speller {
  // Being written is what makes a character named, so all count as named but those that a fold takes away.
  const has = (char = ""): boolean =>
    !folds.has(char) && ![...char.normalize("NFD")].some((part) => MARK.test(part) && folds.has(part));
  const spelling: Spelling = { named: { has, keys: () => [] }, folds, lookalikes, casing };
  const remembered = new Map<string, string>();

  const spellCluster = (cluster: string): string => {
    let spelled = remembered.get(cluster);
    if (spelled === undefined) {
      const [base, ...marks] = cluster.normalize("NFD");
      const letter = lookalikes.get(base);
      spelled = respell(spelling, letter ? letter + marks.join("") : cluster);
      remembered.set(cluster, spelled);
    }
    return spelled;
  };
  return (written) => written.replace(CLUSTER, spellCluster);
}

export const resultsOf = (mappings: Map<string, Mapping>): Map<string, string> =>
  new Map([...mappings].map(([source, { result }]) => [source, result]));

function readResult(statement: Statement<MappingSyntax>, casing: Casing): string | undefined {
  const { line, syntax } = statement;
  const { kind, sources, arrow, results } = syntax;
  if (!isArrow(arrow)) report(line, arrow, problems.wrongArrow, arrow.text);
  if (sources.length === 0 || results.length !== 1) {
    report(line, statement, problems.malformedStatement, kind);
    return undefined;
  }
  const written = textOf(line, results[0]) === "∅" ? "" : readWord(line, results[0].pieces);
  return written && lower(written, casing).normalize();
}

function readMappings(statements: Statement<MappingSyntax>[], casing: Casing): Map<string, Mapping> {
  const mappings = new Map<string, Mapping>();
  for (const statement of statements) {
    const { line, syntax } = statement;
    const result = readResult(statement, casing);
    if (result === undefined) continue;
    const isFold = syntax.kind === "fold";
    for (const sourceAt of syntax.sources) {
      const written = readWord(line, sourceAt.pieces);
      if (written === undefined) continue;
      const source = (isFold ? lower(written, casing) : written).normalize();
      const earlier = mappings.get(source);
      if (isFold && countCodePoints(source) !== 1) report(line, sourceAt, problems.badFoldSource, written);
      else if (!isFold && (countCodePoints(source.normalize("NFD")) !== 1 || MARK.test(source))) {
        report(line, sourceAt, problems.badLookalikeSource, written);
      } else if (!earlier) mappings.set(source, { result, line, sourceAt, resultAt: syntax.results[0] });
      else if (earlier.result !== result) {
        report(line, sourceAt, problems.conflictingMapping, source, spanOf(earlier.line, earlier.sourceAt));
      }
    }
  }
  return mappings;
}

/** What a replacement turns into as the folds apply again and again, as far as the limits go. */
function chainOf(result: string, spell: Speller): string[] {
  const chain = [result];
  for (let last = result; chain.length <= LIMITS.foldSteps && countCodePoints(last) <= LIMITS.foldLength; ) {
    const next = spell(last);
    if (next === last) break;
    chain.push(next);
    last = next;
  }
  return chain;
}

/** Preparation folds once, so each fold gets the end of its chain. */
export function readFolds(statements: Statement<MappingSyntax>[], casing: Casing): Map<string, string> {
  const mappings = readMappings(statements, casing);
  // `fold Σ -> σ` says what lower case has already done.
  for (const [source, { result }] of mappings) if (source === result) mappings.delete(source);

  // Cycles go first, so that a fold which only leads into one is not blamed.
  const withCycles = createSpeller(resultsOf(mappings), undefined, casing);
  for (const [source, { result, line, sourceAt }] of mappings) {
    const chain = chainOf(result, withCycles);
    const back = chain.findIndex((step) => (MARK.test(source) ? step.normalize("NFD") : step).includes(source));
    if (back < 0) continue;
    report(line, sourceAt, problems.foldCycle, [source, ...chain.slice(0, back + 1)]);
    mappings.delete(source);
  }

  const spell = createSpeller(resultsOf(mappings), undefined, casing);
  const folds = new Map<string, string>();
  for (const [source, { result, line, resultAt }] of mappings) {
    const chain = chainOf(result, spell);
    const end = chain[chain.length - 1];
    if (countCodePoints(end) > LIMITS.foldLength || chain.length > LIMITS.foldSteps) {
      report(line, resultAt, problems.foldTooLong);
    } else folds.set(source, end);
  }
  return folds;
}

/** Whether a result is a letter of the file is known only when all patterns are read; here it is one character. */
export function readLookalikes(
  statements: Statement<MappingSyntax>[],
  folds: Map<string, string>,
  casing: Casing,
): Map<string, Mapping> {
  const spell = createSpeller(folds, undefined, casing);
  const mappings = readMappings(statements, casing);
  for (const [source, mapping] of mappings) {
    const { line, resultAt } = mapping;
    mapping.result = spell(mapping.result);
    if (countCodePoints(mapping.result) === 1) continue;
    report(line, resultAt, problems.badLookalikeResult, textOf(line, resultAt));
    mappings.delete(source);
  }
  return mappings;
}
