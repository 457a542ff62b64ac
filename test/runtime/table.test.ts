import { readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { compile, createByteStream, load, TableError, tableInfo } from "../../src/index.js";
import { throughStream } from "../support/engines.js";
import { reseal } from "../support/sealed.js";

const source = readFileSync(new URL("../fixtures/sample.g2p", import.meta.url), "utf8");
const { bytes } = compile(source);
const TEXT = "Κόσμος, της μάνας!κ 🙂 σ;μ Kαι\r\nαισσ";
const PHONES = "kˈozmos, tiz mˈanaz!k 🙂 z;m ce\nes";

function codeOf(table) {
  try {
    load(table);
  } catch (error) {
    expect(error).toBeInstanceOf(TableError);
    return error.code;
  }
}

test("the same rules give the same bytes", () => {
  expect(compile(`// moved down\n${source}`, { file: "other.g2p" }).bytes).toEqual(bytes);
});

test("a stored table of format 1 opens", () => {
  expect(load(readFileSync(new URL("../fixtures/format-1.fst", import.meta.url))).transcribe(TEXT)).toBe(PHONES);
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

test("an altered table with a right checksum is refused, or runs to the end", () => {
  const outcomes = { refused: 0, ran: 0 };
  const edit = fc.tuple(fc.integer({ min: 16, max: bytes.length - 1 }), fc.oneof(fc.nat(255), fc.nat(8)));
  fc.assert(
    fc.property(fc.array(edit, { minLength: 1, maxLength: 4 }), (edits) => {
      const table = reseal(edits.reduce((altered, [at, value]) => altered.with(at, value), bytes));
      if (codeOf(table)) return void outcomes.refused++;
      const model = load(table);
      expect(model.transcribe(TEXT)).toContain("\n");
      expect(throughStream(createByteStream(model), TEXT)).toContain("\n");
      expect(tableInfo(model).states).toBeGreaterThan(0);
      outcomes.ran++;
    }),
    { seed: 3, numRuns: 2000 },
  );
  expect(Math.min(outcomes.refused, outcomes.ran)).toBeGreaterThan(200);
});
