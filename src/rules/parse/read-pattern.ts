import { countCodePoints } from "../../runtime/utf8.js";
import { problems } from "../diagnostics/catalogue.js";
import { type Extent, type Line, report, textOf } from "../diagnostics/line.js";
import { LIMITS } from "../limits.js";
import type { Pattern } from "../model.js";
import { EMPTY, literal, sequence } from "../pattern.js";
import type { Classes } from "./classes.js";
import { readEscape, readWord, type Speller } from "./spelling.js";
import type { Piece, PieceOf } from "./syntax.js";

/** What the patterns of one rule are read with, and what the reading finds besides them. */
export interface PatternScope {
  line: Line;
  spell: Speller;
  classes: Classes;
  /** The spelled text that the patterns name. */
  mentions: (Extent & { text: string })[];
  /** False once a class is met whose members are not known. */
  resolved: boolean;
}

const CAPITALISED = /^\p{Lu}/u;
const RANGE = /[\p{L}\p{N}]-[\p{L}\p{N}]/u;

function readSet(scope: PatternScope, set: PieceOf<"set">): Pattern {
  const { line, spell, mentions } = scope;
  if (!set.closed) report(line, set, problems.unclosedBracket, "[", "]");
  else if (set.members.length === 0) report(line, set, problems.emptySet);
  const chars = new Set<string>();
  for (const member of set.members) {
    const range = member.kind === "letters" && RANGE.exec(member.text);
    if (range) report(line, member, problems.rangeInSet, range[0]);
    for (const written of readWord(line, [member]) ?? "") {
      const text = spell(written);
      if (countCodePoints(text) !== 1) report(line, member, problems.badSetMember, written, text);
      chars.add(text);
      mentions.push({ text, from: member.from, to: member.to });
    }
  }
  return { kind: "set", chars: [...chars], negated: set.negated };
}

function readAtom(scope: PatternScope, piece: Piece): Pattern {
  const { line } = scope;
  switch (piece.kind) {
    case "edge":
    case "space":
      return { kind: piece.kind };
    case "nothing":
      return EMPTY;
    case "set":
      return readSet(scope, piece);
    case "class": {
      const definition = scope.classes.find(line, piece);
      if (definition && !definition.broken) return { kind: "class", name: piece.name, members: definition.members };
      scope.resolved = false;
      return EMPTY;
    }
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
export function readPattern(scope: PatternScope, pieces: Piece[]): Pattern {
  const { line, spell, classes, mentions } = scope;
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
    if (piece.kind === "letters" || piece.kind === "escape") {
      if (piece.kind === "letters" && classes.byName.has(piece.text) && CAPITALISED.test(piece.text)) {
        report(line, piece, problems.bareClassName, piece.text);
      }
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
