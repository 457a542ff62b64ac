import { countCodePoints } from "../utf8.js";
import type { ByteWriter } from "./bytes/byte-writer.js";
import { createNumberWriter, SNIPPET, Snippets } from "./bytes/snippets.js";
import type { StretchReader } from "./lines.js";
import type { Pipeline } from "./pipeline.js";
import { WordCursor } from "./words.js";

const inQuotes = (text: string): string => JSON.stringify(text).slice(1, -1);

const FRAMES = [
  '{"text":"',
  ',{"text":"',
  '","start":',
  ',"end":',
  ',"phones":[',
  '],"parts":[',
  '{"letters":"',
  ']},{"letters":"',
  ']}],"codePoints"',
  ":[",
  ",",
  "]}",
  '{"line":',
  ',"words":[',
  "]}\n",
];
const TEXT = 0;
const NEXT_TEXT = 1;
const START = 2;
const END = 3;
const PHONES = 4;
const PARTS = 5;
const PART = 6;
const NEXT_PART = 7;
const POINTS = 8;
const OPEN = 9;
const COMMA = 10;
const CLOSE = 11;
const LINE = 12;
const WORDS = 13;
const LINE_END = 14;

/** More than the keys and numbers of a word or a part take. */
const FRAME_BYTES = 160;

/**
 * Writes `{"line":…,"words":[…]}` for each line. The output is some fifty times the input, so it is put together from
 * snippets of bytes; a word with anything unusual in it is left to `JSON.stringify`.
 */
export function createJsonWriter(pipeline: Pipeline, out: ByteWriter): StretchReader {
  const cursor = new WordCursor(pipeline);
  const frames = new Snippets();
  for (const [index, text] of FRAMES.entries()) frames.set(index, text);
  const putNumber = createNumberWriter();
  /** By id; a phone has a comma after it. */
  const letters = new Snippets();
  const phones = new Snippets();
  let known = 0;
  /** The ids of phones that are too long for a snippet. */
  const long = new Set<number>();
  /** How many words of the line are written. */
  let count = 0;

  const putPhones = (view: DataView, from: number, first: number, end: number): number => {
    const { output } = cursor.trace;
    let at = frames.put(view, from, PHONES);
    for (let index = first; index < end; index++) at = phones.put(view, at, output[index]);
    return first < end ? at - 1 : at;
  };

  /** Gives -1 for a text that has more than letters of one UTF-16 unit. */
  const putText = (view: DataView, from: number): number => {
    const { start, end } = cursor;
    const { text } = cursor.stretch;
    let at = from;
    for (let place = start; place < end; place++) {
      const code = text.charCodeAt(place);
      if (code < 0x80) {
        if (code < 0x20 || code === 0x22 || code === 0x5c) return -1;
        view.setUint8(at++, code);
      } else if (code < 0x800) {
        view.setUint16(at, 0xc080 | ((code & 0x7c0) << 2) | (code & 0x3f));
        at += 2;
      } else if ((code & 0xf800) !== 0xd800) {
        view.setInt32(at, 0xe0808000 | ((code & 0xf000) << 12) | ((code & 0xfc0) << 10) | ((code & 0x3f) << 8));
        at += 3;
      } else return -1;
    }
    return at;
  };

  const putParts = (view: DataView, from: number): number => {
    const { first, last, end } = cursor;
    const { inLine } = cursor.stretch;
    const { chars, places, firstChar, firstOutput } = cursor.trace;
    let at = frames.put(view, frames.put(view, from, PARTS), PART);
    for (let part = first; part < last; part++) {
      if (part > first) at = frames.put(view, at, NEXT_PART);
      for (let char = firstChar[part]; char < firstChar[part + 1]; char++) at = letters.put(view, at, chars[char]);
      at = putNumber(view, frames.put(view, at, START), places[firstChar[part]] + inLine);
      at = putNumber(view, frames.put(view, at, END), (part + 1 < last ? places[firstChar[part + 1]] : end) + inLine);
      at = putPhones(view, at, firstOutput[part], firstOutput[part + 1]);
    }
    return at;
  };

  const writeWord = (): boolean => {
    const { first, last, start, end } = cursor;
    const { inLine } = cursor.stretch;
    const { output, firstChar, firstOutput } = cursor.trace;
    if (cursor.hasCopies || (pipeline.reveal && cursor.isRewritten)) return false;
    if (long.size > 0 && output.subarray(firstOutput[first], firstOutput[last]).some(long.has, long)) return false;
    const items = end - start + firstChar[last] - firstChar[first] + 2 * (firstOutput[last] - firstOutput[first]);
    out.makeRoom(FRAME_BYTES * (last - first + 1) + SNIPPET * items);
    const { view } = out;
    let at = putText(view, frames.put(view, out.at, count > 0 ? NEXT_TEXT : TEXT));
    if (at < 0) return false;
    at = putNumber(view, frames.put(view, at, START), start + inLine);
    at = putNumber(view, frames.put(view, at, END), end + inLine);
    at = putParts(view, putPhones(view, at, firstOutput[first], firstOutput[last]));
    const column = cursor.columnOf(start);
    at = putNumber(view, frames.put(view, frames.put(view, at, POINTS), OPEN), column);
    out.at = frames.put(view, putNumber(view, frames.put(view, at, COMMA), column + end - start), CLOSE);
    return true;
  };

  const writeUnusualWord = (): void => {
    const word = cursor.toWord(cursor.stretch.inLine);
    const column = cursor.columnOf(cursor.start);
    out.write(
      (count > 0 ? "," : "") + JSON.stringify({ ...word, codePoints: [column, column + countCodePoints(word.text)] }),
    );
  };

  return (stretch) => {
    cursor.open(stretch);
    for (; known < cursor.letters.length; known++) {
      letters.set(known, inQuotes(cursor.letters[known]));
      if (!phones.set(known, `${JSON.stringify(cursor.phones[known])},`)) long.add(known);
    }
    if (stretch.from === 0) {
      if (stretch.ending === "" && cursor.trace.parts === 0) return stretch.to;
      out.makeRoom(FRAME_BYTES);
      const { view } = out;
      out.at = frames.put(view, putNumber(view, frames.put(view, out.at, LINE), stretch.line), WORDS);
      count = 0;
    }
    for (; cursor.next(); count++) if (!writeWord()) writeUnusualWord();
    out.makeRoom(FRAME_BYTES);
    if (stretch.ending !== undefined) out.at = frames.put(out.view, out.at, LINE_END);
    return cursor.stop;
  };
}
