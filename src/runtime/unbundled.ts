// `rulec/runtime` where no bundler stands between it and the program. There size costs nothing, so every model comes with
// the kernel, as a configured one does.
import { load as loadSmall, type Model } from "./model.js";
import { configure } from "./output/configure.js";

export * from "./index.js";

/** Reads a compiled table. Throws a `TableError` for any bytes that are not one. */
export const load = (bytes: Uint8Array | ArrayBuffer): Model => configure(loadSmall(bytes));
