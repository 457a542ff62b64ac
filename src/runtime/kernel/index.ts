// The kernel: what byte streams and traces spend their time in. This folder is compiled to WebAssembly, and runs as it is where
// there is none. So it is plain functions over 32-bit integers and one memory; scripts/kernel/build.ts has the details.
export { addMachine, addSection, decodeTargets } from "./arcs.js";
export { addChain, addLink, chainCell, stateOf } from "./chain.js";
export { addIndex } from "./front-coded.js";
export { countLines, turn } from "./platform.js";
export { clearRows, ownerOf, rowOf, tidyRows } from "./rows.js";
export { addStore, allocate, clearArena } from "./store.js";
export { addTokenWalk, walkTokens } from "./token-walk.js";
export { cutParts, startTrace, tracePass } from "./trace.js";
export { undo, walkAll, walkOne } from "./walk.js";
export { addMatcher } from "./words.js";
