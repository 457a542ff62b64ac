import { expect, test } from "vitest";
import { doubtAboutSymbols, readSymbols } from "../../src/lexicon/symbols.js";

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
  ["notes first", "note,phone,symbol\nas in bay,e,EY\n,x,K S\nnever said,h,∅\n"],
  ["notes first, and semicolons", "Example;IPA;ARPAbet\nas in bay, day;e;EY\nas in six;x;K S\nnever said;h;∅\n"],
  ["a note of two lines", 'e\tEY\t"a long\nvowel"\nx\tK S\t"two\tphones"\nh\t∅\n'],
  ["the fence of Markdown", "```csv\ne,EY\nx,K S\nh,∅\n```\n"],
  ["colours", "\x1b[1me\x1b[0m\tEY\nx\tK S\nh\t∅\n"],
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
  ["a,A\nb,\nc,\n", /"b" has no replacement/],
  ["\na stop,p,P\nas in ship,ʃ,SH\n", /first column seems to hold notes/],
  ["\na stop\tp\tP\nas in ship\tʃ\tSH\n", /first column seems to hold notes/],
  ["a A\na B\n", /another symbol/],
  [`a A\nb ${"B".repeat(33)}\n`, /at most 32/],
])("%j is refused with its line", (text, message) => {
  expect(() => readSymbols(text)).toThrow(
    expect.objectContaining({ line: 2, message: expect.stringMatching(message) }),
  );
});

const doubt = (text) => doubtAboutSymbols(readSymbols(text), ["PAST", "PLURAL", "p", "t", "ʃ", "ˈɪ", "\u1ebd"]);

test.each(["\u0303\t~", "ʃ SH\nɪ IH\np P", "ʃ t", "ʃ S\nɪ I\nɒ p"])("%j fits the table", (text) =>
  expect(doubt(text)).toBeUndefined(),
);

test.each([
  ["SH ʃ\nIH ɪ\nP p", /maps none.*swapped: "ʃ" is a phone of the table, and "SH" is not/],
  ["S ʃ\nI ɪ\np p\nt t", /^its columns seem swapped/],
  ["P B\nL R", /^it maps none of the table's phones\. /],
])("%j does not fit the table", (text, message) => expect(doubt(text)).toMatch(message));
