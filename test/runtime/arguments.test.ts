import { expect, test } from "vitest";
import { compile, configure, createAnalyzer, createByteStream, load, RulecError, TableError } from "../../src/index.js";

const model = load(compile("a -> ɑ\nb -> ʧ\nc -> ǎ").bytes);

test.each([
  ["an object", { ab: "x y" }],
  ["a Map", new Map([["ab", ["x", "y"]]])],
  ["entries", [{ word: "ab", phones: ["x", "y"] }]],
])("a lexicon may be %s", (_, lexicon) => {
  expect(configure(model, { lexicon, format: "phones" }).transcribe("ab a")).toBe("x y | ɑ");
});

test("X-SAMPA is taken by name, and covers ligatures and tones", () => {
  expect(configure(model, { symbols: "x-sampa" }).transcribe("abc")).toBe("At_Sa_R");
});

test("endLine closes the rows of each line, with or without words", () => {
  expect(configure(model, { format: "lexicon", endLine: "." }).transcribe("a\n!\na")).toBe("a\tɑ\n.\n.\na\tɑ\n.\n");
});

test.each([
  [() => configure(model, { stres: false }), "there is no option `stres`"],
  [() => configure(model, { numbers: true }), "`numbers` must be what `await loadNumbers"],
  [() => configure(model, { symbols: "sampa" }), "`symbols` must be"],
  [() => configure(model, { format: "xml" }), "`format` must be one of text"],
  [() => configure(model, { lexicon: { ab: 1 } }), 'the phones of "ab"'],
  [() => configure("greek", {}), "the model must be"],
  [() => createByteStream(model, { wasm: "no" }), "`wasm` must be"],
  [() => model.transcribe(12), "must be a string"],
  [() => configure(model, { format: "jsonl" }).transcribe(12), "must be a string"],
  [() => createAnalyzer(model)(), "must be a string"],
])("a wrong argument is refused by name: %#", (call, message) => {
  expect(call).toThrow(message);
  expect(call).toThrow(RulecError);
  expect(call).not.toThrow(TableError);
});
