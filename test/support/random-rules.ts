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
  fc.constantFrom("<V>", "<M>", "[aσ]", "[^a]", "[^bé]", "(a|bσ)", "(b|é)"),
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

const COMMON = [..."aaabbéσ  "];
const RARE = [..."AÉΣςæḁ𐐨𐐀e'’,!O0Z…🙂\n\r\t\0\u00a0\u0300\u0301\u0325\u200b\u200d\ufeff", "\r\n"];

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
export function textsFor({ rules }) {
  const places = rules.map(({ left, target, right }) => matchesOf({ kind: "sequence", items: [left, target, right] }));
  const gap = fc.constantFrom(" ", " ", "\n", "", "", ...RARE.slice(0, 3));
  const drawn = fc.tuple(...places.flatMap((place) => [place, gap])).map((parts) => parts.join(""));
  return fc.tuple(...Array(10).fill(drawn), ...Array(5).fill(texts));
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
