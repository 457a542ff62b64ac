// Compiles src/runtime/kernel to WebAssembly. That folder is TypeScript which AssemblyScript can read too, once each
// `number` is a 32-bit integer: plain functions over one memory, with no objects or closures.
// tsx would take twenty seconds to load the compiler, so package.json pipes this file through esbuild.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import asc from "assemblyscript/asc";

const FOLDER = "src/runtime/kernel";
const OUTPUT = `${FOLDER}/binary.generated.ts`;

function readFile(name: string): string | null {
  const path = resolve(name.replace(".js.ts", ".ts").replace(`${FOLDER}/platform.ts`, "scripts/kernel/platform.ts"));
  if (!existsSync(path)) return null;
  return readFileSync(path, "utf8")
    .replace(/: number\b/g, ": i32")
    .replace(/Math\.(min|max|abs)\(/g, "$1<i32>(")
    .replaceAll("Math.imul(", "mul<i32>(")
    .replace(/@inline\s+\*\//g, "*/ @inline");
}

let binary = "";
const options = ["-O3", "--runtime", "stub", "--initialMemory", "16", "--enable", "simd", "--noAssert"];
const { error } = await asc.main([`${FOLDER}/index.ts`, `${FOLDER}/utf8.ts`, "-o", "kernel.wasm", ...options], {
  readFile,
  writeFile(_, contents) {
    binary = Buffer.from(contents).toString("base64");
  },
  stderr: process.stderr,
});
if (error) throw error;
writeFileSync(OUTPUT, `// Made by scripts/kernel/build.ts.\nexport const KERNEL_IN_BASE64: string = "${binary}";\n`);
