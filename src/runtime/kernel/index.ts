// The kernel is compiled to WebAssembly, and runs as it is where there is none. So it is plain functions over 32-bit
// integers and one memory; scripts/kernel/build.ts has the details. It calls nothing outside this folder.
export { arcOf, checkMachine } from "./arcs.js";
export { allocate, checksum } from "./memory.js";
export { move } from "./platform.js";
export { walk } from "./walk.js";
export { addEntry } from "./word-list.js";
export { placeWords } from "./words.js";
export { moveCuts, write } from "./write.js";
