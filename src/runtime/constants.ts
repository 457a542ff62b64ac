// The constants of the preparer and the string walker. This file imports nothing, so that bundlers write them in place.

/** The most marks on one base, and look-alikes in one run, that are held back. It keeps memory constant. */
export const MAX_HELD = 32;
/** The most clusters whose forms the preparer keeps. */
export const MAX_REMEMBERED = 10_000;
/** Where a character puts the preparer. */
export const OUTSIDE = 0;
export const IN_WORD = 1;
export const IN_FOREIGN_WORD = 2;

/** Past this many numbers in its cells, a walker starts afresh. */
export const MAX_CELLS = 2_000_000;
/** The most that a pass may add to one line. Stages that each multiply their input would soon fill all memory. */
export const MAX_GROWTH = 30_000_000;
/** Longer text goes a line at a time, and output becomes a string in pieces of this size. */
export const PIECE = 4000;
/** In place of the id of a character that needs the preparer. */
export const RARE = -1;
/** The queue of a machine with nothing in it, after a character that is in no entry. */
export const NO_QUEUE = "0\n";
