// A long list of words is far smaller as a list than as states, so the runtime matches it in front of the machine. The
// machine still walks a listed word's letters, and its units inside the word are dropped. That is exact only if no unit
// can lie across an edge of the word. So the machine itself gets each word that something can straddle:
//
//     's -> z          can take the s of "s" or "sun" after an apostrophe
//     l' -> l          can take the l of "mal" before one; with the context `# _`, only that of "l"
//
// A word in the machine is a unit too, which may straddle others in turn.

import type { Pattern, Rule } from "../rules/model.js";
import { EMPTY, leavesOf, longest, mirror } from "../rules/pattern.js";
import type { Alphabet } from "./alphabet.js";
import { Nfa } from "./determinize/nfa.js";
import { lower } from "./lower.js";

/** A stage with no more listed words than this has them all in its machine, which saves a pass. */
export const FEW_WORDS = 128;
/** A target with more strings than this is taken to straddle every word. */
const MAX_STRINGS = 10_000;

type Verdict = "yes" | "maybe" | "no";

/** One string of a target that holds a word edge, with its contexts, each reading away from it. */
interface Straddler {
  chars: string[];
  left: (before: string[]) => Verdict;
  right: (after: string[]) => Verdict;
}

/** Tells whether a context matches some known characters, which a word edge and then anything follow. */
function createJudge(context: Pattern, alphabet: Alphabet): (known: string[]) => Verdict {
  const nfa = new Nfa(alphabet);
  const start = nfa.closure(nfa.add(context, nfa.accept(0), false));
  const edges = alphabet.symbolsOf({ kind: "edge" });
  return (known) => {
    let alive = start;
    for (let at = 0; alive.length > 0; at++) {
      const nodes = alive.map((node) => nfa.nodes[node]);
      if (nodes.some(({ symbols }) => !symbols)) return "yes";
      if (at === known.length)
        return nodes.some(({ symbols }) => symbols?.some((one) => edges.includes(one))) ? "maybe" : "no";
      const symbol = alphabet.symbolOf(known[at]);
      alive = [
        ...new Set(nodes.flatMap(({ symbols, next }) => (symbols?.includes(symbol) ? nfa.closure(next[0]) : []))),
      ];
    }
    return "no";
  };
}

/** The strings of a target. The list stops growing soon after `MAX_STRINGS`. */
function stringsOf(pattern: Pattern, alphabet: Alphabet): string[] {
  const inRow = (items: Pattern[]): string[] =>
    items.reduce(
      (starts, item) => {
        const ends = stringsOf(item, alphabet);
        return starts
          .slice(0, Math.ceil((MAX_STRINGS + 1) / ends.length))
          .flatMap((start) => ends.map((end) => start + end));
      },
      [""],
    );
  switch (pattern.kind) {
    case "sequence":
      return inRow(pattern.items);
    case "choice":
      return pattern.options.flatMap((option) => stringsOf(option, alphabet));
    case "repeat":
      return Array.from({ length: pattern.max - pattern.min + 1 }, (_, more) =>
        inRow(Array(pattern.min + more).fill(pattern.item)),
      ).flat();
    case "class":
      return pattern.members;
    default:
      return alphabet.symbolsOf(pattern).map((symbol) => alphabet.chars[symbol]);
  }
}

function straddlersOf(rule: Rule, alphabet: Alphabet): Straddler[] | undefined {
  const holdsEdge = (text: string): boolean => [...text].some(alphabet.isEdge);
  if (longest(rule.target) < 2 || !leavesOf(rule.target).some((leaf) => stringsOf(leaf, alphabet).some(holdsEdge)))
    return [];
  const strings = stringsOf(rule.target, alphabet);
  if (strings.length > MAX_STRINGS) return undefined;
  const [{ left: before, right: after }] = lower(rule, alphabet);
  const [left, right] = [mirror(before), after].map((context) => createJudge(context, alphabet));
  return strings.filter(holdsEdge).map((text) => ({ chars: [...text], left, right }));
}

/** A straddler cut at a possible edge of a word. The key of its index is the part that lies inside the word. */
type Cuts = Map<string, { straddler: Straddler; at: number }[]>;

function addCut(cuts: Cuts, inside: string[], straddler: Straddler, at: number): void {
  const others = cuts.get(inside.join(""));
  if (others) others.push({ straddler, at });
  else cuts.set(inside.join(""), [{ straddler, at }]);
}

const startsWith = (text: string[], at: number, chars: string[]): boolean =>
  at >= 0 && chars.every((char, index) => text[at + index] === char);

/** Gives a function that tells whether one of the straddlers can lie across an edge of a word. */
function createStraddleTest(
  straddlers: Straddler[],
  ofRules: Straddler[],
  { isEdge }: Alphabet,
): (word: string) => boolean {
  const acrossStart: Cuts = new Map();
  const acrossEnd: Cuts = new Map();
  const inner = new Set<string>();
  for (const straddler of straddlers) {
    const { chars } = straddler;
    for (let at = 1; at < chars.length; at++) {
      if (isEdge(chars[at])) addCut(acrossEnd, chars.slice(0, at), straddler, at);
      if (!isEdge(chars[at - 1])) continue;
      addCut(acrossStart, chars.slice(at), straddler, at);
      for (let end = at + 1; end < chars.length; end++)
        if (isEdge(chars[end])) inner.add(chars.slice(at, end).join(""));
    }
  }

  const verdictAt = (text: string[], start: number, { chars, left, right }: Straddler): Verdict[] =>
    startsWith(text, start, chars)
      ? [left(text.slice(0, start).reverse()), right(text.slice(start + chars.length))]
      : ["no"];

  /** The cursor never stops at the s of "john's." if a rule for `'s` is sure to match, and none ends with the `'`. */
  const isPassedOver = (text: string[], at: number): boolean =>
    at > 1 &&
    !isEdge(text[at]) &&
    isEdge(text[at - 1]) &&
    !isEdge(text[at - 2]) &&
    ofRules.some((one) => one.chars.length > 1 && verdictAt(text, at - 1, one).every((verdict) => verdict === "yes")) &&
    ofRules.every((one) => one.chars.length < 2 || verdictAt(text, at - one.chars.length, one).includes("no"));

  return (word) => {
    if (inner.has(word)) return true;
    const chars = [...word];
    let head = "";
    for (let at = 0; at < chars.length; at++) {
      for (const { straddler, at: cut } of acrossEnd.get(word.slice(head.length)) ?? []) {
        if (straddler.left(chars.slice(0, at).reverse()) === "no") continue;
        if (!isPassedOver([...chars, ...straddler.chars.slice(cut)], at)) return true;
      }
      head += chars[at];
      if (acrossStart.get(head)?.some(({ straddler }) => straddler.right(chars.slice(at + 1)) !== "no")) return true;
    }
    return false;
  };
}

/** The listed words of a forward stage over characters that the runtime can match. The machine needs the others. */
export function findRuntimeWords(rules: Rule[], words: Rule[], alphabet: Alphabet): Set<Rule> {
  const found = rules.map((rule) => straddlersOf(rule, alphabet));
  if (found.includes(undefined)) return new Set();
  const ofRules = found.flat() as Straddler[];

  const withContext = new Set(
    words.filter(({ left, right }) => left !== EMPTY || right !== EMPTY).map(({ word }) => word),
  );
  const listed = new Set(words.filter(({ word }) => !withContext.has(word)));
  const ofWords = (compiled: Rule[]): Straddler[] => compiled.flatMap((word) => straddlersOf(word, alphabet) ?? []);
  for (let fresh = [...ofRules, ...ofWords(words.filter((word) => !listed.has(word)))]; fresh.length > 0; ) {
    const isStraddled = createStraddleTest(fresh, ofRules, alphabet);
    const straddled = [...listed].filter(({ word = "" }) => isStraddled(word));
    for (const word of straddled) listed.delete(word);
    fresh = ofWords(straddled);
  }
  return listed;
}
