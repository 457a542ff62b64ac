// Induces the rules that read the letters of a word whose stress is marked.
import { induce } from "../../src/learn/induce/induce.js";
import type { Pattern } from "../../src/rules/model.js";
import { parseRules } from "../../src/rules/parse/parse.js";
import { itemsOf, sequence } from "../../src/rules/pattern.js";
import { printRule } from "../../src/rules/print.js";
import type { Stressed } from "./endings.js";

/** The list mends whatever the rules miss, so they need only be good enough for new words, and small enough to be quick. */
const MIN_GAIN = 18;

/** The names of classes hold for the whole file, whose other stages have some of those that induction gives. */
const renamed = (name: string): string => `${name}Letter`;

const END: Pattern = { kind: "choice", options: [{ kind: "edge" }, { kind: "char", char: "PLURAL" }] };

/** A word also ends before its plural. */
const toPlural = (right: Pattern): Pattern =>
  sequence(itemsOf(right).map((item) => (item.kind === "edge" ? END : item)));

function inCapitals(pattern: Pattern): Pattern {
  switch (pattern.kind) {
    case "char":
      return { ...pattern, char: pattern.char.toUpperCase() };
    case "set":
      return { ...pattern, chars: pattern.chars.map((char) => char.toUpperCase()) };
    case "class":
      return { ...pattern, name: renamed(pattern.name) };
    case "sequence":
      return { ...pattern, items: pattern.items.map(inCapitals) };
    case "choice":
      return { ...pattern, options: pattern.options.map(inCapitals) };
    case "repeat":
      return { ...pattern, item: inCapitals(pattern.item) };
    default:
      return pattern;
  }
}

/** Gives lines for a stage over phones, in which the phones of listed words pass by and each capital is a letter. */
export function induceLetters(words: Stressed[], minGain = MIN_GAIN): string[] {
  const entries = words.map(({ accented, phones }) => ({ word: accented, phones }));
  // With rules that preprocess, even none, no stage for stress is induced.
  const { source } = induce(entries, { preprocess: "language en\n", invent: 0, literal: true, minGain });
  const { classes, rules, spelling } = parseRules(source).ruleSet;
  const classLine = (name: string, members: string[]): string => `class ${name} = ${members.join(" ").toUpperCase()}`;
  const ruleLines = rules.map(({ target, left, right, phones, span }) => {
    const rule = printRule({
      target: inCapitals(target),
      left: inCapitals(left),
      right: toPlural(inCapitals(right)),
      phones,
      overPhones: true,
    });
    return `${rule}   ${/\/\/.*/.exec(span.source)?.[0] ?? ""}`.trimEnd();
  });
  return [
    "allow ties",
    classLine("AnyLetter", [...spelling.named.keys()].sort()),
    ...[...classes].map(([name, members]) => classLine(renamed(name), members)),
    "",
    ...ruleLines,
  ];
}
