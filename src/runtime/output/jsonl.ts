import { countCodePoints } from "../utf8.js";
import { TAKEN } from "../walk/trace.js";
import type { ByteWriter } from "./bytes/byte-writer.js";
import type { StretchReader } from "./lines.js";
import type { Pipeline } from "./pipeline.js";
import { WordCursor } from "./words.js";

/** Some UTF-8 that is written often: its length, then its bytes by eights. No eight bytes of UTF-8 are a NaN. */
type Snippet = Float64Array;

function snippet(text: string): Snippet {
  const bytes = new TextEncoder().encode(text);
  const doubles = new Float64Array(2 + (bytes.length >> 3));
  new Uint8Array(doubles.buffer, 8).set(bytes);
  doubles[0] = bytes.length;
  return doubles;
}

function put(view: DataView, at: number, doubles: Snippet): number {
  view.setFloat64(at, doubles[1], true);
  for (let index = 2; index < doubles.length; index++) view.setFloat64(at + 8 * index - 8, doubles[index], true);
  return at + (doubles[0] | 0);
}

function putNumber(view: DataView, from: number, value: number): number {
  let at = from;
  if (value >= 100) at = putNumber(view, at, Math.floor(value / 100));
  const last = (value % 100) | 0;
  const tens = (last / 10) | 0;
  if (value >= 10) view.setUint8(at++, 48 + tens);
  view.setUint8(at, 48 + last - 10 * tens);
  return at + 1;
}

const inQuotes = (text: string): string => JSON.stringify(text).slice(1, -1);

/** More than the keys and numbers of a word or a part take. */
const FRAME_BYTES = 160;

/**
 * Writes `{"line":…,"words":[…]}` for each line. The output is some fifty times the input, so it is put together from
 * snippets of bytes; a word with anything unusual in it is left to `JSON.stringify`.
 */
export function createJsonWriter(pipeline: Pipeline, out: ByteWriter): StretchReader {
  const cursor = new WordCursor(pipeline);
  const [TEXT, START, END, PHONES, PARTS, NEXT_PART, POINTS, COMMA, CLOSE, LINE, WORDS, LINE_END] = [
    '{"text":"',
    '","start":',
    ',"end":',
    ',"phones":[',
    '],"parts":[{"letters":"',
    ']},{"letters":"',
    ']}],"codePoints":[',
    ",",
    "]}",
    '{"line":',
    ',"words":[',
    "]}\n",
  ].map(snippet);
  /** By id; a phone has a comma after it. */
  const letters: Snippet[] = [];
  const phones: Snippet[] = [];
  /** By UTF-16 unit. */
  const units: Snippet[] = Array(1 << 16);
  let longest = 8;
  /** How many words of the line are written. */
  let count = 0;

  const putPhones = (view: DataView, from: number, first: number, end: number): number => {
    const { output } = cursor.trace;
    let at = put(view, from, PHONES);
    for (let index = first; index < end; index++) at = put(view, at, phones[output[index]]);
    return first < end ? at - 1 : at;
  };

  const writeWord = (): boolean => {
    if (pipeline.reveal && cursor.isRewritten) return false;
    const { first, last, start, end } = cursor;
    const { text, inLine } = cursor.stretch;
    const { chars, places, kinds, firstChar, firstOutput } = cursor.trace;
    const items = end - start + firstChar[last] - firstChar[first] + 2 * (firstOutput[last] - firstOutput[first]);
    out.makeRoom(FRAME_BYTES * (last - first + 1) + longest * items);
    const { view } = out;
    let at = put(view, count > 0 ? put(view, out.at, COMMA) : out.at, TEXT);
    for (let place = start; place < end; place++) {
      const code = text.charCodeAt(place);
      if ((code & 0xf800) === 0xd800) return false;
      units[code] ??= snippet(inQuotes(text[place]));
      at = put(view, at, units[code]);
    }
    at = putNumber(view, put(view, at, START), start + inLine);
    at = putNumber(view, put(view, at, END), end + inLine);
    at = putPhones(view, at, firstOutput[first], firstOutput[last]);
    for (let part = first; part < last; part++) {
      if (kinds[part] !== TAKEN) return false;
      at = put(view, at, part > first ? NEXT_PART : PARTS);
      for (let char = firstChar[part]; char < firstChar[part + 1]; char++) at = put(view, at, letters[chars[char]]);
      at = putNumber(view, put(view, at, START), places[firstChar[part]] + inLine);
      at = putNumber(view, put(view, at, END), (part + 1 < last ? places[firstChar[part + 1]] : end) + inLine);
      at = putPhones(view, at, firstOutput[part], firstOutput[part + 1]);
    }
    const column = cursor.columnOf(start);
    at = putNumber(view, put(view, at, POINTS), column);
    out.at = put(view, putNumber(view, put(view, at, COMMA), column + end - start), CLOSE);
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
    for (let id = letters.length; id < cursor.letters.length; id++) {
      letters.push(snippet(inQuotes(cursor.letters[id])));
      phones.push(snippet(`${JSON.stringify(cursor.phones[id])},`));
      longest = Math.max(longest, letters[id][0], phones[id][0]);
    }
    if (stretch.from === 0) {
      if (stretch.ending === "" && cursor.trace.parts === 0) return stretch.to;
      out.makeRoom(FRAME_BYTES);
      out.at = put(out.view, putNumber(out.view, put(out.view, out.at, LINE), stretch.line), WORDS);
      count = 0;
    }
    for (; cursor.next(); count++) if (!writeWord()) writeUnusualWord();
    out.makeRoom(FRAME_BYTES);
    if (stretch.ending !== undefined) out.at = put(out.view, out.at, LINE_END);
    return cursor.stop;
  };
}
