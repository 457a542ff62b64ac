import { buildSync } from "esbuild";
import { expect, test } from "vitest";
import { list_voices, phonemize as phonemizeClauses } from "../../dist/phonemizer.js";
import { phonemize, speakerFor } from "../../dist/speech/all.js";
import { inRepository } from "../support/commands.js";

test("rulec/phonemizer gives a string for each clause, without punctuation", async () => {
  expect(await phonemizeClauses("Hello, world! 3 cats.")).toEqual(["həlˈoʊ", "wˈɜːld", "θɹˈiː kˈæts"]);
  expect(await phonemizeClauses("Ye'a")).toEqual(["jˈɛə"]);
  expect(await phonemizeClauses(" ... ", "en")).toEqual([]);
  await expect(phonemizeClauses("Hallo", "de")).rejects.toThrow("must be a tag of en");
});

test("each voice that it lists can be named in every listed way", async () => {
  const voices = await list_voices("en-gb");
  for (const [at, phones] of ["kˈɑːɹ", "kˈɑː"].entries())
    for (const name of [voices[at].identifier, voices[at].languages[0].name])
      expect(await phonemizeClauses("car", name)).toEqual([phones]);
  // kokoro-js asks so for its British voices.
  expect(await phonemizeClauses("car", "en")).toEqual(["kˈɑː"]);
  expect(await list_voices("fr")).toEqual([]);
});

test("rulec/speech/all takes a language tag", () => {
  expect(phonemize("Cats!", "en-us").map((points) => String.fromCodePoint(...points))).toEqual(["kˈæts!"]);
  expect(() => phonemize("Hallo", "nl")).toThrow("el, en, en-GB, es");
});

test.each([
  ["EN_gb", "car", "kˈɑː"],
  ["es-MX", "1,005", "mˈil sˈiŋko"],
  ["es_ar", "1.005", "mˈil sˈiŋko"],
  ["es-ES", "5", "θˈiŋko"],
  ["fr-BE", "70", "sɛptˈɑ̃t"],
])("speakerFor(%j) has the table and the numbers of that region", (tag, text, phones) => {
  expect(speakerFor(tag).sentences(text)[0].phones).toBe(phones.normalize("NFD"));
});

test("speakerFor warns of a region without a table, and takes a Piper voice whose `en` is British", () => {
  const warnings = [];
  const onWarning = (message) => warnings.push(message);
  const voice = {
    espeak: { voice: "en" },
    phoneme_id_map: Object.fromEntries([..."_^$kˈɑː"].map((sign, id) => [sign, [id]])),
  };
  expect(speakerFor(voice, { onWarning }).sentences("car")[0].ids).toEqual([1, 0, 3, 0, 4, 0, 5, 0, 6, 0, 2]);
  speakerFor("en-AU", { onWarning });
  expect(warnings).toEqual([expect.stringContaining("en-AU: there is no table for this region")]);
});

test.each([
  ["rulec/speech", []],
  ["rulec/speech/es", ["es-espeak", "es", "spanish"]],
  ["rulec/phonemizer", ["en-espeak", "en-espeak-gb", "en", "english", "en-GB", "en-GB-espeak", "british"]],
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
