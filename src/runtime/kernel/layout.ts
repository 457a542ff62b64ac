/**
 * The kernel's memory, whether it is WebAssembly's or a plain buffer. All places are byte addresses. Most of it is never
 * touched, and so costs nothing.
 *
 *     PAIRS      a column for each pair of input bytes, little-endian
 *     CURSORS    for each lane, four words: input place, row, output place, and the cell of its last step
 *     registers  a word each
 *     INPUT      a slice, followed by STOP, so that a walk needs no test for the end
 *     POOL       the outputs of the cells in rows
 *     ROWS       the cells that a walk reads
 *     OWNERS     by the place of a row: its state
 *     OUTPUTS    a stretch for each lane
 *     SCRATCH    a stack of lists in the making
 *     RESULT     what a chain has written for one input
 *     ARENA      the stores, and the tables of the links
 */
export const SLICE = 1 << 15;
export const LANES = 3;
export const WORD = 4;
/** A byte that is not UTF-8. */
export const STOP = 0xff;

/** The most bytes that a walk writes for one character. */
export const MAX_WRITE = 64;
/** What it copies for a cell in a row, whatever the length of its output. */
export const WIDE_COPY = 32;

/** Column 0 marks an empty cell, and no row has a cell in column 1. So one test finds all that stops a quick step. */
export const NO_COLUMN = 1;
export const FIRST_COLUMN = 2;
export const COLUMNS = 256;
/** In place of a column: the kernel cannot take the character at all. */
export const NOT_PLAIN = 0;
/** A space before a space, and CR before LF. They have keys of their own, since text drops the first of the two. */
export const TWO_SPACES = 0x2020;
export const CR_LF = 0x0a0d;

export const PAIRS = 0;
export const CURSORS = 0x10000;
export const CURSOR = 16;
export const SECOND = 0x10010;
export const THIRD = 0x10020;
export const AT = 0;
export const ROW = 4;
export const WRITTEN = 8;
export const LAST_CELL = 12;

export const ARENA_END = 0x10040;
export const MEMORY_END = 0x10044;
export const SCRATCH_END = 0x10048;
export const RESULT_END = 0x1004c;
export const LINK_DEPTH = 0x10058;
export const INPUTS_LEFT = 0x1005c;
export const ROWS_END = 0x10060;
export const POOL_END = 0x10064;
export const FIRST_OWNER = 0x10068;
export const LAST_OWNER = 0x1006c;
export const CELL_COUNT = 0x10070;
export const DETOURS = 0x10074;
/** The chain that a walk follows, and the host's step that gives each character its column. */
export const CHAIN = 0x10078;
export const COLUMN_STEP = 0x1007c;
/** Once the arena ends after this, the host must make the kernel start afresh. */
export const FULL_AT = 0x10080;
/** Where the arrays of a trace start, and the size of each. */
export const ARRAYS = 0x10084;
export const ARRAY_SIZE = 0x10088;
/** The bytes that an item of an output takes in the pool: one in a stream, and a word in a trace. */
export const ITEM_SIZE = 0x1008c;

export const INPUT = 0x10100;
export const POOL = 0x20000;
export const ROWS = 0x400000;
/** After these, the new outputs and rows of one more slice might not fit. */
export const POOL_FULL = 0x2f0000;
export const ROWS_FULL = 0xcf0000;
export const OWNERS = 0xe00000;
export const OUTPUTS = 0x1300000;
/** Room for two slices, then a slice at its worst. The odd end keeps lanes out of the same cache sets. */
export const LANE_OUTPUT = 0x213440;
export const SCRATCH = 0x1940000;
export const RESULT = 0x1b40000;
export const ARENA = 0x1f40000;

/** An entry starts with the next in its bucket and two keys. A cell goes on with its target and its output, a list. */
export const FROM = 4;
export const KEY = 8;
export const TARGET = 12;
export const OUTPUT = 16;
/** The keys of a list are its hash and its size in bytes. Its items follow them. */
export const SIZE = 8;
export const ITEMS = 12;

/** Fields that stand before a state: the cell that first led to it, its row, its latest cell, and the next row's state. */
export const ORIGIN = -4;
export const ROW_OF = -8;
export const LATEST_CELL = -12;
export const NEXT_OWNER = -16;
/** Fields that stand before a cell of a chain: its column, and the cell of the same state before it. */
export const COLUMN = -4;
export const EARLIER_CELL = -8;
/** Before an output of a chain: where it is in the pool. */
export const POOLED = -4;

/** The size of a store, which is the first part of a machine, a matcher and a chain. */
export const STORE = 40;

/** The host answers for the first two kinds of link. */
export const STATELESS = 0;
export const HOSTED = 1;
export const ARCS = 2;
export const WORDS = 3;

/** The numbers of the marks. They differ only in their last bit. */
export const NEXT_ID = 2;
export const JOIN_ID = 3;

/** What the host tells a list of words about a token. Its text follows, in UTF-16 units. */
export const CONTINUES_WORD = 0;
export const IS_DIGIT = 4;
export const LEAVES = 8;
export const AS_LISTED = 12;
export const UNITS = 16;
/** What a token leaves behind it. They are also the states of a list of words that holds nothing. */
export const AT_EDGE = 0;
export const AFTER_LETTER = 1;
export const AFTER_DIGIT = 2;

/** The arrays of a trace. By character: its token, its place, and whether it is in one part with the one before. */
export const CHARS = 0;
export const PLACES = 1;
export const JOINED = 2;
/** What a pass has written; its tokens alone; and two arrays, used in turn, of the character that each came from. */
export const MARKED = 3;
export const TRACED = 4;
export const ORIGINS = 5;
/** By part. */
export const PART_KINDS = 7;
export const FIRST_CHAR = 8;
export const FIRST_OUTPUT = 9;
export const TOKEN_KINDS = 10;
export const ARRAY_COUNT = 11;
export const NO_ROOM = -1;

/** What a token or a part is: letters that rules took, or a copy of a letter, of a mark, or of something else. */
export const TAKEN = 0;
export const LETTER = 1;
export const ATTACHED = 2;
export const SIGN = 3;
