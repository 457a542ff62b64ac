import { isUtf8 } from "node:buffer";
import { fstatSync } from "node:fs";
import type { Model } from "../../runtime/model.js";
import type { ByteStream } from "../../runtime/stream.js";
import { DecodeError } from "../../text/decode.js";
import { checkNotFedBack } from "../call-checks.js";
import { createReadBuffer, type Input, openInput, STANDARD_INPUT, writeOut } from "../io/descriptors.js";
import { createConverter, placeError } from "../io/text-input.js";
import { createLineEndCounter } from "./blocks.js";
import { createOutputBuffer } from "./output-buffer.js";
import { bytesWorthThreads, jobsFor, type Workload } from "./sharing.js";

export interface Job extends Workload {
  /** A call with only a few lines need not even load the code of streams. */
  createStream(model: Model): ByteStream;
  /** What another thread needs to make the same model, with the settings. */
  table: Uint8Array;
  paths: string[];
  encoding?: string;
  /** The model reads past terminal codes itself. */
  skipsCodes?: boolean;
  /** Told before each file is read. */
  onFile?: (name: string) => void;
}

/** Large enough to spare calls to the system, and small enough to leave the cache to the tables. */
const CHUNK = 1 << 17;
const LINE_FEED = 10;
const SHORT_BYTES = 4096;
const SHORT_LINES = 1000;

export async function transcribeFiles(job: Job): Promise<void> {
  const { model, table, settings, paths } = job;
  let opened: ByteStream | undefined;
  const stream = (): ByteStream => {
    opened ??= job.createStream(model);
    return opened;
  };
  const buffer = createReadBuffer(CHUNK);
  const numbersLines = settings?.format === "jsonl";
  const threshold = bytesWorthThreads(job);
  let lineIsOpen = false;
  const write = (bytes: Uint8Array): void => {
    writeOut(bytes);
    if (bytes.length > 0) lineIsOpen = bytes[bytes.length - 1] !== LINE_FEED;
  };

  const { keep, flush } = createOutputBuffer(2 * CHUNK, write);
  const push = (bytes: Uint8Array): void => {
    try {
      if (bytes.length > 0) stream().pushTo(bytes, keep);
    } finally {
      flush();
    }
  };

  /** The lines of the current file that the stream has not seen. */
  let linesBefore = 0;

  /** Setting up a stream takes longer than a few lines do. Gives whether the chunk was such lines. */
  const answerShort = (chunk: Uint8Array): boolean => {
    if (opened || model.configuration || linesBefore > SHORT_LINES) return false;
    if (chunk.length > SHORT_BYTES || chunk.at(-1) !== LINE_FEED || !isUtf8(chunk)) return false;
    const text = Buffer.from(chunk).toString();
    write(Buffer.from(model.transcribe(text)));
    linesBefore += text.split("\n").length - 1;
    return true;
  };

  async function transcribe({ descriptor, name, read, isPacked }: Input): Promise<void> {
    const { convert, isPlain } = createConverter(job.encoding, job.skipsCodes);
    let seen = 0;
    let size = 0;
    const countLineEnds = createLineEndCounter();
    let lineEnds = 0;
    let mayShare = job.jobs !== 1;
    for (let length = read(buffer); length > 0; length = read(buffer)) {
      const chunk = convert(buffer.subarray(0, length));
      if (answerShort(chunk)) continue;
      if (seen === 0 && length === CHUNK) size = fstatSync(descriptor).size;
      seen += length;
      mayShare &&= !isPacked();
      const cut = mayShare && Math.max(seen, size) > threshold && isPlain() ? chunk.lastIndexOf(LINE_FEED) + 1 : 0;
      const jobs = cut > 0 ? await jobsFor(job) : 1;
      mayShare &&= cut === 0;
      const own = jobs > 1 ? chunk.subarray(0, cut) : chunk;
      if (numbersLines && (mayShare || jobs > 1)) lineEnds += countLineEnds(own);
      if (jobs === 1) {
        push(own);
        continue;
      }
      const finishLines = (): number => {
        push(own);
        return linesBefore + stream().lineFeeds();
      };
      const { transcribeOnThreads } = await import("./threads.js");
      const data = { table, settings, sample: chunk.slice(0, cut), source: { descriptor, name, numbersLines } };
      lineIsOpen = transcribeOnThreads(data, jobs, stream(), { finishLines, rest: chunk.subarray(cut), lineEnds });
      return;
    }
    push(convert());
    if (opened) write(opened.end());
  }

  if (paths.length > 0) checkNotFedBack(paths);
  for (const path of paths.length > 0 ? paths : [STANDARD_INPUT]) {
    if (lineIsOpen) write(Uint8Array.of(LINE_FEED));
    const input = openInput(path);
    job.onFile?.(input.name);
    linesBefore = 0;
    await transcribe(input).catch((error: unknown) => {
      // A decoder counts all lines itself.
      throw placeError(error, input.name, error instanceof DecodeError ? 0 : linesBefore);
    });
    input.close();
  }
}
