// Assembles the WebAssembly kernel.
import { writeFileSync } from "node:fs";
import wabt from "wabt";
import { KERNEL_SOURCE } from "../src/runtime/walk/kernel/source.js";

const module = (await wabt()).parseWat("kernel.wat", KERNEL_SOURCE);
module.validate();
writeFileSync(
  new URL("../src/runtime/walk/kernel/kernel.generated.ts", import.meta.url),
  `// Made by scripts/kernel.ts.\nexport const KERNEL_BYTES: number[] = [${module.toBinary({}).buffer}];\n`,
);
