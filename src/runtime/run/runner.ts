// Takes a block of lines through a list of steps. A step gives every token a slot, and the kernel writes what the slots
// stand for, which is the tokens of the next step.
import { RulecError } from "../errors.js";
import type { Kernel } from "../host.js";
import { CONTINUED, COPY, CUT_SHIFT, ID, ROOM, SEVERAL, SILENT, TOO_LONG, WIDE, WORD } from "../kernel/layout.js";
import { flagsOf, NOT_FIRST, NOT_LAST, PART, PHONE, textOf, tokenOf } from "./tokens.js";

/** What a stage or an option does to tokens. What it writes is data, so an option costs no call while text is walked. */
export interface Step {
  /** The tokens that each of its units writes. */
  units?(): string[][];
  /** What it may write for a token that it copies: for the slot COPY, and for each slot after that. */
  copies?(token: string): string[][];
  open?(runner: Runner, outputs: number, addressOf: (token: string) => number): Chooser;
}

/** Between two steps, it replaces each token. That costs nothing, since the first step's outputs are made so. */
export type Rewrite = (token: string) => string[];

export interface Chooser {
  /** The first five fields of a token, as layout.ts has them. */
  describe?(token: string): number[];
  /** Gives each token a slot, which by default is COPY. Or it writes the output itself, and gives its size. */
  choose?(): number | undefined;
  written?(): void;
}

/** The numbers that a step writes for a token, and the bytes of each. */
export interface Encoding {
  width: number;
  encode(token: string): number[];
}

/** A step as one kernel has it. With a slot added, `outputs` is the place of that slot's output. */
type OpenStep = Chooser & { addressOf(token: string): number; outputs: number };

/** Stages that each multiply their input would soon fill all memory. */
const MAX_TOKENS = 1 << 23;
/** How many arrays lie before `next`, and how many that is as large as. */
const [ARRAYS, NEXT_ARRAYS] = [4, WIDE / WORD + 2];

export class Runner {
  readonly steps: OpenStep[] = [];
  /** By a token's ID. */
  readonly names: string[] = [];
  /** The addresses of the block's tokens, whose first and last are line ends; their slots; where their outputs start. */
  tokens = 0;
  slots = 0;
  starts = 0;
  /** The address of a cut for each token of the text, and that at which a step writes. */
  cuts = 0;
  next = 0;
  /** From one array to the next. */
  stride = 0;
  capacity = 0;
  count = 0;
  cutCount = 0;
  /** The start and end of each word that a user's lexicon took, as indexes of tokens. */
  taken: number[] = [];
  /** Told when a stage has written, with what each of its units consumes. */
  onStage?: (outputs: number, letters: ArrayLike<number>) => void;

  /** Without an encoding, the last step writes IDs. */
  constructor(
    readonly kernel: Kernel,
    readonly followsCuts: boolean,
    steps: (Step | Rewrite)[],
    encoding?: Encoding,
  ) {
    let next = encoding ?? { width: WORD, encode: (token: string) => [this.names.push(token) - 1] };
    for (const step of steps.toReversed()) {
      const { width, encode } = next;
      if (typeof step === "function") next = { width, encode: (token) => step(token).filter(textOf).flatMap(encode) };
      else next = this.open(step, next);
    }
  }

  /** Makes the arrays hold more than so many tokens. They may move. */
  reserve(count: number): void {
    if (count < this.capacity) return;
    if (count >= MAX_TOKENS) throw new RulecError("too-long", "the rules make the line too long");
    const { kernel, tokens, stride } = this;
    this.capacity = Math.min(Math.max(count + 1024, 2 * this.capacity), MAX_TOKENS);
    this.stride = WORD * this.capacity + 2 * WIDE;
    this.tokens = kernel.calls.allocate((ARRAYS + NEXT_ARRAYS) * this.stride);
    [this.slots, this.starts, this.cuts, this.next] = [1, 2, 3, 4].map((array) => this.tokens + array * this.stride);
    for (let array = 0; array < ARRAYS; array++)
      kernel.calls.move(this.tokens + array * this.stride, tokens + array * stride, stride);
  }

  /** Gives what `work` gives once it has had room for its long outputs, for which it may need larger arrays. */
  withRoom(work: () => number): number {
    for (; ; this.reserve(this.capacity)) {
      this.kernel.words[ROOM / WORD] = this.stride;
      const result = work();
      if (this.kernel.words[ROOM / WORD] >= 0) return result;
    }
  }

  copyAll(): void {
    this.kernel.words.fill(COPY, this.slots / WORD, this.slots / WORD + this.count);
  }

  /** Runs all steps, and gives the size in bytes of their output, which is at `next`. */
  run(): number {
    const { kernel, steps } = this;
    for (let index = 0; ; ) {
      const step = steps[index];
      const size = (step.choose ? step.choose() : void this.copyAll()) ?? this.withRoom(() => this.write(step));
      const output = this.next;
      if (this.followsCuts) {
        kernel.calls.moveCuts(this.cuts, this.cuts + WORD * this.cutCount, this.slots, this.stride, output);
        // What a reversed stage inserts before the first character belongs to it.
        kernel.words[this.cuts / WORD + 1] = WORD << CUT_SHIFT;
      }
      step.written?.();
      if (++index === steps.length) return size;
      this.count = size / WORD;
      this.reserve(this.count);
      kernel.calls.move(this.tokens, output, size);
    }
  }

  private write(step: OpenStep): number {
    const { kernel, tokens, count, stride, next } = this;
    const startAt = (at: number): number => kernel.words[(at + 2 * stride) >> 2];
    for (let at = tokens, to = next; ; to = startAt(at)) {
      at = kernel.calls.write(step.outputs, at, tokens + WORD * count, stride, to);
      if (at === tokens + WORD * count || !this.join(step, at >> 2)) return startAt(at) - next;
      kernel.words[ROOM / WORD] = stride - Math.max(0, startAt(at) - next - (WIDE / WORD) * (at - tokens));
    }
  }

  /** Writing stops where a part of a phone is copied. This makes one token of all its parts that are copied in a row. */
  private join({ addressOf }: OpenStep, start: number): boolean {
    const [{ words }, toSlots] = [this.kernel, this.stride >> 2];
    const nameAt = (at: number): string => this.names[words[(words[at] + ID) >> 2]];
    // Beside an insertion, a copy is one side of a pair of slots.
    const copies = (at: number, flag: number, side: number, slot = words[at + toSlots]): boolean =>
      (flagsOf(nameAt(at)) & flag) > 0 && (slot & SEVERAL ? words[(slot >> 2) + side] : slot) === COPY;
    if (!copies(start, PART, 0) && !copies(start, PART, 1)) return false;
    let [text, end] = [textOf(nameAt(start)), start + 1];
    for (; copies(end - 1, NOT_LAST, 1) && copies(end, NOT_FIRST, 0); end++) text += textOf(nameAt(end));
    for (let at = start + 1; at < end; at++) words[at + toSlots] |= CONTINUED;
    const [phone, nothing] = [addressOf(tokenOf(PHONE, text)), addressOf(tokenOf(PHONE, ""))];
    this.kernel.words.fill(nothing, start, end)[start] = phone;
    return true;
  }

  /** Gives the encoding for the step before. */
  private open({ units, copies, open }: Step, next: Encoding): Encoding {
    const { kernel, names } = this;
    const outputOf = (tokens: string[]): number =>
      kernel.put(tokens.filter(textOf).flatMap(next.encode), next.width) - WORD;
    const addresses = new Map<string, number>();
    const addressOf = (token: string): number => {
      const known = addresses.get(token);
      if (known) return known;
      const own = flagsOf(token) & PART ? [kernel.put([TOO_LONG])] : (copies?.(token) ?? [[token]]).map(outputOf);
      const [column, symbolClass, key, facts, words] = chooser?.describe?.(token) ?? [];
      addresses.set(token, kernel.put([column, symbolClass, key, facts, words, 0, names.push(token) - 1, ...own]));
      return addressOf(token);
    };
    const outputs = kernel.put([[], ...(units?.() ?? [])].map(outputOf)) - SILENT;
    const chooser = open?.(this, outputs, addressOf);
    this.steps.unshift({ ...chooser, addressOf, outputs });
    return { width: WORD, encode: (token) => [addressOf(token)] };
  }
}
