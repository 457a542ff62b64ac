/**
 * The memory that the kernels work in, whether it is WebAssembly's or a plain buffer. All places are byte addresses.
 * A step is a few loads, so its speed is that of the cache, and all that is in use must lie close together.
 *
 *     PAIRS     a column for each pair of input bytes, little-endian
 *     CURSORS   for each lane, four 32-bit words: input place, row, output place, and the cell of its last step
 *     INPUT     a slice, followed by a byte that is not UTF-8, so that a kernel needs no test for the end
 *     POOL      the outputs of cells; cells with equal outputs mostly share one
 *     HEAP      rows
 *     SPARE     a hash table of the cells that are not in their row
 *     OUTPUTS   a stretch for each lane
 *
 * A cell is two words: the next row times 256 plus the cell's own column, then the output's address times 256 plus its
 * length. A text uses two or three cells of most rows, so rows overlap, and a cell's column tells whose it is.
 *
 * A cell is spare if its place is taken, its character has no column, or its output is longer than one vector. It then
 * follows two more words: its row, and a key, which is the bytes of its character.
 */
export const SLICE = 1 << 15;
export const LANES = 3;

export const CELL = 8;
export const CELL_OUTPUT = 4;
export const VECTOR = 16;
/** The most bytes that a kernel writes for one character. */
export const MAX_WRITE = 64;

/** Column 0 marks an empty cell. No row has a cell in the next two, so one test finds all that stops a plain step. */
export const UNSEEN = 1;
/** The character has three bytes or no column, or needs the preparer. */
export const NO_COLUMN = 2;
/** A space before a space, or CR before LF: the state stays and nothing is written. Its key has both bytes. */
export const SKIP = 3;
/** Tokens get the columns from here on as they are met. */
export const FIRST_COLUMN = 4;
export const COLUMNS = 256;

export const SPARE_HEAD = 8;
export const SPARE_ENTRY = SPARE_HEAD + CELL;
/** The search for a spare cell starts at entry `(row ^ key << KEY_SHIFT) * HASH_FACTOR >>> the word at HASH_SHIFT`. */
export const KEY_SHIFT = 7;
export const HASH_FACTOR = -1640531535;

export const CURSOR = 16;
export const AT = 0;
export const ROW = 1;
export const WRITTEN = 2;
export const LAST_CELL = 3;

export const PAIRS = 0;
export const CURSORS = 0x10000;
export const HASH_SHIFT = 0x100f0;
export const INPUT = 0x10100;
export const POOL = 0x21000;
export const HEAP = 0x200000;
/** Where a row can start, counted in cells. The last has room for all its columns. */
export const PLACES = 0xbff00;
export const SPARE = 0x800000;
export const OUTPUTS = 0xf00000;
/** Room for two slices, then a slice at its worst. The odd end keeps lanes out of the same cache sets. */
export const LANE_OUTPUT = 0x213440;
export const MEMORY = 0x1540000;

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
