import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import normalize from "../../dist/normalize/el.js";
import { configure, createAnalyzer, createByteStream, load } from "../../src/runtime/index.js";
import { inRepository } from "../support/commands.js";

const table = (name) => load(readFileSync(inRepository(`compiled/${name}.fst`)));
const greek = configure(table("greek"), { inline: true });

test.each([
  [{}, "Ναι [[ΝAɪ t͡ʃ2]], 2", "ne ΝAɪ t͡ʃ2, 2"],
  [{ normalize }, "2 [[2 km]] 2", "ðˈio 2 km ðˈio"],
  [{ symbols: "x-sampa", syllables: true }, "όχι [[ˈoçi]]", '"o.Ci ˈoçi'],
  [{ stress: false }, "[[ˈoçi]]", "oçi"],
  [{ punctuation: false, unknown: "refuse" }, "ναι, [[q-q]]!", "ne q-q"],
  [{ form: "NFD" }, "[[ç]]", "c\u0327"],
  [{ lexicon: { ναι: "j a" } }, "Ναι [[Ναι]]", "ja Ναι"],
  [{ format: "phones" }, "[[həlˈoʊ t͡ʃiːz]]", "h ə l ˈoʊ | t͡ʃ iː z"],
  [{ format: "phones" }, "[[k ˈa t]] [[ts a | b]]", "k ˈa t | ts a | b"],
  [{ format: "lexicon" }, "ναι [[ˈab]]", "ναι\tn e\nˈab\tˈa b\n"],
  [{ format: "words", normalize, punctuation: false }, "2, [[a, 2]].", "δύο [[a, 2]]"],
  [{}, "[[ναι\nναι]] [[]]ναι [[[a]]] [[𝼆]]", "[[ne\nne]] ne [a] 𝼆"],
  [{}, "\ufdd0\ufde0ναι", "\ufffd\ufffdne"],
  [{ inline: false }, "[[ναι]]", "[[ne]]"],
])("with %o, %j gives %j, as a string and as a stream", (options, text, expected) => {
  const model = configure(greek, options);
  expect(model.transcribe(text)).toBe(expected);
  const stream = createByteStream(model);
  const pieces = [...Buffer.from(text)].map((byte) => stream.push(Uint8Array.of(byte)));
  expect(Buffer.concat([...pieces, stream.end()]).toString()).toBe(expected);
});

test("inline phones pass a table over phones unchanged, and in ARPAbet spaces separate them", () => {
  const options = { inline: true, symbols: table("notations/en-arpabet"), format: "phones" };
  expect(configure(table("english"), options).transcribe("bee [[b AY1]]")).toBe("B IY1 | b AY1");
});

test("each word in brackets has their span, in the analyzer and in jsonl", () => {
  const text = "ναι [[ab ˈc]] ναι";
  const words = createAnalyzer(greek)(text);
  expect(words.map(({ start, end, phones }) => [start, end, phones.join(" ")])).toEqual([
    [0, 3, "n e"],
    [4, 13, "a b"],
    [4, 13, "ˈc"],
    [14, 17, "n e"],
  ]);
  expect(JSON.parse(configure(greek, { format: "jsonl" }).transcribe(text)).words).toMatchObject(words);
  expect(words[1].parts.map(({ letters }) => letters)).toEqual(["a", "b"]);
});

test("brackets are found all along a line that is read in pieces", () => {
  expect(greek.transcribe("ναι [[A B]] ".repeat(7000))).toBe("ne A B ".repeat(7000));
});
