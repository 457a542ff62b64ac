import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";
import { SHIPPED_LANGUAGES } from "../../src/support/shipped.js";
import { inRepository } from "../support/commands.js";

const PROGRAM = `
  const { configure, loadNumbers } = await import("rulec");
  const text = "Dr. Ana, 21.3.2024, 9:30: 2 000 000 € (-3,5 %)! XIV km? 1000000, 2000000000.";
  const results = {};
  for (const tag of ${JSON.stringify(Object.keys(SHIPPED_LANGUAGES))}) {
    const { default: speaker } = await import("rulec/speech/" + tag);
    const { default: model } = await import("rulec/" + tag);
    results[tag] = [configure(model, { numbers: await loadNumbers(tag), format: "jsonl" }).transcribe(text)];
    for await (const { phones } of speaker.follow(text)) results[tag].push(phones);
  }
  const { phonemize, list_voices } = await import("rulec/phonemizer");
  const inWords = async (tag, line) => (await loadNumbers(tag))(line)[0].text;
  const numbers = [await inWords("es_MX", "1,000.5"), await inWords("de", "1.000")];
  console.log(JSON.stringify({ results, numbers, kokoro: [await phonemize("2 cats"), await list_voices()] }));`;

/** The parts that React Native lacks, or lacked not long ago. */
const LIKE_HERMES = `
  for (const name of ["Locale", "PluralRules", "Segmenter", "ListFormat", "DisplayNames"]) delete Intl[name];
  delete Intl.NumberFormat.prototype.formatToParts;
  for (const name of ["WebAssembly", "structuredClone", "ReadableStream", "TransformStream"]) delete globalThis[name];
  globalThis.TextDecoder = class extends TextDecoder {
    constructor(label = "utf-8", options) {
      if (!/^utf-?8$/i.test(label)) throw new RangeError("Unknown encoding: " + label);
      super(label, options);
    }
  };`;

const run = (prelude) =>
  JSON.parse(
    execFileSync(process.execPath, ["--input-type=module", "-e", prelude + PROGRAM], {
      cwd: inRepository(""),
      encoding: "utf8",
    }),
  );

test("every speaker and loadNumbers say the same without what React Native lacks, and with no Intl at all", () => {
  const full = run("");
  expect(full.numbers).toEqual(["mil punto cinco", "eintausend"]);
  expect(full.results.en.at(-1)).toContain("mˈɪl");
  expect(run(LIKE_HERMES)).toEqual(full);
  expect(run(`${LIKE_HERMES} delete globalThis.Intl;`)).toEqual(full);
});
