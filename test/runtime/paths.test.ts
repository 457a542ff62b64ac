import fc from "fast-check";
import { afterEach, expect, test, vi } from "vitest";
import { compile } from "../../src/index.js";
import { configure, createAnalyzer, createByteStream, load, RulecError, tableInfo } from "../../src/runtime/index.js";
import { throughStream } from "../support/engines.js";

const table = (...lines) => load(compile(lines.join("\n")).bytes);
const LETTERS = [..."abdeilmnorstué"].map((letter) => `${letter} -> ${letter}`);
// More words than the compiler puts into a machine.
const LISTED = [..."abdeilmnor"].flatMap((first) =>
  [..."abdeilmn"].map((last) => `word ${first}u${last} = W ${first}`),
);
const staged = table(
  "fold ’ -> '",
  "nuclei a e i o u é",
  "onsets s t, b r",
  ...LETTERS,
  ...LISTED,
  "ts -> t͡s",
  "h -> ∅",
  "∅ -> e / # _ st",
  "class V = a e i o u é",
  "stage stress phones reversed",
  "<V> -> ˈ<V> / _ [^<V>]* #",
  "∅ -> ʔ / # _ a",
  "stage linking phones",
  "s -> z / _ ~ <V>",
  "∅ -> ə / d _ #",
);

afterEach(() => vi.restoreAllMocks());

test("a stream runs on WebAssembly unless it is told not to", () => {
  const { Instance } = WebAssembly;
  let steps = 0;
  vi.spyOn(WebAssembly, "Instance").mockImplementation(function counting(...given) {
    const { exports } = new Instance(...given);
    const walk = (...given) => {
      steps++;
      return exports.walk(...given);
    };
    return { exports: { ...exports, walk } };
  });
  const model = table(...LETTERS);
  expect(throughStream(createByteStream(model, { wasm: false }), "Stam ol")).toBe("stam ol");
  expect(steps).toBe(0);
  expect(throughStream(createByteStream(model), "Stam ol")).toBe("stam ol");
  expect(steps).toBeGreaterThan(0);
});

const lexicon = { "Os ami": "X y", "b-2": "Q", lé: "ˈe", od: "k", "M.": "m s", ж: "Z" };
const pieces = [..."aeo  sstdbrhM.,-25'’ж🙂\u0301\n\r\u00a0", "ami", "Os ", "b-2", "LE", "od", "bud", "mum ", "ts"];
const texts = fc.array(fc.constantFrom(...pieces), { maxLength: 30 }).map((items) => items.join(""));

test.each([
  {},
  { format: "phones", punctuation: false, stress: false },
  { format: "phones", separator: "_", unknown: "drop", syllables: true, form: "NFD" },
  { format: "phones", lexicon, symbols: { a: "A 1", ˈ: "" } },
  { format: "lexicon", lexicon, endLine: "" },
  { format: "jsonl", lexicon, syllables: true },
  { lexicon, syllables: true, acrossWords: false, onUnknown() {} },
])("strings, streams and the analyzer agree with the options %j", (options) => {
  const model = configure(staged, options);
  const streams = [createByteStream(model), createByteStream(model, { wasm: false })];
  const analyze = createAnalyzer(model);
  const plain = configure(model, { format: "text", acrossWords: options.format !== "lexicon" && options.acrossWords });
  const letters = (text) => text.replace(/[^\p{L}]/gu, "");
  let words = 0;
  fc.assert(
    fc.property(texts, fc.integer({ min: 1, max: 40 }), (text, size) => {
      const expected = model.transcribe(text);
      for (const stream of streams) expect(throughStream(stream, text, [size])).toBe(expected);
      const found = analyze(text);
      words += found.length;
      for (const word of found) expect(text.slice(word.start, word.end)).toBe(word.text);
      if (options.format === "lexicon") return;
      expect(letters(found.flatMap(({ phones }) => phones).join(""))).toBe(letters(plain.transcribe(text)));
      if (options.format !== "jsonl") return;
      const written = expected.split("\n").flatMap((line) => (line ? JSON.parse(line).words : []));
      const shape = ({ text, parts }) => [text, parts.map(({ letters, phones }) => [letters, phones])];
      expect(written.map(shape)).toEqual(found.map(shape));
    }),
    { seed: 11, numRuns: 250 },
  );
  expect(words).toBeGreaterThan(300);
});

test("a table runs where WebAssembly is forbidden", () => {
  const sample = fc.sample(texts, { numRuns: 100, seed: 5 });
  const { bytes } = compile([...LETTERS, ...LISTED].join("\n"));
  const expected = sample.map(load(bytes).transcribe);
  const made = vi.spyOn(WebAssembly, "Instance").mockImplementation(function refusing() {
    throw new WebAssembly.CompileError("refused by the page's policy");
  });
  expect(sample.map(load(bytes).transcribe)).toEqual(expected);
  expect(made).toHaveBeenCalled();
});

test("half of a surrogate pair is copied as it is", () => {
  expect(staged.transcribe("os \ud83d ol")).toBe("ˈos \ud83d ˈol");
});

test("a sink and a listener may use the model that calls them", () => {
  const text = "stam ж ol\n".repeat(20_000);
  const other = "brumel ".repeat(50_000);
  const [expected, pieces] = [staged.transcribe(text), []];
  createByteStream(staged).pushTo(Buffer.from(text), (bytes) => {
    staged.transcribe(other);
    pieces.push(bytes.slice());
  });
  expect(Buffer.concat(pieces).toString() === expected).toBe(true);
  const listening = configure(staged, { onUnknown: () => createAnalyzer(listening)("ol bud") });
  expect(createAnalyzer(listening)("stam ж ol")).toEqual(createAnalyzer(staged)("stam ж ol"));
});

test("a line that outgrows its arrays is transcribed whole", () => {
  const model = configure(table(`a -> ${"ʃ ".repeat(50)}`, "b -> p"));
  for (const count of [10_000, 70_000, 1])
    expect(model.transcribe("ab ".repeat(count)) === `${"ʃ".repeat(50)}p `.repeat(count)).toBe(true);
});

test.each([
  ["an entry with a hyphen, a digit or a dot", "b-2, M. ol b-25", "Q, ms ˈol b-25"],
  ["an entry of several words, in any case", "os  AMI os", "Xy ˈos"],
  ["an entry after an elision, but no elision itself", "l’od od'ol", "l'k ˈodə'ˈol"],
  ["capitals without accents", "LE le Le", "ˈe lˈe lˈe"],
  ["a foreign word", "Ж жж", "Z жж"],
  ["a word whose neighbours see its spelling", "us od", "ˈuz k"],
])("a user lexicon matches %s", (_, text, phones) => {
  expect(configure(staged, { lexicon }).transcribe(text)).toBe(phones);
});

test("a syllable starts with the longest declared onset, and has its stress mark in place of the dot", () => {
  expect(configure(staged, { syllables: true }).transcribe("obrestolmi, oe b")).toBe("o.bre.stolˈmi, oˈe b");
  expect(() => configure(table("a -> a"), { syllables: true })).toThrow("nuclei and onsets");
});

test("inserted phones and listed words keep their places", () => {
  const parts = (text) =>
    createAnalyzer(staged)(text).map((word) =>
      word.parts.map(({ start, end, phones }) => [start, end, ...phones].join(" ")),
    );
  expect(parts("od, mum")).toEqual([["0 1 ˈo", "1 2 d", "2 2 ə"], ["4 7 W m"]]);
});

test("a phone of several letters from an earlier stage is no edge for a listed word", () => {
  const model = table(...LETTERS, "x -> ˈa", "stage second", ...LETTERS, "ˈa -> A", ...LISTED);
  expect(model.transcribe("bud xbud budx")).toBe("Wb Abud budA");
});

test("a line far longer than a piece gives the words that its parts give", () => {
  const unit = "🙂 os ami, stud ";
  const count = 9000;
  const model = configure(staged, { format: "jsonl" });
  const { words } = JSON.parse(throughStream(createByteStream(model), unit.repeat(count), [50_001]));
  const expected = createAnalyzer(staged)(unit);
  expect(words).toHaveLength(count * expected.length);
  const isWrong = ({ phones, start, codePoints }, index) => {
    const [turn, own] = [Math.floor(index / expected.length), expected[index % expected.length]];
    return (
      `${phones}` !== `${own.phones}` || start !== own.start + turn * unit.length || codePoints[0] !== start - turn - 1
    );
  };
  expect(words.filter(isWrong)).toEqual([]);
});

test("more kinds of character than a row has columns pass through every stage", () => {
  const text = Array.from({ length: 3000 }, (_, index) => `${String.fromCodePoint(0x4e00 + index)} os\n`)
    .join("")
    .repeat(6);
  expect(throughStream(createByteStream(staged), text) === staged.transcribe(text)).toBe(true);
});

test("a trace outgrows its arrays, and the next one is right too", () => {
  const analyze = createAnalyzer(table(`a -> ${"ʃ ".repeat(12)}`, "b -> p"));
  const words = analyze("ab ".repeat(10_000));
  expect(words).toHaveLength(10_000);
  expect(words.at(-1)).toMatchObject({ start: 29_997, phones: [..."ʃ".repeat(12), "p"] });
  expect(analyze("b")).toMatchObject([{ start: 0, phones: ["p"] }]);
});

test("JSON has phones of any length whole", () => {
  const phones = [6, 7, 40].map((length) => "ʃ".repeat(length));
  const model = configure(table(...phones.map((phone, index) => `${"abc"[index]} -> ${phone}`)), { format: "jsonl" });
  const { words } = JSON.parse(throughStream(createByteStream(model), "a b c abc\n"));
  expect(words.map((word) => word.phones)).toEqual([...phones.map((phone) => [phone]), phones]);
});

test("lexicon rows stay with their words when thousands come twice", () => {
  const words = Array.from({ length: 5000 }, (_, index) =>
    [...`${index}`].map((digit) => "abdeilmnor"[digit]).join(""),
  );
  const rows = words.map((word) => `${word}\t${[...word].join(" ")}\n`).join("");
  const stream = createByteStream(configure(table(...LETTERS), { format: "lexicon" }));
  expect(throughStream(stream, `${words.join(" ")}\n`.repeat(2), [50_000]) === rows.repeat(2)).toBe(true);
});

test("stages that read the same way count as one pass", () => {
  expect(tableInfo(table("a -> b", "stage two", "b -> c", "stage three phones", "c -> d"))).toMatchObject({
    machines: 3,
    passes: 1,
  });
});

test("stages that multiply their input are refused", () => {
  const model = table(...Array.from({ length: 6 }, (_, index) => `stage s${index}\na -> ${"a".repeat(100)}`));
  expect(() => model.transcribe("a")).toThrow(RulecError);
  expect(() => throughStream(createByteStream(model), "a")).toThrow(RulecError);
});

test("a table over phones rewrites another's as a notation, listed words too", () => {
  const symbols = table("notation arpabet", "stage codes phones", "ˈo -> OW1", "o -> OW0", "W -> HW");
  const options = { symbols, format: "phones" };
  expect(configure(staged, options).transcribe("olo mum")).toBe("OW0 l OW1 | HW m");
  expect(configure(staged, { ...options, stress: false }).transcribe("olo")).toBe("OW l OW");
  expect(() => configure(staged, { symbols, syllables: true })).toThrow("moves the stress marks");
});
