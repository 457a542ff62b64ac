import { expect, test } from "vitest";
import { compile, exportAtt, exportDot, exportModule, load, RulecError } from "../../src/index.js";

const { bytes } = compile("a -> b\nstage second\nb -> c");

test("the library writes a JavaScript module from a table alone", async () => {
  const { transcribe } = await import(`data:text/javascript,${encodeURIComponent(exportModule(bytes).text)}`);
  expect(transcribe("A!")).toBe("c!");
});

test.each([
  [() => exportAtt(load(bytes)), "export", "Choose with `machine: 1` to 2"],
  [() => exportDot(load(bytes), { machine: 0 }), "export", "has 2 machines"],
  [() => exportAtt(load(bytes), { dialect: "xfst" }), "option", "one of foma, hfst, openfst"],
  [() => exportDot(bytes), "option", "the model must be"],
  [() => exportModule(new Uint8Array(64)), "not-a-table", "not a table"],
])("a wrong call has a code, and names options, not flags: %#", (call, code, message) => {
  expect(call).toThrow(RulecError);
  expect(call).toThrow(expect.objectContaining({ code, message: expect.stringContaining(message) }));
});
