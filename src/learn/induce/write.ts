import { APOSTROPHES } from "../../lexicon/entry.js";
import { hasStress } from "../../lexicon/phones.js";
import type { Pattern, RuleSet } from "../../rules/model.js";
import { literal, sequence } from "../../rules/pattern.js";
import { printClass, printRule } from "../../rules/print.js";
import { CONSONANTS, VOWELS } from "./classes.js";
import { type Atom, EDGE_ATOM } from "./context.js";
import type { Corpus } from "./corpus.js";
import type { LearntRule } from "./targets.js";

const COMMENT_COLUMN = 36;

const byCodePoint = (a: string, b: string): number => (a < b ? -1 : Number(a > b));

/** Defaults for letters that contexts name but that only ever occur inside longer targets. */
function leftoverDefaults(rules: LearntRule[], corpus: Corpus, covered: (letter: string) => boolean): LearntRule[] {
  const { text, gold, letters, isEdge, words, wordAt } = corpus;
  const targets = new Set(rules.filter(({ priority }) => priority === 0).map(({ target }) => target));
  return letters.names.flatMap((target, symbol) => {
    if (isEdge[symbol] || hasStress(target) || targets.has(target) || covered(target)) return [];
    const at = text.indexOf(symbol);
    const { word: example } = words[wordAt[at]];
    return { target, left: [], right: [], skips: false, label: gold[at], priority: 0, gain: 0, support: 0, example };
  });
}

/**
 * The classes and rules as a rule file: grouped by target, weaker before stronger. Rules of equal strength keep the
 * order in which they were learnt, because the earlier one wins.
 */
export function writeRules(
  learnt: LearntRule[],
  classes: number[][],
  corpus: Corpus,
  { base, keepCase }: { base?: RuleSet; keepCase?: boolean },
): { text: string; rules: LearntRule[] } {
  const used = new Map<number, Pattern & { kind: "class" }>();
  const patternOf = (atom: Atom): Pattern => {
    if (atom >= 0) return literal(corpus.letters.names[atom]);
    if (atom === EDGE_ATOM) return { kind: "edge" };
    let name = ~atom === VOWELS ? "V" : ~atom === CONSONANTS ? "C" : `K${~atom - CONSONANTS}`;
    while (base?.classes.has(name)) name += "_";
    const members = classes[~atom].map((symbol) => corpus.letters.names[symbol]).sort(byCodePoint);
    used.set(~atom, { kind: "class", name, members });
    return { kind: "class", name, members };
  };
  const line = ({ target, left, right, skips, label, support, example }: LearntRule): string => {
    const before = left.map(patternOf).reverse();
    if (skips) before.push({ kind: "repeat", item: patternOf(~CONSONANTS), min: 0, max: Infinity });
    const phones = corpus.labels.names[label].split(" ").filter(Boolean);
    const rule = printRule({
      target: literal(target),
      phones,
      left: sequence(before),
      right: sequence(right.map(patternOf)),
    });
    return `${rule.padEnd(COMMENT_COLUMN)} // ${support} ${example.replace(/\s/g, " ")}`.trimEnd();
  };

  const isInBase = (letter: string): boolean => base?.spelling.named.has(letter) ?? false;
  const rules = [...learnt, ...leftoverDefaults(learnt, corpus, isInBase)].sort(
    (a, b) => byCodePoint(a.target, b.target) || a.priority - b.priority,
  );
  const lines = rules.map((rule, index) => (rule.target === rules[index - 1]?.target ? "" : "\n") + line(rule));
  const definitions = [...used].sort(([a], [b]) => a - b).map(([, { name, members }]) => printClass(name, members));
  // Words were read with one kind of apostrophe, so text must be too. A base has its own spelling.
  const isFolded = rules.some(({ target }) => target.includes("'")) && !base;
  const folds = isFolded ? [`fold ${APOSTROPHES.join(" ")} -> '`] : [];
  const casing = keepCase ? ["case sensitive"] : [];
  return { text: ["allow ties", ...casing, ...folds, ...definitions, ...lines, ""].join("\n"), rules };
}
