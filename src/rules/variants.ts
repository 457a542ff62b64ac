// A rule whose phones depend on what it matched is written out as variants, each with plain phones:
//
//     <Voiced> -> <Voiceless>      b -> p,  d -> t,  g -> k
//     a n -> ã  (over phones)      ˘a n -> ã,  ˈa n -> ˈã,  ˌa n -> ˌã

import { LIMITS } from "./limits.js";
import type { Pattern, Rule, Variant } from "./model.js";
import { itemsOf, literal, phonesNamed, sequence } from "./pattern.js";
import { ignoresStress, putStress, STRESS_MARKS, UNSTRESSED, withMarks } from "./stress.js";

/** A class among the phones: the item of the target that it follows, and what it gives for each member of that. */
export interface Binding {
  item: number;
  results: Map<string, string>;
}

/** One phone of a rule, in parts. */
export type PhoneTemplate = (string | Binding)[];

/** One way for a part of the target to match. */
interface Choice {
  pattern: Pattern;
  /** The stress mark that it passes without naming it. */
  mark?: string;
  /** The phone or member, where there is just one; and the item of the target, where a class follows it. */
  member?: string;
  item?: number;
}

class TooManyVariants extends Error {}

function combine(parts: Choice[][][]): Choice[][] {
  return parts.reduce<Choice[][]>(
    (paths, ways) => {
      if (paths.length * ways.length > LIMITS.variants) throw new TooManyVariants();
      return paths.flatMap((path) => ways.map((way) => [...path, ...way]));
    },
    [[]],
  );
}

const anyOf = (chars: string[]): Pattern => ({ kind: "set", chars, negated: false });

/** What the phones name outright comes first, so that it wins over the same phone with a mark passed by. */
function byStress(groups: string[][], item?: number): Choice[][] {
  const choice = (phones: string[], group: string[], mark?: string): Choice[] => [
    { pattern: anyOf(phones), mark, member: group.length === 1 ? group[0] : undefined, item },
  ];
  const exact = (phone: string): string => (ignoresStress(phone) ? UNSTRESSED + phone : phone);
  const vowels = groups.map((group) => group.filter(ignoresStress)).filter((group) => group.length > 0);
  return [
    ...groups.map((group) => choice(group.map(exact), group)),
    ...STRESS_MARKS.flatMap((mark) =>
      vowels.map((group) =>
        choice(
          group.map((phone) => mark + phone),
          group,
          mark,
        ),
      ),
    ),
  ];
}

function waysOverPhones(pattern: Pattern): Choice[][] {
  switch (pattern.kind) {
    case "sequence":
      return combine(pattern.items.map(waysOverPhones));
    case "choice":
      return pattern.options.flatMap(waysOverPhones);
    case "repeat": {
      const once = waysOverPhones(pattern.item);
      const counts = Array.from({ length: pattern.max - pattern.min + 1 }, (_, more) => pattern.min + more);
      return counts.flatMap((count) => combine(Array(count).fill(once)));
    }
    default:
      return pattern.kind === "set" && pattern.negated ? [[{ pattern }]] : byStress([phonesNamed(pattern)]);
  }
}

function fill(template: PhoneTemplate, path: Choice[]): string {
  const [first, ...others] = template.map((part) =>
    typeof part === "string" ? part : part.results.get(path.find(({ item }) => item === part.item)?.member ?? ""),
  ) as string[];
  return others.length > 0 ? withMarks(first, others.join(""), "") : first;
}

/** A mark stays with the phone that its vowel became: by its class, its name or its place, or else the first vowel. */
function phonesOf(templates: PhoneTemplate[], path: Choice[]): string[] {
  const everywhere = templates.map((_, index) => index);
  return path.reduce(
    (phones, { mark, member, item }, at) => {
      if (!mark) return phones;
      const inPlace = path.length === phones.length ? [at] : [];
      const follows = (index: number): boolean =>
        templates[index].some((part) => (typeof part === "string" ? part === member : part.item === item));
      const own = [...inPlace.filter(follows), ...everywhere.filter(follows)];
      return putStress(phones, mark, [...own, ...inPlace, ...everywhere]);
    },
    templates.map((template) => fill(template, path)),
  );
}

/** The variants of a rule; an empty list if its phones are always the same; or undefined if there are too many. */
export function findVariants(target: Pattern, templates: PhoneTemplate[], overPhones: boolean): Variant[] | undefined {
  const bound = new Set(templates.flat().flatMap((part) => (typeof part === "string" ? [] : part.item)));
  const keepsStress = overPhones && templates.length > 0 && phonesNamed(target).some(ignoresStress);
  if (bound.size === 0 && !keepsStress) return [];

  const waysOf = (pattern: Pattern, item: number): Choice[][] => {
    if (!bound.has(item) || pattern.kind !== "class") return keepsStress ? waysOverPhones(pattern) : [[{ pattern }]];
    if (overPhones)
      return byStress(
        pattern.members.map((member) => [member]),
        item,
      );
    return pattern.members.map((member) => [{ pattern: literal(member), member, item }]);
  };
  try {
    return combine(itemsOf(target).map(waysOf)).map((path) => ({
      target: sequence(path.map(({ pattern }) => pattern)),
      phones: phonesOf(templates, path),
    }));
  } catch (error) {
    if (error instanceof TooManyVariants) return undefined;
    throw error;
  }
}

/** The rule as rules with plain phones. */
export const writeOut = (rule: Rule): Rule[] =>
  rule.variants?.map((variant) => ({ ...rule, ...variant, variants: undefined, mapsClasses: false })) ?? [rule];
