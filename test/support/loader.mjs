// Lets Node load the TypeScript of the tests and the source. Vite's runner reads every import through a getter, and tsx
// names every closure as it is made; either makes the compiler and the walkers several times slower than in the package.
import { existsSync, readFileSync } from "node:fs";
import { register } from "node:module";
import { isMainThread } from "node:worker_threads";
import { transform } from "esbuild";

if (isMainThread) register(import.meta.url);

const EMBEDDED = ["EMBEDDED_RUNTIME", "EMBEDDED_SPEECH", "COMMON_NORMALIZER"];

export function resolve(specifier, context, next) {
  const source = specifier.startsWith(".") && new URL(specifier.replace(/\.js$/, ".ts"), context.parentURL);
  return next(source && existsSync(source) ? source.href : specifier, context);
}

export async function load(url, context, next) {
  if (!new URL(url).pathname.endsWith(".ts")) return next(url, context);
  const { code } = await transform(readFileSync(new URL(url)), {
    loader: "ts",
    target: "es2023",
    sourcefile: url,
    sourcemap: "inline",
    define: Object.fromEntries(EMBEDDED.map((name) => [name, process.env[name]])),
  });
  return { format: "module", source: code, shortCircuit: true };
}
