import { countCodePoints } from "../../runtime/utf8.js";
import { problems } from "../diagnostics/catalogue.js";
import { type Extent, type Line, report, textOf } from "../diagnostics/line.js";
import { LIMITS } from "../limits.js";
import type { Pattern } from "../model.js";
import { EMPTY, literal, phonesNamed, sequence } from "../pattern.js";
import { namesStress, withMarks } from "../stress.js";
import { type ClassDefinition, type Classes, noteUse } from "./classes.js";
import { readEscape, readWord, type Speller } from "./spelling.js";
import type { Piece, PieceOf } from "./syntax.js";

/** What the patterns of one rule are read with, and what the reading finds besides them. */
export interface PatternScope {
  line: Line;
  spell: Speller;
  /** The rule stands in a stage over phones. */
  overPhones: boolean;
  classes: Classes;
  /** The spelled text that the patterns name. */
  mentions: (Extent & { text: string })[];
  /** False once a class is met whose members are not known. */
  resolved: boolean;
}

const CAPITALISED = /^\p{Lu}/u;
const RANGE = /[\p{L}\p{N}]-[\p{L}\p{N}]/u;

/** Signs of length and the like in IPA and SAMPA: whatever is no phone by itself. */
const ONLY_MARKS = /^[\p{M}\p{Lm}\p{Sk}\d:=~'"%]+$/u;

function findClass(scope: PatternScope, piece: PieceOf<"class">): ClassDefinition | undefined {
  const definition = scope.classes.find(scope.line, piece);
  if (definition && !definition.broken) {
    noteUse(scope.classes, definition, scope.overPhones ? "phones" : "letters");
    return definition;
  }
  scope.resolved = false;
  return undefined;
}

function readClass(scope: PatternScope, piece: PieceOf<"class">): Pattern {
  const definition = findClass(scope, piece);
  if (!definition) return EMPTY;
  if (!scope.overPhones) return { kind: "class", name: piece.name, members: definition.members };
  const marks = piece.marks ?? ["", ""];
  const members = new Set(definition.listed.map(({ phone }) => withMarks(marks[0], phone, marks[1])));
  return { kind: "class", name: piece.name, members: [...members], marks };
}

/** Over phones, letters and escapes that touch are one phone, and marks that touch a class belong to its members. */
function joinPhones(line: Line, pieces: Piece[]): Piece[] {
  const phones: Piece[] = [];
  for (const piece of pieces) {
    const last = phones.at(-1);
    if (piece.kind !== "letters" && piece.kind !== "escape") {
      phones.push(piece);
      continue;
    }
    const text = piece.kind === "letters" ? piece.text : readEscape(line, piece);
    if (last?.kind === "letters" && last.to === piece.from) {
      phones[phones.length - 1] = { ...last, text: last.text + text, to: piece.to };
    } else phones.push({ kind: "letters", text, from: piece.from, to: piece.to });
  }
  const marksOf = (piece: Piece | undefined, touches: (piece: Piece) => boolean): string =>
    piece?.kind === "letters" && touches(piece) && ONLY_MARKS.test(piece.text) ? piece.text : "";
  for (let at = 0; at < phones.length; at++) {
    const piece = phones[at];
    if (piece.kind !== "class") continue;
    // In `<C>ˈ<V>` the stress is the vowel's.
    const after = marksOf(phones[at + 1], (next) => next.from === piece.to && !namesStress(`${textOf(line, next)} `));
    const before = marksOf(phones[at - 1], ({ to }) => to === piece.from);
    if (after) phones.splice(at + 1, 1);
    if (before) phones.splice(--at, 1);
    phones[at] = { ...piece, marks: [before, after] };
  }
  return phones;
}

function readPhoneSet(scope: PatternScope, set: PieceOf<"set">): Pattern {
  const chars = joinPhones(scope.line, set.members).flatMap((member) => phonesNamed(readAtom(scope, member)));
  return { kind: "set", chars: [...new Set(chars)], negated: set.negated };
}

function readSet(scope: PatternScope, set: PieceOf<"set">): Pattern {
  const { line, spell, mentions } = scope;
  if (!set.closed) report(line, set, problems.unclosedBracket, "[", "]");
  else if (set.members.length === 0) report(line, set, problems.emptySet);
  if (scope.overPhones) return readPhoneSet(scope, set);
  const chars = new Set<string>();
  /** Members of classes that are longer than a character. */
  const longer = new Map<string, Piece>();
  for (const member of set.members) {
    if (member.kind === "class") {
      for (const text of findClass(scope, member)?.members ?? []) {
        if (countCodePoints(text) === 1) chars.add(text);
        else longer.set(text, member);
      }
      continue;
    }
    const range = member.kind === "letters" && RANGE.exec(member.text);
    if (range) report(line, member, problems.rangeInSet, range[0]);
    for (const written of readWord(line, [member]) ?? "") {
      const text = spell(written);
      if (countCodePoints(text) !== 1) report(line, member, problems.badSetMember, written, text);
      chars.add(text);
      mentions.push({ text, from: member.from, to: member.to });
    }
  }
  const singles: Pattern = { kind: "set", chars: [...chars], negated: set.negated };
  if (!set.negated && longer.size > 0) {
    return { kind: "choice", options: [...(chars.size > 0 ? [singles] : []), ...[...longer.keys()].map(literal)] };
  }
  // A longer member is kept out only if its characters are.
  const stray = [...longer].find(([text]) => [...text].some((char) => !chars.has(char)));
  if (stray) report(line, stray[1], problems.longMemberInSet, stray[0]);
  return singles;
}

function readAtom(scope: PatternScope, piece: Piece): Pattern {
  const { line } = scope;
  switch (piece.kind) {
    case "edge":
    case "space":
      return { kind: piece.kind };
    case "letters":
      scope.mentions.push(piece);
      return { kind: "char", char: piece.text.normalize() };
    case "nothing":
      return EMPTY;
    case "set":
      return readSet(scope, piece);
    case "class":
      return readClass(scope, piece);
    case "group": {
      if (!piece.closed) report(line, { from: piece.from, to: piece.from + 1 }, problems.unclosedBracket, "(", ")");
      const options = piece.options.map((option) => readPattern(scope, option));
      return options.length === 1 ? options[0] : { kind: "choice", options };
    }
    case "malformedRepeat":
      report(line, piece, problems.badRepeat, textOf(line, piece));
      return EMPTY;
    default:
      report(line, piece, problems.straySign, textOf(line, piece));
      return EMPTY;
  }
}

function readRepeat(line: Line, piece: PieceOf<"repeat">, item: Pattern): Pattern {
  const { min, max } = piece;
  if (min > max) report(line, piece, problems.badRepeat, textOf(line, piece));
  else if ((max === Infinity ? min : max) > LIMITS.repeatCount) report(line, piece, problems.repeatTooLarge);
  else return { kind: "repeat", item, min, max };
  return item;
}

/** Turns pieces into a pattern. After a problem the pattern is a best guess, good only for further checks. */
export function readPattern(scope: PatternScope, given: Piece[]): Pattern {
  const { line, spell, classes, mentions, overPhones } = scope;
  const pieces = overPhones ? joinPhones(line, given) : given;
  const items: Pattern[] = [];
  // Letters and escapes are spelled together, so that a mark joins its base.
  let written = "";
  let from = 0;
  let to = 0;
  const addText = (part: string): void => {
    const text = spell(part);
    mentions.push({ text, from, to });
    items.push(literal(text));
  };

  for (const [index, piece] of pieces.entries()) {
    const next = pieces.at(index + 1)?.kind;
    if (piece.kind === "letters" && classes.byName.has(piece.text) && CAPITALISED.test(piece.text)) {
      report(line, piece, problems.bareClassName, piece.text);
    }
    if (!overPhones && (piece.kind === "letters" || piece.kind === "escape")) {
      if (!written) from = piece.from;
      to = piece.to;
      written += piece.kind === "letters" ? piece.text : readEscape(line, piece);
      if (next === "letters" || next === "escape") continue;
      if (next === "repeat") {
        const chars = [...written.normalize()];
        addText(chars.slice(0, -1).join(""));
        addText(chars.at(-1) ?? "");
      } else addText(written);
      written = "";
    } else if (piece.kind !== "repeat") items.push(readAtom(scope, piece));
    else if (index === 0 || pieces[index - 1].kind === "repeat") report(line, piece, problems.nothingToRepeat);
    else items.push(readRepeat(line, piece, items.pop() ?? EMPTY));
  }
  return sequence(items);
}
