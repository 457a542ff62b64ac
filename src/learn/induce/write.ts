import { APOSTROPHES } from "../../lexicon/entry.js";
import { hasStress } from "../../lexicon/phones.js";
import type { Pattern, RuleSet } from "../../rules/model.js";
import { literal, sequence } from "../../rules/pattern.js";
import { printClass, printPhones, printRule } from "../../rules/print.js";
import { type Corpus, priorityOf } from "./corpus.js";
import { phonesIn } from "./examples/examples.js";
import { CONSONANTS, VOWELS } from "./search/classes.js";
import { type Atom, EDGE_ATOM } from "./search/context.js";
import type { LearntRule } from "./search/targets.js";

const COMMENT_COLUMN = 36;

const byCodePoint = (a: string, b: string): number => (a < b ? -1 : Number(a > b));

/** A guarded default has a context of one place, and must come after the others of that size, since the earlier wins. */
const rankOf = ({ priority, guard }: LearntRule): number =>
  priority === 0 && guard === "closed" ? priorityOf(1, 0) + 1 / 2 : priority;

/** Defaults for letters that contexts name but that only ever occur inside longer targets. */
function leftoverDefaults(rules: LearntRule[], corpus: Corpus, covered: (letter: string) => boolean): LearntRule[] {
  const { text, gold, letters, isEdge, words, wordAt } = corpus;
  const targets = new Set(rules.filter(({ priority }) => priority === 0).map(({ target }) => target));
  return letters.names.flatMap((target, symbol): LearntRule[] => {
    if (isEdge[symbol] || hasStress(target) || targets.has(target) || covered(target)) return [];
    const at = text.indexOf(symbol);
    const { word: example } = words[wordAt[at]];
    const rule = { target, left: [], right: [], label: gold[at], priority: 0, gain: 0, support: 0, example };
    return [{ ...rule, reach: "adjacent", guard: "none" }];
  });
}

/** Prints rules, and then the classes that they have used. */
export function createRulePrinter(
  { letters, labels }: Corpus,
  classes: number[][],
  { isTaken, isMirrored }: { isTaken(name: string): boolean; isMirrored?: boolean },
): { print(rule: LearntRule): string; definitions(): string[] } {
  const used = new Map<number, Pattern & { kind: "class" }>();
  const patternOf = (atom: Atom): Pattern => {
    if (atom >= 0) return literal(letters.names[atom]);
    if (atom === EDGE_ATOM) return { kind: "edge" };
    let name = ~atom === VOWELS ? "V" : ~atom === CONSONANTS ? "C" : `K${~atom - CONSONANTS}`;
    while (isTaken(name)) name += "_";
    const members = classes[~atom].map((symbol) => letters.names[symbol]).sort(byCodePoint);
    used.set(~atom, { kind: "class", name, members });
    return { kind: "class", name, members };
  };
  const anyConsonants = (): Pattern => ({ kind: "repeat", item: patternOf(~CONSONANTS), min: 0, max: Infinity });

  function leftOf({ left, reach }: LearntRule): Pattern[] {
    if (reach === "adjacent") return left.map(patternOf).reverse();
    if (reach === "overConsonants") return [patternOf(left[0]), anyConsonants()];
    const syllables = Array.from({ length: left[0] }, () => [patternOf(~VOWELS), anyConsonants()]);
    return [patternOf(EDGE_ATOM), anyConsonants(), ...syllables.flat()];
  }

  function rightOf({ right, guard }: LearntRule): Pattern[] {
    if (right.length > 0 || guard === "none") return right.map(patternOf);
    const edge = patternOf(EDGE_ATOM);
    return [guard === "edge" ? edge : { kind: "choice", options: [patternOf(~CONSONANTS), edge] }];
  }

  return {
    print(rule) {
      const { target, label, support, example } = rule;
      const phones = phonesIn(labels.names[label]);
      const sides = isMirrored ? [rightOf(rule).reverse(), leftOf(rule).reverse()] : [leftOf(rule), rightOf(rule)];
      const [left, right] = sides.map((items) => sequence(items));
      const text = printRule({ target: literal(target), phones, left, right });
      return `${text.padEnd(COMMENT_COLUMN)} // ${support} ${example.replace(/\s/g, " ")}`.trimEnd();
    },
    definitions: () => [...used].sort(([a], [b]) => a - b).map(([, { name, members }]) => printClass(name, members)),
  };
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
  const { print, definitions } = createRulePrinter(corpus, classes, {
    isTaken: (name) => base?.classes.has(name) ?? false,
  });
  const isInBase = (letter: string): boolean => base?.spelling.named.has(letter) ?? false;
  const rules = [...learnt, ...leftoverDefaults(learnt, corpus, isInBase)].sort(
    (a, b) => byCodePoint(a.target, b.target) || rankOf(a) - rankOf(b),
  );
  const lines = rules.map((rule, index) => (rule.target === rules[index - 1]?.target ? "" : "\n") + print(rule));
  // Words were read with one kind of apostrophe, so text must be too. A base has its own spelling.
  const isFolded = rules.some(({ target }) => target.includes("'")) && !base;
  const folds = isFolded ? [`fold ${APOSTROPHES.join(" ")} -> '`] : [];
  const casing = keepCase ? ["case sensitive"] : [];
  return { text: ["allow ties", ...casing, ...folds, ...definitions(), ...lines, ""].join("\n"), rules };
}

export function writeWords(words: { spelling: string; phones: string[] }[]): string {
  if (words.length === 0) return "";
  const lines = words.map(({ spelling, phones }) => `word ${spelling} = ${printPhones(phones)}`).sort(byCodePoint);
  return ["", "// The common words that the rules get wrong.", ...lines, ""].join("\n");
}
