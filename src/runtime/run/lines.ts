import { countCodePoints } from "../utf8.js";

/** A line, or a part of a long one with some of the text around it for the rules to see. */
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

/** How much of a long line a stretch has on either side of what is read of it. */
const MARGIN = 1 << 12;

/** A line is read in stretches of `size`, which keeps memory constant. */
export function createLineCutter(read: StretchReader, size = 1 << 15): LineCutter {
  let [held, from, line, offset, inLine, column, afterReturn] = ["", 0, 1, 0, 0, 0, false];

  const take = (text: string, ending?: Stretch["ending"]): void => {
    for (held += text; held.length - from > size + MARGIN; from = MARGIN) {
      const to = from + size + +((held.codePointAt(from + size - 1) as number) > 0xffff);
      const stop = read({
        text: held.slice(0, from + size + MARGIN),
        from,
        to,
        line,
        offset,
        inLine,
        column,
        ending: undefined,
      });
      column += countCodePoints(held.slice(from, stop));
      [held, offset, inLine] = [held.slice(stop - MARGIN), offset + stop - MARGIN, inLine + stop - MARGIN];
    }
    if (ending === undefined) return;
    read({ text: held, from, to: held.length, line: line++, offset, inLine, column, ending });
    offset += held.length + 1;
    from = inLine = column = 0;
    held = "";
  };

  const restart = (first = 1): void => {
    [held, from, line, offset, inLine, column, afterReturn] = ["", 0, first, 0, 0, 0, false];
  };

  return {
    restart,
    push(text) {
      const lineEnd = text.includes("\r") ? /[\r\n]/g : undefined;
      for (let at = 0, end = 0; end >= 0 && at < text.length; at = end + 1) {
        end = lineEnd ? (lineEnd.exec(text)?.index ?? -1) : text.indexOf("\n", at);
        if (afterReturn && end === at && text[at] === "\n") offset++;
        else take(text.slice(at, end < 0 ? undefined : end), end < 0 ? undefined : "\n");
        afterReturn = text[end] === "\r";
      }
    },
    end() {
      take("", "");
      restart();
    },
  };
}
