// Short pieces of UTF-8 as doubles, so that writing one is a store or two. No eight bytes of UTF-8 are a NaN.

/** The most bytes of a snippet. */
export const SNIPPET = 16;
/** By snippet: its two doubles, and its length. */
const FIELDS = 3;
const TABLED_NUMBERS = 10_000;

/** Texts by number. They are written wide: what follows overwrites the bytes that were too many. */
export class Snippets {
  private fields = new Float64Array(0);
  private readonly encoder = new TextEncoder();

  /** False if the text is too long. */
  set(index: number, text: string): boolean {
    if (FIELDS * index >= this.fields.length) {
      const larger = new Float64Array(2 * FIELDS * (index + 1));
      larger.set(this.fields);
      this.fields = larger;
    }
    const bytes = new Uint8Array(this.fields.buffer, 8 * FIELDS * index, SNIPPET);
    const { read, written } = this.encoder.encodeInto(text, bytes);
    this.fields[FIELDS * index + 2] = written;
    return read === text.length;
  }

  put(view: DataView, at: number, index: number): number {
    const { fields } = this;
    view.setFloat64(at, fields[FIELDS * index], true);
    view.setFloat64(at + 8, fields[FIELDS * index + 1], true);
    return (at + fields[FIELDS * index + 2]) | 0;
  }
}

/** Gives a function that writes a number in decimal, and gives where it ends. */
export function createNumberWriter(): (view: DataView, at: number, value: number) => number {
  /** Four digits, with zeros in front. */
  const digits = new Int32Array(TABLED_NUMBERS);
  digits[0] = 0x30303030;
  for (let value = 1; value < TABLED_NUMBERS; value++)
    digits[value] = (digits[(value / 10) | 0] >> 8) | ((0x30 + (value % 10)) << 24);
  const putLarge = (view: DataView, from: number, value: number): number => {
    const at = putNumber(view, from, Math.floor(value / TABLED_NUMBERS));
    view.setInt32(at, digits[value % TABLED_NUMBERS], true);
    return at + 4;
  };
  const putNumber = (view: DataView, at: number, value: number): number => {
    if (value >= TABLED_NUMBERS) return putLarge(view, at, value);
    const zeros = value < 10 ? 3 : value < 100 ? 2 : value < 1000 ? 1 : 0;
    view.setInt32(at, digits[value] >> (8 * zeros), true);
    return at + 4 - zeros;
  };
  return putNumber;
}
