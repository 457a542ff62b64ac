import type { ByteSink } from "../../walk/bytes/filters.js";

/** Output goes out in pieces of about this size, which stay in the cache. */
const PIECE = 1 << 16;

/** Gathers UTF-8 for a sink. A caller asks for room, writes into `bytes` or `view`, and moves `at`. */
export class ByteWriter {
  bytes = new Uint8Array(2 * PIECE);
  view = new DataView(this.bytes.buffer);
  at = 0;
  sink: ByteSink = () => {};
  private readonly encoder = new TextEncoder();

  makeRoom(length: number): void {
    if (this.at > PIECE || this.at + length > this.bytes.length) this.flush();
    if (length <= this.bytes.length) return;
    this.bytes = new Uint8Array(length);
    this.view = new DataView(this.bytes.buffer);
  }

  readonly write = (text: string): void => {
    this.makeRoom(3 * text.length);
    this.at += this.encoder.encodeInto(text, this.bytes.subarray(this.at)).written;
  };

  flush(): void {
    const { at } = this;
    this.at = 0;
    if (at > 0) this.sink(this.bytes.subarray(0, at));
  }
}
