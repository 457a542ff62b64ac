import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import { expect, test } from "vitest";
import { GREEK, inRepository } from "../support/commands.js";

test("load and transcribe bundle to at most 11 KB gzipped, and to 60 KB with Greek", () => {
  const contents =
    'import { load } from "rulec/runtime"; export default (bytes, text) => load(bytes).transcribe(text);';
  const stdin = { contents, resolveDir: inRepository("") };
  const [bundle] = buildSync({ stdin, bundle: true, minify: true, format: "esm", write: false }).outputFiles;
  const [runtime, table] = [bundle.contents, readFileSync(GREEK)].map((bytes) => gzipSync(bytes).length);
  console.log(`gzipped: runtime ${runtime} bytes, greek.fst ${table} bytes`);
  expect(runtime).toBeLessThanOrEqual(11_000);
  expect(runtime + table).toBeLessThanOrEqual(60_000);
});

test.each(["runtime", "normalize/el", "speech/es", "phonemizer"])("rulec/%s bundles without a warning", (entry) => {
  const stdin = { contents: `export * from "rulec/${entry}";`, resolveDir: inRepository("") };
  expect(buildSync({ stdin, bundle: true, format: "esm", write: false, logLevel: "silent" }).warnings).toEqual([]);
});

test.each(["browser", "node", "neutral"])(
  "a bundle of a language for the platform %s has no WebAssembly",
  (platform) => {
    const stdin = {
      contents: 'export { es } from "rulec/es"; export { load } from "rulec/runtime";',
      resolveDir: inRepository(""),
    };
    const [{ text }] = buildSync({ stdin, platform, bundle: true, format: "esm", write: false }).outputFiles;
    expect(text).toContain("transcribe");
    expect(text).not.toContain("WebAssembly");
  },
);

test("in Node itself, loaded and shipped tables run on WebAssembly", () => {
  const program = `import { readFileSync } from "node:fs"; import { load } from "rulec/runtime";
    WebAssembly.Instance = class extends WebAssembly.Instance { constructor(...all) { super(...all); console.log("kernel"); } };
    console.log((await import("rulec/es")).default.transcribe("ola"));
    console.log(load(readFileSync("compiled/spanish.fst")).transcribe("ola"));`;
  const output = execFileSync(process.execPath, ["--input-type=module", "-e", program], { cwd: inRepository("") });
  expect(output.toString()).toBe("kernel\nˈola\n".repeat(2));
});
