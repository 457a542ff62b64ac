// Rules for the glide before an ending. Each names the shortest end of a stem that all known words agree on, so it
// spoils none of them, and its context is literal and on the left, which costs the fewest states.
import { createInterpreter } from "../../src/rules/interpret/interpret.js";
import type { RuleSet } from "../../src/rules/model.js";
import { endsWithGlide, type Glides, splitEnding } from "./greek-paradigms.js";

interface Example {
  word: string;
  /** The rule's target, and all that stands before it, from the word's edge. */
  target: string;
  before: string;
  hasGlide: boolean;
  /** Where the base is wrong, the length of the context that a rule has to beat. */
  toBeat?: number;
}

/**
 * `length` is the least that `context` matches. A rule must mend `minGain` forms, which keeps the machine small. One
 * form in -ια is worth it, since those are the most used.
 */
const ENDINGS = [
  { forms: /^ας?$/, context: "α σ? #", length: 2, minGain: 1 },
  { forms: /^ών$/, context: "ών #", length: 3, minGain: 2 },
  { forms: /^[οεω]/, context: "(ο[σιυ]?|ουσ|εσ?|ων) #", length: 2, minGain: 3 },
];

function phonesOf({ target, before, hasGlide }: Example): string {
  if (target === "λι") return hasGlide ? "ʎ" : "l i";
  if (target === "νι") return hasGlide ? "ɲ" : "n i";
  if (!hasGlide) return "i";
  if (/[κγχ]$/.test(before)) return "∅";
  if (before.endsWith("μ")) return "ɲ";
  return /([βδζρ]|μπ|ντ)$/.test(before) ? "ʝ" : "ç";
}

function groupBy(examples: Example[], keyOf: (example: Example) => string): Map<string, Example[]> {
  const groups = new Map<string, Example[]>();
  for (const example of examples) {
    const key = keyOf(example);
    if (!groups.has(key)) groups.set(key, []);
    groups.get(key)?.push(example);
  }
  return groups;
}

/** The rules for examples that share their target and `left`, made longer until they agree. */
function rulesFor(examples: Example[], left: string, ending: (typeof ENDINGS)[number]): string[] {
  const wrong = examples.filter(({ toBeat }) => toBeat !== undefined);
  if (wrong.length < ending.minGain) return [];
  const phones = phonesOf(wrong[0]);
  const wins = wrong.every(({ toBeat = 0 }) => left.length + ending.length > toBeat);
  // Capitals have no accents, and there -ΙΑ is most often -ία.
  const sparesCapitals = !wrong[0].hasGlide || !ending.forms.test("α") || /[άέήίόύώ]/.test(left);
  if (wins && sparesCapitals && examples.every((example) => phonesOf(example) === phones)) {
    const rule = `${wrong[0].target} -> ${phones} / ${left} _ ${ending.context}`;
    return [`${rule}   // ${wrong.length} ${wrong[0].word}`];
  }
  if (left.startsWith("#")) return [];
  const longer = groupBy(examples, ({ before }) => before.slice(-left.length - 1));
  return [...longer].flatMap(([context, group]) => rulesFor(group, context, ending));
}

/** Rules that follow `base`, and mend what it gets wrong of `glides`. */
export function stemRules(glides: Glides, base: RuleSet, pronounce: (word: string) => string[]): string[] {
  const interpret = createInterpreter(base);
  const contextLength = (word: string): number =>
    interpret(word).findLast(({ letters }) => /^[λν]?ι$/.test(letters))?.rule?.contextLength ?? Infinity;
  return ENDINGS.flatMap((ending) => {
    const examples = [...glides].flatMap(([word, hasGlide]): Example[] => {
      const [stem = "", form = ""] = splitEnding(word) ?? [];
      if (!ending.forms.test(form)) return [];
      const target = /[λν]ι$/.test(stem) ? stem.slice(-2) : "ι";
      const toBeat = endsWithGlide(pronounce(word)) === hasGlide ? undefined : contextLength(word);
      return [{ word, target, before: `#${stem.slice(0, -target.length)}`, hasGlide, toBeat }];
    });
    return [...groupBy(examples, ({ target }) => target).values()]
      .flatMap((group) => rulesFor(group, "", ending))
      .sort();
  });
}
