/** The texts that a correction could change by mistake. */
import type { Pattern, RuleSet } from "../../../rules/model.js";
import { prepare } from "../../../runtime/prepare.js";

/** The interpreter is slow, so these lists are cut short. */
const MOST_RELATIVES = 300;
const MOST_SPELLINGS = 50;

/** Letters, and not the signs that stages leave for each other, such as `ˈ`. */
const WRITTEN = /^[\p{Ll}\p{Lo}\p{M}]+$/u;

function spellingsOf(pattern: Pattern): string[] {
  switch (pattern.kind) {
    case "char":
      return [pattern.char];
    case "set":
      return pattern.negated ? [] : pattern.chars;
    case "class":
      return pattern.members;
    case "choice":
      return pattern.options.flatMap(spellingsOf);
    case "repeat":
      return spellingsOf(pattern.item).flatMap((one) => [one.repeat(pattern.min), one]);
    case "sequence":
      return pattern.items
        .map(spellingsOf)
        .reduce(
          (heads, tails) => heads.flatMap((head) => tails.map((tail) => head + tail)).slice(0, MOST_SPELLINGS),
          [""],
        );
    default:
      return [];
  }
}

/** What a rule before `stage` might turn into the spelling: `vaca` for `baca`, under `v -> b`. */
function* respellings({ stages }: RuleSet, spelling: string, stage: number): Generator<string> {
  for (const rule of stages.slice(0, stage).flatMap(({ rules, words }) => [...rules, ...words])) {
    for (const { target, phones } of rule.variants ?? [rule]) {
      const given = phones.join("");
      for (let at = 0; at <= spelling.length; at++) {
        if (!spelling.startsWith(given, at)) continue;
        for (const letters of spellingsOf(target).filter((one) => WRITTEN.test(one)))
          yield spelling.slice(0, at) + letters + spelling.slice(at + given.length);
      }
    }
  }
}

/**
 * For a line in `stage`: the file's tests, the word's likely homophones, and those of `others` that earlier stages may
 * build from it, as `hoping` from `hope`. A text that holds the word itself is meant to change.
 */
export function findBystanders(ruleSet: RuleSet, word: string, stage: number, others: string[]): string[] {
  const spell = (text: string): string => prepare(ruleSet.spelling, text);
  const spaced = (text: string): string =>
    ` ${spell(text)
      .replace(/[^\p{L}\p{M}]+|\p{Lm}/gu, " ")
      .trim()} `;
  const spelling = spell(word);
  const stem = spelling.slice(0, -1);
  const relatives = others.filter((other) => spell(other).includes(stem)).sort((a, b) => a.length - b.length);
  const texts = [
    ...ruleSet.tests.map(({ input }) => input),
    ...respellings(ruleSet, spelling, stage),
    ...relatives.slice(0, MOST_RELATIVES),
  ];
  return [...new Set(texts)].filter((text) => !spaced(text).includes(spaced(word)));
}
