// What the kernel and its host both know of its memory. Every place is a byte address, and every field a 32-bit word.
// This file imports nothing, so that compilers write its numbers in place.
export const WORD = 4;
/** The bytes that one wide copy moves. */
export const WIDE = 16;

/** Where free memory starts, and where the memory ends. The first kilobyte is unused, which lets addresses be folded. */
export const FREE = 1024;
export const MEMORY_END = 1028;
/** How many bytes a step may still write beyond WIDE for each token. If it is negative, the output is not whole. */
export const ROOM = 1032;
/** What utf8.ts keeps here. */
export const LINES_END = 1036;
export const LINES_READ = 1040;
/** More than there ever is room for. */
export const TOO_LONG = 0x10000000;

/** Three buffers for lists in the making. A buffer is the address at which its numbers end, then the numbers. */
export const BUFFER_SIZE = 0x30000;
export const UNITS = 0x800;
export const DRAFT = 0x30900;
export const SPARE = 0x60a00;
export const HEAP = 0x91000;

/** A token is the address of what one step knows about a character or phone. First: its cell in a row, and its class. */
export const COLUMN = 0;
export const CLASS = 4;
/** For a word list: its code point, its facts, and the set of the words that start with it. */
export const KEY = 8;
export const FACTS = 12;
export const WORDS = 16;
/** How often it lacked a column, and its number for the host. Its outputs follow. */
export const USES = 20;
export const ID = 24;

/**
 * A slot says what a step writes for one token. It is the place of an output: below SILENT among the token's own, and
 * from there on among the step's, which are nothing and then one for each unit. An output points to a size and its bytes.
 */
export const COPY = 28;
export const SILENT = 60;
export const FIRST_UNIT = 64;
/** A slot's flags: the token is in one unit with the one before; the slot is the address of several slots instead. */
export const CONTINUED = 1;
export const SEVERAL = 2;
export const SLOT_FLAGS = 3;

/** A cut is the place between two characters of the text, as an offset in the present tokens, above two flags. */
export const CUT_SHIFT = 2;
export const IN_UNIT = 1;
export const BEFORE_SIGN = 2;

/** Facts about a token: no listed word starts after it, ends before it, or does either between two of its kind. */
export const NO_START = 1;
export const NO_END = 4;
export const DIGIT = 2;
/** Facts that are flags of an entry too: it does not stand before an apostrophe, or match small letters. */
export const APOSTROPHE = 8;
export const SMALL = 16;
export const IS_WORD = 32;
/** An entry that is in no list: a word of the text that the kernel has tried to split. So it is no stem. */
export const TRIED = 1;

/** How many lists the affixes are in, by their last letters. */
export const AFFIX_GROUPS = 32;

/** The words of an empty set. */
export const SET_WORDS = 5;
