import { buildSync } from "esbuild";
import { expect, test } from "vitest";
import { list_voices, phonemize as phonemizeClauses } from "../../dist/phonemizer.js";
import { phonemize } from "../../dist/speech/all.js";
import { inRepository } from "../support/commands.js";

test("rulec/phonemizer gives a string for each clause, without punctuation", async () => {
  expect(await phonemizeClauses("Hello, world! 3 cats.")).toEqual(["həlˈoʊ", "wˈɜːld", "θɹˈiː kˈæts"]);
  expect(await phonemizeClauses("Ye'a")).toEqual(["jˈɛə"]);
  expect(await phonemizeClauses(" ... ", "en")).toEqual([]);
  await expect(phonemizeClauses("Hallo", "de")).rejects.toThrow("must be a tag of en");
});

test("each voice that it lists can be named in every listed way", async () => {
  const [{ identifier, languages }] = await list_voices("en-gb");
  for (const name of [identifier, ...languages.map((language) => language.name)])
    expect(await phonemizeClauses("cats", name)).toEqual(["kˈæts"]);
  expect(await list_voices("fr")).toEqual([]);
});

test("rulec/speech/all takes a language tag", () => {
  expect(phonemize("Cats!", "en-us").map((points) => String.fromCodePoint(...points))).toEqual(["kˈæts!"]);
  expect(() => phonemize("Hallo", "de")).toThrow("el, en, es, fr, pt, sv");
});

test.each([
  ["rulec/speech", []],
  ["rulec/speech/es", ["es-espeak", "es", "spanish"]],
  ["rulec/phonemizer", ["en-espeak", "en-espeak-gb", "en", "english"]],
])("a bundle of %s holds no other language", (entry, expected) => {
  const stdin = { contents: `export * from "${entry}";`, resolveDir: inRepository("") };
  const { inputs } = buildSync({
    stdin,
    bundle: true,
    format: "esm",
    write: false,
    metafile: true,
    logLevel: "error",
  }).metafile;
  const data = Object.keys(inputs).flatMap(
    (file) => /(?:languages|normalize)\/(?:.*\/)?(.*)\.js/.exec(file)?.[1] ?? [],
  );
  expect(new Set(data)).toEqual(new Set(expected));
});
