import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import fc from "fast-check";
import { expect, test } from "vitest";
import { bytesExpression } from "../../src/export/module.js";
import { compile, configure, createByteStream, load, RulecError, TableError, tableInfo } from "../../src/index.js";
import { GREEK } from "../support/commands.js";
import { throughStream } from "../support/engines.js";
import { reseal } from "../support/sealed.js";

const fixture = (name) => new Uint8Array(readFileSync(new URL(`../fixtures/${name}`, import.meta.url)));
const source = new TextDecoder().decode(fixture("sample.g2p"));
const { bytes } = compile(source);
const TEXT = "Κόσμος, της μάνας!κ 🙂 σ;μ Kαι\r\nαισσ";
const PHONES = "kˈozmos, tiz mˈanaz!k 🙂 z;m ce\nes";
const EVERY_FEATURE = "Dr. IŞIK had read the stоn pâshkin, internationalist!";
const WITH_PARTS = "Unhappiness, two books, bookbookehappys unbooked";

function codeOf(table, use = load) {
  try {
    use(table);
  } catch (error) {
    expect(error).toBeInstanceOf(TableError);
    return error.code;
  }
}

test("the same rules give the same bytes", () => {
  expect(compile(`// moved down\n${source}`, { file: "other.g2p" }).bytes).toEqual(bytes);
});

test("a stored table of format 1 opens", () => {
  expect(load(fixture("format-1.fst")).transcribe(TEXT)).toBe(PHONES);
});

test("a stored table of format 2 opens, with every feature", () => {
  const model = load(fixture("format-2.fst"));
  expect(model.transcribe(EVERY_FEATURE)).toBe("doktˈor ısˈık hˈat rˈet  istˈom paScˈin, internaSonalˈist!");
  expect(configure(model, { symbols: "ipa", syllables: true }).transcribe("pashtrak")).toBe("paʃˈtrak");
});

test("a stored table of format 3 opens, with its parts", () => {
  expect(load(fixture("format-3.fst")).transcribe(WITH_PARTS)).toBe("ənhæpinəs, two B, bʊkJOINbʊkɛhæpiz unbooked");
});

test("a context longer than the deepest chain of links still matches", () => {
  const context = "b{30}".repeat(10);
  const model = load(compile(`a -> a\nb -> b\nc -> c\na -> x / c ${context} _`).bytes);
  const lastPhones = [299, 300, 301].map((count) => model.transcribe(`c${"b".repeat(count)}a`).at(-1));
  expect(lastPhones).toEqual(["a", "x", "a"]);
});

test("a listed word is found however much it shares with the one before", () => {
  const words = Array.from({ length: 160 }, (_, at) => `${"a".repeat(1 + (at >> 2))}${["b", "c", "𐌰", "𐌱"][at % 4]}`);
  const model = load(compile(words.map((word, at) => `word ${word} = ${"p ".repeat(at >> 2)}x${at}`).join("\n")).bytes);
  expect(model.table.machines[0].wordList).toBeDefined();
  expect(words.map((word) => model.transcribe(word))).toEqual(words.map((_, at) => `${"p".repeat(at >> 2)}x${at}`));
});

test("a table is embedded as text that closes nothing, and gzips about as well as the file", () => {
  const greek = new Uint8Array(readFileSync(GREEK));
  for (const table of [greek, Uint8Array.from({ length: 256 }, (_, byte) => byte)]) {
    const expression = bytesExpression(table);
    expect(Buffer.compare(new Function(`return ${expression}`)(), table)).toBe(0);
    expect(expression.split('"')).toHaveLength(3);
    expect(expression.split('"')[1]).toMatch(/^[ -~]+$/);
    expect(expression.split('"')[1]).not.toMatch(/[$&'/<>\\`]/);
  }
  expect(gzipSync(bytesExpression(greek)).length).toBeLessThan(1.1 * gzipSync(greek).length);
});

test("a table loads from a buffer or from any offset, and does not depend on its bytes afterwards", () => {
  const padded = Uint8Array.of(0, ...bytes);
  const models = [load(padded.subarray(1)), load(padded.buffer.slice(1))];
  padded.fill(0);
  expect(models.map((model) => model.transcribe(TEXT))).toEqual([PHONES, PHONES]);
});

test("other files and later formats are told apart from damage", () => {
  expect(codeOf(new Uint8Array())).toBe("not-a-table");
  expect(codeOf(Buffer.from(source))).toBe("not-a-table");
  expect(codeOf(bytes.with(4, 99))).toBe("version");
});

test("every truncation and every flipped bit is refused", () => {
  for (let at = 4; at < bytes.length; at++) {
    expect(codeOf(bytes.slice(0, at))).toBe("damaged");
    expect(codeOf(bytes.with(at, bytes[at] ^ (1 << (at % 8))))).toBeDefined();
    if (at >= 16) expect(codeOf(reseal(bytes.slice(0, at)))).toBe("damaged");
  }
});

test.each([
  ["format-1.fst", TEXT],
  ["format-2.fst", `${EVERY_FEATURE}\n`],
  ["format-3.fst", `${WITH_PARTS}\n`],
])("%s, altered under a right checksum, is refused or runs the same on WebAssembly and JavaScript", (name, text) => {
  const stored = fixture(name);
  const outcomes = { refused: 0, ran: 0 };
  const flip = fc.integer({ min: 0, max: 7 }).map((bit) => (byte) => byte ^ (1 << bit));
  const change = fc.oneof(
    flip,
    flip,
    fc.nat(255).map((value) => () => value),
  );
  const edit = fc.tuple(fc.integer({ min: 16, max: stored.length - 1 }), change);
  const options = [
    {},
    { format: "jsonl" },
    { format: "phones", symbols: "ipa", syllables: true, lexicon: { had: "h" } },
  ];
  const outcome = (model, wasm, own) => {
    try {
      return throughStream(createByteStream(configure(model, own), { wasm }), text);
    } catch (error) {
      expect(error).toBeInstanceOf(RulecError);
      return error.message;
    }
  };
  fc.assert(
    fc.property(fc.noBias(fc.array(edit, { minLength: 1, maxLength: 3 })), (edits) => {
      const table = reseal(edits.reduce((altered, [at, alter]) => altered.with(at, alter(altered[at])), stored));
      if (codeOf(table)) return void outcomes.refused++;
      outcomes.ran++;
      const model = load(table);
      expect(model.transcribe(text)).toContain("\n");
      expect(tableInfo(model).machines).toBeGreaterThan(0);
      expect(outcome(model, true, {})).toBe(model.transcribe(text));
      for (const own of options) expect(outcome(model, false, own)).toBe(outcome(model, true, own));
    }),
    { seed: Number(process.env.SEED ?? 3), numRuns: Number(process.env.RUNS ?? 850) },
  );
  expect(Math.min(outcomes.refused, outcomes.ran)).toBeGreaterThan(100);
});
