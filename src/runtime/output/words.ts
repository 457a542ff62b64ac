import { UnknownLetterError } from "../errors.js";
import { ATTACHED, SIGN, TAKEN } from "../kernel/layout.js";
import { isAlphabetic } from "../prepare.js";
import { countCodePoints } from "../utf8.js";
import { textOf } from "../walk/tokens.js";
import { createTracer, type Trace } from "../walk/trace.js";
import type { Stretch } from "./lines.js";
import type { Pipeline } from "./pipeline.js";
import { applyEdits, type Edit, editsOf } from "./rewrite.js";
import { withoutCapitalMark } from "./user-lexicon.js";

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

/** A longer run is cut into several words, which keeps memory constant. */
const MAX_WORD_PARTS = 1024;

/**
 * Finds the words of stretches, one at a time and without making an object for any. Its fields describe the present
 * word: the parts of `trace` from `first` up to `last`, at `start` to `end` in the stretch's text.
 */
export class WordCursor {
  trace!: Trace;
  stretch!: Stretch;
  first = 0;
  last = 0;
  start = 0;
  end = 0;
  /** The word stands for a number or the like. */
  isRewritten = false;
  hasCopies = false;
  /** By id: its text as letters, and as a phone. */
  readonly letters: string[] = [];
  readonly phones: string[] = [];

  private readonly pipeline: Pipeline;
  private readonly traceText: (text: string) => Trace;
  private edits: Edit[] = [];
  private nextEdit = 0;
  private counted = 0;
  private column = 0;

  constructor(pipeline: Pipeline) {
    this.pipeline = pipeline;
    this.traceText = createTracer(pipeline.intake, pipeline.passes, {
      alone: pipeline.options.format === "lexicon",
      wasm: pipeline.wasm,
    });
  }

  open(stretch: Stretch): void {
    const { rewrite, options } = this.pipeline;
    this.edits = editsOf(rewrite, stretch.text, stretch.from);
    const trace = this.traceText(applyEdits(stretch.text, this.edits));
    if (this.edits.length > 0) this.placeInSource(trace);
    for (let id = this.letters.length; id < trace.tokens.length; id++) {
      const text = textOf(trace.tokens[id]);
      this.letters.push(withoutCapitalMark(text));
      this.phones.push(options.form ? text.normalize(options.form) : text);
    }
    this.trace = trace;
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
    while (kinds[part] !== SIGN && part - this.first < MAX_WORD_PARTS) allKinds |= kinds[part++];
    this.last = part;
    this.start = this.placeOf(this.first);
    this.end = this.placeOf(part);
    this.isRewritten = false;
    this.hasCopies = allKinds !== TAKEN;
    if (this.edits.length > 0) this.coverEdits();
    const { onUnknown, unknown } = this.pipeline.options;
    if (this.hasCopies && (onUnknown || unknown === "refuse")) this.reportUnknown();
    return true;
  }

  /** Where the next stretch of the line starts. */
  get stop(): number {
    return Math.max(this.end, this.stretch.to);
  }

  placeOf(part: number): number {
    return this.trace.places[this.trace.firstChar[part]];
  }

  /** The code points of the line before a place, which must not lie before the last one asked for. */
  columnOf(place: number): number {
    const { text } = this.stretch;
    for (; this.counted < place; this.counted++) {
      if ((text.charCodeAt(this.counted) & 0xfc00) !== 0xdc00 || (text.codePointAt(this.counted - 1) ?? 0) <= 0xffff)
        this.column++;
    }
    return this.column;
  }

  /** Unknown letters that stand together are one part, unless the rules allow copies. Gives the part after them. */
  afterUnknown(part: number): number {
    const { kinds } = this.trace;
    let end = part + 1;
    while (end < this.last && (this.pipeline.copies ? kinds[end] === ATTACHED : kinds[end] !== TAKEN)) end++;
    return end;
  }

  lettersOf(part: number, end: number): string {
    const { chars, firstChar } = this.trace;
    let letters = "";
    for (let char = firstChar[part]; char < firstChar[end]; char++) letters += this.letters[chars[char]];
    return this.pipeline.reveal?.(letters) ?? letters;
  }

  private phonesOf(part: number): string[] {
    const { output, firstOutput } = this.trace;
    const first = firstOutput[part];
    const end = firstOutput[part + 1];
    // An array that starts empty gets room for seventeen.
    const phones = end > first ? [this.phones[output[first]]] : [];
    for (let at = first + 1; at < end; at++) phones.push(this.phones[output[at]]);
    return phones;
  }

  /** The phones of unknown letters. */
  copyOf(letters: string): string[] {
    const { unknown, form } = this.pipeline.options;
    return unknown === "drop" ? [] : [form ? letters.normalize(form) : letters];
  }

  /** The present word as an object, with `shift` added to its places. */
  toWord(shift: number): Word {
    const { kinds } = this.trace;
    const parts: WordPart[] = [];
    const all: string[] = [];
    for (let part = this.first, next = part; part < this.last; part = next) {
      const isTaken = kinds[part] === TAKEN;
      next = isTaken ? part + 1 : this.afterUnknown(part);
      const letters = this.lettersOf(part, next);
      const start = this.placeOf(part) + shift;
      const end = (next < this.last ? this.placeOf(next) : this.end) + shift;
      const phones = isTaken ? this.phonesOf(part) : this.copyOf(letters);
      parts.push(isTaken ? { letters, start, end, phones } : { letters, start, end, phones, unknown: true });
      for (const phone of phones) all.push(phone);
    }
    const text = this.stretch.text.slice(this.start, this.end);
    return { text, start: this.start + shift, end: this.end + shift, phones: all, parts };
  }

  /** All that an edit wrote stands at the start of what it replaced. */
  private placeInSource({ places, firstChar, parts }: Trace): void {
    let index = 0;
    let shift = 0;
    for (let char = 0; char <= firstChar[parts]; char++) {
      let edit = this.edits[index];
      for (; edit && places[char] - shift >= edit.start + edit.text.length; edit = this.edits[++index]) {
        shift += edit.text.length - (edit.end - edit.start);
      }
      places[char] = Math.min(places[char] - shift, edit?.start ?? Infinity);
    }
  }

  private coverEdits(): void {
    const { edits } = this;
    const lastPlace = this.placeOf(this.last - 1);
    while (edits[this.nextEdit]?.end <= lastPlace) this.nextEdit++;
    this.isRewritten = edits[this.nextEdit]?.start <= lastPlace;
    if (this.isRewritten) this.end = Math.max(this.end, edits[this.nextEdit].end);
  }

  private reportUnknown(): void {
    const { onUnknown, unknown } = this.pipeline.options;
    const { text, offset, line } = this.stretch;
    for (let part = this.first; part < this.last; part++) {
      const char = this.lettersOf(part, part + 1);
      if (this.trace.kinds[part] === TAKEN || !isAlphabetic(char)) continue;
      const place = this.placeOf(part);
      const column = this.columnOf(this.start) + countCodePoints(text.slice(this.start, place)) + 1;
      const letter = { char, offset: offset + place, line, column };
      onUnknown?.(letter);
      if (unknown === "refuse") throw new UnknownLetterError(letter);
    }
  }
}
