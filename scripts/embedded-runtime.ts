import { fileURLToPath } from "node:url";
import { build } from "esbuild";

/** What takes the place of src/runtime/at-hand.ts where size counts. */
const NONE_AT_HAND = "export const WASM_AT_HAND = null;\n";

/** The constant that `exportModule` puts in front of a table, as a `define` for the bundle and for the tests. */
export async function embeddedRuntime(): Promise<Record<string, string>> {
  const resolveDir = fileURLToPath(new URL("../src/runtime", import.meta.url));
  const { outputFiles } = await build({
    stdin: { contents: 'export { load } from "./index.js";', resolveDir },
    bundle: true,
    minify: true,
    target: "es2023",
    format: "iife",
    globalName: "runtime",
    write: false,
    plugins: [
      {
        name: "small",
        setup: (bundler) => bundler.onLoad({ filter: /at-hand\.ts$/ }, () => ({ contents: NONE_AT_HAND })),
      },
    ],
  });
  return { EMBEDDED_RUNTIME: JSON.stringify(outputFiles[0].text.trim()) };
}
