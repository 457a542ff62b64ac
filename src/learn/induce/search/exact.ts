import { MAX_WORD_LETTERS } from "../../align/align-em.js";
import { type Corpus, EDGE, priorityOf, SPACE } from "../corpus.js";
import { edgeClass } from "./classes.js";
import { type Atom, type CandidateRule, EDGE_ATOM, type Occurrences } from "./context.js";
import { applyRule, gainOf } from "./cover.js";
import { findCandidates } from "./search.js";

/** The rule that spells out all of the entry around one occurrence. */
function wholeEntryRule({ text, isEdge }: Corpus, occurrences: Occurrences, index: number): CandidateRule {
  const { at, targetLength, gold } = occurrences;
  const side = (from: number, step: number): Atom[] => {
    const atoms: Atom[] = [];
    for (let place = from; text[place] !== EDGE; place += step) atoms.push(text[place]);
    return [...atoms, EDGE_ATOM];
  };
  const left = side(at[index] - 1, -1);
  const right = side(at[index] + targetLength, 1);
  const fits = (atom: Atom, place: number): boolean => (atom < 0 ? isEdge[text[place]] : text[place] === atom);
  const matches = at
    .map((_, other) => other)
    .filter(
      (other) =>
        left.every((atom, step) => fits(atom, at[other] - 1 - step)) &&
        right.every((atom, step) => fits(atom, at[other] + targetLength + step)),
    );
  const priority = priorityOf(left.length + right.length, [...left, ...right].filter((atom) => atom > SPACE).length);
  return { left, right, reach: "adjacent", label: gold[index], priority, matches, gain: 1, score: 0 };
}

/** The published method: for each occurrence that the default gets wrong, the shortest context without contradiction. */
export function exactRules(corpus: Corpus, occurrences: Occurrences): CandidateRule[] {
  const rules: CandidateRule[] = [];
  const add = (rule: CandidateRule): void => {
    applyRule(rule, occurrences);
    rules.push(rule);
  };
  const candidates = findCandidates(corpus, occurrences, 1, {
    classes: [edgeClass(corpus)],
    maxLeft: MAX_WORD_LETTERS,
    maxRight: MAX_WORD_LETTERS,
    maxContext: Infinity,
    gainByClasses: [1],
    gainToWait: Infinity,
    gainToSkip: Infinity,
    bound: (_, { left, right }) => -left - right - 1,
    judge: ({ mended, broken, contradicted }, { left, right }) =>
      broken + contradicted > 0 ? -Infinity : -left - right - 1 / (1 + mended),
  });
  for (const candidate of candidates) if (gainOf(candidate, occurrences) > 0) add(candidate);

  // `#` also matches a hyphen or a space, so a word has no context that excludes a phrase with it. The phrase's own
  // rule is stronger, though, so spelling out both settles it.
  const { gold, label, priority } = occurrences;
  for (let before = -1; before < rules.length; ) {
    before = rules.length;
    for (let index = 0; index < gold.length; index++) {
      if (gold[index] === label[index] || gold[index] < 0) continue;
      const rule = wholeEntryRule(corpus, occurrences, index);
      if (rule.priority > priority[index]) add(rule);
    }
  }
  return rules;
}
