// A markup turns a source into runs of plain text. Each run knows its place, so spans lead back to the source.
import type { Allowed } from "../../runtime/arguments.js";
import type { Normalizer } from "../../text/normalize/normalizer.js";

/** What is said for the source from `start` to `end`. */
export interface Run {
  text: string;
  start: number;
  end: number;
  /** The text is the source itself, so each character has a place of its own. */
  isCopy?: boolean;
  /** To be said in place of the text. */
  phones?: string;
}

/** The text of a run that ends a sentence. A line break in any other run is only a space. */
export const SENTENCE_END = "\u2029";

/** Gives the runs in order. What they say does not depend on where the pieces are cut. */
export interface MarkupReader {
  push(piece: string): Run[];
  end(): Run[];
  /** The source before this place will give no more runs. */
  done(): number;
}

/** The value of the option `markup`: `markdown` or `ssml` of `rulec/markup`. */
export interface Markup {
  open(normalizer?: Partial<Normalizer>): MarkupReader;
}

export const MARKUP: Allowed = {
  what: "markdown or ssml of rulec/markup",
  test: (value) => typeof Object(value).open === "function",
};

/** Plain text in which only an empty line ends a sentence. */
export const hardWrapped: Markup = {
  open() {
    let [offset, breaks, last] = [0, 0, ""];
    const read = (text: string): Run => {
      if (/\S/.test(text)) breaks = 0;
      else if (text === "\r" || (text === "\n" && last !== "\r")) breaks++;
      [offset, last] = [offset + text.length, text];
      return { text: breaks > 1 ? SENTENCE_END : text, start: offset - text.length, end: offset, isCopy: true };
    };
    return { push: (piece) => (piece.match(/[\r\n]|[^\r\n]+/g) ?? []).map(read), end: () => [], done: () => offset };
  },
};

/** Joins runs into one text with single spaces, and finds the way back from a place in that text. */
export class PlainText {
  private readonly parts: (Run & { at: number })[] = [];
  private length = 0;
  private isAfterSpace = true;

  /** Gives the text that the run adds. Phones are written in `[[ ]]`. */
  add(run: Run): string {
    let added = "";
    const source = run.phones ? `[[${run.phones}]]` : run.text;
    for (const { 0: part, 1: space, index } of source.matchAll(/([ \t\r\n]+)|[^ \t\r\n]+(?: [^ \t\r\n]+)*/g)) {
      if (space && this.isAfterSpace) continue;
      this.isAfterSpace = !!space || part === SENTENCE_END;
      this.parts.push({ ...run, at: this.length + added.length, start: run.start + (run.isCopy ? index : 0) });
      added += space ? " " : part;
    }
    this.length += added.length;
    return added;
  }

  /** The span in the source of a span in the text. */
  spanOf({ start, end }: { start: number; end: number }): { start: number; end: number } {
    const [first, last] = [start, Math.max(start, end - 1)].map((at) => this.parts[this.indexAt(at)]);
    return {
      start: first.start + (first.isCopy ? start - first.at : 0),
      end: last.isCopy ? last.start + end - last.at : last.end,
    };
  }

  /** No place before this will be asked for. */
  forget(at: number): void {
    const index = this.indexAt(at);
    if (2 * index > this.parts.length) this.parts.splice(0, index);
  }

  private indexAt(at: number): number {
    let low = 0;
    for (let high = this.parts.length; high - low > 1; ) {
      const middle = (low + high) >> 1;
      if (this.parts[middle].at <= at) low = middle;
      else high = middle;
    }
    return low;
  }
}
