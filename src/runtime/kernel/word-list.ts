// Unfolds one line of a table's word list into a set, when a text first has a word with that first letter.
// An entry is the code points of a word, its flags, and a slot for each code point.
import { FIRST_PHONE } from "../table/format.js";
import { CONTINUED, DRAFT, IS_WORD, SEVERAL, SILENT, SPARE, UNITS, WORD } from "./layout.js";
import { addList, clear, filled, intern, push, sizeOf } from "./memory.js";
import { byteAt, setWord, wordAt } from "./platform.js";

/** After the set: its two lines of UTF-8, of which the first is 0 once it is read. */
const SPELLINGS = 20;
const PRONUNCIATIONS = 24;
/** Lists by code point: whether it is a letter, and the slot of the phone that it stands for. */
const LETTERS = 28;
const PHONES = 32;

const LINE_FEED = 10;

/** @inline */
export function itemOf(list: number, index: number, otherwise: number): number {
  return index < sizeOf(list) >> 2 ? wordAt(list + WORD * index) : otherwise;
}

/** The flag of an entry that is the start of a word which goes on with this sign. Signs may share one. @inline */
export function goesOnWith(key: number): number {
  return (2 * IS_WORD) << (key & 15);
}

/** Adds flags to the entry for the keys between two addresses, and gives where they are. */
export function addEntry(set: number, start: number, end: number, flags: number): number {
  const field = intern(set, start, end, WORD + end - start) + end - start;
  setWord(field, wordAt(field) | flags);
  return field;
}

/** Turns the code points in a buffer from those of one entry into those of the next. Gives where the one after starts. */
function readEntry(at: number, buffer: number): number {
  if (byteAt(at) === LINE_FEED) return at;
  let end = buffer + WORD;
  for (let units = byteAt(at++); units > 0 && end < wordAt(buffer); end += WORD) units -= wordAt(end) > 0xffff ? 2 : 1;
  for (setWord(buffer, end); byteAt(at) >= FIRST_PHONE; ) {
    let code = byteAt(at++);
    let mask = 0x7f;
    for (; byteAt(at) >> 6 === 2; mask = ((mask << 5) | 0x1f) & 0x3fffff) code = (code << 6) | (byteAt(at++) & 0x3f);
    push(buffer, code & mask);
  }
  return at;
}

/** Gives the phones in UNITS to the slots of some letters, as one unit. The last letter takes all that are left. */
export function spread(set: number, slots: number, size: number): void {
  for (let done = 0; done < size; done += WORD) {
    const phone = UNITS + WORD + done;
    let slot = done < filled(UNITS) ? wordAt(phone) : SILENT;
    if (done + WORD === size && filled(UNITS) > size) slot = addList(set, phone, wordAt(UNITS), 0) | SEVERAL;
    setWord(slots + done, done > 0 ? slot | CONTINUED : slot);
  }
}

function readEntries(set: number): void {
  const word = DRAFT + WORD;
  clear(DRAFT);
  clear(SPARE);
  for (let at = wordAt(set + SPELLINGS), sounds = wordAt(set + PRONUNCIATIONS); byteAt(at) !== LINE_FEED; ) {
    at = readEntry(at, DRAFT);
    sounds = readEntry(sounds, SPARE);
    clear(UNITS);
    for (let code = SPARE + WORD; code < wordAt(SPARE); code += WORD)
      push(UNITS, itemOf(wordAt(set + PHONES), wordAt(code), SILENT));
    spread(set, addEntry(set, word, wordAt(DRAFT), IS_WORD) + WORD, filled(DRAFT));
    for (let key = word + WORD; key < wordAt(DRAFT); key += WORD)
      if (itemOf(wordAt(set + LETTERS), wordAt(key), 0) === 0) addEntry(set, word, key, goesOnWith(wordAt(key)));
  }
  setWord(set + SPELLINGS, 0);
}

/** @inline */
export function unfold(set: number): void {
  if (wordAt(set + SPELLINGS) !== 0) readEntries(set);
}
