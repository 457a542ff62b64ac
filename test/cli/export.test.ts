import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { buildSync } from "esbuild";
import { expect, test } from "vitest";
import { createTransformStream, load } from "../../src/index.js";
import { GREEK, inRepository, workspace } from "../support/commands.js";

test("the JavaScript export is one module that imports nothing, with its types beside it", async () => {
  const { rulec, path } = workspace();
  expect(rulec(["export", "greek", "--to", "js", "-o", "greek.mjs"]).status).toBe(0);
  expect(readFileSync(path("greek.mjs"), "utf8")).not.toMatch(/\bimport\b|\beval\(|Function\(|WebAssembly/);
  expect(readFileSync(path("greek.d.mts"), "utf8")).toContain("transcribe(text: string): string");
  expect((await import(pathToFileURL(path("greek.mjs")))).transcribe("Της μάνας")).toBe("tiz mˈanas");
});

test.each([
  ["foma", "0\t0\t \t "],
  ["hfst", "@_SPACE_@\t@_SPACE_@"],
  ["openfst", "<space>\t<space>"],
])("the AT&T export for %s starts at state 0 and spells the space its way", (dialect, arc) => {
  const { rulec, path } = workspace({ "r.g2p": "a -> x y" });
  rulec(["compile", "r.g2p", "-o", "t.fst"]);
  rulec(["export", "t.fst", "--to", "att", "--dialect", dialect, "-o", "t.att"]);
  const text = readFileSync(path("t.att"), "utf8");
  expect(text).toMatch(/^0\t[^\r]*\n1\n$/);
  expect(text).toContain(arc);
});

test.each([
  [["portuguese-stress", "--to", "att"], 1, "Choose with --machine 1 to"],
  [["greek", "--to", "att", "--dialect", "openfst"], 2, "symbol table"],
  [["greek", "--to", "js", "--dialect", "foma"], 2, "only for --to att"],
  [["klingon", "--to", "js"], 1, "english, french"],
])("export %j exits %i and says why", (args, status, message) => {
  expect(workspace().rulec(["export", ...args])).toMatchObject({ status, stderr: expect.stringContaining(message) });
});

test("a shipped table is found by name, unless a file has that name", () => {
  expect(workspace().fstRun(["greek"], "φως").stdout).toBe("fos");
  expect(workspace().rulec(["explain", "greek", "φως"]).stdout).toContain("φ -> f");
  expect(workspace({ greek: "mine" }).fstRun(["greek"], "φως").stderr).toContain("not a table");
});

test("a language brings in neither the compiler nor another language", () => {
  const stdin = { contents: 'export { greek } from "rulec/greek";', resolveDir: inRepository("") };
  const [{ text }] = buildSync({ stdin, bundle: true, minify: true, format: "esm", write: false }).outputFiles;
  expect(text.length).toBeLessThan((4 / 3) * readFileSync(GREEK).length + 10_000);
  expect(text).toContain("CC BY-SA");
});

test("the web stream transcribes what is piped through it", async () => {
  const piped = new Blob(["της μ", "άνας"]).stream().pipeThrough(createTransformStream(load(readFileSync(GREEK))));
  expect(await new Response(piped).text()).toBe("tiz mˈanas");
});
