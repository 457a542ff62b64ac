// The formats `text` and `phones`, in which the last step writes the very output.
import { RulecError } from "../errors.js";
import { CUT_SHIFT, WORD } from "../kernel/layout.js";
import { codeOf } from "../utf8.js";
import { createLineCutter } from "./lines.js";
import { type Plan, readerFor } from "./plan.js";
import type { Encoding, Runner } from "./runner.js";
import { textOf } from "./tokens.js";

/** So many characters go through the steps at a time. Their arrays stay in the processor's cache. */
export const BLOCK = 1 << 14;
/** A longer line is read in stretches. */
const WHOLE_LINE = 1 << 18;

/** Takes output as some bytes of a runner's, which start and end with a line end that the reader added. */
type Emit = (runner: Runner, start: number, end: number) => void;

/** A line cutter that also has `write`, for a short text, and `flush`, for whole lines that wait for their block to fill. */
export function createBlockWriter(plan: Plan, encoding: Encoding, emit: Emit) {
  const { width } = encoding;
  const [readerOf, cutterOf] = [readerFor(plan, encoding), readerFor(plan, encoding, true)];
  let block = "";

  const write = (text: string, endsLine?: boolean): void => {
    const own = readerOf();
    block = "";
    own.read(text);
    emit(own.runner, width, own.runner.run() - (endsLine ? 0 : width));
  };
  const flush = (): void => void (block && write(block.slice(0, -1), true));

  const lines = createLineCutter(({ text, from, to, ending }) => {
    if (from === 0 && ending !== undefined) {
      if (ending && block.length < BLOCK) block += `${text}\n`;
      else write(block + text, !!ending);
      return to;
    }
    flush();
    const reader = cutterOf();
    const { runner, places } = reader;
    reader.read(text);
    const size = runner.run();
    let [first, last] = [0, runner.cutCount - 1];
    while (places[first] < from) first++;
    while (places[last - 1] >= to) last--;
    const [start, end] = [first, last].map((index) => runner.kernel.words[runner.cuts / WORD + index] >> CUT_SHIFT);
    emit(runner, from ? start : width, ending === undefined ? end : size - (ending ? 0 : width));
    return to;
  }, WHOLE_LINE);
  return { ...lines, flush, write, readerOf };
}

/** The most arguments that are passed in one call. */
const MAX_ARGUMENTS = 4000;
const UTF_16: Encoding = { width: 2, encode: (token) => textOf(token).split("").map(codeOf) };

/** Gives a function from a text to what the steps make of it. */
export function createTranscriber(plan: Plan): (text: string) => string {
  let result = "";
  const writer = createBlockWriter(plan, UTF_16, ({ kernel, next }, start, end) => {
    for (let at = start; at < end; at += 2 * MAX_ARGUMENTS) {
      const units = new Uint16Array(kernel.words.buffer, next + at, Math.min((end - at) / 2, MAX_ARGUMENTS));
      result += Reflect.apply(String.fromCharCode, null, units);
    }
  });
  return (text) => {
    if (typeof text !== "string") throw new RulecError("option", "the text must be a string");
    result = "";
    if (text.length <= BLOCK) writer.write(text);
    else {
      writer.restart();
      writer.push(text);
      writer.end();
    }
    return result;
  };
}
