import type { Sink } from "../prepare.js";
import { countCodePoints } from "../utf8.js";
import type { Unit } from "./units.js";

/** A reversed stage holds a line. To keep memory constant, a longer line is cut at its next space, or at twice this. */
export const MAX_REVERSED_LINE = 1 << 18;

/** A character that a stage reads. Those of one phone share `phone`, so that copies of them can be joined again. */
interface Read {
  char: string;
  phone: number;
}

/** Turns a reader of a reversed machine into one that takes and gives everything in the order of the text. */
function fromTheRight(createReader: (take: (unit: Unit) => void) => Sink, take: (unit: Unit) => void): Sink {
  let chars: string[] = [];
  let units: Unit[] = [];
  const read = createReader((unit) => units.push(unit));
  return (char) => {
    if (char === "" || char === "\n" || chars.length >= (char === " " ? 1 : 2) * MAX_REVERSED_LINE) {
      for (const held of chars.reverse()) read(held, 0);
      read("", 0);
      for (const unit of units.reverse()) take(unit);
      chars = [];
      units = [];
    }
    if (char === "\n") take({ letters: char, at: 0 });
    else if (char) chars.push(char);
  };
}

/**
 * Runs a later stage over the units of the stage before. It gives units from the letters of the text to its own
 * phones, each as small as the two stages' cuts allow.
 */
export function createStageJoiner(
  createReader: (take: (unit: Unit) => void) => Sink,
  reversed: boolean,
  next: (unit?: Unit) => void,
): (unit?: Unit) => void {
  /** Units not yet passed on, from `done`; each with the count of characters read up to its end. */
  let waiting: { unit: Unit; end: number }[] = [];
  let done = 0;
  let chars: Read[] = [];
  let consumed = 0;
  let phoneCount = 0;
  /** What the stage has made of the waiting units so far, and whether by any rule. */
  let phones: string[] = [];
  let lastCopied = -1;
  let isChanged = false;

  const passSilent = (): void => {
    while (phones.length === 0 && !isChanged && waiting[done]?.end === consumed) next(waiting[done++].unit);
    if (done < waiting.length) return;
    waiting = [];
    chars = [];
    done = consumed = 0;
  };

  const take = (own: Unit): void => {
    const read = chars[consumed];
    if (!read) return;
    consumed += countCodePoints(own.letters);
    if (own.phones) phones.push(...own.phones);
    else if (read.phone === lastCopied) phones[phones.length - 1] += read.char;
    else phones.push(read.char);
    lastCopied = own.phones ? -1 : read.phone;
    isChanged ||= own.phones !== undefined;

    let last = done;
    while (waiting[last]?.end < consumed) last++;
    if (waiting[last]?.end !== consumed) return;
    const covered = waiting.slice(done, last + 1).map(({ unit }) => unit);
    next(
      isChanged ? { letters: covered.map(({ letters }) => letters).join(""), phones, at: covered[0].at } : covered[0],
    );
    done = last + 1;
    phones = [];
    isChanged = false;
    passSilent();
  };
  const read = reversed ? fromTheRight(createReader, take) : createReader(take);

  return (unit) => {
    if (!unit) {
      read("", 0);
      next();
      return;
    }
    const fresh = (unit.phones ?? [unit.letters]).flatMap((text) => {
      const phone = phoneCount++;
      return [...text].map((char) => ({ char, phone }));
    });
    waiting.push({ unit, end: chars.push(...fresh) });
    passSilent();
    for (const { char } of fresh) read(char, 0);
  };
}
