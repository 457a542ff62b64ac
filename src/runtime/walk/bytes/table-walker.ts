import { CURSOR, CURSORS, INPUT, LANES, SLICE, STOP } from "../../kernel/layout.js";
import { isContinuation } from "../../utf8.js";
import type { ByteSink, SliceWalker, Turner } from "./filters.js";
import type { FusedTable } from "./fused-table.js";
import { Lane, type Tokenizer } from "./lane.js";

const LINE_FEED = 10;
/** Less input than this is not worth sharing out. */
const MIN_SHARED = 256;

/** Puts the bytes of each character back in order, in UTF-8 that was reversed byte by byte. */
function restoreCharacters(bytes: Uint8Array): void {
  for (let at = 0; at < bytes.length; at++) {
    if (bytes[at] < 0x80) continue;
    let low = at;
    while (isContinuation(bytes[at])) at++;
    for (let high = at; low < high; low++, high--) [bytes[low], bytes[high]] = [bytes[high], bytes[low]];
  }
}

/** Walks slices with a kernel. Since a line end resets the machine, whole lines can be shared out among lanes. */
export function createTableWalker(table: FusedTable, tokenizer: Tokenizer): SliceWalker & Turner {
  const { readsText } = table.coding;
  const { calls } = table.kernel;
  const { buffer } = table.kernel.bytes;
  const lanes = Array.from({ length: LANES }, (_, index) => new Lane(table, tokenizer, index));
  /** The one that goes on from slice to slice. */
  const [main] = lanes;
  const input = new Uint8Array(buffer, INPUT, SLICE + 16);

  const complete = (lane: Lane): void => {
    while (lane.isReady) {
      calls.walkOne(lane.cursor, readsText);
      lane.resume();
    }
  };

  /** The line feed that ends each lane's share, if there are enough. */
  const shareOut = (end: number): number[] | undefined => {
    const ends = lanes.map((_, index) => input.lastIndexOf(LINE_FEED, ((index + 1) * end) / LANES - 1));
    return ends.every((at, index) => at > (ends[index - 1] ?? -1)) ? ends : undefined;
  };

  /** Gives where the main lane goes on: after the last line, or at the first share with a bad byte. */
  function walkShares(ends: number[], sink: ByteSink): number {
    const starts = [0, ...ends.map((at) => at + 1)];
    lanes.forEach((lane, index) => {
      input[ends[index]] = STOP;
      lane.start(INPUT + starts[index], INPUT + ends[index]);
    });
    if (lanes.every(({ isReady }) => isReady)) {
      let stopped: Lane;
      do {
        stopped = lanes[(calls.walkAll(readsText) - CURSORS) / CURSOR];
        stopped.resume();
      } while (stopped.isReady);
    }
    for (const lane of lanes) complete(lane);
    for (const at of ends) input[at] = LINE_FEED;
    const bad = lanes.findIndex(({ at }, index) => at < INPUT + ends[index]);
    lanes.forEach((lane, index) => {
      if (lane === main && bad === 0) return;
      lane.endLine();
      lane.drain(bad < 0 || index < bad ? sink : () => {});
    });
    return bad === 0 ? main.at - INPUT : (starts.at(bad) as number);
  }

  return {
    input,
    countLines: (end) => calls.countLines(INPUT, INPUT + end),
    turnInput(end) {
      if (calls.turn(INPUT, INPUT + end)) restoreCharacters(input.subarray(0, end));
    },
    turnOutput(bytes) {
      if (bytes.buffer === buffer) calls.turn(bytes.byteOffset, bytes.byteOffset + bytes.length);
      else bytes.reverse();
    },
    walk(end, sink) {
      table.tidy();
      input[end] = STOP;
      const ends = end >= MIN_SHARED && shareOut(end);
      main.start(INPUT + (ends ? walkShares(ends, sink) : 0), INPUT + end);
      complete(main);
      main.drain(sink);
      return main.at - INPUT;
    },
    finish(sink) {
      main.finish();
      main.drain(sink);
    },
  };
}
