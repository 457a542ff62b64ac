// In an app's bundle this is null, as scripts/bundle.ts arranges. That leaves `load` the kernel as JavaScript alone.
export { inWebAssembly as WASM_AT_HAND } from "./wasm.js";
