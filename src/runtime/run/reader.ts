import { CUT_SHIFT, WORD } from "../kernel/layout.js";
import { createPreparer, plainForm, type Spelling } from "../prepare.js";
import type { Runner } from "./runner.js";
import { BLANK, NEWLINE, tokenOf } from "./tokens.js";

/** The token for a prepared character, given the code of the character that it came from. */
export type Admit = (char: string, code: number) => string;

/** In place of a token: the character needs the preparer. */
const RARE = -1;

/** Prepares text, and makes it a runner's block. */
export class Reader {
  /** The address of a table with the token of each UTF-16 unit, or RARE, or 0 before it is met. */
  readonly plain: number;
  readonly newline: number;
  readonly blank: number;
  /** By token of the last text: where it came from. */
  readonly places: number[] = [];
  private readonly prepare: (char: string, at: number) => void;
  private text = "";

  constructor(
    readonly runner: Runner,
    private readonly spelling: Spelling,
    private readonly admit?: Admit,
  ) {
    this.plain = runner.kernel.calls.allocate(WORD << 16);
    [this.newline, this.blank] = [NEWLINE, BLANK].map(runner.steps[0].addressOf);
    this.prepare = createPreparer(spelling, (char, at) => this.add(this.tokenFor(char, at), at));
  }

  /** Makes a text the block, between two line ends. If the runner follows cuts, there is one before each token. */
  read(text: string): void {
    const { runner } = this;
    runner.count = 0;
    this.add(this.newline, -1);
    this.append(text);
    this.add(this.newline, text.length);
    runner.cutCount = runner.followsCuts ? runner.count : 0;
    for (let index = 0, { words } = runner.kernel, { cuts, cutCount } = runner; index < cutCount; index++)
      words[(cuts >> 2) + index] = (WORD * index) << CUT_SHIFT;
  }

  /** Adds a text that starts a line. */
  append(text: string): void {
    const [{ runner }, { count }] = [this, this.runner];
    this.text = text;
    for (let at = this.readPlain(0); at < text.length; at = this.readPlain(at)) {
      if (this.plainAt(at) !== RARE) continue;
      // The preparer takes over from the character before, until two plain ones meet.
      let place = runner.count > count ? this.places[--runner.count] : at;
      do at++;
      while (at < text.length && (this.plainAt(at - 1) === RARE || [RARE, this.blank].includes(this.plainAt(at))));
      for (const char of [...text.slice(place, at), ""]) {
        this.prepare(char, place);
        place += char.length;
      }
    }
  }

  add(token: number, place: number): void {
    const { runner } = this;
    runner.reserve(runner.count + 1);
    this.places[runner.count] = place;
    runner.kernel.words[(runner.tokens >> 2) + runner.count++] = token;
  }

  /** Gives where it met a character that is rare or new. */
  private readPlain(at: number): number {
    const { runner, text, blank, places } = this;
    runner.reserve(runner.count + text.length - at);
    while (places.length < runner.capacity) places.push(0);
    const [{ words }, plain, tokens] = [runner.kernel, this.plain >> 2, runner.tokens >> 2];
    let { count } = runner;
    for (let last = words[tokens + count - 1]; at < text.length; at++) {
      const token = words[plain + text.charCodeAt(at)];
      if (token <= 0) break;
      words[tokens + count] = token;
      places[count] = at;
      // A space after a space is written, but not counted. That spares a branch at the end of every word.
      count += +(((token ^ blank) | (last ^ blank)) !== 0);
      last = token;
    }
    runner.count = count;
    return at;
  }

  private tokenFor(char: string, at: number): number {
    return this.runner.steps[0].addressOf(this.admit?.(char, this.text.charCodeAt(at)) ?? tokenOf(0, char));
  }

  private plainAt(at: number): number {
    const [{ kernel }, entry] = [this.runner, this.plain / WORD + this.text.charCodeAt(at)];
    const form = !kernel.words[entry] && plainForm(this.spelling, this.text[at]);
    const token = form ? this.tokenFor(form, at) : kernel.words[entry] || RARE;
    kernel.words[entry] = token;
    return token;
  }
}
