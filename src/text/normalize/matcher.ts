// Finds the first of many rules that matches at a place. A call of a regular expression costs far more than a failed
// alternative inside one, so the rules are joined as `(?:rule 1)()|(?:rule 2)()|…`. The empty group tells which matched.
// Each group of a result costs time too, so the rules' own are left out, and only the rule that matched is asked for them.

/** V8 does not optimize a longer expression. */
const MAX_SOURCE = 18_000;

/** What may hold a parenthesis that opens no group, and then one that does. */
const OPENINGS = /\\.|\[(?:\\.|[^\]])*\]|\((?!\?)/g;

export const countGroups = ({ source }: RegExp): number =>
  source.match(OPENINGS)?.filter((found) => found === "(").length ?? 0;

/** Gives the rule and its groups, of which the first is the whole match. */
export type Matcher<Rule> = (text: string, at: number) => [rule: Rule, groups: string[]] | undefined;

/** A rule that refers back to a group needs its own numbers. */
const BACK_REFERENCE = /\\[1-9]/;

function groupsAt(pattern: RegExp, text: string, at: number): string[] | undefined {
  pattern.lastIndex = at;
  const groups = pattern.exec(text);
  if (!groups?.[0]) return undefined;
  for (let group = 1; group < groups.length; group++) groups[group] ??= "";
  return groups;
}

function firstOf<Rule>(matchers: Matcher<Rule>[]): Matcher<Rule> {
  return (text, at) => {
    for (const matcher of matchers) {
      const found = matcher(text, at);
      if (found) return found;
    }
    return undefined;
  };
}

const alone =
  <Rule extends { pattern: RegExp }>(rule: Rule): Matcher<Rule> =>
  (text, at) => {
    const groups = groupsAt(rule.pattern, text, at);
    return groups && [rule, groups];
  };

function joined<Rule extends { pattern: RegExp }>(rules: Rule[]): Matcher<Rule> {
  const each = rules.map(alone);
  if (rules.length === 1) return each[0];
  const sources = rules.map(({ pattern }) =>
    pattern.source.replace(OPENINGS, (found) => (found === "(" ? "(?:" : found)),
  );
  const hasGroups = rules.map(({ pattern }, index) => pattern.source !== sources[index]);
  const all = new RegExp(`${sources.join("()|")}()`, "uy");
  return (text, at) => {
    all.lastIndex = at;
    const match = all.exec(text);
    if (!match) return undefined;
    // A rule that matches no text must not hide those after it.
    if (!match[0]) return firstOf(each)(text, at);
    const index = match.indexOf("") - 1;
    return hasGroups[index] ? each[index](text, at) : [rules[index], [match[0]]];
  };
}

export function createMatcher<Rule extends { pattern: RegExp }>(rules: Rule[]): Matcher<Rule> {
  const batches: Rule[][] = [];
  let room = 0;
  for (const rule of rules) {
    const { source } = rule.pattern;
    const size = BACK_REFERENCE.test(source) ? Infinity : source.length;
    if (size > room) {
      batches.push([]);
      room = MAX_SOURCE;
    }
    batches[batches.length - 1].push(rule);
    room -= size;
  }
  return firstOf(batches.map(joined));
}
