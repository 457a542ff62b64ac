import { RARE } from "../constants.js";
import type { Numbering } from "../memo.js";
import { createPreparer, plainForm } from "../prepare.js";
import type { Intake } from "./string-walker.js";
import { BLANK_ID, plainToken } from "./tokens.js";

/** Puts the ids of a text's tokens and their places in two arrays, and counts them. What does not fit is only counted. */
export type PlaceReader = (text: string, ids: Int32Array, places: Int32Array) => number;

export function createPlaceReader({ spelling, admit = plainToken }: Intake, [idOf]: Numbering): PlaceReader {
  /** By UTF-16 unit: its id plus one, or RARE, or 0 before it is met. */
  const plainIds = new Int32Array(1 << 16);
  let take: (char: string, at: number) => void;
  const prepare = createPreparer(spelling, (char, at) => take(char, at));

  /** Negative for a rare character. */
  const idAt = (text: string, at: number): number => {
    const code = text.charCodeAt(at);
    if (plainIds[code] === 0) {
      const form = plainForm(spelling, text[at]);
      plainIds[code] = form ? idOf(admit(form, code)) + 1 : RARE;
    }
    return plainIds[code] - 1;
  };

  /** Reads from `start` up to `end` through the preparer, and gives the new count. */
  const readRare = (
    text: string,
    start: number,
    end: number,
    ids: Int32Array,
    places: Int32Array,
    from: number,
  ): number => {
    let count = from;
    take = (char, at) => {
      ids[count] = idOf(admit(char, text.charCodeAt(at)));
      places[count++] = at;
    };
    let at = start;
    for (const char of [...text.slice(start, end), ""]) {
      prepare(char, at);
      at += char.length;
    }
    return count;
  };

  return (text, ids, places) => {
    const { length } = text;
    let count = 0;
    for (let at = 0; at < length; ) {
      // A space after a space is written, but not counted. That spares a branch at the end of every word.
      for (let last = count > 0 ? ids[count - 1] : RARE; at < length; at++) {
        const id = plainIds[text.charCodeAt(at)] - 1;
        if (id < 0) break;
        ids[count] = id;
        places[count] = at;
        count += +(((id ^ BLANK_ID) | (last ^ BLANK_ID)) !== 0);
        last = id;
      }
      if (at === length) break;
      if (idAt(text, at) >= 0) continue;
      // The preparer takes over from the character before, until two plain ones meet.
      const start = count > 0 ? (places[--count] ?? at) : at;
      for (at++; at < text.length && (idAt(text, at - 1) < 0 || idAt(text, at) <= BLANK_ID); ) at++;
      count = readRare(text, start, at, ids, places, count);
    }
    return count;
  };
}
