import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import { expect, test } from "vitest";
import { GREEK, inRepository } from "../support/commands.js";

test("load and transcribe bundle to at most 4 KB gzipped, and to 60 KB with Greek", () => {
  const contents =
    'import { load } from "rulec/runtime"; export default (bytes, text) => load(bytes).transcribe(text);';
  const stdin = { contents, resolveDir: inRepository("") };
  const [bundle] = buildSync({ stdin, bundle: true, minify: true, format: "esm", write: false }).outputFiles;
  const [runtime, table] = [bundle.contents, readFileSync(GREEK)].map((bytes) => gzipSync(bytes).length);
  console.log(`gzipped: runtime ${runtime} bytes, greek.fst ${table} bytes`);
  expect(runtime).toBeLessThanOrEqual(4096);
  expect(runtime + table).toBeLessThanOrEqual(60_000);
});

test.each(["runtime", "normalize/el", "speech/es", "phonemizer"])("rulec/%s bundles without a warning", (entry) => {
  const stdin = { contents: `export * from "rulec/${entry}";`, resolveDir: inRepository("") };
  expect(buildSync({ stdin, bundle: true, format: "esm", write: false, logLevel: "silent" }).warnings).toEqual([]);
});
