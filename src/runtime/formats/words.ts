import { UnknownLetterError } from "../errors.js";
import { ATTACHED, SIGN, TAKEN } from "../options/kinds.js";
import type { Pipeline } from "../options/pipeline.js";
import { applyEdits, type Edit, editsOf } from "../options/rewrite.js";
import { isAlphabetic } from "../prepare.js";
import type { Stretch } from "../run/lines.js";
import { Trace } from "./trace.js";

/** Some letters of a word and the phones that they gave. */
export interface WordPart {
  /** As the rules read them: in NFC and lower case, and folded. */
  letters: string;
  start: number;
  end: number;
  phones: string[];
  /** No rule takes these letters. They are copied, as one phone, unless unknown letters are dropped. */
  unknown?: true;
}

export interface Word {
  /** The source from `start` to `end`. */
  text: string;
  start: number;
  end: number;
  phones: string[];
  parts: WordPart[];
}

export const reportsUnknown = ({ options }: Pipeline): boolean => !!options.onUnknown || options.unknown === "refuse";

/** A longer run is cut into several words, which keeps memory constant. */
const MAX_WORD_PARTS = 1024;

/**
 * Finds the words of stretches, one at a time and without making an object for any. Its fields describe the present
 * word: the parts of `trace` from `first` up to `last`, at `start` to `end` in the stretch's text.
 */
export class WordCursor {
  readonly trace: Trace;
  stretch!: Stretch;
  first = 0;
  last = 0;
  start = 0;
  end = 0;
  /** The word stands for a number or the like. */
  isRewritten = false;
  hasCopies = false;
  private edits: Edit[] = [];
  private nextEdit = 0;
  private counted = 0;
  private column = 0;

  constructor(private readonly pipeline: Pipeline) {
    this.trace = new Trace(pipeline);
  }

  open(stretch: Stretch): void {
    const { trace } = this;
    this.edits = editsOf(this.pipeline.rewrite, stretch.text, stretch.from);
    trace.read(applyEdits(stretch.text, this.edits), this.pipeline.options.format === "lexicon");
    if (this.edits.length > 0) this.placeInSource(trace);
    this.stretch = stretch;
    this.last = this.nextEdit = 0;
    this.end = this.counted = stretch.from;
    this.column = stretch.column;
    while (this.last < trace.parts && this.placeOf(this.last) < stretch.from) this.last++;
  }

  /** Moves to the next word that starts in the stretch, if there is one, and reports its unknown letters. */
  next(): boolean {
    const { kinds, parts } = this.trace;
    let part = this.last;
    while (part < parts && kinds[part] >= ATTACHED) part++;
    if (part === parts || (this.placeOf(part) >= this.stretch.to && this.stretch.ending === undefined)) return false;
    this.first = part;
    let allKinds = TAKEN;
    while (kinds[part] < SIGN && part - this.first < MAX_WORD_PARTS) allKinds |= kinds[part++];
    this.last = part;
    this.start = this.placeOf(this.first);
    this.end = this.placeOf(part);
    this.hasCopies = allKinds !== TAKEN;
    this.isRewritten = this.nextEdit < this.edits.length && this.coverEdits();
    if (this.hasCopies && reportsUnknown(this.pipeline)) this.reportUnknown();
    return true;
  }

  /** Where the next stretch of the line starts. */
  get stop(): number {
    return Math.max(this.end, this.stretch.to);
  }

  placeOf(part: number): number {
    return this.trace.places[this.trace.firstChar[part]];
  }

  /** The code points of the line before a place. It counts from the place last asked for, which should be near. */
  columnOf(place: number): number {
    const { text } = this.stretch;
    for (const step = place > this.counted ? 1 : -1; this.counted !== place; this.counted += step)
      if (!((text.codePointAt(this.counted - (step > 0 ? 1 : 2)) as number) > 0xffff)) this.column += step;
    return this.column;
  }

  lettersOf(part: number, end: number): string {
    const { chars, firstChar, texts } = this.trace;
    let letters = "";
    for (let char = firstChar[part]; char < firstChar[end]; char++) letters += texts[chars[char]];
    return this.pipeline.reveal?.(letters) ?? letters;
  }

  /** The present word as an object, with `shift` added to its places. */
  toWord(shift: number): Word {
    const { trace, last } = this;
    const { copies, options } = this.pipeline;
    const text = this.stretch.text.slice(this.start, this.end);
    const word: Word = { text, start: this.start + shift, end: this.end + shift, phones: [], parts: [] };
    for (let part = this.first, next = part + 1; part < last; part = next++) {
      const isTaken = trace.kinds[part] === TAKEN;
      // Unknown letters that stand together are one part, unless the rules allow copies.
      while (!isTaken && next < last && (copies ? trace.kinds[next] === ATTACHED : trace.kinds[next] !== TAKEN)) next++;
      const letters = this.lettersOf(part, next);
      const [start, end] = [this.placeOf(part) + shift, next < last ? this.placeOf(next) + shift : word.end];
      let phones = isTaken ? trace.phonesOf(part) : options.unknown === "drop" ? [] : [letters];
      if (options.form) phones = phones.map((phone) => phone.normalize(options.form));
      word.parts.push(isTaken ? { letters, start, end, phones } : { letters, start, end, phones, unknown: true });
      for (const phone of phones) word.phones.push(phone);
    }
    return word;
  }

  /** All that an edit wrote stands at the start of what it replaced. */
  private placeInSource({ places, firstChar, parts }: Trace): void {
    for (let char = 1, index = 0, shift = 0, edit = this.edits[0]; char <= firstChar[parts]; char++) {
      for (; edit && places[char] - shift >= edit.start + edit.text.length; edit = this.edits[++index])
        shift += edit.text.length - (edit.end - edit.start);
      places[char] = Math.min(places[char] - shift, edit?.start ?? places[char] - shift);
    }
  }

  /** Whether an edit wrote the word's last part. The word then ends where the edit does. */
  private coverEdits(): boolean {
    const [edits, lastPlace] = [this.edits, this.placeOf(this.last - 1)];
    while (edits[this.nextEdit]?.end <= lastPlace) this.nextEdit++;
    if (edits[this.nextEdit]?.start <= lastPlace) this.end = Math.max(this.end, edits[this.nextEdit].end);
    return edits[this.nextEdit]?.start <= lastPlace;
  }

  private reportUnknown(): void {
    const { onUnknown, unknown } = this.pipeline.options;
    const { offset, inLine, line } = this.stretch;
    for (let part = this.first; part < this.last; part++) {
      const char = this.lettersOf(part, part + 1);
      if (this.trace.kinds[part] === TAKEN || !isAlphabetic(char)) continue;
      const place = this.placeOf(part);
      const letter = { char, offset: offset + inLine + place, line, column: this.columnOf(place) + 1 };
      onUnknown?.(letter);
      if (unknown === "refuse") throw new UnknownLetterError(letter);
    }
  }
}
