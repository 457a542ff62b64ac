import type { ByteSink } from "../../runtime/formats/byte-writer.js";

interface OutputBuffer {
  keep: ByteSink;
  flush(): void;
}

/** Gathers pieces of output, since a copy costs less than a call to the system. */
export function createOutputBuffer(size: number, write: ByteSink): OutputBuffer {
  const buffer = new Uint8Array(size);
  let length = 0;
  const flush = (): void => {
    const bytes = buffer.subarray(0, length);
    length = 0;
    write(bytes);
  };
  const keep: ByteSink = (bytes) => {
    if (length + bytes.length > size) flush();
    if (bytes.length > size) write(bytes);
    else {
      buffer.set(bytes, length);
      length += bytes.length;
    }
  };
  return { keep, flush };
}
