import { type Allowed, checkArgument } from "../runtime/arguments.js";

/** What is used of a `ReadableStream` of strings. It is spelled out so that the types need no DOM library. */
interface Readable {
  getReader(): {
    read(): Promise<{ done: boolean; value?: string }>;
    cancel(): Promise<void>;
    releaseLock(): void;
  };
}

/** A text as it arrives. */
export type Pieces = AsyncIterable<string> | Iterable<string> | Readable;

export const PIECE: Allowed = {
  what: "a string (pipe a stream of bytes through a TextDecoderStream)",
  test: (value) => typeof value === "string",
};

/** Safari's streams are not iterable. As elsewhere, a consumer that stops early cancels the stream. */
async function* readAll(stream: Readable): AsyncGenerator<string> {
  const reader = stream.getReader();
  try {
    for (let next = await reader.read(); !next.done; next = await reader.read()) yield next.value as string;
  } finally {
    // This leaves a stream that has ended as it is, and gives the error of one that has failed.
    const cancelled = reader.cancel();
    reader.releaseLock();
    await cancelled;
  }
}

const isIterable = (value: unknown): value is AsyncIterable<string> | Iterable<string> =>
  [Symbol.asyncIterator, Symbol.iterator].some((key) => typeof Object(value)[key] === "function");

export function iterableOf(pieces: Pieces): AsyncIterable<string> | Iterable<string> {
  checkArgument("the pieces", pieces, {
    what: "an iterable of strings, or a ReadableStream of them",
    test: (value) => isIterable(value) || typeof Object(value).getReader === "function",
  });
  return isIterable(pieces) ? pieces : readAll(pieces);
}
