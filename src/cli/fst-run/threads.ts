import { join } from "node:path";
import { Worker } from "node:worker_threads";
import type { ByteStream } from "../../runtime/stream.js";
import { BLOCK, type Source, transcribeBlocks } from "./blocks.js";
import type { Settings } from "./settings.js";
import { Turns } from "./turns.js";

export interface WorkerData {
  table: Uint8Array;
  settings?: Settings;
  /** Some lines of the input, which have been transcribed without an error. */
  sample: Uint8Array;
  memory: SharedArrayBuffer;
  source: Source;
}

/**
 * Transcribes the rest of a source, which stands at `rest` after a whole number of lines, on this thread and `jobs - 1`
 * others. They join in as they start. Gives whether the output ends in the middle of a line.
 */
export function transcribeOnThreads(
  data: Omit<WorkerData, "memory">,
  jobs: number,
  stream: ByteStream,
  rest: Uint8Array,
  linesBefore: number,
  lineEnds: number,
): boolean {
  const turns = Turns.create(BLOCK, linesBefore + stream.lineFeeds());
  turns.linesRead = lineEnds;
  stream.end();
  const ticket = turns.startReading();
  turns.endReading(ticket, rest, false);
  turns.endWriting(ticket, 0);
  for (let started = 1; started < jobs; started++) {
    const workerData: WorkerData = { ...data, memory: turns.memory };
    // A worker that cannot start takes no ticket, so the others do its share.
    new Worker(join(__dirname, "fst-run-worker.cjs"), { workerData }).on("error", () => {}).unref();
  }
  if (!transcribeBlocks(turns, stream, data.source)) process.exit(turns.status);
  return turns.lineIsOpen;
}
