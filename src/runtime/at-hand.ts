// Bundlers get nothing in this file's place. That leaves `load` the kernel as JavaScript alone, at two thirds of the size.
export { inWebAssembly as WASM_AT_HAND } from "./wasm.js";
