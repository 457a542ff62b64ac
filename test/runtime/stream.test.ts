import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { compile, configure, createAnalyzer, createByteStream, EncodingError, load } from "../../src/index.js";
import { throughStream } from "../support/engines.js";

const model = load(compile(readFileSync(new URL("../fixtures/sample.g2p", import.meta.url), "utf8")).bytes);

test("a line's output is complete once its line end is in", () => {
  const stream = createByteStream(model);
  expect(Buffer.from(stream.push(Buffer.from("της\n"))).toString()).toBe("tis\n");
  expect(Buffer.from(stream.push(Buffer.from("κι\r"))).toString()).toBe("ci\n");
  expect(stream.push(Buffer.from("\n"))).toHaveLength(0);
});

test.each([
  ["words", "της μάνας… ", "tiz mˈanas… "],
  ["one word", "και", "ce"],
  ["decomposed letters", "α\u0301", "ˈa"],
  ["marks", "\u0305", "\u0305"],
  ["foreign look-alikes", "K", "K"],
])("a line of %s far longer than any buffer is transcribed whole", (_, piece, phones) => {
  const text = piece.repeat(70_000);
  expect(model.transcribe(text) === phones.repeat(70_000)).toBe(true);
  expect(throughStream(createByteStream(model), text, [100_003]) === phones.repeat(70_000)).toBe(true);
});

test("the longest outputs do not overrun the buffers", () => {
  const wordy = load(compile(`a -> ${"ʃ".repeat(16)}\nb -> ${"ḁ".repeat(200)}`).bytes);
  const text = "a".repeat(200_000) + "b".repeat(20_000);
  const expected = "ʃ".repeat(3_200_000) + "ḁ".repeat(4_000_000);
  expect(throughStream(createByteStream(wordy), text) === expected).toBe(true);
  expect(wordy.transcribe(text) === expected).toBe(true);
});

test.each([
  ["a stray byte", [0xe1, 0x20]],
  ["a lone continuation", [0x80]],
  ["an overlong form", [0xe0, 0x80, 0x80]],
  ["a surrogate", [0xed, 0xa0, 0x80]],
  ["a cut character", [0xe2, 0x80]],
  ["the byte that no text has", [0xff]],
])("%s is an error with its offset, wherever the chunks are cut", (_, bad) => {
  const stream = createByteStream(model);
  for (const size of [1, 2, 3, 100]) {
    const run = () => throughStream(stream, Buffer.concat([Buffer.from("…κι\n"), Buffer.from(bad)]), [size]);
    expect(run).toThrow(expect.objectContaining({ constructor: EncodingError, offset: 8, byte: bad[0] }));
  }
  expect(throughStream(stream, "κι")).toBe("ci");
});

test("a bad byte in any of many lines ends the output there, whichever block it is in", () => {
  const stream = createByteStream(model);
  for (let line = 0; line < 200; line += 7) {
    const input = Buffer.concat([
      Buffer.from(`${"και\r\n".repeat(line)}κα`),
      Buffer.of(0xce),
      Buffer.from("\nτης".repeat(200 - line)),
    ]);
    let output = "";
    const run = () => stream.pushTo(input, (bytes) => (output += Buffer.from(bytes)));
    expect(run).toThrow(expect.objectContaining({ line: line + 1, column: 5 }));
    expect(output).toBe(`${"ce\n".repeat(line)}ka`);
  }
});

test("a kernel that passes its cap is replaced, and its models go on as before", () => {
  const own = load(compile(readFileSync(new URL("../fixtures/sample.g2p", import.meta.url), "utf8")).bytes);
  const spaced = configure(own, { format: "phones", lexicon: { και: "k" } });
  const [stream, analyze] = [createByteStream(spaced), createAnalyzer(own)];
  const text = "της μάνας και\n";
  const results = () => [own.transcribe(text), Buffer.from(stream.push(Buffer.from(text))).toString(), analyze(text)];
  const before = results();
  const kernel = [...own.table.kernels.values()][0];
  kernel.cap = 0;
  expect(results()).toEqual(before);
  expect([...own.table.kernels.values()][0]).not.toBe(kernel);
});

test("a line with a hundred thousand different characters is copied whole", () => {
  const text = Array.from({ length: 100_000 }, (_, index) => String.fromCodePoint(0x30000 + index)).join("");
  expect(throughStream(createByteStream(model), `${text} κι`) === `${text} ci`).toBe(true);
});

test.each([
  ["a reversed stage", "stage back reversed\nά -> X / _ β* #\nβ -> b", "άβάββ ", "άbXbb ", "άbXbb ", "άbXbb "],
  ["a context across words", "a -> a\nb -> b\nb -> p / _ ~ a\na -> x / b ~ _", "ab ", "ap ", "xp ", "xb "],
])("%s reads a line of several stretches as one", (_, rules, piece, first, middle, last) => {
  const staged = load(compile(rules).bytes);
  const [text, expected] = [piece.repeat(100_000), first + middle.repeat(99_998) + last];
  expect(throughStream(createByteStream(staged), text, [70_001]) === expected).toBe(true);
  expect(configure(staged, { form: "NFC" }).transcribe(text) === expected).toBe(true);
});
