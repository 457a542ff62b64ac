import { describe, expect, it } from "vitest";
import { formatDiagnostic, problems, RuleError } from "../../src/rules/diagnostics/catalogue.js";
import { parseRules } from "../../src/rules/parse/parse.js";

const FILES = {
  loop: 'include "main"',
  "rows.tsv": "ab\ta b\nba\t\nca\tk a\n",
  "empty.tsv": "",
};
function include(path) {
  if (path.startsWith("deep")) return { file: path, source: `include "${path}+"` };
  if (path === "main" || path in FILES) return { file: path, source: FILES[path] ?? "" };
  throw new Error("no such file");
}
const diagnose = (source) => parseRules(source, { file: "main", include }).diagnostics;
const codes = (source) => diagnose(source).map(({ code }) => code);
const marked = ({ span }) => [...span.source].slice(span.column - 1, span.column - 1 + span.length).join("");
const lines = (count, line) => Array.from({ length: count }, (_, index) => line(index)).join("\n");
const han = (index) => String.fromCodePoint(0x4e00 + index);

/** The code, a source with that one problem, and the text that it marks. Defaults for a, b and c are added. */
const CASES = [
  ["invisible-character", "😀a\u200b -> x", "\u200b"],
  ["invisible-character", "a -> x\u0007// y", "\u0007"],
  ["invisible-character", "\u202e // y", "\u202e"],
  ["bad-piece", "word abca = x\nsuffix -a = y", "-a"],
  ["restoring-prefix", "word abca = x\nprefix a for b = y", "b"],
  ["too-many-restorations", `word abca = x\n${lines(65, (index) => `suffix a for ${han(index)} = y`)}`],
  ["parts-out-of-place", "stage late phones\nsuffix a = y", "suffix a = y"],
  ["bad-shortest-stem", "word abca = x\nstems min 65", "65"],
  ["second-shortest-stem", "word abca = x\nstems min 2\nstems min 3", "stems min 3"],
  ["repeated-affix", "word abca = x\nsuffix a = y\nsuffix A = z", "suffix A = z"],
  ["parts-without-stems", "word abc = x\nsuffix a = y", "suffix a = y"],
  ["line-too-long", `class C = ${"a ".repeat(5000)}\n<C> -> x`],
  ["too-many-rules", "a -> x\n".repeat(500_001), "a -> x"],
  ["unreadable-include", 'include "lost"\n<FromThere> -> x', "lost"],
  ["include-cycle", 'include "loop"', "main"],
  ["include-too-deep", 'include "deep"'],
  ["malformed-statement", "class V a b\n<V> -> x", "class V a b"],
  ["malformed-statement", "class <V> = a b\n<V> -> x"],
  ["malformed-statement", "class = a b"],
  ["malformed-statement", "include other.g2p\n<FromThere> -> x"],
  ["malformed-statement", "fold a -> b c"],
  ["malformed-statement", "fold a"],
  ["malformed-statement", "test ab -> a b"],
  ["malformed-statement", "allow"],
  ["malformed-statement", "stage reversed"],
  ["too-many-stages", `${"stage s\n".repeat(16)}stage last`, "stage last"],
  ["malformed-statement", "language"],
  ["malformed-statement", "language el en"],
  ["bad-language", "language Greek", "Greek"],
  ["bad-language", "language pt_BR // y", "pt_BR"],
  ["conflicting-language", "language el-GR\nlanguage el-CY", "el-CY"],
  ["hash-comment", "# vowels (all of them = 5", "#"],
  ["missing-arrow", "a > b / _ c", "a > b / _ c"],
  ["wrong-arrow", "a => x", "=>"],
  ["wrong-arrow", "a = x", "="],
  ["wrong-arrow", "fold q = a", "="],
  ["second-arrow", "a -> x -> y", "->"],
  ["second-arrow", "a -> x / _ b -> y", "->"],
  ["context-before-arrow", "a / _ b -> x", "/"],
  ["missing-slash", "a -> x # _ b", "_"],
  ["cramped-slash", "a -> z/ _ b", "z/"],
  ["cramped-slash", "a -> z /_b", "/_b"],
  ["missing-place", "a -> x / b  // y", "/ b"],
  ["second-place", "a -> x / b _ c _", "/ b _ c _"],
  ["missing-phones", "a -> / _ b", "->"],
  ["missing-phones", "test a ="],
  ["nothing-among-phones", "a -> x ∅", "∅"],
  ["bad-phone", 'a -> "x\\u{20}"'],
  ["too-many-phones", `a -> ${"x ".repeat(65)}`],
  ["too-many-phones", `a -> ${"x".repeat(201)}`],
  ["curly-quotes", "a -> x “∅”", "“∅”"],
  ["hash-among-phones", "a -> x # the default", "#"],
  ["empty-target", "-> x", "-"],
  ["insertion-everywhere", "∅ -> x / a? _", "∅"],
  ["empty-target", "a? b? -> x", "a? b?"],
  ["unbounded-target", "a+ -> x", "a+"],
  ["boundary-in-target", "# a -> x", "#"],
  ["boundary-in-target", "a(b|~) -> x", "~"],
  ["target-too-long", "(abc){22} -> x"],
  ["stray-sign", "a -> x / _ b|c|a", "|"],
  ["stray-sign", "a) -> x", ")"],
  ["stray-sign", "a -> x / _ [#b]", "#"],
  ["stray-sign", "a -> x / _ b / c _", "/"],
  ["stray-sign", "class V = a b # (vowels)", "#"],
  ["unclosed-bracket", "(a|b -> x", "("],
  ["unclosed-bracket", "a -> x / [bc _"],
  ["unclosed-bracket", "class V = a\na -> x / _ <V", "<V"],
  ["nested-too-deep", `${"(".repeat(21)}a${")".repeat(21)} -> x`, "("],
  ["nested-too-deep", `a -> x / _ ${"(".repeat(9000)}`, "("],
  ["nested-too-deep", `${lines(5000, (n) => `class C${n} = <C${n + 1}>`)}\nclass C5000 = a`, "C4979"],
  ["bad-escape", "a\\b -> x", "\\b"],
  ["bad-escape", "\\u{110000} -> x"],
  ["bad-escape", 'a -> "\\u{d800}"'],
  ["unmatchable-character", "a\\u{200b} -> x", "\\u{200b}"],
  ["unmatchable-character", "a\\ b -> x"],
  ["unmatchable-character", "class V = \\u{a}"],
  ["nothing-to-repeat", "a -> x / * _", "*"],
  ["nothing-to-repeat", `a${"?".repeat(9000)} -> x`, "?"],
  ["bad-repeat", "a{3,1} -> x", "{3,1}"],
  ["bad-repeat", "a -> x / _ {b,c}", "{b,c}"],
  ["repeat-too-large", "a -> x / b{33} _", "{33}"],
  ["repeat-too-large", `a -> x / b{1,${"9".repeat(400)}} _`],
  ["too-large", "a -> x / ((b{32}){32}){32} _"],
  ["too-large", "a -> x / ((((){32}){32}){32}){32} _"],
  ["too-large", `${lines(3, (n) => `class C${n} = ${"a".repeat(9000 + n)}`)}\nclass D = <C0> <C1> <C2>`, "D"],
  ["empty-set", "a -> x / _ []", "[]"],
  ["range-in-set", "[a-c] -> x", "a-c"],
  ["bad-set-member", "fold æ -> ab\n[æ] -> x", "æ"],
  ["unknown-class", "<V> -> x", "<V>"],
  ["unknown-class", "class W = <V>\n<W> -> x", "<V>"],
  ["duplicate-class", "class V = a\nclass V = b", "V"],
  ["empty-class", "class V =\n<V> -> x", "V"],
  ["class-cycle", "class A = <B>\nclass B = a <A>\n<A> -> x", "<A>"],
  ["misplaced-class", "class V = a\nfold <V> -> a", "<V>"],
  ["long-member-in-set", "class V = a bc\na -> x / _ [^<V>]", "<V>"],
  ["unbound-class", "class V = a\n(<V>|b) -> <V> / _ c", "<V>"],
  ["unequal-classes", "class A = a b\nclass B = x\n<A> -> ˈ<B>", "ˈ<B>"],
  ["too-many-variants", "class V = a b c\n<V><V><V><V><V><V><V><V><V><V> -> <V><V><V><V><V><V><V><V><V><V>"],
  ["class-like-phone", "class Voiced = a\n<Voiced> -> <Voicd>", "<Voicd>"],
  ["zero-for-nothing", "a -> 0 / _ b", "0"],
  ["zero-for-nothing", "a -> Ø", "Ø"],
  ["zero-for-nothing", "0 -> x / a _ b", "0"],
  ["regex-sign", "a -> x / _ b$", "$"],
  ["regex-sign", "a -> x / ^ _", "^"],
  ["regex-sign", "a -> x / _ . b", "."],
  ["regex-sign", "a$ -> x", "$"],
  ["features", "a -> x / _ [-cab]", "[-cab]"],
  ["features", "a -> [+voice]", "[+voice]"],
  ["set-among-phones", "[ab] -> [p t k]", "[p t k]"],
  ["set-among-phones", "a -> x (p|t)", "(p|t)"],
  ["set-among-phones", "[bc] a -> [p t] a", "[p t]"],
  ["set-among-phones", "a -> x [p][t]", "[p][t]"],
  ["slashed-phones", "a -> /p a/", "/p a/"],
  ["edge-inside-word", "a -> o\nstage second\nb -> p / _ #", "#"],
  ["edge-inside-word", "allow copies\nb -> p / _ #", "#"],
  ["phones-run-together", "[abc] -> s t\nstage second phones\nst -> x", "st"],
  ["phones-run-together", "[abc] -> p r a\nnuclei a\nonsets pr", "pr"],
  ["lookalike-phone", "[abc] -> ɡ n\nclass Velar = k g\nstage second phones\nn -> ŋ / _ <Velar>"],
  ["lookalike-phone", "[abc] -> ɡ l a\nnuclei a\nonsets g l", "g"],
  ["spelling-among-phones", "[abc] -> x\nstage second phones\nb -> p", "b"],
  ["spelling-among-phones", "[abc] -> x\nstage second phones\nword cab = k a p", "cab"],
  ["stage-named-phones", "[abc] -> aa\nstage phones\na -> b", "stage phones"],
  ["groups-in-set", "a -> x / _ [bc cc]", "[bc cc]"],
  ["groups-in-set", "a -> x / _ [b,c]", "[b,c]"],
  ["hash-after-context", "a -> x / _ # # cab", "#"],
  ["bad-word-file", 'words "empty.tsv"', "empty.tsv"],
  ["words-over-phones", 'stage s phones\nwords "rows.tsv"', "rows.tsv"],
  ["skipped-word", 'words "rows.tsv"'],
  ["unreadable-include", 'words "lost"', "lost"],
  ["repeated-word", "word ab = x\nword AB = y", "word AB = y"],
  ["onsets-without-nuclei", "onsets p r", "onsets p r"],
  ["unknown-class", "nuclei a <V>", "<V>"],
  ["declaration-as-rule", "allow copies\nword ab -> x", "word ab -> x"],
  ["arrow-in-word-line", "word ab => x", ">"],
  ["malformed-statement", "word ab x"],
  ["malformed-statement", "case insensitive"],
  ["missing-place", "word ab = x / c"],
  ["bare-class-name", "class B = b\na -> x / _ B", "B"],
  ["comma-in-class", "class V = a, b, c", ","],
  ["bad-fold-source", "fold ab -> c", "ab"],
  ["conflicting-mapping", "fold q -> a\nfold Q -> b", "Q"],
  ["conflicting-mapping", "lookalike 4 -> a\nlookalike 4 -> b", "4"],
  ["fold-cycle", "fold q -> qq\nfold r -> q", "q"],
  ["fold-cycle", "fold \\u{301} -> á"],
  ["fold-too-long", "fold q -> abcabcabc", "abcabcabc"],
  ["fold-too-long", lines(33, (n) => `fold ${han(n)} -> ${han(n + 1)}`), han(1)],
  ["bad-lookalike-source", "lookalike á -> a", "á"],
  ["bad-lookalike-result", "lookalike 4 5 -> z", "z"],
  ["bad-lookalike-result", "lookalike 4 -> ab", "ab"],
  ["no-default", "a -> x / _ bz\nz -> z / a _", "z"],
].map(([code, source, text]) => ({ code, source, text, title: JSON.stringify(source.slice(0, 40)) }));

describe("the catalogue", () => {
  it.each(CASES)("reports $code, and nothing else, for $title", ({ code, source, text }) => {
    const found = diagnose(`${source}\n[abc] -> x`);
    expect(found.map((diagnostic) => diagnostic.code)).toEqual([code]);
    expect(formatDiagnostic(found[0])).not.toContain("undefined");
    if (text) expect(marked(found[0])).toBe(text);
  });

  it("counts the skipped rows of a word file beyond the first hundred", () => {
    const source = "ab\ta b\n".repeat(200) + "ba\t\n".repeat(103);
    const { diagnostics } = parseRules('words "w.tsv"', { include: (file) => ({ file, source }) });
    expect(diagnostics).toHaveLength(101);
    expect(diagnostics[100].message).toBe("3 more rows of this file are left out");
  });

  it.each([
    ["word ten -> t i n", "warning", "word ten = t i n"],
    ["word New York→n u // a city", "warning", "word New York = n u"],
    ["Word ten -> t i n / a ~ _", "warning", "word ten = t i n / a ~ _"],
    ["word ten => t i n", "warning", "word ten = t i n"],
    ["Class V -> a", "warning", "class V = a"],
    ["notation rs -> ʂ", "warning", "notation rs = ʂ"],
    ["nuclei a -> e", "warning", "nuclei a e"],
    ["onsets p -> r", "warning", "onsets p r"],
    ['words "w.tsv" -> a', "warning", 'words "w.tsv"'],
    ["case sensitive -> yes", "warning", "case sensitive"],
    ["class V -> a e", "error", "class V = a e"],
    ["test ten -> t i n", "error", "test ten = t i n"],
  ])("shows %j without its arrow", (source, severity, meant) => {
    const found = diagnose(`allow copies\n${source}`).map((one) => [one.severity, one.remedy.split("\n")[0]]);
    expect(found).toEqual([[severity, `Write it like this: ${meant}`]]);
  });

  it("lets a keyword be meant as a target", () => {
    const rules = ["word -> w", "(word) s -> z", "words -> z", "word a = > b", "stage s phones", "WORD w -> w"];
    expect(codes(`allow copies\n${rules.join("\n")}`).filter((code) => /declaration|arrow/.test(code))).toEqual([]);
  });

  it("lets a sign be meant", () => {
    expect(codes('a -> "0" / _ \\$\n. -> ∅\nb -> x / _ .\nb -> b\na -> a')).toEqual([]);
  });

  it("has no entry that the cases do not reach", () => {
    const names = Object.keys(problems)
      .filter((name) => name !== "manySkippedWords")
      .map((name) => name.replace(/[A-Z]/g, (char) => `-${char.toLowerCase()}`));
    expect(new Set(CASES.map(({ code }) => code))).toEqual(new Set(names));
  });
});

describe("one run", () => {
  it("reports every problem in reading order and keeps the sound rules", () => {
    const { diagnostics, ruleSet } = parseRules("<W> => ∅ x / a\na -> a\nclass V =\nfold ab -> c");
    expect(diagnostics.map(({ span, code }) => `${span.line} ${code}`)).toEqual([
      "1 unknown-class",
      "1 wrong-arrow",
      "1 nothing-among-phones",
      "1 missing-place",
      "3 empty-class",
      "4 bad-fold-source",
    ]);
    expect(ruleSet.rules).toHaveLength(1);
  });

  it("accepts what lies exactly on the limits", () => {
    const source = [
      `${"(".repeat(20)}a${")".repeat(20)} -> ${"x ".repeat(64)}`,
      `(aa){32} -> ${"x".repeat(200)}`,
      "a -> x //".padEnd(10_000, "("),
      "fold q -> aaaaaaaa",
    ];
    expect(codes(source.join("\n"))).toEqual([]);
  });

  it("suggests the nearest class", () => {
    const [{ remedy }] = diagnose("class Vowel = a\nclass Voiced = a\n<voicd> -> x\na -> a");
    expect(remedy).toBe("Did you mean <Voiced>?");
  });

  it("shows the chain of a cycle", () => {
    expect(diagnose('include "loop"')[0].message).toContain("main → loop → main");
    expect(diagnose("fold a -> b\nfold b -> a")[0].message).toContain("a → b → a");
  });

  it("explains an include where no files can be read", () => {
    expect(parseRules('include "x"').diagnostics).toMatchObject([{ code: "unreadable-include" }]);
  });

  it.each([
    ["(a|bc) -> x", "bc"],
    ["ab? -> x / _ c*", "bc"],
    ["class V = a bc\n<V> -> x", "bc"],
    ["[^b] -> x\na -> y / _ c", "b"],
    ["a{2} -> x\nb{1,2} -> y", "a"],
    ["a -> x / # _\n' -> y / a _", "a"],
  ])("finds the letters without a default in %j", (source, letters) => {
    expect(diagnose(source).map(marked).join("")).toBe(letters);
  });
});

describe("a formatted diagnostic", () => {
  const format = (source) => formatDiagnostic(diagnose(source)[0]).split("\n");

  it("has the place, the cause, the marked line and the remedy", () => {
    expect(format("α -> a\n\nα -> a / _ <V>")).toEqual([
      "main:3:12: error: there is no class `V`",
      "    3 | α -> a / _ <V>",
      "      |            ^^^",
      "Define it: class V = …",
    ]);
  });

  it("shows control characters by their code points", () => {
    expect(format("a\t-> \u001b[2J").slice(1, 3)).toEqual(["    1 | a -> <U+001B>[2J", "      |      ^^^^^^^^"]);
  });

  it("lines the carets up under wide characters and marks", () => {
    expect(format("한x\u0301 = y")[2]).toBe("      |     ^");
  });

  it("shows only the part of a long line around the problem", () => {
    const [, line, carets] = format(`a -> x / ${"a".repeat(500)}|${"a".repeat(500)} _`);
    expect(line).toMatch(/^ {4}1 \| …a{40}\|a{79}…$/);
    expect(line[carets.indexOf("^")]).toBe("|");
  });

  it("is the message of a RuleError", () => {
    const diagnostics = diagnose("a\nb");
    const message = diagnostics.map(formatDiagnostic).join("\n\n");
    expect(new RuleError(diagnostics)).toMatchObject({ name: "RuleError", message, diagnostics });
  });
});
