import fc from "fast-check";

const PRELUDE = `class V = a é
class M = b σ ab 𐐨
fold ς -> σ
fold \\u{300} -> \\u{301}
fold æ -> aé
fold ’ -> '
lookalike O 0 -> σ
`;

const letter = fc.constantFrom("a", "a", "b", "b", "é", "σ", "ḁ", "𐐨", "'");
const finite = fc.oneof(
  { weight: 5, arbitrary: letter },
  fc.constantFrom("<V>", "<M>", "[aσ]", "[^a]", "[^bé]", "(a|bσ)", "(b|é)", "[^<V>]", "[<M>é]"),
);
const several = (item, maxLength, minLength = 0) =>
  fc.array(item, { minLength, maxLength }).map((all) => all.join(" "));
const repeated = (item, ...repeats) => fc.tuple(item, fc.constantFrom(...repeats)).map((parts) => parts.join(""));

function context(...repeats) {
  const atom = fc.oneof({ weight: 4, arbitrary: finite }, fc.constantFrom("#", "#", "~"));
  const group = fc.tuple(several(atom, 2, 1), several(atom, 2, 1)).map(([x, y]) => `(${x}|${y})`);
  return several(fc.oneof({ weight: 6, arbitrary: atom }, group, repeated(fc.oneof(atom, group), ...repeats)), 3);
}

const target = fc
  .tuple(finite, several(fc.oneof({ weight: 3, arbitrary: finite }, repeated(finite, "?", "{1,2}")), 1))
  .map((parts) => parts.join(" "));
const phones = fc.constantFrom("∅", "x", "y", "z", "k s", "ɐ̃", "2:", "s\\", '"/"', "a", "ʃʃʃʃʃʃ ʒʒʒʒʒʒ θθθθθθ");
const leftContext = context("?", "*", "+", "{1,2}");
const rightContext = context("?", "?", "{0,2}", "{2,2}", "{1,2}", "+", "*");

/** Patterns that match a letter. They differ in their literals and in what else they match. */
const WAYS_TO_MATCH = {
  a: ["a", "<V>", "[aσ]", "[^bé]"],
  b: ["b", "<M>", "[^a]", "(b|é)"],
  é: ["é", "<V>", "[^a]", "(b|é)"],
  σ: ["σ", "<M>", "[aσ]", "[^bé]"],
};
const nearby = fc.array(fc.constantFrom(...Object.keys(WAYS_TO_MATCH)), { minLength: 2, maxLength: 2 });
const matching = (letters) =>
  fc.tuple(...letters.map((one) => fc.constantFrom(one, ...WAYS_TO_MATCH[one]))).map((parts) => parts.join(" "));

/** Rules with one target. Most describe the same surroundings, each in its own way, so they match together and compete. */
const rivals = (outputs, anyLeft, anyRight) =>
  fc.tuple(target, nearby, nearby).chain(([shared, before, after]) => {
    const close = fc
      .constantFrom([1, 0], [0, 1], [1, 1], [1, 1], [0, 2], [2, 0], [1, 2])
      .chain(([left, right]) =>
        fc.tuple(matching(before.slice(before.length - left)), matching(after.slice(0, right))),
      );
    const contexts = fc.oneof({ weight: 2, arbitrary: close }, fc.tuple(anyLeft, anyRight));
    const rule = fc.oneof(
      {
        weight: 8,
        arbitrary: fc.tuple(outputs, contexts).map(([to, sides]) => `${shared} -> ${to} / ${sides.join(" _ ")}`),
      },
      outputs.map((to) => `${shared} -> ${to}`),
      outputs.map((to) => `${shared} ${after[0]} -> ${to}`),
    );
    return fc.array(rule, { minLength: 1, maxLength: 5 });
  });
const ruleLines = (families, ...parts) =>
  fc.array(rivals(...parts), { minLength: 1, maxLength: families }).map((rules) => rules.flat().join("\n"));

/** Rule files that use every construct, over an alphabet small enough for the rules to meet. */
export const ruleFiles = ruleLines(2, phones, leftContext, rightContext).map((rules) => PRELUDE + rules);

const oneOf = (...options) => fc.constantFrom(...options);
const lines = (line, minLength, maxLength) =>
  fc.array(line, { minLength, maxLength }).map((all) => `${all.join("\n")}\n`);
const template = (texts, ...parts) =>
  fc.tuple(...parts).map((values) => texts.map((text, index) => text + (values[index] ?? "")).join(""));

const near = oneOf("", "a", "b", "#", "<V>", "[^a]", "# a?", "~", "(a|#) b");
const someLetter = oneOf("a", "b", "<V>", "#", "σ", "a b");
const insertion = fc.oneof(
  template`∅ → ${oneOf("i", "i j", "∅")} / ${someLetter} _ ${near}`,
  template`∅ -> ${oneOf("i", "b")} / ${near} _ ${someLetter}`,
);
const mapping = template`${oneOf(
  "<V> -> <Two>",
  "<V> → ˈ<V>",
  "<M> -> <M>ː x",
  "<V> <M> -> <M> <V>",
  "a? <V> -> <Two> <V>",
)} / ${near} _ ${near}`;

const beside = oneOf("", "", "~", "#", "a ~", "~ a", "(b|') ~?", "-", "<V>? #", "1");
const listed = oneOf("a", "b", "ab", "A b", "b a", "a-b", "b-a", "a'", "'b", "b'a", "a.", "1a", "a1", "11", "aς");
const word = fc.oneof(
  { weight: 3, arbitrary: template`word ${listed} = ${oneOf("W", "ˈa W", "∅", "b b")}` },
  template`word ${listed} = C / ${beside} _ ${beside}`,
  template`word ${listed} = D / ${beside} _ / _ ${beside}`,
);
/** Targets that can lie across the edge of a word. */
const straddling = template`${oneOf("'b", "a'", "-", "a-b", "' <V>", "[ab] -")} -> S / ${near} _ ${near}`;
const setting = oneOf("", "", "case sensitive", "language tr", "fold foreign", "allow copies", "a\\u{200C} -> J");

/** Files with class mappings, insertions and listed words among their rules. */
export const textbookFiles = template`${fc.constant(PRELUDE)}class Two = X X
${setting}
stage s${oneOf("", "", "", " reversed")}
${lines(word, 1, 6)}${lines(fc.oneof(insertion, mapping, straddling), 2, 5)}${oneOf("", "stage next\nW -> V / _ #\n∅ -> - / a _")}`;

const PHONE_PRELUDE = `class Vowel = a ai @
class Other = E E o
class Stop = t ts
a -> a
é -> ˈa
b -> t
σ -> ts ˌai
ḁ -> @ s
`;
const phone = oneOf(
  "a",
  "a",
  "ˈa",
  "˘a",
  "ai",
  "t",
  "t",
  "ts",
  "@",
  "<Vowel>",
  "ˈ<Vowel>",
  "˘<Vowel>",
  "<Stop>",
  "[^<Vowel>]",
  "[t ai]",
  "[^ˈa]",
);
const besidePhone = several(fc.oneof({ weight: 3, arbitrary: phone }, oneOf("#", "~", ",", "<Stop>?", "(t|#)")), 2);
const phoneRule = fc.oneof(
  template`${several(phone, 2, 1)} -> ${oneOf("∅", "o", "j o", "t", "a t", "ˈo", "s")} / ${besidePhone} _ ${besidePhone}`,
  template`${oneOf("<Vowel> -> <Other>", "<Vowel> -> ˈ<Vowel>", "ˈ<Vowel> -> <Vowel>ː", "<Stop> <Vowel> -> <Vowel> <Stop>", "a t? -> j o")} / ${besidePhone} _`,
  fc.oneof(template`∅ -> ə / ${phone} _ ${besidePhone}`, template`word ${oneOf("a", "t a", "ts")} = w o`),
);
const phoneStage = template`stage p phones${oneOf("", " reversed")}\n${lines(phoneRule, 1, 4)}`;

/** Files with stages over phones, sometimes with a stage over characters among them. */
export const phoneFiles = template`${fc.constant(PHONE_PRELUDE)}${oneOf("", "word ab = ˈai ts\n")}${lines(
  fc.oneof({ weight: 4, arbitrary: phoneStage }, oneOf("stage c\ni -> j / _ t", "stage c reversed\n∅ -> t / t _ s")),
  1,
  3,
)}`;

const COMMON = [..."aaabbéσ  "];
const RARE = [..."AÉΣςæḁ𐐨𐐀e'’,!O0ZIİá…🙂\n\r\t\0\u00a0\u0300\u0301\u0325\u200b\u200c\u200d\ufeff", "\r\n"];

export const texts = fc
  .array(fc.oneof({ weight: 4, arbitrary: fc.constantFrom(...COMMON) }, fc.constantFrom(...RARE)), {
    maxLength: 40,
    size: "max",
  })
  .map((chars) => chars.join(""));

/** Strings that a pattern matches. */
function matchesOf(pattern) {
  const inRow = (parts) => fc.tuple(...parts.map(matchesOf)).map((all) => all.join(""));
  switch (pattern.kind) {
    case "char":
      return fc.constant(pattern.char);
    case "set":
      return fc.constantFrom(
        ...(pattern.negated ? [..."abéσ𐐨"].filter((one) => !pattern.chars.includes(one)) : pattern.chars),
      );
    case "class":
      return fc.constantFrom(...pattern.members);
    case "edge":
      return fc.constantFrom(" ", ",", "'");
    case "space":
      return fc.constant(" ");
    case "sequence":
      return inRow(pattern.items);
    case "choice":
      return fc.oneof(...pattern.options.map(matchesOf));
    default:
      return fc
        .integer({ min: pattern.min, max: Math.min(pattern.max, pattern.min + 2) })
        .chain((count) => inRow(Array(count).fill(pattern.item)));
  }
}

/** Texts made of places where the rules match, both apart and run together; and a few that know nothing of the rules. */
export function textsFor({ stages }) {
  // Phones are no text, so a stage over them is reached through the rules that write them.
  const rules = stages.flatMap((stage) => (stage.phones ? [] : [...stage.words, ...stage.rules]));
  const places = rules.map(({ left, target, right }) => matchesOf({ kind: "sequence", items: [left, target, right] }));
  const gap = fc.constantFrom(" ", " ", "\n", "", "", "", ..."AÉ-',1");
  const drawn = fc.tuple(...places.flatMap((place) => [place, gap])).map((parts) => parts.join(""));
  const shuffled = fc
    .array(fc.tuple(fc.oneof(fc.constant(""), ...places), gap), { minLength: 10, maxLength: 10 })
    .map((parts) => parts.flat().join(""));
  return fc.tuple(...Array(5).fill(drawn), ...Array(5).fill(shuffled), ...Array(5).fill(texts));
}

export const chunkSizes = fc.array(fc.integer({ min: 1, max: 12 }), { minLength: 1, maxLength: 5 });

const stageContext = context("?", "?", "?", "*");
const stageRules = ruleLines(
  1,
  fc.constantFrom("∅", "a", "b a", "é", "σσ", "X", "𐐨 '", "b b b"),
  stageContext,
  stageContext,
);
const stage = fc
  .tuple(fc.constantFrom("", " reversed"), fc.oneof({ weight: 9, arbitrary: stageRules }, fc.constant("")))
  .map(([direction, rules]) => `stage s${direction}\n${rules}\n`);

/** Files of several stages, whose phones are letters that the next stage reads. */
export const stagedFiles = fc.array(stage, { minLength: 1, maxLength: 3 }).map((stages) => PRELUDE + stages.join(""));
