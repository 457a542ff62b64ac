import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";

/** The constant that `exportModule` puts in front of a table, as a `define` for the bundle and for the tests. */
export function embeddedRuntime(): Record<string, string> {
  const resolveDir = fileURLToPath(new URL("../src/runtime", import.meta.url));
  const { outputFiles } = buildSync({
    stdin: { contents: 'export { load } from "./index.js";', resolveDir },
    bundle: true,
    minify: true,
    target: "es2023",
    format: "iife",
    globalName: "runtime",
    write: false,
  });
  return { EMBEDDED_RUNTIME: JSON.stringify(outputFiles[0].text.trim()) };
}
