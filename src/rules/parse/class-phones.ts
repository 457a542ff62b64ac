import { nearestName } from "../../support/edit-distance.js";
import { CLASS_IN_PHONE, isQuoted } from "../characters.js";
import { problems } from "../diagnostics/catalogue.js";
import { type Line, report } from "../diagnostics/line.js";
import type { Pattern } from "../model.js";
import { itemsOf, leavesOf } from "../pattern.js";
import { withMarks } from "../stress.js";
import type { Binding, PhoneTemplate } from "../variants.js";
import { type ClassDefinition, type Classes, noteUse } from "./classes.js";
import type { Token } from "./syntax.js";

/** A phone cut at the classes that it names. `phone` is the token without its quotes. */
export function splitAtClasses(classes: Classes, token: Token, phone: string): (string | ClassDefinition)[] {
  if (isQuoted(token.text) || !phone.includes("<")) return [phone];
  // The split leaves each name at an odd index.
  const parts = phone
    .split(CLASS_IN_PHONE)
    .map((part, at) => (at % 2 ? (classes.byName.get(part) ?? `<${part}>`) : part));
  const named = parts.filter((part) => typeof part !== "string");
  for (const definition of named) noteUse(classes, definition, "phones");
  return named.length > 0 ? parts.filter(Boolean) : [phone];
}

type ClassPattern = Pattern & { kind: "class" };

function resultsOf(pattern: ClassPattern, from: ClassDefinition, to: ClassDefinition): Binding["results"] {
  const { marks } = pattern;
  const pairs = from.listed.map(({ text, phone }, index): [string, string] => {
    if (marks) return [withMarks(marks[0], phone, marks[1]), to.listed[index].phone];
    return [text, from === to ? text : to.listed[index].phone];
  });
  // Of a member that is listed twice, the first counts.
  return new Map(pairs.reverse());
}

/**
 * Finds for each class among the phones the class of the target that it follows. One that the target names follows
 * itself, and the others follow the remaining ones in order. Gives undefined after a problem.
 */
export function readTemplates(
  line: Line,
  classes: Classes,
  target: Pattern,
  tokens: Token[],
  phones: string[],
): PhoneTemplate[] | undefined {
  const split = phones.map((phone, index) => splitAtClasses(classes, tokens[index], phone));
  const sources = itemsOf(target).flatMap((pattern, item) => (pattern.kind === "class" ? { pattern, item } : []));
  const written = split.flat().filter((part) => typeof part !== "string");
  if (written.some(({ broken }) => broken)) return undefined;

  const free = new Set(sources);
  const take = (wanted: (pattern: ClassPattern) => boolean): (typeof sources)[number] | undefined => {
    const source = [...free].find(({ pattern }) => wanted(pattern));
    if (source) free.delete(source);
    return source;
  };
  const followed = written
    .map(({ name }) => take((pattern) => pattern.name === name) ?? sources.find(({ pattern }) => pattern.name === name))
    .map((source) => source ?? take(() => true) ?? (sources.length === 1 ? sources[0] : undefined));

  let isSound = true;
  const templates = split.map((parts, index) =>
    parts.map((to): string | Binding => {
      if (typeof to === "string") return to;
      const source = followed.shift();
      const from = source && classes.byName.get(source.pattern.name);
      if (!source || !from) report(line, tokens[index], problems.unboundClass, to.name);
      else if (from.listed.length !== to.listed.length) {
        report(line, tokens[index], problems.unequalClasses, from.name, from.listed.length, to.name, to.listed.length);
      } else return { item: source.item, results: resultsOf(source.pattern, from, to) };
      isSound = false;
      return "";
    }),
  );
  if (phones.length > 0 && leavesOf(target).some(({ kind }) => kind === "class")) checkNames(line, classes, tokens);
  return isSound ? templates : undefined;
}

/** Beside a class in the target, a phone such as `<Voicless>` is more likely a misspelt class. */
function checkNames(line: Line, classes: Classes, tokens: Token[]): void {
  for (const token of tokens.filter(({ text }) => !isQuoted(text))) {
    for (const [, name] of token.text.matchAll(CLASS_IN_PHONE)) {
      if (classes.byName.has(name)) continue;
      report(line, token, problems.classLikePhone, name, nearestName(name, classes.byName.keys()));
    }
  }
}

/** A phone in a set that has no spaces: a letter with its marks, or two that a tie bar joins. */
const PHONE_IN_SET = /.(?:[\u035c\u0361].|\p{M}|\p{Lm})*/gu;

/** `[bdg] -> [ptk]` as a mapping of one class to another, if both sides are one set and they are equally long. */
export function readSetToSet(
  target: Pattern,
  tokens: Token[],
  overPhones: boolean,
): { target: Pattern; templates: PhoneTemplate[] } | undefined {
  const [, inside] = /^\[([^[\]<]+)\]$/.exec(tokens.map(({ text }) => text).join(" ")) ?? [];
  if (!inside || target.kind !== "set" || target.negated || target.chars.length < 2) return undefined;
  const phones = tokens.length > 1 ? inside.trim().split(" ") : (inside.match(PHONE_IN_SET) ?? []);
  if (phones.length !== target.chars.length) return undefined;
  return {
    target: { kind: "class", name: "", members: target.chars, marks: overPhones ? ["", ""] : undefined },
    templates: [[{ item: 0, results: new Map(target.chars.map((char, index) => [char, phones[index]])) }]],
  };
}
