import { MAX_CELLS, MAX_GROWTH, PIECE, RARE } from "../constants.js";
import { RulecError } from "../errors.js";
import { type Numbering, remember, type Step } from "../memo.js";
import { createPreparer, plainForm, type Spelling } from "../prepare.js";
import { type Encoder, inReadingOrder, numberTokens, type Pass } from "./pass.js";
import { BLANK_ID, NEWLINE_ID, plainToken, textOf } from "./tokens.js";

/** How a text becomes tokens. */
export interface Intake {
  spelling: Spelling;
  /** The token for a prepared character, given the code of the character that it came from. */
  admit?(char: string, code: number): string;
}

/** Gives a function from a text to the ids of its tokens. */
function createReader({ spelling, admit = plainToken }: Intake, [idOf]: Numbering): (text: string) => number[] {
  /** By UTF-16 unit: its id plus one, or RARE, or 0 before it is met. */
  const plainIds = new Int32Array(1 << 16);
  let ids: number[];
  const prepare = createPreparer(spelling, (char, code) => ids.push(idOf(admit(char, code))));

  return (text) => {
    ids = [];
    for (let at = 0; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (!plainIds[code]) {
        const form = plainForm(spelling, text[at]);
        plainIds[code] = form ? idOf(admit(form, code)) + 1 : RARE;
      }
      const id = plainIds[code] - 1;
      // Only a text with a rare character needs the preparer.
      if (id < 0) {
        ids = [];
        for (const char of [...text, ""]) prepare(char, char.charCodeAt(0));
        break;
      }
      if (id !== BLANK_ID || id !== ids.at(-1)) ids.push(id);
    }
    return ids;
  };
}

/**
 * Gives a function that walks a pass over some ids, and gives its output in the order of the text. The last number that
 * it writes for the line end is left out. A reversed pass turns the ids round.
 */
function createWalker(pass: Pass, tokens: Numbering, encode: Encoder): (ids: number[]) => number[] {
  let cells: number[] | undefined;
  let step: Step;
  return (ids) => {
    if (!cells || cells.length > MAX_CELLS) {
      cells = [0];
      step = remember(cells, pass.open(tokens, encode, cells));
    }
    const output: number[] = [];
    let state = 0;
    for (const id of inReadingOrder(pass, ids)) {
      state = step(state, id, output);
      if (output.length > ids.length + MAX_GROWTH) throw new RulecError("too-long", "the rules make the line too long");
    }
    // A line end brings out what is still undecided.
    step(state, NEWLINE_ID, output);
    output.pop();
    return inReadingOrder(pass, output);
  };
}

/** Gives a function from a text to the text of what the passes make of it. */
export function createTranscriber(intake: Intake, passes: Pass[]): (text: string) => string {
  const tokens = numberTokens();
  const read = createReader(intake, tokens);
  // The last pass writes UTF-16 units, which a reversed one must write backwards.
  const walkers = passes.map((pass, index) =>
    createWalker(pass, tokens, (output) => (token) => {
      const text = textOf(token);
      if (passes[index + 1] && text) output.push(tokens[0](token));
      else for (const char of inReadingOrder(pass, text.split(""))) output.push(char.charCodeAt(0));
    }),
  );
  return lineByLine((text) => {
    const codes = walkers.reduce((ids, walk) => walk(ids), read(text));
    let result = "";
    while (codes.length) result = String.fromCharCode(...codes.splice(-PIECE)) + result;
    return result;
  });
}

/** Gives a function that hands a long text to `transcribe` a line at a time. */
export function lineByLine(transcribe: (text: string) => string): (text: string) => string {
  return (text) => {
    if (typeof text !== "string") throw new RulecError("option", "the text must be a string");
    return text.length > PIECE
      ? text
          .split(/\r\n?|\n/)
          .map(transcribe)
          .join("\n")
      : transcribe(text);
  };
}
