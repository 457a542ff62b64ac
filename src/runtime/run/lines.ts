import { countCodePoints } from "../utf8.js";

/** A line, or a part of a long one with some of the text around it for the rules to see. */
export interface Stretch {
  text: string;
  /** What is to be read of it. */
  from: number;
  to: number;
  /** From 1. */
  line: number;
  /** Where the line starts in the whole text, and `text` in the line. */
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
  /** Reads the last line. */
  end(): void;
  /** Starts a new text, whose first line has this number. */
  restart(line?: number): void;
}

/** How much of a long line a stretch has on either side of what is read, and so how far a context is sure to see. */
const MARGIN = 1 << 12;

const startOf = (line = 1, offset = 0): Stretch => ({
  text: "",
  from: 0,
  to: 0,
  line,
  offset,
  inLine: 0,
  column: 0,
  ending: "",
});

/** A line is read in stretches of `size`, which keeps memory constant. */
export function createLineCutter(read: StretchReader, size = 1 << 15): LineCutter {
  let [stretch, afterReturn] = [startOf(), false];

  const take = (text: string, ending?: Stretch["ending"]): void => {
    for (stretch.text += text; stretch.text.length - stretch.from > size + MARGIN; stretch.from = MARGIN) {
      const { text, from } = stretch;
      const to = from + size + +((text.codePointAt(from + size - 1) as number) > 0xffff);
      const stop = read({ ...stretch, text: text.slice(0, from + size + MARGIN), to, ending: undefined });
      stretch.column += countCodePoints(text.slice(from, stop));
      stretch.text = text.slice(stop - MARGIN);
      stretch.inLine += stop - MARGIN;
    }
    if (ending === undefined) return;
    [stretch.to, stretch.ending] = [stretch.text.length, ending];
    read(stretch);
    stretch = startOf(stretch.line + 1, stretch.offset + stretch.inLine + stretch.to + 1);
  };

  const push = (text: string): void => {
    const lineEnd = text.includes("\r") ? /[\r\n]/g : undefined;
    for (let at = 0, end = 0; end >= 0 && at < text.length; at = end + 1) {
      end = lineEnd ? (lineEnd.exec(text)?.index ?? -1) : text.indexOf("\n", at);
      if (afterReturn && end === at && text[at] === "\n") stretch.offset++;
      else take(text.slice(at, end < 0 ? undefined : end), end < 0 ? undefined : "\n");
      afterReturn = text[end] === "\r";
    }
  };
  const restart = (line?: number): void => {
    [stretch, afterReturn] = [startOf(line), false];
  };
  return { push, end: () => take("", ""), restart };
}
