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
const rule = fc.oneof(
  fc.tuple(target, phones).map(([from, to]) => `${from} -> ${to}`),
  {
    weight: 4,
    arbitrary: fc
      .tuple(target, phones, context("?", "*", "+", "{1,2}"), context("?", "?", "{0,2}", "{2,2}", "{1,2}", "+", "*"))
      .map(([from, to, left, right]) => `${from} -> ${to} / ${left} _ ${right}`),
  },
);

/** Rule files that use every construct, over an alphabet small enough for the rules to meet. */
export const ruleFiles = fc.array(rule, { minLength: 1, maxLength: 7 }).map((rules) => PRELUDE + rules.join("\n"));

const COMMON = [..."aaabbéσ  "];
const RARE = [..."AÉΣςæḁ𐐨𐐀e'’,!O0Z…🙂\n\r\t\0\u00a0\u0300\u0301\u0325\u200b\u200d\ufeff", "\r\n"];

export const texts = fc
  .array(fc.oneof({ weight: 4, arbitrary: fc.constantFrom(...COMMON) }, fc.constantFrom(...RARE)), {
    maxLength: 40,
    size: "max",
  })
  .map((chars) => chars.join(""));

export const chunkSizes = fc.array(fc.integer({ min: 1, max: 12 }), { minLength: 1, maxLength: 5 });

const stageRule = fc
  .tuple(
    target,
    fc.constantFrom("∅", "a", "b a", "é", "σσ", "X", "𐐨 '", "b b b"),
    context("?", "?", "?", "*"),
    context("?", "?", "?", "*"),
  )
  .map(([from, to, left, right]) => `${from} -> ${to} / ${left} _ ${right}`);
const stage = fc
  .tuple(
    fc.constantFrom("", " reversed"),
    fc.array(fc.oneof({ weight: 5, arbitrary: stageRule }, fc.constantFrom("a -> b", "ba -> ∅")), { maxLength: 4 }),
  )
  .map(([direction, rules]) => `stage s${direction}\n${rules.join("\n")}\n`);

/** Files of several stages, whose phones are letters that the next stage reads. */
export const stagedFiles = fc.array(stage, { minLength: 1, maxLength: 3 }).map((stages) => PRELUDE + stages.join(""));
