import { expect, test } from "vitest";
import { compile, configure, createAnalyzer, createByteStream, EncodingError, load } from "../../../src/index.js";
import { createNormalizer, NormalizerError } from "../../../src/text/normalize/index.js";
import { workspace } from "../../support/commands.js";
import { include, normalizer, say } from "../../support/normalizers.js";

const english = normalizer("en");
const copier = load(compile("").bytes);
const words = (text, options) =>
  configure(copier, { normalize: english, format: "words", ...options }).transcribe(text);

test("each spoken word has the span of what was written", () => {
  const spoken = createAnalyzer(configure(copier, { normalize: english }))("é $21 to Dr. Lee");
  expect(spoken.map(({ text }) => text)).toEqual(["é", "$21", "$21", "$21", "to", "Dr.", "Lee"]);
});

test("an edit takes an abbreviation's dot, unless that ends the sentence", () => {
  const taken = (line) => english(line).map(({ start, end }) => line.slice(start, end));
  expect(taken('Dr. Lee, etc. and so on, etc. Then "etc."')).toEqual(["Dr.", "etc.", "etc", "etc"]);
});

test("the format words keeps lines, and may drop punctuation", () => {
  expect(words("It's 21, Sir.\r\n\n(3)")).toBe("It's twenty-one, Sir.\n\n(three)");
  expect(words("It's 21, Sir.\n(3)", { punctuation: false })).toBe("It's twenty-one Sir\nthree");
});

test.each(["7", "1,", "1.", "1-", "$", "a.", "A ", "+1 "])("a long run of %j is read to its end", (piece) => {
  const text = piece.repeat(40_000 / piece.length);
  expect(words(text)).not.toMatch(/\d|\$/);
});

test("a damaged byte on a plain line is reported at its place", () => {
  const stream = createByteStream(configure(copier, { normalize: english }));
  const push = () => stream.push(Buffer.from("one\ntwo\nth\xffree\n", "latin1"));
  expect(push).toThrow(expect.objectContaining({ constructor: EncodingError, line: 3, column: 3 }));
});

test("more data goes before the language's own, which stays as it is", () => {
  const own = createNormalizer("\ufefftable unit\r\n  kn = knot(s); m = mile(s)\r\nat word\r\n  SQL -> sequel\r\n", {
    base: english,
  });
  expect(say(own, "1 kn, 2 m, SQL")).toBe("one knot, two miles, sequel");
  expect(say(english, "2 m, SQL")).toBe("two meters, s q l");
});

const GERMAN = `language de
include common
let minus = minus
table separator
  , = Komma
table unit
  h = Stunde(n)
%spellout-numbering:
-x: minus >>;
0: null; 1: eins; 2: zwei; 3: drei;
20: [>>und]zwanzig;
`;

test("a seventh language is only data", () => {
  expect(say(createNormalizer(GERMAN, { include }), "23 h, -2,1")).toBe(
    "dreiundzwanzig Stunden, minus zwei Komma eins",
  );
});

test.each([
  ["tabel unit", 1, "is no statement"],
  ["table unit\n  km kilometer", 2, "is no row"],
  ["at word\n  SQL sequel", 2, "is no rule"],
  ["at word\n  (SQL -> sequel", 2, "no regular expression"],
  ["at word\n  <nothing> -> x", 2, "<nothing> is not defined"],
  ["at word\n  SQL -> {shout 0}", 2, '"shout" is no reading'],
  ["at word\n  SQL -> {1}", 2, "from 0 to 0"],
  ["let group = <group>", 1, "defined by itself"],
  ["reading number\n  .+ -> {number 0}", 2, "calls itself"],
  ["\ninclude nowhere", 2, 'no file "nowhere"'],
])("the mistake in %j is named with its line", (text, line, cause) => {
  const run = () => createNormalizer(text, { base: english, name: "own.txt" })("5");
  expect(run).toThrow(NormalizerError);
  expect(run).toThrow(new RegExp(`^own.txt:${line}: .*${cause}`));
});

test("the command reads a user's file, and names its mistakes", () => {
  const { fstRun } = workspace({
    "own.txt": "include en\ninclude units.txt",
    "units.txt": "table unit\n  kn = knot(s)",
    "bad.txt": "include en\nunits",
  });
  expect(fstRun(["en", "--normalizer", "own.txt", "--format", "words"], "2 kn\n").stdout).toBe("two knots\n");
  expect(fstRun(["en", "--normalizer", "bad.txt"])).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/^bad.txt:2: error: /),
  });
});

test("the command keeps a region's words, and warns where it has none", () => {
  const { fstRun } = workspace();
  const run = (...args) => fstRun([...args, "--normalize", "--format", "words"], "16\n");
  expect(run("pt-BR").stdout).toBe("dezesseis\n");
  expect(run("fr", "--language", "fr-CD")).toMatchObject({
    stdout: "seize\n",
    stderr: expect.stringContaining("fr-CD"),
  });
  expect(run("fr", "--language", "nl")).toMatchObject({ status: 2, stderr: expect.stringContaining("no normalizer") });
});

test("a definition that no rule uses gets a warning with the nearest name", () => {
  const warnings = [];
  const text =
    "table abbreviations\n  asst. = helper\nlet minsu = less\nreading loud\ntable own\nat word\n  <own> -> x";
  createNormalizer(text, { base: english, name: "own.txt", onWarning: (warning) => warnings.push(warning) });
  expect(warnings).toEqual([
    'own.txt:1: no rule uses the table "abbreviations", so it has no effect. Did you mean "abbreviation"?',
    'own.txt:3: no rule uses the let "minsu", so it has no effect. Did you mean "minus"?',
    expect.stringMatching(/^own.txt:4: no rule uses the reading "loud"/),
  ]);
  const { fstRun } = workspace({ "own.txt": "include en\ntable units" });
  expect(fstRun(["en", "--normalizer", "own.txt"]).stderr).toMatch(/^warning: own.txt:2: .*"unit"\?\n$/);
});

test("no-break spaces and tabs in a row or between the parts of a line are spaces", () => {
  const text = "table unit\n  sq kn = square knot(s); kt = knot(s)\nlet minus = less\nat word\n  SQL -> sequel / _ !,";
  for (const space of ["\u00a0", "\t"]) {
    const own = createNormalizer(text.replaceAll(" ", space), { base: english });
    expect(say(own, "-2 sq kn, 1 kt, SQL")).toBe("less two square knots, one knot, sequel");
  }
});

test.each([
  ["100: << hundred; 101: << cent[ >>];", 200, "two hundred"],
  ["100: << hundred; 101: << cent[ >>];", 201, "two cent one"],
  ["1,000: << thousand;", 2000, "two thousand"],
  ["three; four;", 4, "four"],
  ["10: << ten >>; 100: << hundred >>>;", 101, "one hundred zero ten one"],
  ["10: ten; 100>: << tens;", 100, "ten tens"],
  ["3: $(ordinal,one{first}two{second}few{third}other{nth})$;", 22, "second"],
])("as in ICU, the number rules %j read %i as %j", (rules, number, words) => {
  const text = `%t: 0: zero; 1: one; 2: two; ${rules}\nat digit\n  \\d{1,9} -> {t 0}`;
  expect(say(createNormalizer(text, { base: english }), `${number}`)).toBe(words);
});

test("a rule that matches no text does not hide the next", () => {
  expect(say(createNormalizer("at word\n  X* -> ex\n  SQL -> sequel", { base: english }), "SQL")).toBe("sequel");
});

test("a pattern may refer back to its own group, wherever its rule stands", () => {
  const rules = ["(\\d) (x) -> {2}", "(\\d) \\1 -> double {numbering 1}", "\\d -> {numbering 0}"];
  const normalize = createNormalizer(
    `%numbering: 0: zero; 1: one;\nlet letter = [a-z]\nat digit\n  ${rules.join("\n  ")}`,
  );
  expect(normalize("11 0").map(({ text }) => text)).toEqual(["double one", "zero"]);
});
