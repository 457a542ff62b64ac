// Rules with literal contexts that give labelled sites their choices. They are taken greedily, the most useful first.
import { type Site, strength } from "./greek-sites.js";

export interface Example {
  site: Site;
  /** What it is worth to have the site marked; below zero, to have it plain. */
  worth: number;
}

/** An example, as the rules so far read it. */
interface State extends Example {
  isMarked: boolean;
  toBeat: number;
}

interface Candidate {
  target: string;
  left: string;
  right: string;
  phones: string;
  isMarked: boolean;
  strength: number;
  matches: State[];
}

/** The most letters of a context on each side. */
const [LEFT, RIGHT] = [9, 6];
/** With 1, there are two fifths as many rules, and a tenth more wrong sites in five folds of the training part. */
const MIN_GAIN = 0.1;
/** What a letter of context costs. One on the right delays the output, which takes more states. */
const COST = { left: 0.005, right: 0.02 };
/** A later round can make exceptions to the rules of an earlier one. */
const ROUNDS = 3;

const isWrong = ({ worth, isMarked }: State): boolean => (isMarked ? worth < 0 : worth > 0);

/** Each context holds the letters that make the site one, and that decide its phones. */
const leastLeft = ({ target, before }: Site): number => (/^(λ|ν[^τ])/.test(target) ? 0 : /[πτ]$/.test(before) ? 2 : 1);

/** The groups of states with one key that have a wrong one among them. */
function groupsOf(states: State[], keyOf: (site: Site) => string | undefined): State[][] {
  const groups = new Map<string, State[]>();
  for (const state of states) {
    const key = keyOf(state.site);
    if (key === undefined) continue;
    const group = groups.get(key);
    if (group) group.push(state);
    else groups.set(key, [state]);
  }
  return [...groups.values()].filter((group) => group.some(isWrong));
}

/** The rules with so many letters on each side that would mend one of `matches`, which share those letters. */
function rulesOf(matches: State[], leftLength: number, rightLength: number): Candidate[] {
  const { site } = matches[0];
  if (leftLength < leastLeft(site)) return [];
  const [left, right] = [site.before.slice(site.before.length - leftLength), site.after.slice(0, rightLength)];
  const size = { contextLength: leftLength + rightLength, literals: (left + right).replaceAll("#", "").length };
  return [false, true]
    .filter((isMarked) => matches.some((state) => state.isMarked !== isMarked && isWrong(state)))
    .map((isMarked) => {
      const phones = site.choices[Number(isMarked)];
      return { target: site.target, left, right, phones, isMarked, strength: strength(size), matches };
    });
}

/** Every rule that would mend an example. Contexts grow a letter at a time, for as long as they match a wrong one. */
function candidatesFor(states: State[]): Candidate[] {
  const candidates: Candidate[] = [];
  let byLeft = groupsOf(states, ({ target }) => target);
  for (let left = 0; left <= LEFT; left++) {
    let groups = byLeft;
    for (let right = 1; right <= RIGHT; right++) {
      groups = groups.flatMap((group) => groupsOf(group, ({ after }) => after[right - 1]));
      for (const group of groups) candidates.push(...rulesOf(group, left, right));
    }
    byLeft = byLeft.flatMap((group) => groupsOf(group, ({ before }) => before.at(-left - 1)));
  }
  return candidates;
}

function gainOf({ left, right, isMarked, strength, matches }: Candidate): number {
  let gain = -COST.left * left.length - COST.right * right.length;
  for (const state of matches) {
    if (strength > state.toBeat && isMarked !== state.isMarked) gain += isMarked ? state.worth : -state.worth;
  }
  return gain;
}

/** Applies the rule to its matches, and gives its line. */
function take({ target, left, right, phones, isMarked, strength, matches }: Candidate): string {
  const won = matches.filter(({ toBeat }) => strength > toBeat);
  const mended = won.filter((state) => state.isMarked !== isMarked && isWrong(state));
  for (const state of won) Object.assign(state, { isMarked, toBeat: strength });
  const { before, after } = mended[0].site;
  const word = (before + target + after).replace(/σ#$/, "ς").replaceAll("#", "");
  return `${target} -> ${phones || "∅"} / ${left} _ ${right}   // ${mended.length} ${word}`;
}

/** Lines to follow the rules that read the sites. Of two that tie, the earlier must win. */
export function exceptionsFor(examples: Example[]): string[] {
  const states = examples.map(({ site, worth }) => ({ site, worth, isMarked: site.isMarked, toBeat: site.toBeat }));
  const lines: string[] = [];
  for (let round = 0; round < ROUNDS; round++) {
    const ranked = candidatesFor(states).map((candidate) => ({ candidate, gain: gainOf(candidate) }));
    const queue = ranked.filter(({ gain }) => gain >= MIN_GAIN).sort((a, b) => a.gain - b.gain);
    for (let best = queue.pop(); best; best = queue.pop()) {
      const gain = gainOf(best.candidate);
      if (gain >= best.gain) lines.push(take(best.candidate));
      else if (gain >= MIN_GAIN)
        queue.splice(queue.findLastIndex((other) => other.gain < gain) + 1, 0, { ...best, gain });
    }
  }
  return lines;
}
