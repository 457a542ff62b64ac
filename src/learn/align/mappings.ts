import { RuleError } from "../../rules/diagnostics/catalogue.js";
import type { Diagnostic, Pattern, Rule, Span } from "../../rules/model.js";
import { checkRuleFile, type ParseOptions, parseRules } from "../../rules/parse/parse.js";
import { longest } from "../../rules/pattern.js";
import { writeOut } from "../../rules/variants.js";
import { isAlphabetic, type Spelling } from "../../runtime/prepare.js";

/** Which letters may stand for which phones. */
export interface Mappings {
  /** The pronunciations of each unit, in line order. Units are spelled as the table's folds spell them. */
  units: Map<string, string[][]>;
  spelling: Spelling;
  warnings: Diagnostic[];
}

/** The paper's table for Greek has about 12,000. */
const MAX_MAPPINGS = 200_000;

const error =
  (code: string, message: string, remedy: string) =>
  (span: Span): Diagnostic => ({ severity: "error", code, message, remedy, span });

const problems = {
  context: error(
    "context-in-mapping",
    "a mapping cannot have a context",
    "Remove it, or make the neighbouring letters and their phones part of the mapping: σμ -> z m",
  ),
  silence: error(
    "silent-mapping",
    "a mapping must give at least one phone",
    "Join the silent letter to a neighbour: kn -> n\nTo ignore a character everywhere, fold it: fold - -> ∅",
  ),
  test: error("test-in-mappings", "a mapping table cannot hold a `test`", "Remove it. `rulec align` tries the table."),
  word: error("word-in-mappings", "a mapping table cannot list words", "Write a mapping instead: letters -> phones"),
  stage: error("stage-in-mappings", "a mapping table has only one stage", "Remove the `stage` line above."),
  tooMany: error(
    "too-many-mappings",
    `written out up to this line, the table has more than ${MAX_MAPPINGS} mappings`,
    "Use smaller classes or fewer repeats, or split long targets into units that can follow each other.",
  ),
  none: error("no-mappings", "this table has no mappings", "Write one a line: letters -> phones"),
};

/** Every string of a target, repeats included, or undefined if there are more than `limit`. */
function expand(target: Pattern, letters: string[], limit: number): string[] | undefined {
  const product = (heads: string[] | undefined, tails: string[] | undefined): string[] | undefined =>
    heads && tails && heads.length * tails.length <= limit
      ? heads.flatMap((head) => tails.map((tail) => head + tail))
      : undefined;
  const union = (some: string[] | undefined, more: string[] | undefined): string[] | undefined =>
    some && more && some.length + more.length <= limit ? some.concat(more) : undefined;

  function stringsOf(pattern: Pattern): string[] | undefined {
    switch (pattern.kind) {
      case "char":
        return [pattern.char];
      case "set":
        return pattern.negated ? letters.filter((letter) => !pattern.chars.includes(letter)) : pattern.chars;
      case "class":
        return pattern.members;
      case "sequence":
        return pattern.items.reduce<string[] | undefined>((heads, item) => product(heads, stringsOf(item)), [""]);
      case "choice":
        return pattern.options.reduce<string[] | undefined>((some, option) => union(some, stringsOf(option)), []);
      case "repeat": {
        // A target may repeat without bound only what is empty.
        if (longest(pattern) === 0) return [""];
        const once = stringsOf(pattern.item);
        let power: string[] | undefined = [""];
        let all: string[] | undefined = pattern.min === 0 ? power : [];
        for (let count = 1; count <= pattern.max; count++) {
          power = product(power, once);
          if (count >= pattern.min) all = union(all, power);
        }
        return all;
      }
      default:
        return [];
    }
  }
  return union([], stringsOf(target));
}

function checkRule({ left, right, phones, span }: Rule): Diagnostic[] {
  if (longest(left) + longest(right) > 0) return [problems.context(span)];
  return phones.length === 0 ? [problems.silence(span)] : [];
}

/** Reads a table in the rule language, where a rule allows its phones instead of choosing them. Throws `RuleError`. */
export function parseMappings(source: string, options: ParseOptions = {}): Mappings {
  checkRuleFile(source, options, {});
  const file = options.file ?? "<mappings>";
  const { ruleSet, diagnostics: found } = parseRules(source, { ...options, file });
  const { rules, spelling, tests } = ruleSet;
  const diagnostics = [
    ...found.filter(({ code }) => code !== "no-default"),
    ...rules.flatMap(checkRule),
    ...ruleSet.stages.slice(1).flatMap((stage) => stage.rules.slice(0, 1).map(({ span }) => problems.stage(span))),
    ...ruleSet.stages.flatMap(({ words }) => words.slice(0, 1).map(({ span }) => problems.word(span))),
    ...tests.map(({ span }) => problems.test(span)),
  ];

  const letters = [...spelling.named.keys()].filter(isAlphabetic);
  const units = new Map<string, string[][]>();
  const seen = new Set<string>();
  let room = MAX_MAPPINGS;
  for (const { target, phones, span } of rules.flatMap(writeOut)) {
    const strings = expand(target, letters, room);
    if (!strings) {
      diagnostics.push(problems.tooMany(span));
      break;
    }
    room -= strings.length;
    for (const unit of strings) {
      const mapping = `${unit} ${phones.join(" ")}`;
      if (seen.has(mapping)) continue;
      seen.add(mapping);
      const allowed = units.get(unit);
      if (allowed) allowed.push(phones);
      else units.set(unit, [phones]);
    }
  }

  if (diagnostics.some(({ severity }) => severity === "error")) {
    throw new RuleError(
      diagnostics.sort(({ span: a }, { span: b }) => a.file.localeCompare(b.file) || a.line - b.line),
    );
  }
  if (units.size === 0) {
    throw new RuleError([problems.none({ file, line: 1, column: 1, length: 1, source: source.split(/[\r\n]/, 1)[0] })]);
  }
  return { units, spelling, warnings: diagnostics };
}
