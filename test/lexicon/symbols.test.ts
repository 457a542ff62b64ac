import { expect, test } from "vitest";
import { mapsAnyOf, readSymbols } from "../../src/lexicon/symbols.js";

const read = (text) => Object.fromEntries(readSymbols(text));

test.each([
  ["tabs", "e\tEY\nx\tK S\nh\t∅\n"],
  ["spaces and comments", "// symbols\ne  EY // long\nx K S\n\nh ∅"],
  ["tabs that line up, or part symbols", "e\t\tEY\t// long\nx\tK\tS\nh\t∅\n"],
  ["quotes", '"e"\t"EY"\n"x"\t"K S"\n"h"\t"∅"\n'],
  ["notes", "e\tEY\ta vowel\nx\tK S\tok\nh\t∅\t\n"],
  ["commas", 'e,EY\nx,"K S"\n,\nh, ∅\n'],
  ["a named delimiter", "sep=;\r\ne;EY\r\nx;K S\r\nh;∅\r\n"],
  ["a title and a header", "My symbols\nphone,symbol,note\ne,EY,ok\nx,K S,\nh,∅,\n"],
  ["a header in another order", "\ufeffNote\tSymbol\tIPA\nok\tEY\te\n\tK S\tx\n\t∅\th\n"],
  ["notations for a header", "IPA\tARPAbet\ne\tEY\nx\tK S\nh\t∅\n"],
])("a symbol file may have %s", (_, text) => expect(read(text)).toEqual({ e: "EY", x: "K S", h: "" }));

test("quotes and commas can be symbols", () => {
  const symbols = { ˈ: '"', "²": '""', ˌ: ",", a: "A" };
  for (const gap of "\t ") expect(read('ˈ "\n² ""\nˌ ,\na A\n'.replaceAll(" ", gap))).toEqual(symbols);
  expect(read('ˈ,""""\n²,""""""\nˌ,","\na,A\n')).toEqual(symbols);
});

test.each([
  ["a A\nb\n", /no replacement/],
  ["a\tA\ta vowel\nb\t\tunsure\n", /no replacement/],
  ["a A\na B\n", /another symbol/],
  [`a A\nb ${"B".repeat(33)}\n`, /at most 32/],
])("%j is refused with its line", (text, message) => {
  expect(() => readSymbols(text)).toThrow(
    expect.objectContaining({ line: 2, message: expect.stringMatching(message) }),
  );
});

test("symbols apply to a phone if they name a part of it", () => {
  expect(mapsAnyOf(readSymbols("\u0303\t~"), ["t", "\u1ebd"])).toBe(true);
  expect(mapsAnyOf(readSymbols("EY\te"), ["t", "e"])).toBe(false);
});
