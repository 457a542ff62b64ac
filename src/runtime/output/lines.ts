import { countCodePoints } from "../utf8.js";

/** A line, or a piece of a long one with some of the text around it for the rules to see. */
export interface Stretch {
  text: string;
  /** What is to be read of it. */
  from: number;
  to: number;
  /** From 1. */
  line: number;
  /** Where `text` starts in the whole text, and in its line. */
  offset: number;
  inLine: number;
  /** The code points of the line before `from`. */
  column: number;
  /** Absent if the line goes on; empty at the end of the text. */
  ending?: "\n" | "";
}

/** Reads a stretch, and gives where it stopped: at `to`, or later if a word went on. */
export type StretchReader = (stretch: Stretch) => number;

export interface LineCutter {
  push(text: string): void;
  /** Reads the last line, and starts a new text. */
  end(): void;
  /** Forgets the text, and starts one whose first line has this number. */
  restart(line?: number): void;
}

/** A long line is read in pieces of this size, which keeps memory constant. No context reaches past the margin. */
const PIECE = 1 << 15;
const MARGIN = 1 << 12;

export function createLineCutter(read: StretchReader): LineCutter {
  const stretch: Stretch = { text: "", from: 0, to: 0, line: 1, offset: 0, inLine: 0, column: 0, ending: undefined };
  let held = "";
  let afterReturn = false;

  const readPieces = (): void => {
    while (held.length - stretch.from > PIECE + MARGIN) {
      stretch.to = stretch.from + PIECE;
      stretch.text = held.slice(0, stretch.to + MARGIN);
      stretch.ending = undefined;
      if ((held.codePointAt(stretch.to - 1) as number) > 0xffff) stretch.to++;
      const stop = read(stretch);
      stretch.column += countCodePoints(held.slice(stretch.from, stop));
      held = held.slice(stop - MARGIN);
      stretch.offset += stop - MARGIN;
      stretch.inLine += stop - MARGIN;
      stretch.from = MARGIN;
    }
  };

  const endLine = (ending: "\n" | ""): void => {
    readPieces();
    stretch.text = held;
    stretch.to = held.length;
    stretch.ending = ending;
    read(stretch);
    stretch.offset += held.length + 1;
    stretch.line++;
    stretch.from = stretch.inLine = stretch.column = 0;
    held = "";
  };

  const restart = (line = 1): void => {
    Object.assign(stretch, { from: 0, line, offset: 0, inLine: 0, column: 0 });
    held = "";
    afterReturn = false;
  };

  return {
    restart,
    push(text) {
      const hasReturns = text.includes("\r");
      const lineEnd = /[\r\n]/g;
      for (let at = 0; at < text.length; ) {
        lineEnd.lastIndex = at;
        const end = hasReturns ? (lineEnd.exec(text)?.index ?? -1) : text.indexOf("\n", at);
        if (afterReturn && end === at && text[at] === "\n") stretch.offset++;
        else {
          held += text.slice(at, end < 0 ? undefined : end);
          if (end < 0) readPieces();
          else endLine("\n");
        }
        afterReturn = text[end] === "\r";
        at = end < 0 ? text.length : end + 1;
      }
    },
    end() {
      endLine("");
      restart();
    },
  };
}
