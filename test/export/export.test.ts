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

/** Every output of an AT&T network for some symbols. */
function walk(text, symbols) {
  const arcs = new Map();
  for (const [from, ...arc] of text.split("\n").map((line) => line.split("\t"))) {
    if (arc.length > 0) arcs.set(from, [...(arcs.get(from) ?? []), arc]);
  }
  const from = (state, at) => [
    ...(state === "1" && at === symbols.length ? [[]] : []),
    ...(arcs.get(state) ?? []).flatMap(([to, input, output]) =>
      input === "@0@" || input === symbols[at]
        ? from(to, input === "@0@" ? at : at + 1).map((rest) => (output === "@0@" ? rest : [output, ...rest]))
        : [],
    ),
  ];
  return from("0", 0);
}

const manyWords = (count) =>
  Array.from(
    { length: count },
    (_, index) => `word a${index.toString(2).replaceAll("0", "s").replaceAll("1", "t")} = w ts\n`,
  ).join("");
const LETTERS = "a -> a\ná -> ˈa\nc -> ts\ns -> s\nt -> t\nq -> @\n";

test.each([
  ["insertions", `${LETTERS}∅ -> e / # _ s t\n∅ -> ə j / t _ #`],
  ["a few listed words", `${LETTERS}word at = x y\nword sa = z / t ~ _`],
  ["a list of words", `${LETTERS}${manyWords(80)}word t1 = y\nstage p phones\nts -> z / _ #`],
  [
    "stages over phones",
    `${LETTERS}stage p phones\ns -> z / _ [^t]\n[^a s] t -> d\nstage r phones reversed\na -> ɑː / _ [^a]* #`,
  ],
])("composed, the networks of a table with %s give what it gives", (_, source) => {
  const model = load(compile(source).bytes);
  const networks = model.table.machines.map((_, index) => exportAtt(model, { machine: index + 1 }).text);
  for (const input of ["", "sta at, Sa", "cat sa sq ác", "atst ats atsa 1ats t1 t12", "qt xt sx s! cá"]) {
    const outputs = networks.reduce((all, network) => all.flatMap((symbols) => walk(network, symbols)), [[...input]]);
    expect(outputs.map((symbols) => symbols.join(""))).toEqual([model.transcribe(input)]);
  }
});

test("what a network cannot hold is refused with a remedy", () => {
  const mixed = load(compile("c -> ts\nstage b\nx -> y\nstage c phones\nts -> z").bytes);
  expect(() => exportAtt(mixed, { machine: 2 })).toThrow("Make its stage one over phones");
  const long = load(compile(manyWords(3000).replaceAll(" = ", "aaaaaaaa = ")).bytes);
  expect(() => exportAtt(long)).toThrow("lists too many words");
  expect(exportDot(long)).toContain("A list of words");
});

test("a graph of a stage over phones keeps them apart", () => {
  expect(exportDot(load(compile("stage p phones\n[ts tʃ] -> s").bytes))).toContain("ts tʃ : s");
});
