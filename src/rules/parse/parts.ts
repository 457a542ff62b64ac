// The lines that say how words are made of parts: `prefix`, `suffix`, `link` and `stems`.
import { isAlphabetic, prepare, type Spelling } from "../../runtime/prepare.js";
import { MAX_RESTORATIONS } from "../../runtime/table/format.js";
import { countCodePoints } from "../../runtime/utf8.js";
import { problems } from "../diagnostics/catalogue.js";
import { hasErrors, type Line, report, spanOf } from "../diagnostics/line.js";
import { LIMITS } from "../limits.js";
import type { Parts, Piece, Span, Stage } from "../model.js";
import { EMPTY } from "../pattern.js";
import { createRule } from "../priority.js";
import { MAX_SKIPPED } from "./listed-words.js";
import { readRulePhones } from "./phones.js";
import type { AffixSyntax, PartSyntax, Statement, WordsSyntax } from "./syntax.js";

const DEFAULT_SHORTEST_STEM = 4;

/** A piece as written. How text spells it is known only when all the letters of the file are. */
export interface WrittenPiece extends Pick<Piece, "word" | "role" | "restored" | "phones" | "span" | "tiesAllowed"> {
  line: Line;
}

export interface WrittenParts {
  pieces: WrittenPiece[];
  shortestStem?: { value: number; span: Span };
  /** The first of its lines. */
  first: Statement;
}

const isPiece = (text: string): boolean =>
  countCodePoints(text) <= LIMITS.targetLength && [...text].every(isAlphabetic);

function readAffix(statement: Statement<AffixSyntax>): WrittenPiece[] {
  const { line, syntax, tiesAllowed } = statement;
  const { role, letters, restored } = syntax;
  const word = role === "link" && letters.text === "∅" ? "" : letters.text;
  if (!isPiece(word)) report(line, letters, problems.badPiece, letters.text, role);
  if (restored && !isPiece(restored.text)) report(line, restored, problems.badPiece, restored.text, role);
  if (restored && role === "prefix") report(line, restored, problems.restoringPrefix);
  const phones = readRulePhones(line, syntax.phones, statement);
  return hasErrors(line)
    ? []
    : [{ word, role, restored: restored?.text ?? "", phones, line, tiesAllowed, span: spanOf(line, statement) }];
}

/** A row is a word, and perhaps a count or other columns after a tab. */
function readStems({ line, syntax, tiesAllowed }: Statement<WordsSyntax<"stems">>): WrittenPiece[] {
  if (!syntax.found) return [];
  const { file, source } = syntax.found;
  const rows = source.split(/\r\n?|\n/).flatMap((row, index): WrittenPiece[] => {
    const word = row
      .replace(/\t.*| +\d+ *$/, "")
      .trim()
      .normalize();
    const span = { file, line: index + 1, column: 1, length: countCodePoints(row), source: row };
    return /^(#|\/\/|$)/.test(word) ? [] : [{ word, role: "stem", restored: "", phones: [], line, tiesAllowed, span }];
  });
  const skipped = rows.filter(({ word }) => !isPiece(word));
  const reason = `a stem is up to ${LIMITS.targetLength} letters, with no space or sign. Correct it or delete it.`;
  line.diagnostics.push(...skipped.slice(0, MAX_SKIPPED).map(({ span }) => problems.skippedWord(span, reason)));
  if (skipped.length > MAX_SKIPPED) report(line, syntax.path, problems.manySkippedWords, skipped.length - MAX_SKIPPED);
  return rows.filter(({ word }) => isPiece(word));
}

/** The lines of one stage. */
export function readParts(statements: Statement<PartSyntax>[], { reversed, phones }: Stage): WrittenParts | undefined {
  const [first] = statements;
  if (first && (reversed || phones)) report(first.line, first, problems.partsOutOfPlace, reversed);
  if (!first || reversed || phones) return undefined;
  const parts: WrittenParts = { pieces: [], first };
  for (const statement of statements) {
    const { line, syntax } = statement;
    if (syntax.kind === "affix") parts.pieces.push(...readAffix({ ...statement, syntax }));
    else if (syntax.kind === "stems") parts.pieces = parts.pieces.concat(readStems({ ...statement, syntax }));
    else if (+syntax.count.text < 1 || +syntax.count.text > LIMITS.targetLength)
      report(line, syntax.count, problems.badShortestStem);
    else if (parts.shortestStem) report(line, statement, problems.secondShortestStem, parts.shortestStem.span);
    else parts.shortestStem = { value: +syntax.count.text, span: spanOf(line, statement) };
  }
  return parts;
}

/** Spells the pieces as the stage reads them, and keeps the first of each. Only the first stage has a `spelling`. */
export function finishParts(
  { pieces, shortestStem, first }: WrittenParts,
  stage: Stage,
  spelling?: Spelling,
): Parts | undefined {
  const written = pieces.flatMap(({ word, restored }) => [word, restored]);
  const spelled = spelling ? prepare(spelling, written.join("\n")).split("\n") : written;
  const least = shortestStem?.value ?? DEFAULT_SHORTEST_STEM;
  const isStem = (word: string): boolean => countCodePoints(word) >= least && isPiece(word);
  const plain = stage.words.filter(({ left, right }) => left === EMPTY && right === EMPTY);
  const stems = new Map(plain.filter(({ word = "" }) => isStem(word)).map((rule) => [rule.word as string, rule]));
  const affixes = new Map<string, Piece>();
  const restorations = new Set<string>();

  pieces.forEach(({ line, word: asWritten, role, phones, span, tiesAllowed }, index) => {
    const [word, restored] = [spelled[2 * index], spelled[2 * index + 1]];
    const piece = { ...createRule({ target: EMPTY, phones, span, tiesAllowed }), word, role, restored };
    const earlier = affixes.get([role, word, restored].join(" "));
    if (role === "stem") {
      if (isStem(word) && !stems.has(word)) stems.set(word, piece);
    } else if (!isPiece(word) || !isPiece(restored) || (asWritten && !word))
      line.diagnostics.push(problems.badPiece(span, asWritten, role));
    else if (earlier) {
      if (!earlier.tiesAllowed) line.diagnostics.push(problems.repeatedAffix(span, earlier.span));
    } else if (restored && restorations.add(restored).size > MAX_RESTORATIONS)
      line.diagnostics.push(problems.tooManyRestorations(span));
    else affixes.set([role, word, restored].join(" "), piece);
  });
  if (stems.size === 0) report(first.line, first, problems.partsWithoutStems, least);
  return stems.size === 0 ? undefined : { affixes: [...affixes.values()], stems, shortestStem: least };
}
