// Sorts a markup's runs by the lines of their source, for the formats that write a line for each line.
import { type MarkupReader, PlainText, type Run } from "./markup.js";

export interface Line {
  number: number;
  /** The source from `start`, without its `ending`. */
  source: string;
  start: number;
  ending: "\n" | "";
  /** What is said of it, and the way back from there. */
  text: string;
  plain: PlainText;
}

const LINE_PARTS = /\r\n?|\n|[^\r\n]+/g;

const lineAt = (start: number, number: number): Line => ({
  number,
  source: "",
  start,
  ending: "",
  text: "",
  plain: new PlainText(),
});

const byLines = (run: Run): Run[] =>
  run.isCopy
    ? Array.from(run.text.matchAll(LINE_PARTS), ({ 0: text, index }) => ({ ...run, text, start: run.start + index }))
    : [run];

/** Gives each line once all its runs are known. `adapt` gives the run that is read in a run's place. */
export function createLineReader(
  reader: MarkupReader,
  adapt: (run: Run) => Run,
): { push(piece: string): Line[]; end(): Line[] } {
  /** Only the last has no ending. */
  const waiting = [lineAt(0, 1)];
  let [offset, isAfterReturn] = [0, false];

  const fill = (runs: Run[]): void => {
    let index = 0;
    for (const run of runs.flatMap(byLines)) {
      while (waiting[index + 1]?.start <= run.start) index++;
      waiting[index].text += waiting[index].plain.add(adapt(run));
    }
  };

  return {
    push(piece) {
      for (const part of piece.match(LINE_PARTS) ?? []) {
        const line = waiting[waiting.length - 1];
        offset += part.length;
        if (isAfterReturn && part === "\n") line.start++;
        else if (/^[\r\n]/.test(part)) {
          line.ending = "\n";
          waiting.push(lineAt(offset, line.number + 1));
        } else line.source += part;
        isAfterReturn = part === "\r";
      }
      fill(reader.push(piece));
      const done = reader.done();
      return waiting.splice(
        0,
        waiting.findIndex(({ start, source, ending }) => !ending || start + source.length >= done),
      );
    },
    end() {
      fill(reader.end());
      return waiting.splice(0).filter(({ source, ending }) => source || ending);
    },
  };
}
