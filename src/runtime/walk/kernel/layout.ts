/**
 * The memory that the kernels work in, whether it is WebAssembly's or a plain buffer. All places are byte addresses.
 *
 *     PAIRS     a 16-bit column for each pair of input bytes, little-endian
 *     CODES     a 16-bit column for each code point below 0x10000
 *     CURSORS   for each lane, four 32-bit words: input place, row, output place, and the cell of its last step
 *     INPUT     a slice, followed by a byte that is not UTF-8, so that a kernel needs no test for the end
 *     POOL      the outputs of cells; cells with equal outputs mostly share one
 *     OUTPUTS   a stretch for each lane
 *     HEAP      rows, in the order of first use, so that those in use lie together
 *
 * A column is a cell's offset in its row. A cell is two words. The first is the next row; or 0 while the cell is empty;
 * or minus the next row if the output is longer than one vector. The second is the output's address times 256, plus
 * its length.
 */
export const SLICE = 1 << 16;
export const LANES = 3;

export const CELL = 8;
export const CELL_OUTPUT = 4;
export const VECTOR = 16;
/** The most bytes that a kernel writes for one character. */
export const MAX_WRITE = 64;

/** The first three columns are always empty, so one test finds all that stops a kernel. */
export const UNSEEN = 0;
/** The character needs the preparer, or has no column. */
export const RARE = 8;
/** The pair starts a character of three bytes: ask CODES. */
export const WIDE = 16;
/** A space before a space, or CR before LF: the state stays and nothing is written. */
export const SKIP = 24;
/** Tokens get the columns from here on as they are met. */
export const FIRST_COLUMN = 32;
export const MAX_ROW = 0x10000;

export const CURSOR = 16;
export const AT = 0;
export const ROW = 1;
export const WRITTEN = 2;
export const LAST_CELL = 3;

export const PAIRS = 0;
export const CODES = 0x20000;
export const CURSORS = 0x40000;
export const INPUT = 0x40100;
export const POOL = 0x51000;
export const OUTPUTS = 0x250000;
/** Room for two slices, then a slice at its worst. The odd end keeps lanes out of the same cache sets. */
export const LANE_OUTPUT = 0x420440;
export const HEAP = 0xeb1000;

/** Walks until a cell is empty. Each lane's cursor is read from memory, and written back. */
export interface Kernel {
  buffer: ArrayBuffer;
  runOne(cursor: number): void;
  /** Walks all lanes at once, so that one's loads wait while another's are done. Gives the lane that stopped. */
  runAll?(): number;
  countLines(end: number): number;
  /** Reverses the bytes between two addresses. Gives 0 if all of them are ASCII. */
  turn(start: number, end: number): number;
}
