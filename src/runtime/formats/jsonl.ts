import type { Pipeline } from "../options/pipeline.js";
import type { StretchReader } from "../run/lines.js";
import { countCodePoints } from "../utf8.js";
import type { ByteWriter } from "./byte-writer.js";
import { WordCursor } from "./words.js";

const inQuotes = (text: string): string => JSON.stringify(text).slice(1, -1);

/**
 * Writes `{"line":…,"words":[…]}` for each line. The output is some fifty times the input, so it is put together from
 * snippets; a word with anything unusual in it is left to `JSON.stringify`.
 */
export function createJsonWriter(pipeline: Pipeline, out: ByteWriter): StretchReader {
  const cursor = new WordCursor(pipeline);
  const { trace } = cursor;
  const snippet = (text: string): number => out.snippet(text);
  const [TEXT, START, END, PHONES, COMMA] = ['{"text":"', '","start":', ',"end":', ',"phones":[', ","].map(snippet);
  const [PARTS, PART, POINTS] = ['],"parts":[{"letters":"', ']},{"letters":"', ']}],"codePoints":['].map(snippet);
  const CLOSE = snippet("]}");
  /** By UTF-16 unit of the source; and by id, as letters, as a first phone and as a later one. */
  const units = new Int32Array(1 << 16);
  const [letters, firstPhones, laterPhones]: number[][] = [[], [], []];
  let { texts } = trace;
  /** How many words of the line are written. */
  let count = 0;

  const putSpan = (start: number, end: number, firstPart: number, lastPart: number): void => {
    const { output, firstOutput } = trace;
    out.putNumber(START, start + cursor.stretch.inLine);
    out.putNumber(END, end + cursor.stretch.inLine);
    out.put(PHONES);
    for (let at = firstOutput[firstPart], phones = firstPhones; at < firstOutput[lastPart]; at++, phones = laterPhones)
      out.put(phones[output[at]]);
  };

  const putWord = (column: number): void => {
    const { first, last, start, end, stretch } = cursor;
    out.put(TEXT);
    for (let at = start; at < end; at++) {
      units[stretch.text.charCodeAt(at)] ||= out.snippet(inQuotes(stretch.text[at]));
      out.put(units[stretch.text.charCodeAt(at)]);
    }
    putSpan(start, end, first, last);
    for (let part = first, { chars, firstChar } = trace; part < last; part++) {
      out.put(part > first ? PART : PARTS);
      for (let char = firstChar[part]; char < firstChar[part + 1]; char++) out.put(letters[chars[char]]);
      putSpan(cursor.placeOf(part), part + 1 < last ? cursor.placeOf(part + 1) : end, part, part + 1);
    }
    out.putNumber(POINTS, column);
    out.putNumber(COMMA, column + end - start);
    out.put(CLOSE);
  };

  return (stretch) => {
    cursor.open(stretch);
    if (texts !== trace.texts) [texts, letters.length] = [trace.texts, 0];
    for (let id = letters.length, { form } = pipeline.options; id < texts.length; id++) {
      const phone = JSON.stringify(form ? texts[id].normalize(form) : texts[id]);
      [letters[id], firstPhones[id], laterPhones[id]] = [inQuotes(texts[id]), phone, `,${phone}`].map(snippet);
    }
    if (stretch.from === 0 && stretch.ending === "" && trace.parts === 0) return stretch.to;
    if (stretch.from === 0) out.write(`{"line":${stretch.line},"words":[`);
    for (count = stretch.from && count; cursor.next(); count++) {
      if (count > 0) out.put(COMMA);
      const column = cursor.columnOf(cursor.start);
      const isAstral = cursor.columnOf(cursor.end) - column < cursor.end - cursor.start;
      if (cursor.hasCopies || cursor.isRewritten || isAstral) {
        const word = cursor.toWord(stretch.inLine);
        out.write(JSON.stringify({ ...word, codePoints: [column, column + countCodePoints(word.text)] }));
      } else putWord(column);
    }
    if (stretch.ending !== undefined) out.write("]}\n");
    return cursor.stop;
  };
}
