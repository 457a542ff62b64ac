import { readFileSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  compile,
  configure,
  createAnalyzer,
  createByteStream,
  load,
  loadNumbers,
  UnknownLetterError,
  xSampa,
} from "../../src/index.js";
import { GREEK } from "../support/commands.js";
import { throughStream } from "../support/engines.js";
import { chunkSizes, texts } from "../support/random-rules.js";

const greek = load(readFileSync(GREEK));
const names = [
  { word: "iPhone", phones: ["ˈa", "i", "f", "o", "n"] },
  { word: "ΦΩΣ", phones: ["f", "ˈo", "s"] },
];

test.each([
  [{ format: "phones" }, "Καλά, όχι OK 3,5!\n\nναι", "k a l ˈa , | ˈo ç i | OK | 3 , 5 !\n\nn e"],
  [{ format: "phones", separator: "_", punctuation: false }, "«Καλά, όχι»", "k_a_l_ˈa ˈo_ç_i"],
  [{ format: "phones", wordSeparator: " # " }, " ναι  όχι ", "n e # ˈo ç i"],
  [{ format: "lexicon" }, "Της μάνας, OK!", "Της\tt i s\nμάνας\tm ˈa n a s\n"],
  [{ punctuation: false }, "— Καλά,όχι… 3,5 🙂!\n!\n", "kalˈa ˈoçi 3,5 🙂\n\n"],
  [{ unknown: "drop" }, "OK ναι café όχι ❤️", "ne ˈoçi ❤️"],
  [{ stress: false }, "όχι", "oçi"],
  [{ form: "NFD" }, "όχι é", "ˈoc\u0327i e\u0301"],
  [{ symbols: xSampa() }, "καρδιά, όχι γάλα", 'ka4Dj\\"a, "oCi G"ala'],
  [{ symbols: { ˈo: "O1", ç: "H Y", i: "" }, format: "phones" }, "όχι", "O1 H Y"],
  [{ acrossWords: false }, "της  μάνας τον πατέρα", "tis mˈanas ton patˈeɾa"],
  [{ lexicon: names, unknown: "refuse" }, "το IPHONE, το φως", "to ˈaifon, to fˈos"],
  [{ lexicon: names, stress: false, symbols: { f: "F" } }, "φως φωτο", "Fos Foto"],
])("with %j, %j gives %j from a string and from bytes", (options, input, output) => {
  const model = configure(greek, options);
  expect(model.transcribe(input)).toBe(output);
  expect(throughStream(createByteStream(model), input, [1])).toBe(output);
});

test("options add up, and leave the first model alone", () => {
  const bare = configure(configure(greek, { stress: false }), { format: "phones" });
  expect([bare, configure(bare, { stress: true }), greek].map((model) => model.transcribe("όχι"))).toEqual([
    "o ç i",
    "ˈo ç i",
    "ˈoçi",
  ]);
});

test("spans index the caller's own string, before any preparation", () => {
  const text = "\ufeff🙂  ΠΑΙΔΙ\u0301,\r\nκα\u200bι";
  const words = createAnalyzer(greek)(text);
  expect(words.map(({ start, end }) => text.slice(start, end))).toEqual(["ΠΑΙΔΙ\u0301", "κα\u200bι"]);
  expect(words[0].parts.map(({ start, end, phones }) => [text.slice(start, end), ...phones])).toEqual([
    ["Π", "p"],
    ["ΑΙ", "e"],
    ["Δ", "ð"],
    ["Ι\u0301", "ˈi"],
  ]);
});

test("JSON Lines has an object for each line, with spans in that line", () => {
  const stream = createByteStream(configure(greek, { format: "jsonl" }));
  const lines = throughStream(stream, "\ufeff🙂 ω\r\n\r\nQ").trimEnd().split("\n").map(JSON.parse);
  const parts = [{ letters: "ω", start: 3, end: 4, phones: ["o"] }];
  expect(lines).toMatchObject([
    { line: 1, words: [{ text: "ω", start: 3, end: 4, codePoints: [2, 3], phones: ["o"], parts }] },
    { line: 2, words: [] },
    { line: 3, words: [{ text: "Q", start: 0, parts: [{ unknown: true }] }] },
  ]);
});

test("unknown letters are listed with their places, or refused, and the model works on afterwards", () => {
  const seen = [];
  configure(greek, { onUnknown: (letter) => seen.push(letter) }).transcribe("ναι\n🙂 ωq 1!");
  expect(seen).toEqual([{ char: "q", offset: 8, line: 2, column: 4 }]);
  const strict = configure(greek, { unknown: "refuse" });
  expect(() => strict.transcribe("ναι ж όχι")).toThrow(UnknownLetterError);
  expect(strict.transcribe("ναι")).toBe("ne");
});

test("on any text, the general path writes what the fast one does, and words are slices of the text", () => {
  const model = load(compile("lookalike O -> σ\nfold æ -> ab\nab -> x y\nσ -> z / _ # a\nσ -> s\né -> ∅").bytes);
  const general = configure(model, { onUnknown() {} });
  const stream = createByteStream(general);
  const analyze = createAnalyzer(model);
  let words = 0;
  fc.assert(
    fc.property(texts, chunkSizes, (text, sizes) => {
      expect(general.transcribe(text)).toBe(model.transcribe(text));
      expect(throughStream(stream, text, sizes)).toBe(model.transcribe(text));
      for (const word of analyze(text)) {
        expect(text.slice(word.start, word.end)).toBe(word.text);
        words++;
      }
    }),
    { seed: 5, numRuns: 1000 },
  );
  expect(words).toBeGreaterThan(2000);
});

describe("numbers", () => {
  const copier = load(compile("").bytes);
  test.each([
    ["el", "3,5 και 1.250.", "τρία κόμμα πέντε και χίλια διακόσια πενήντα."],
    ["el", "2024, 303.000", "δύο χιλιάδες είκοσι τέσσερα, τριακόσιες τρεις χιλιάδες"],
    ["el", "1.004.000", "ένα εκατομμύριο τέσσερις χιλιάδες"],
    ["el", "1,2,3 007 -4 1-2", "ένα,δύο,τρία μηδέν μηδέν επτά μείον τέσσερα ένα-δύο"],
    ["en", "1,200.5 mp3s", "one thousand two hundred point five mp three s"],
    ["sv", "10 000 och 1 2", "tio tusen och ett två"],
    ["pt", "16", "dezasseis"],
  ])("in %s, %j is %j", async (language, input, output) => {
    expect(configure(copier, { numbers: await loadNumbers(language) }).transcribe(input)).toBe(output);
  });

  test("each word of a number has the number's span", async () => {
    const words = createAnalyzer(configure(greek, { numbers: await loadNumbers("el") }))("ω 21 ω");
    expect(words.map(({ text, phones }) => [text, phones.join("")])).toEqual([
      ["ω", "o"],
      ["21", "ˈikosi"],
      ["21", "ˈena"],
      ["ω", "o"],
    ]);
  });
});

test("through stages, phones keep their letters, and stay whole where a later stage copies them", () => {
  const staged = load(compile("c -> t͡s\nh -> ∅\na -> a\nn -> n\nstage stress reversed\nan -> ˈã / _ #").bytes);
  expect(createAnalyzer(staged)("Chan")[0].parts.map(({ letters, start, phones }) => [letters, start, phones])).toEqual(
    [
      ["c", 0, ["t͡s"]],
      ["h", 1, []],
      ["an", 2, ["ˈã"]],
    ],
  );
  expect(configure(staged, { stress: false, symbols: { t͡s: "C" } }).transcribe("Chan")).toBe("Cã");
});
