// Finds the first of many rules that matches at a place. A call of a regular expression costs far more than a failed
// alternative inside one, so the rules are joined as `(?:rule 1)()|(?:rule 2)()|…`. The empty group tells which matched.

/** V8 does not optimize a longer expression. */
const MAX_SOURCE = 19_000;

/** What may hold a parenthesis that opens no group, and then one that does. */
const OPENINGS = /\\.|\[(?:\\.|[^\]])*\]|\((?!\?)/g;

export const countGroups = ({ source }: RegExp): number =>
  source.match(OPENINGS)?.filter((found) => found === "(").length ?? 0;

/** Gives the rule and its groups, of which the first is the whole match. */
export type Matcher<Rule> = (text: string, at: number) => [rule: Rule, groups: string[]] | undefined;

interface Batch<Rule> {
  source: string;
  /** Each rule with the number of its first group and of its empty one. */
  members: { rule: Rule; first: number; mark: number }[];
}

export function createMatcher<Rule extends { pattern: RegExp }>(rules: Rule[]): Matcher<Rule> {
  const batches: Batch<Rule>[] = [];
  for (const rule of rules) {
    const source = `${rule.pattern.source}()`;
    if ((batches.at(-1)?.source.length ?? MAX_SOURCE) + source.length > MAX_SOURCE)
      batches.push({ source: "[]", members: [] });
    const batch = batches[batches.length - 1];
    const first = (batch.members.at(-1)?.mark ?? 0) + 1;
    batch.source += `|${source}`;
    batch.members.push({ rule, first, mark: first + countGroups(rule.pattern) });
  }
  const patterns = batches.map(({ source }) => new RegExp(source, "uy"));
  return (text, at) => {
    for (let index = 0; index < patterns.length; index++) {
      patterns[index].lastIndex = at;
      const match = patterns[index].exec(text);
      if (!match?.[0]) continue;
      for (const { rule, first, mark } of batches[index].members) {
        if (match[mark] === undefined) continue;
        const groups = [match[0]];
        for (let group = first; group < mark; group++) groups.push(match[group] ?? "");
        return [rule, groups];
      }
    }
    return undefined;
  };
}
