/**
 * The memory that the kernels work in, whether it is WebAssembly's or a plain buffer. All places are byte addresses.
 *
 *     PAIRS     a 16-bit column for each pair of input bytes, little-endian
 *     CODES     a 16-bit column for each code point below 0x10000
 *     CURSORS   for each lane, four 32-bit words: input place, row, output place, and the cell of its last step
 *     INPUT     a slice, followed by a byte that is not UTF-8, so that a kernel needs no test for the end
 *     OUTPUTS   a stretch for each lane
 *     HEAP      rows, in the order of first use, and the outputs that are too long for a cell
 *
 * A column is a cell's offset in its row. A cell is 11 bytes of output, their count, and a signed word: the next row;
 * or 0 while the cell is empty; or minus the next row where the output is in the heap (its address then stands in its
 * place), or the input character is to be copied after it.
 */
export const SLICE = 1 << 16;
export const LANES = 3;

export const CELL = 16;
export const CELL_LENGTH = 11;
export const CELL_TARGET = 12;
/** The most bytes that a kernel writes for one character, not counting a copy. */
export const MAX_WRITE = 32;

/** The first three columns are always empty, so one test finds all that stops a kernel. */
export const UNSEEN = 0;
/** The character needs the preparer. */
export const RARE = 16;
/** The pair starts a character of three bytes: ask CODES. */
export const WIDE = 32;
/** A space before a space, or CR before LF: the state stays and nothing is written. */
export const SKIP = 48;
/** That of class 0. The other classes follow. */
export const OTHER_COLUMN = 64;
export const MAX_COLUMN = 0xfff0;

export const CURSOR = 16;
export const AT = 0;
export const ROW = 1;
export const WRITTEN = 2;
export const LAST_CELL = 3;

export const PAIRS = 0;
export const CODES = 0x20000;
export const CURSORS = 0x40000;
export const INPUT = 0x40100;
export const OUTPUTS = 0x51000;
/** Room for a slice, then one arc and a slice at their worst. The odd end keeps lanes out of the same cache sets. */
export const LANE_OUTPUT = 0x2f0440;
export const HEAP = 0x930000;

/** Walks until a cell is empty. Each lane's cursor is read from memory, and written back. */
export interface Kernel {
  buffer: ArrayBuffer;
  runOne(cursor: number): void;
  /** Walks all lanes at once, so that one's loads wait while another's are done. Gives the lane that stopped. */
  runAll?(): number;
  countLines(end: number): number;
}
