import type { Pipeline } from "../options/pipeline.js";
import { applyEdits, editsOf } from "../options/rewrite.js";
import type { StretchReader } from "../run/lines.js";
import { reportsUnknown, WordCursor } from "./words.js";

type Write = (text: string) => void;

/** Writes the format `lexicon`: a row for each word. */
export function createRowWriter(pipeline: Pipeline, write: Write): StretchReader {
  const { separator = " ", endLine, form } = pipeline.options;
  const cursor = new WordCursor(pipeline);
  return (stretch) => {
    for (cursor.open(stretch); cursor.next(); ) {
      const word = cursor.hasCopies ? cursor.toWord(0) : undefined;
      const phones = word?.phones ?? cursor.trace.phonesOf(cursor.first, cursor.last);
      if (phones.length === 0 || (!pipeline.copies && word?.parts.every(({ unknown }) => unknown))) continue;
      const text = stretch.text.slice(cursor.start, cursor.end);
      // A number that was spelled out has no word of its own in the source.
      const isSpelled = cursor.isRewritten || (pipeline.rewrite && /\d/.test(text));
      const row = `${isSpelled ? cursor.lettersOf(cursor.first, cursor.last) : text}\t${phones.join(separator)}\n`;
      write(form ? row.normalize(form) : row);
    }
    if (endLine !== undefined && (stretch.ending || (stretch.ending === "" && stretch.text))) write(`${endLine}\n`);
    return cursor.stop;
  };
}

/**
 * What comes before the walk in the formats `text` and `phones`, where the options ask for any: it reports unknown
 * letters and rewrites numbers, and hands the text on. At a refused letter, the text before its word is handed on.
 */
export function createTextChecker(pipeline: Pipeline, write: Write): StretchReader {
  const cursor = reportsUnknown(pipeline) ? new WordCursor(pipeline) : undefined;
  return (stretch) => {
    const { text, from } = stretch;
    const handOn = (to: number, ending = ""): number => {
      const all = editsOf(pipeline.rewrite, text, from);
      const edits = from === 0 && to === text.length ? all : all.filter(({ start }) => start >= from && start < to);
      const stop = Math.max(to, edits.at(-1)?.end ?? 0);
      write(applyEdits(text, edits, from, stop) + ending);
      return stop;
    };
    try {
      cursor?.open(stretch);
      while (cursor?.next());
    } catch (error) {
      handOn(cursor?.start ?? from);
      throw error;
    }
    return handOn(cursor?.stop ?? stretch.to, stretch.ending);
  };
}

/** Punctuation, but for an apostrophe or a hyphen inside a word, and any one sign inside a number. */
const PUNCTUATION = /(?!(?<=[\p{L}\p{M}])['’-]\p{L}|(?<=\d).\d)\p{P}/gu;

/** Writes the format `words`: the text as the table would be given it. */
export function createWordWriter(pipeline: Pipeline, write: Write): StretchReader {
  const { punctuation = true, form } = pipeline.options;
  const { reveal = String } = pipeline;
  const writeInForm: Write = (text) => write(form ? reveal(text).normalize(form) : reveal(text));
  if (punctuation) return createTextChecker(pipeline, writeInForm);
  let piece = "";
  const read = createTextChecker(pipeline, (text) => {
    piece = text.replace(PUNCTUATION, " ").replace(/ +/g, " ");
  });
  return (stretch) => {
    const stop = read(stretch);
    if (stretch.from === 0) piece = piece.replace(/^ /, "");
    writeInForm(stretch.ending === undefined ? piece : piece.replace(/ (?=\n?$)/, ""));
    return stop;
  };
}
