import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

/** What takes the place of src/runtime/at-hand.ts where size counts. */
const NONE_AT_HAND = "export const WASM_AT_HAND = null;\n";

const LOAD = 'export { load } from "./runtime/index.js";';
const SPEAK = `${LOAD} export { configure } from "./runtime/index.js"; export { createSpeaker } from "./speech/speaker.js";
export { normalizerOf } from "./text/normalize/normalizer.js";`;

/** A script that declares `runtime`, an object with these exports. */
async function scriptOf(contents: string): Promise<string> {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: fileURLToPath(new URL("../src", import.meta.url)) },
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
  return outputFiles[0].text.trim();
}

/** The texts that the source declares as constants, as a `define` for the bundle and for the tests. */
export async function embeddedTexts(): Promise<Record<string, string>> {
  const common = readFileSync(new URL("../rules/common/normalize/common.txt", import.meta.url), "utf8");
  return {
    EMBEDDED_RUNTIME: JSON.stringify(await scriptOf(LOAD)),
    EMBEDDED_SPEECH: JSON.stringify(await scriptOf(SPEAK)),
    COMMON_NORMALIZER: JSON.stringify(common.replace(/^\/\/.*/gm, "")),
  };
}
