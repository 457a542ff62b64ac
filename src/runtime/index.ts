export { EncodingError, TableError } from "./errors.js";
export { type TableInfo, tableInfo } from "./info.js";
export { load, type Model } from "./model.js";
export { type ByteSink, type ByteStream, createByteStream } from "./stream.js";
