// The problems of `prefix`, `suffix`, `link` and `stems` lines.
import { MAX_PIECE, MAX_RESTORATIONS } from "../../runtime/table/format.js";
import type { Span } from "../model.js";
import { error, place, quote, warning } from "./entry.js";

export const partProblems = {
  badPiece: error("bad-piece", (written: string, role: string) => [
    `${quote(written)} cannot be part of a ${role}: that takes 1 to ${MAX_PIECE} letters, and no signs or patterns`,
    "Write only the letters, with no hyphen, and give each spelling a line. What follows an apostrophe needs a rule.",
  ]),
  restoringPrefix: error("restoring-prefix", () => [
    "`for` restores letters of the piece before, which a prefix need not have",
    "Delete `for` and its letters, and give each spelling of the prefix a line.",
  ]),
  tooManyRestorations: error("too-many-restorations", () => [
    `the affixes of this stage restore more than ${MAX_RESTORATIONS} different texts`,
    "List the rarest of these forms as words.",
  ]),
  partsOutOfPlace: error("parts-out-of-place", (reversed: boolean) => [
    `words are split only in a forward stage over letters, but this stage ${reversed ? "is reversed" : "reads phones"}`,
    "Move the `prefix`, `suffix`, `link` and `stems` lines to the stage that lists the words.",
  ]),
  badShortestStem: error("bad-shortest-stem", () => [
    `a stem has 1 to ${MAX_PIECE} letters`,
    "Give a number in that range, as in `stems min 3`.",
  ]),
  secondShortestStem: error("second-shortest-stem", (first: Span) => [
    `this stage already has \`stems min\` at ${place(first)}`,
    "Keep one of the two.",
  ]),
  repeatedAffix: warning("repeated-affix", (first: Span) => [
    `this affix is already at ${place(first)}, and the first line wins`,
    "Delete one of the two. To choose phones by their neighbours, write a mark here, and read it in a later stage.",
  ]),
  partsWithoutStems: warning("parts-without-stems", (shortest: number) => [
    "this stage has no stem, so it splits no word",
    `A stem is a listed word of at least ${shortest} letters, without a context. Add \`word\`, \`words\` or \`stems\` lines to this stage, or lower the limit with \`stems min\`.`,
  ]),
};
