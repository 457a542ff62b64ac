export type { ByteSink } from "./bytes/slices.js";
export { type ByteStream, createByteStream } from "./bytes/stream.js";
export { configure, createAnalyzer, type RunOptions } from "./configure.js";
export { EncodingError, TableError, UnknownLetterError } from "./errors.js";
export { type TableInfo, tableInfo } from "./info.js";
export { load, type Model } from "./model.js";
export type { SymbolMap } from "./symbols.js";
export type { UnknownLetter, Word, WordPart } from "./words.js";
export { xSampa } from "./x-sampa.js";
