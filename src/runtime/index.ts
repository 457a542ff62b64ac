export {
  EncodingError,
  OptionError,
  RulecError,
  TableError,
  type UnknownLetter,
  UnknownLetterError,
} from "./errors.js";
export { load, type Model } from "./model.js";
export { configure, createAnalyzer } from "./output/configure.js";
export type { RunOptions, UserLexicon } from "./output/options.js";
export type { SymbolMap } from "./output/symbols.js";
export type { Word, WordPart } from "./output/words.js";
export { xSampa } from "./output/x-sampa.js";
export { type ByteStream, createByteStream, createTransformStream } from "./stream.js";
export { type TableInfo, tableInfo } from "./table/info.js";
export type { ByteSink } from "./walk/bytes/filters.js";
