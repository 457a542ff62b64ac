// Writes what slots stand for: the tokens of the next step or, after the last step, bytes.
import { BEFORE_SIGN, CONTINUED, CUT_SHIFT, ROOM, SEVERAL, SILENT, SLOT_FLAGS, WIDE, WORD } from "./layout.js";
import { sizeOf } from "./memory.js";
import { copyWide, setWord, wordAt } from "./platform.js";

/** False if there is not so much room. @inline */
function spend(size: number): boolean {
  setWord(ROOM, Math.max(wordAt(ROOM) - size, -1));
  return wordAt(ROOM) >= 0;
}

/** What is copied too much, the next output overwrites. @inline */
export function append(output: number, to: number): number {
  const size = wordAt(output);
  if (size > WIDE && !spend(size - WIDE)) return to;
  copyWide(to, output + WORD, size);
  return to + size;
}

/** Copies and units come in no order that a processor could foresee, so the choice must not become a branch. @inline */
function outputOf(outputs: number, token: number, slot: number): number {
  return wordAt((slot & ~SLOT_FLAGS) + (slot < SILENT ? token : outputs));
}

function appendSeveral(outputs: number, token: number, slots: number, to: number): number {
  for (let at = slots; at < slots + sizeOf(slots) && spend(WIDE); at += WORD)
    to = append(outputOf(outputs, token, wordAt(at)), to);
  return to;
}

/** @inline */
export function appendSlot(outputs: number, token: number, slot: number, to: number): number {
  if ((slot & SEVERAL) !== 0) return appendSeveral(outputs, token, slot & ~SLOT_FLAGS, to);
  return append(outputOf(outputs, token, slot), to);
}

/**
 * The slots lie `stride` after their tokens, and as far again it notes where each token's output starts, and at last
 * where all ends. Gives `end`, or else the token for which there was no room.
 */
export function write(outputs: number, at: number, end: number, stride: number, to: number): number {
  for (; at < end && wordAt(ROOM) >= 0; at += WORD) {
    setWord(at + 2 * stride, to);
    to = appendSlot(outputs, wordAt(at), wordAt(at + stride), to);
  }
  setWord(at + 2 * stride, to);
  return wordAt(ROOM) < 0 ? at - WORD : at;
}

/** After `write`, moves the cuts between two addresses from its tokens to its output, and flags those inside a unit. */
export function moveCuts(start: number, end: number, slots: number, stride: number, output: number): void {
  for (let at = end - WORD, after = -1, own = 0; at >= start; at -= WORD) {
    const cut = wordAt(at);
    if (cut >> CUT_SHIFT !== after) {
      own = cut >> CUT_SHIFT;
      // What an earlier step inserted before a sign joins the letters in front of it, and the sign stays apart.
      while ((wordAt(slots + own) & (cut >> 1) & (BEFORE_SIGN >> 1)) !== 0 && own + WORD !== after) own += WORD;
      after = cut >> CUT_SHIFT;
    }
    const flags = (cut & SLOT_FLAGS) | (wordAt(slots + own) & CONTINUED);
    setWord(at, ((wordAt(slots + stride + own) - output) << CUT_SHIFT) | flags);
  }
}
