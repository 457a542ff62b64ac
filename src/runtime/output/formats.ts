import { countCodePoints } from "../utf8.js";
import type { RunOptions } from "./options.js";
import type { Token } from "./tokens.js";
import type { Word } from "./words.js";

/** Takes each token, with its word if it is one, and at the end of the text nothing. */
type Formatter = (token?: Token, word?: Word) => void;
type Write = (text: string) => void;

const copied = ({ units }: Token): string => units.map(({ letters }) => letters).join("");

/** A line out for each line in. When `tidy`, spaces are written only between two things that are kept. */
function lineFormatter(write: Write, within: string, between: string, tidy: boolean, punctuation: boolean): Formatter {
  let last: Token | undefined;
  let gap: Token[] = [];
  return (token, word) => {
    if (!token || token.kind === "newline") {
      if (token) write("\n");
      last = undefined;
      gap = [];
      return;
    }
    const text = word ? word.phones.join(within) : copied(token);
    if (tidy && (token.kind === "space" || text === "" || (token.kind === "punctuation" && !punctuation))) {
      if (gap.length < 2) gap.push(token);
      return;
    }
    const inNumber = last?.kind === "number" && token.kind === "number" && gap.length === 1 && gap[0].kind !== "space";
    const isParted = gap.some(({ kind }) => kind !== "word");
    if (last) write(inNumber ? copied(gap[0]) : isParted ? between : within);
    write(text);
    last = token;
    if (gap.length > 0) gap = [];
  };
}

function jsonFormatter(write: Write, normalize: (text: string) => string): Formatter {
  /** How many words of the line are written, or -1 before its opening. */
  let count = -1;
  return (token, word) => {
    if (token && count < 0) {
      write(`{"line":${token.line},"words":[`);
      count = 0;
    }
    if (token && word) {
      const shift = token.inLine - token.start;
      const placed = <T extends { start: number; end: number; phones: string[] }>(span: T): T => ({
        ...span,
        start: span.start + shift,
        end: span.end + shift,
        phones: span.phones.map(normalize),
      });
      const codePoints = [token.column, token.column + countCodePoints(word.text)];
      write((count++ > 0 ? "," : "") + JSON.stringify({ ...placed(word), parts: word.parts.map(placed), codePoints }));
    } else if (count >= 0 && (!token || token.kind === "newline")) {
      write("]}\n");
      count = -1;
    }
  };
}

/** `dropsWords` says that a word may be left without phones, and its space with it. */
export function createFormatter(options: RunOptions, dropsWords: boolean, sink: Write): Formatter {
  const { format = "text", separator = " ", punctuation = true, form } = options;
  const normalize = (text: string): string => (form ? text.normalize(form) : text);
  const write: Write = (text) => sink(normalize(text));
  let isOpen = false;
  switch (format) {
    case "text":
      return lineFormatter(write, "", " ", dropsWords || !punctuation, punctuation);
    case "phones":
      return lineFormatter(
        write,
        separator,
        options.wordSeparator ?? (separator === " " ? " | " : " "),
        true,
        punctuation,
      );
    case "lexicon":
      return (token, word) => {
        if (options.endLine !== undefined && (token ? token.kind === "newline" : isOpen)) sink(`${options.endLine}\n`);
        isOpen = token !== undefined && token.kind !== "newline";
        if (!word?.parts.some(({ unknown }) => !unknown) || word.phones.length === 0) return;
        // A number that was spelled out has no word of its own in the source.
        const spelling = /\d/.test(word.text) ? word.parts.map(({ letters }) => letters).join("") : word.text;
        write(`${spelling}\t${word.phones.join(separator)}\n`);
      };
    case "jsonl":
      return jsonFormatter(sink, normalize);
  }
}
