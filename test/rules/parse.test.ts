import { describe, expect, it } from "vitest";
import { compile } from "../../src/compiler/compile.js";
import { parseRules } from "../../src/rules/parse/parse.js";
import { EMPTY, literal, longest, shortest } from "../../src/rules/pattern.js";
import { printRule } from "../../src/rules/print.js";
import { load } from "../../src/runtime/model.js";

function parse(source, options) {
  const { ruleSet, diagnostics } = parseRules(source, options);
  expect(diagnostics.filter(({ severity }) => severity === "error")).toEqual([]);
  return ruleSet;
}
const ruleOf = (source) => parse(source).rules[0];
const printed = (source) => parse(source).rules.map(printRule);
const from = (files) => ({ file: "main", include: (path) => ({ file: path, source: files[path] }) });

describe("a rule", () => {
  it("has a target, phones, contexts and a span without its comment", () => {
    const source = "  αι -> e ʝ / # _ β  // a remark";
    expect(parse(`\n${source}`, { file: "el.g2p" }).rules).toEqual([
      {
        target: literal("αι"),
        phones: ["e", "ʝ"],
        left: { kind: "edge" },
        right: literal("β"),
        contextLength: 2,
        literals: 1,
        tiesAllowed: false,
        span: { file: "el.g2p", line: 2, column: 3, length: 17, source },
      },
    ]);
  });

  it("needs no spaces around the arrow and ignores those in a pattern", () => {
    expect(printed("a b->x / c ( d | e f ) ? _ [ g h ]//z")).toEqual(["ab -> x / c(d|ef)? _ [gh]"]);
  });

  it("may have a keyword as its target", () => {
    const rules = ["test -> t e s t", "class -> k", "fold -> f", "stage -> s", "tests -> t", "allow -> a"];
    expect(printed(rules.join("\n"))).toEqual(rules);
  });

  it("takes punctuation and digits as they are, and signs after a backslash", () => {
    expect(ruleOf("ό,τι'2.- -> x").target).toEqual(literal("ό,τι'2.-"));
    expect(ruleOf(String.raw`\#\(\?\\\/\u{1F600} -> x`).target).toEqual(literal("#(?\\/😀"));
  });

  it("repeats only the last character before a repeat", () => {
    const optional = { kind: "repeat", item: literal("b"), min: 0, max: 1 };
    expect(ruleOf("ab? -> x").target).toEqual({ kind: "sequence", items: [literal("a"), optional] });
  });

  it.each([
    ["a{2}", 2, 2],
    ["a{2,}", 2, Infinity],
    ["a{ 1 , 3 }", 1, 3],
    ["(ab|c)+", 1, Infinity],
    ["(a|∅)(b|)", 0, 2],
    ["<C>#~", 3, 5],
    ["(a*){0}", 0, 0],
    ["()*", 0, 0],
  ])("finds that %s matches from %d to %d characters", (pattern, least, most) => {
    const { left } = ruleOf(`class C = tsh k\nx -> x / ${pattern} _`);
    expect([shortest(left), longest(left)]).toEqual([least, most]);
  });

  it.each([
    ["_", 0, 0],
    ["# a _ <C> [bc] ~", 5, 1],
    ["_ (ab|<C>)", 1, 0],
    ["_ (abc|de)", 2, 2],
    ["a? b* _ c{2,3}", 2, 2],
  ])("gives the context %s a length of %d and %d literals", (context, contextLength, literals) => {
    expect(ruleOf(`class C = k tsh\nx -> x / ${context}`)).toMatchObject({ contextLength, literals });
  });
});

describe("phones", () => {
  it.each([
    ['s\\ { 2: "a _h # ~ @ a_/ t_h = ""', ["s\\", "{", "2:", '"a', "_h", "#", "~", "@", "a_/", "t_h", "=", '""']],
    ['"/" "//" "∅" "->" "_" "=" """', ["/", "//", "∅", "->", "_", "=", '"']],
    ['"a\\u{200d}" "/"// a remark', ["a\u200d", "/"]],
    ["a// b", ["a"]],
    ["∅", []],
  ])("are read from %s", (written, phones) => {
    expect(ruleOf(`x -> ${written}`)).toMatchObject({ phones, left: EMPTY, right: EMPTY });
  });
});

describe("a file", () => {
  it("may have a byte order mark, any line ends and any spaces", () => {
    const { rules } = parse("\ufeffa\t->\u00a0x\r\n\r\n// \u200b\rb\u3000-> y\u2009z\n");
    expect(rules.map((rule) => [printRule(rule), rule.span.line])).toEqual([
      ["a -> x", 1],
      ["b -> y z", 4],
    ]);
  });

  it("names the characters of patterns and classes, and no others", () => {
    const { spelling } = parse("class C = b\na' -> x / _ [^c]\nfold q -> r\nlookalike 4 -> a\ntest z = z");
    expect([...spelling.named.keys()].sort()).toEqual(["'", "a", "b", "c"]);
  });

  it("may use a class before its line and inside another", () => {
    const { classes, rules } = parse("<All> -> x\nclass All = <V> k a\nclass V = a ou");
    expect([...classes]).toEqual([
      ["All", ["a", "ou", "k"]],
      ["V", ["a", "ou"]],
    ]);
    expect(rules[0].target).toEqual({ kind: "class", name: "All", members: ["a", "ou", "k"] });
  });

  it("keeps the spaces and punctuation of a test", () => {
    const { tests } = parse("test Ναι, 1+1=2! = n e , / _ // a remark\ntest h=∅");
    expect(tests).toMatchObject([
      { input: "Ναι, 1+1=2!", phones: ["n", "e", ",", "/", "_"] },
      { input: "h", phones: [] },
    ]);
  });

  it("reads an included file once, in the place of its first include", () => {
    const files = { one: 'b -> 2\ninclude "two"', two: "c -> 3" };
    const { rules } = parse('a -> 1\ninclude "one" // x\ninclude "two"\nd -> 4', from(files));
    expect(rules.map(({ phones, span }) => `${phones} ${span.file}`)).toEqual(["1 main", "2 one", "3 two", "4 main"]);
  });

  it.each(["“one”", "”one”", "„one“", "«one»", '"one” // x'])("reads the path in include %s", (path) => {
    expect(parse(`include ${path}`, from({ one: "a -> a" })).rules[0].span.file).toBe("one");
  });

  it("keeps curly quotes inside a path", () => {
    expect(parse('include "«a» b"', from({ "«a» b": "a -> a" })).rules[0].span.file).toBe("«a» b");
  });

  it("warns when it is compiled without a rule", () => {
    expect(compile("// empty\n").warnings).toMatchObject([{ code: "no-rules", span: { line: 1 } }]);
  });

  it("tells the resolver which file holds the include", () => {
    const include = (path, holder) => ({ file: `${holder}/${path}`, source: path === "x" ? 'include "y"' : "a -> a" });
    expect(parse('include "x"', { file: "main", include }).rules[0].span.file).toBe("main/x/y");
  });

  it("allows ties from that line to its own end only", () => {
    const files = { one: "b -> b\nallow ties\nc -> c", two: "f -> f" };
    const { rules } = parse('include "one"\nd -> d\nallow ties\ninclude "two"\ng -> g', from(files));
    expect(rules.filter((rule) => rule.tiesAllowed).map(printRule)).toEqual(["c -> c", "g -> g"]);
  });
});

describe("the language", () => {
  it.each([
    ["a -> a", ""],
    ["language -> l", ""],
    ["language el // Greek", "el"],
    ["language sr-Latn-RS", "sr-Latn-RS"],
    ['include "one"\nlanguage PT-br', "pt-BR"],
  ])("of %j is %j, also in the table", (source, tag) => {
    const options = from({ one: "language pt-BR" });
    expect(parse(source, options).language).toBe(tag);
    expect(load(compile(source, options).bytes).table.language).toBe(tag);
  });
});

describe("spelling", () => {
  it.each([
    ["lower case and NFC", "Α\u0301 -> x / Ε\\u{301} _", "ά -> x / έ _"],
    ["a fold from a later line", "x -> x / # της ~ _\nfold ς -> σ", "x -> x / #τησ~ _"],
    ["a fold in a set", "fold ς -> σ\n[ςΣ] -> s", "[σ] -> s"],
    ["a fold under a repeat", "fold æ -> ae\nbæ? -> x", "b(ae)? -> x"],
    ["the fold of a mark", "fold \\u{300} -> \\u{301}\nàb -> x", "áb -> x"],
    ["a fold to nothing", "fold \\u{301} · -> ∅\nά·β -> x", "αβ -> x"],
    ["a look-alike with a mark", "lookalike O o -> ο\nÓo -> x", "όο -> x"],
  ])("applies %s to patterns", (_, source, expected) => {
    expect(printed(source)).toEqual([expected]);
  });

  it("applies to the members of a class", () => {
    expect(parse("fold ς -> σ\nclass S = ΤΣ τς Ξ").classes.get("S")).toEqual(["τσ", "ξ"]);
  });

  it("follows a chain of folds to its end", () => {
    const { folds } = parse("fold A b -> cd\nfold c -> E\nfold d -> ∅\nfold a -> cd\nfold Z -> z").spelling;
    expect(Object.fromEntries(folds)).toEqual({ a: "e", b: "e", c: "e", d: "" });
  });

  it("keeps the case of a look-alike", () => {
    expect([...parse("lookalike K -> Κ\nκ -> k").spelling.lookalikes]).toEqual([["K", "κ"]]);
  });
});
