import { checkArgument, TEXT } from "../arguments.js";
import { PIECE } from "../constants.js";
import { CHARS, NO_ROOM, PLACES, TRACED } from "../kernel/layout.js";
import { numberKernelTokens } from "./links.js";
import { type Pass, runsOf } from "./pass.js";
import { createPlaceReader } from "./place-reader.js";
import { createTranscriber, type Intake, lineByLine } from "./string-walker.js";
import { withRoom } from "./token-kernel.js";

/** Making a kernel takes about as long as the string walker's first so many characters. */
const WORTH_A_KERNEL = 10_000;
/** A longer line is left to the string walker, whose memory is free again afterwards. */
const MOST_CAPACITY = 4_000_000;

/** The text of the first `count` UTF-16 units. */
function stringOf(units: Int32Array, count: number): string {
  let text = "";
  for (let at = 0; at < count; at += PIECE)
    text += Reflect.apply(String.fromCharCode, undefined, units.subarray(at, Math.min(at + PIECE, count)));
  return text;
}

/** Like `createTranscriber`, but after the first `slowChars` characters a kernel does the work. */
export function createKernelTranscriber(
  intake: Intake,
  passes: Pass[],
  { slowChars = WORTH_A_KERNEL, wasm = true } = {},
): (text: string) => string {
  const slow = createTranscriber(intake, passes);
  const tokens = numberKernelTokens();
  const read = createPlaceReader(intake, tokens);
  const runs = runsOf(passes).filter((run) => run.length > 0);
  const plan = { runs, tokens, wantsMarks: false, wasm, mostCapacity: MOST_CAPACITY };
  const quick = withRoom(plan, ({ calls, walks, arrays, capacity }) => (text) => {
    let count = read(text, arrays[CHARS], arrays[PLACES]);
    if (count >= capacity) return undefined;
    for (let run = 0; run < walks.length && count !== NO_ROOM; run++) count = calls.walkTokens(walks[run], run, count);
    return count === NO_ROOM ? undefined : stringOf(arrays[TRACED], count);
  });
  const transcribe = lineByLine((text) => quick(text) ?? slow(text));

  let seen = 0;
  return (text) => {
    checkArgument("the text", text, TEXT);
    seen += text.length;
    return seen < slowChars ? slow(text) : transcribe(text);
  };
}
