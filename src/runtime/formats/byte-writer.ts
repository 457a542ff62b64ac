/** Takes output that is valid only during the call. */
export type ByteSink = (bytes: Uint8Array) => void;

/** Output goes out in pieces of about this size, which stay in the cache. */
const PIECE = 1 << 16;
/** Numbers are put together from groups of digits below this. */
const GROUP = 10_000;

/**
 * Gathers UTF-8 for a sink. Text that is written often is first made a snippet: its length and its bytes as doubles, so
 * that writing it is a store or two. No eight bytes of UTF-8 are a NaN.
 */
export class ByteWriter {
  sink: ByteSink = () => {};
  private bytes = new Uint8Array(2 * PIECE);
  private view = new DataView(this.bytes.buffer);
  private at = 0;
  private readonly encoder = new TextEncoder();
  private readonly snippets = [0];
  /** The snippet of each number below GROUP, and then of each with zeros in front. */
  private readonly groups = new Int32Array(2 * GROUP);

  readonly write = (text: string): void => {
    this.makeRoom(3 * text.length);
    this.at += this.encoder.encodeInto(text, this.bytes.subarray(this.at)).written;
  };

  /** The next bytes, for the caller to fill. */
  reserve(length: number): Uint8Array {
    this.makeRoom(length);
    this.at += length;
    return this.bytes.subarray(this.at - length, this.at);
  }

  snippet(text: string): number {
    const doubles = new Float64Array(2 + Math.ceil((3 * text.length) / 8));
    const { written } = this.encoder.encodeInto(text, new Uint8Array(doubles.buffer));
    const snippet = this.snippets.push(written) - 1;
    for (const double of doubles.subarray(0, Math.max(2, Math.ceil(written / 8)))) this.snippets.push(double);
    return snippet;
  }

  put(snippet: number): void {
    const { snippets } = this;
    const length = snippets[snippet] | 0;
    if (this.at + length > PIECE) this.makeRoom(length + 16);
    const { view, at } = this;
    view.setFloat64(at, snippets[snippet + 1], true);
    view.setFloat64(at + 8, snippets[snippet + 2], true);
    for (let done = 16; done < length; done += 8) view.setFloat64(at + done, snippets[snippet + 1 + (done >> 3)], true);
    this.at = at + length;
  }

  putNumber(before: number, value: number): void {
    if (value >= GROUP) this.putNumber(before, Math.floor(value / GROUP));
    else this.put(before);
    const group = value < GROUP ? value : GROUP + (value % GROUP);
    this.groups[group] ||= this.snippet(`${group}`.slice(-4));
    this.put(this.groups[group]);
  }

  flush(): void {
    const { at } = this;
    this.at = 0;
    if (at > 0) this.sink(this.bytes.subarray(0, at));
  }

  private makeRoom(length: number): void {
    if (this.at + length > PIECE) this.flush();
    if (length <= this.bytes.length) return;
    this.bytes = new Uint8Array(length);
    this.view = new DataView(this.bytes.buffer);
  }
}
