import { join } from "node:path";
import { Worker } from "node:worker_threads";
import type { ByteStream } from "../../runtime/stream.js";
import { BLOCK, type Source, transcribeBlocks } from "./blocks.js";
import type { Settings } from "./settings.js";
import { Turns } from "./turns.js";

export interface WorkerData {
  table: Uint8Array;
  settings?: Settings;
  /** Some lines of the input. */
  sample: Uint8Array;
  memory: SharedArrayBuffer;
  source: Source;
}

/** What this thread has read and not yet transcribed, when others join it. */
interface Handover {
  /** Transcribes the whole lines of it, and gives how many lines the source has then had. */
  finishLines(): number;
  /** The start of the next line. */
  rest: Uint8Array;
  /** The line ends before that, as `createLineEndCounter` counts them. */
  lineEnds: number;
}

/**
 * Transcribes the rest of a source on this thread and `jobs - 1` others. They start first, so that all warm up at the
 * same time, and join in when they are ready. Gives whether the output ends in the middle of a line.
 */
export function transcribeOnThreads(
  data: Omit<WorkerData, "memory">,
  jobs: number,
  stream: ByteStream,
  { finishLines, rest, lineEnds }: Handover,
): boolean {
  const turns = Turns.create(BLOCK);
  const ticket = turns.startReading();
  for (let started = 1; started < jobs; started++) {
    const workerData: WorkerData = { ...data, memory: turns.memory };
    // A worker that cannot start takes no ticket, so the others do its share.
    new Worker(join(__dirname, "fst-run-worker.cjs"), { workerData }).on("error", () => {}).unref();
  }
  const lines = finishLines();
  stream.end();
  turns.linesRead = lineEnds;
  turns.endReading(ticket, rest, false);
  turns.endWriting(ticket, lines);
  if (!transcribeBlocks(turns, stream, data.source)) process.exit(turns.status);
  return turns.lineIsOpen;
}
