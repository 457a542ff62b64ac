import { checkArgument, MODEL, TEXT } from "../../runtime/arguments.js";
import { configure, createAnalyzer } from "../../runtime/configure.js";
import { type UnknownLetter, UnknownLetterError } from "../../runtime/errors.js";
import type { Word } from "../../runtime/formats/words.js";
import type { Model } from "../../runtime/model.js";
import { pipelineOf } from "../../runtime/options/pipeline.js";
import { countCodePoints } from "../../runtime/utf8.js";
import { createLineReader, type Line } from "./lines.js";
import { MARKUP, type Markup, type Run, SENTENCE_END } from "./markup.js";

/** A model that reads markup. All places are in the source. */
export interface MarkupModel {
  /** In the model's format, with a line for each line of the source. */
  transcribe(source: string): string;
  analyze(source: string): Word[];
  /** `transcribe` for one source in pieces: `push` gives the lines that a piece completes, and `end` the rest. */
  stream(): { push(piece: string): string; end(): string };
}

/** A word of a line's plain text, with its places in the line's source. */
function placeWord({ plain, source, start: shift }: Line, word: Word, base: number): Word {
  const place = <Span extends { start: number; end: number }>(span: Span): Span => {
    const { start, end } = plain.spanOf(span);
    return { ...span, start: start - shift + base, end: Math.min(end - shift, source.length) + base };
  };
  const placed = place(word);
  return { ...placed, text: source.slice(placed.start - base, placed.end - base), parts: word.parts.map(place) };
}

function placeLetter({ plain, source, start, number }: Line, letter: UnknownLetter): UnknownLetter {
  const offset = plain.spanOf({ start: letter.offset, end: letter.offset + 1 }).start;
  return { ...letter, offset, line: number, column: countCodePoints(source.slice(0, offset - start)) + 1 };
}

export function withMarkup(model: Model, markup: Markup): MarkupModel {
  checkArgument("the model", model, MODEL);
  checkArgument("the markup", markup, MARKUP);
  const { format, inline, normalize, onUnknown, unknown } = pipelineOf(model).options;
  let current: Line;
  const report = (letter: UnknownLetter): void => {
    onUnknown?.(placeLetter(current, letter));
    if (unknown === "refuse") throw new UnknownLetterError(placeLetter(current, letter));
  };
  const reading = configure(model, {
    inline: inline || format !== "words",
    onUnknown: onUnknown || unknown === "refuse" ? report : undefined,
  });
  const analyzer = createAnalyzer(reading);

  const adapt = (run: Run): Run => {
    const text = run.text.replaceAll(SENTENCE_END, " ");
    if (format === "words") return { ...run, text, phones: undefined };
    // Brackets in the text itself are phones only on request.
    return { ...run, text: inline ? text : text.replace(/\[\[(.*?)\]\]/g, "[($1)]") };
  };
  const open = () => createLineReader(markup.open(normalize), adapt);
  const textOf = (line: Line): string => {
    current = line;
    return line.text.trimEnd();
  };
  const wordsOf = (line: Line, base: number): Word[] =>
    analyzer(textOf(line)).map((word) => placeWord(line, word, base));

  const write = (line: Line): string => {
    if (format !== "jsonl") return reading.transcribe(textOf(line) + line.ending);
    let [counted, points] = [0, 0];
    const words = wordsOf(line, 0).map((word) => {
      points += countCodePoints(line.source.slice(counted, word.start));
      counted = Math.max(counted, word.start);
      return { ...word, codePoints: [points, points + countCodePoints(word.text)] };
    });
    return `${JSON.stringify({ line: line.number, words })}\n`;
  };
  const linesOf = (source: string): Line[] => {
    checkArgument("the text", source, TEXT);
    const { push, end } = open();
    return [...push(source), ...end()];
  };

  return {
    transcribe: (source) => linesOf(source).map(write).join(""),
    analyze: (source) => linesOf(source).flatMap((line) => wordsOf(line, line.start)),
    stream() {
      const { push, end } = open();
      return { push: (piece) => push(piece).map(write).join(""), end: () => end().map(write).join("") };
    },
  };
}
