// Rules that correct the written marks of Italian stress by the end of the word. The first mark of a word counts, so
// the stressed vowel needs one, those before it must have none, and those after it do not matter.
//
// There is a tree of endings for the last vowel but one, another for the one before, and so on. A node may have a rule,
// which holds below it until another does. The rules that cost least with their errors are found exactly.
import { vowelsOf } from "./italian-evidence.js";
import type { Label } from "./italian-labels.js";

/** A vowel in a word. */
interface Site {
  /** With `#` before it. */
  word: string;
  isStressed: boolean;
  isMarked: boolean;
  weight: number;
}

/** What a rule puts before its vowel: nothing, which leaves it to the written rules; a mark; or the sign that cancels one. */
const SIGNS = ["", "ˈ", "ˑ"];
const RULE_COST = 0.2;
/** A rule without letters would say more than the written ones do, and a single letter tells too little. */
const MIN_LETTERS = 2;
const MAX_VOWELS_AFTER = 6;

interface Rule {
  ending: string;
  sign: string;
}

/** For each of SIGNS that a node may inherit: the least cost of its tree, and the rules that have it. */
type Choices = { cost: number; rules: Rule[] }[];

const errorsOf = (sites: Site[], sign: string): number =>
  sites.reduce(
    (sum, { isStressed, isMarked, weight }) => sum + (isStressed === (sign ? sign === "ˈ" : isMarked) ? 0 : weight),
    0,
  );

/** The sites share their last `length` letters. */
function solve(sites: Site[], length: number): Choices {
  const errors = SIGNS.map((sign) => errorsOf(sites, sign));
  let kept: Choices = errors.map((cost) => ({ cost, rules: [] }));
  if (Math.min(...errors) > 0 || length < MIN_LETTERS) {
    const groups = new Map<string, Site[]>();
    for (const site of sites) {
      const letter = site.word.at(-length - 1) as string;
      if (!groups.get(letter)?.push(site)) groups.set(letter, [site]);
    }
    const children = Array.from(groups.values(), (group) => solve(group, length + 1));
    kept = SIGNS.map((_, sign) => ({
      cost: children.reduce((sum, child) => sum + child[sign].cost, 0),
      rules: children.flatMap((child) => child[sign].rules),
    }));
  }
  if (length < MIN_LETTERS) return kept;
  const best = kept.reduce((least, choice) => (choice.cost < least.cost ? choice : least));
  const rule = { ending: sites[0].word.slice(-length), sign: SIGNS[kept.indexOf(best)] };
  const changed = { cost: best.cost + RULE_COST, rules: [...best.rules, rule] };
  return kept.map((choice) => (choice.cost <= changed.cost + 1e-9 ? choice : changed));
}

/** A rule's line, up to its last letter. */
function lineOf({ ending, sign }: Rule, vowelsAfter: number): string {
  const vowels = vowelsOf(ending);
  const at = vowels.at(-vowelsAfter - 1);
  if (at !== undefined)
    return `${ending[at]} -> ${sign}${ending[at]} / ${ending.slice(0, at)} _ ${ending.slice(at + 1, -1)}`;
  return `<Plain> -> ${sign}<Plain> / _ ${"<Cons>* <Plain> ".repeat(vowelsAfter - vowels.length)}<Cons>* ${ending.slice(0, -1)}`;
}

/** `mark` gives a word with the marks of the written rules. Of two lines that tie, the earlier must win. */
export function endingRules(labels: Map<string, Label>, mark: (word: string) => string): string[] {
  const trees = Array.from({ length: MAX_VOWELS_AFTER + 1 }, (): Site[] => []);
  for (const [word, { at, weight }] of labels) {
    const written = mark(word);
    // Clitics and respelled loans are settled.
    if (written === word || written.replaceAll("ˈ", "") !== word) continue;
    const marked = written.match(/ˈ?[aeiouy]/g) ?? [];
    for (const [index, place] of vowelsOf(word).entries()) {
      const site = { word: `#${word}`, isStressed: place === at, isMarked: marked[index][0] === "ˈ", weight };
      if (place <= at) trees[marked.length - 1 - index]?.push(site);
    }
  }
  // Rules that differ only in their last letter share a line.
  const lines = new Map<string, { letters: string[]; length: number }>();
  for (let vowelsAfter = 1; vowelsAfter < trees.length; vowelsAfter++) {
    for (const rule of solve(trees[vowelsAfter], 0)[0].rules) {
      const line = lineOf(rule, vowelsAfter);
      if (!lines.has(line)) lines.set(line, { letters: [], length: rule.ending.length });
      lines.get(line)?.letters.push(rule.ending.slice(-1));
    }
  }
  return [...lines]
    .sort(([a, first], [b, second]) => second.length - first.length || (a < b ? -1 : 1))
    .map(([line, { letters }]) =>
      `${line}${letters.length > 1 ? `(${letters.sort().join("|")})` : letters[0]}#`.replace("/  _", "/ _"),
    );
}
