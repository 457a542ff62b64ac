// Tells which characters gave which output, by the cuts between characters that no step's unit lies across.
import { BEFORE_SIGN, CUT_SHIFT, ID, IN_UNIT, WORD } from "../kernel/layout.js";
import { kindOf, SIGN, TAKEN } from "../options/kinds.js";
import { type Plan, readerFor } from "../run/plan.js";
import type { Reader } from "../run/reader.js";
import { textOf } from "../run/tokens.js";

/**
 * A text cut into parts, each as small as all steps allow. Part p has the characters from `firstChar[p]` up to
 * `firstChar[p + 1]`, and likewise its output; both count from 1. The arrays are longer than that, and are used again.
 */
export class Trace {
  /** By a token's ID: its text and its kind. They are new arrays once the kernel has been replaced. */
  texts: string[] = [];
  private tokenKinds: number[] = [];
  /** The IDs of the prepared characters, and their places in the text; then the text's length. */
  readonly chars = [0];
  places: number[] = [];
  readonly output = [0];
  parts = 0;
  readonly kinds: number[] = [];
  readonly firstChar: number[] = [];
  readonly firstOutput: number[] = [];
  private readonly readerOf: () => Reader;

  constructor(plan: Plan) {
    this.readerOf = readerFor(plan, undefined, true);
  }

  /** With `alone`, every space ends a line for the steps. */
  read(text: string, alone = false): void {
    const reader = this.readerOf();
    const { runner, blank, newline } = reader;
    reader.read(text);
    this.places = reader.places;
    [this.texts, this.tokenKinds] = runner.kernel.shared(runner, (): [string[], number[]] => [[], []]);
    const [{ chars }, kinds] = [this, this.learn(runner.names)];
    for (let index = 1, { words } = runner.kernel, { tokens, cuts, count } = runner; index < count; index++) {
      const token = words[(tokens >> 2) + index];
      chars[index] = words[(token + ID) >> 2];
      words[(cuts >> 2) + index] |= BEFORE_SIGN * +(kinds[chars[index]] >= SIGN);
      if (alone && token === blank) words[(tokens >> 2) + index] = newline;
    }
    const count = runner.run() / WORD - 1;
    this.learn(runner.names);
    this.cutParts(runner.kernel.words, runner.next >> 2, count, runner.cuts >> 2, runner.cutCount - 1);
  }

  phonesOf(part: number, end = part + 1): string[] {
    const phones: string[] = [];
    for (let at = this.firstOutput[part]; at < this.firstOutput[end]; at++) phones.push(this.texts[this.output[at]]);
    return phones;
  }

  private learn(names: string[]): number[] {
    while (this.texts.length < names.length)
      this.tokenKinds.push(kindOf(names[this.texts.push(textOf(names[this.texts.length])) - 1]));
    return this.tokenKinds;
  }

  private cutParts(words: Int32Array, tokens: number, count: number, cuts: number, charCount: number): void {
    const { chars, output, texts, tokenKinds } = this;
    for (let at = 1; at < count; at++) output[at] = words[tokens + at];
    this.parts = -1;
    let at = 1;
    for (let char = 1, end = 2; char < charCount; char = end++) {
      while (end < charCount && words[cuts + end] & IN_UNIT) end++;
      const [first, last] = [at, words[cuts + end] >> (CUT_SHIFT + 2)];
      let copy = 0;
      for (; at < last; at++) if (tokenKinds[output[at]] !== TAKEN) copy = at;
      // A copy is a part of its own, between what rules wrote for the letters beside it or inserted there.
      let own = end - 1;
      while (copy && own > char && texts[chars[own]] !== texts[output[copy]]) own--;
      if (copy !== first || own > char) this.addPart(TAKEN, char, first);
      if (copy) this.addPart(tokenKinds[output[copy]], own, copy);
      if (copy && (copy < at - 1 || own < end - 1)) this.addPart(TAKEN, own + 1, copy + 1);
    }
    if (at < count) this.addPart(TAKEN, charCount, at);
    this.addPart(SIGN, charCount, count);
  }

  private addPart(kind: number, char: number, first: number): void {
    this.kinds[++this.parts] = kind;
    this.firstChar[this.parts] = char;
    this.firstOutput[this.parts] = first;
  }
}
