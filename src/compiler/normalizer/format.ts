// This file imports nothing, so that a command can recognise a compiled normalizer without loading its compiler.

/** "RNRM", read as a little-endian word. */
export const NORMALIZER_MAGIC = 0x4d524e52;
export const FORMAT_VERSION = 1;
