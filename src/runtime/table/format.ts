// The numbers of the table format. This file imports nothing, so that bundlers write them in place.

/** "RFST", read as a little-endian word. */
export const MAGIC = 0x54534652;
/** The newest format. Format 2 has no parts; format 1 also no settings, no flag but REVERSED, and plainer arcs. */
export const FORMAT_VERSION = 3;

/** A machine's flags. */
export const REVERSED = 1;
export const OVER_PHONES = 2;
export const HAS_WORDS = 4;
export const HAS_PARTS = 8;

/** The classes that every machine has. Those of the named characters follow. */
export const OTHER = 0;
export const LINE_END = 1;
export const SPACE = 2;
export const FIXED_CLASSES = 3;
/** In a machine over phones: any phone or letter that it does not name. */
export const OTHER_PHONE = 3;

/** The text of unit 0, which copies a symbol that the machine does not name. */
export const COPY = "\0";
/** In place of a unit's count of letters: it consumes none. */
export const INSERTION = 255;

/** The commands of an edit. Any other command is how many units to take. */
export const SKIP = 0;
export const TAKE_ALL = 255;

/** The codes of a target: 0 for the inherited one, then the next new state of the arc's class, then distances. */
export const NEW = 1;
export const FIRST_DISTANCE = 2;

/** The longest chain of failure links. The compiler stays within it, so it only cuts a damaged table's circle short. */
export const MAX_DEPTH = 255;

/** In a word list, the code of the first phone. An entry starts with a lower one: how much it shares with the one before. */
export const FIRST_PHONE = 32;

/** The most letters of a piece, and of a word that is split; and the most different texts that affixes may restore. */
export const MAX_PIECE = 64;
export const MAX_SPLIT = 1000;
export const MAX_RESTORATIONS = 64;
