import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { compile } from "../../src/index.js";
import { inRepository, RULEC, workspace } from "../support/commands.js";

const FIRST = "class V = a e\n<V> -> <V>\nb -> b\nb -> p / _ <V>\nb -> v / [ae] _\nb -> m\n";
const source = (first = FIRST, last = "p -> f") => `${first}stage last phones\n${last}\n`;

/** Compiles each text in turn with one cache, checks the result against a fresh one, and counts the stages built. */
function builtFor(...texts) {
  const kept = new Map();
  return texts.map((text) => {
    const before = kept.size;
    expect(compile(text, { cache: kept })).toEqual(compile(text));
    return kept.size - before;
  });
}

test("an edit builds only its own stage", () => {
  expect(builtFor(source(), source(), source(FIRST, "p -> k"))).toEqual([2, 0, 1]);
});

test("a stage that has only moved is kept, and its warnings have their new lines", () => {
  expect(
    compile(source())
      .warnings.map(({ code }) => code)
      .sort(),
  ).toEqual(["never-fires", "tie"]);
  expect(builtFor(source(), `// A comment\n\n${source()}`)).toEqual([2, 0]);
});

test.each([
  ["a class's members", FIRST.replace("a e\n", "a\ne -> e\n")],
  ["a context", FIRST.replace("v / [ae] _", "v / e _")],
  ["the order of lines", FIRST.replace("b -> p / _ <V>\n", "").concat("b -> p / _ <V>\n")],
  ["a repeat", FIRST.replace("[ae] _\n", "[ae]{2} _\n")],
  ["the direction", `stage first reversed\n${FIRST}`],
  ["a listed word", `${FIRST}word ab = o\n`],
])("a change to %s builds the stage again", (_, changed) => {
  expect(builtFor(source(), source(changed))).toEqual([2, 1]);
});

test("a kept stage does not escape a smaller budget", () => {
  const cache = new Map();
  compile(source(), { cache });
  expect(() => compile(source(), { cache, maxStates: 1 })).toThrow(/states/);
});

test("the command gives the same table from a cache that is warm, damaged or cannot be written", () => {
  const { folder, path } = workspace({ "a-file": "" });
  const tableWith = (cache) => {
    const call = [RULEC, "compile", inRepository("rules/french.g2p"), "-o", "-"];
    return spawnSync(process.execPath, call, { env: { XDG_CACHE_HOME: cache } }).stdout;
  };
  const shipped = readFileSync(inRepository("compiled/french.fst"));
  expect(tableWith(folder).equals(shipped)).toBe(true);
  expect(tableWith(folder).equals(shipped)).toBe(true);
  const files = readdirSync(path("rulec/stages")).map((name) => join(path("rulec/stages"), name));
  expect(files.length).toBeGreaterThan(0);
  for (const file of files) writeFileSync(file, readFileSync(file, "utf8").replace(/,1,/g, ",2,"));
  expect(tableWith(folder).equals(shipped)).toBe(true);
  expect(tableWith(path("a-file")).equals(shipped)).toBe(true);
});
