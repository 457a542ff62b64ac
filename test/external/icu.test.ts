// ICU runs CLDR's spell-out rules too. It is given the rules as CLDR publishes them, so that what differs is either a
// fault of our interpreter or one of the corrections, which are all listed here.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { readDefinitions } from "../../src/text/normalize/definitions.js";
import { spellOut } from "../../src/text/normalize/spell-out.js";
import { inRepository } from "../support/commands.js";
import { include } from "../support/normalizers.js";

const PROGRAM = `
import icu, json, sys
locale, rules, sets, numbers = json.load(sys.stdin)
speller = icu.RuleBasedNumberFormat(rules, icu.Locale(locale))
def spell(name):
    speller.setDefaultRuleSet("%spellout-" + name)
    return [speller.format(float(number)) for number in numbers]
json.dump([spell(name) for name in sets], sys.stdout)`;

const large = fc
  .integer({ min: 5, max: 15 })
  .chain((digits) => fc.stringMatching(new RegExp(`^[1-9][0-9]{${digits - 1}}$`)));
const NUMBERS = [...Array(10_001).keys(), ...fc.sample(large, { seed: 18, numRuns: 1000 }).map(Number)];

const GENDERS = ["cardinal-masculine", "cardinal-feminine"];
const ROMANCE = [...GENDERS, "ordinal-masculine", "ordinal-feminine"];
const BILLION = 1e9;

/** `mend` turns ICU's words into ours. Numbers for which `differs` holds are built in another way, and have own cases. */
const LANGUAGES = [
  { name: "de", sets: [...GENDERS, "ordinal", "numbering-year"] },
  {
    name: "el",
    sets: [...GENDERS, "ordinal-masculine"],
    mend: (words) =>
      words.replaceAll("χίλιάδες", "χιλιάδες").replaceAll("εννεν", "ενεν").replaceAll("δεκατρεις", "δεκατρείς"),
  },
  { name: "en", sets: ["ordinal"] },
  {
    name: "es",
    sets: ROMANCE,
    mend: (words, set) =>
      words
        .replaceAll("octingésim", "octingentésim")
        .replace(/ientos(?=((?!ll[oó]n).)*$)/g, set === "cardinal-feminine" ? "ientas" : "$&"),
  },
  {
    name: "fr",
    sets: ROMANCE,
    mend: (words) =>
      words
        .replace(/(quatre-vingt|cent|mille|ion|iard)-et-(?=unième|onzième)/, "$1 ")
        .replace(/(quatre-vingt|(?:deux|trois|quatre|cinq|six|sept|huit|neuf) cent)(?= [mb]illi(?:on|ard)s)/g, "$1s"),
  },
  {
    name: "it",
    sets: ["cardinal-masculine", "ordinal-masculine", "ordinal-feminine"],
    mend: (words, set) => (set === "numbering" ? words.replace(/(?<=mille|mila)tre$/, "tré") : words),
  },
  {
    name: "pt",
    cldr: "pt_PT",
    sets: ROMANCE,
    differs: (number, set) => number >= BILLION && !set.startsWith("ordinal"),
  },
  { name: "pt-BR", cldr: "pt", sets: ROMANCE },
  {
    name: "sv",
    sets: ["cardinal-reale", "ordinal-neuter", "ordinal-masculine", "numbering-year"],
    mend: (words) => words.replace(/(?<!tus|tus\S)entusen/g, "ettusen"),
  },
];

/** Swedish compounds are written apart, and a hyphen or a space is not heard. */
const unspaced = (words) => words.replace(/[\s-]/g, "");

test.each(LANGUAGES)("the number words of $name are ICU's", ({ name, cldr = name, sets, mend, differs }) => {
  const rules = readFileSync(inRepository(`node_modules/cldr-rbnf/rbnf/${cldr}-SpelloutRules.txt`), "utf8");
  const names = ["numbering", ...sets];
  const input = JSON.stringify([cldr, rules, names, NUMBERS]);
  const theirs = JSON.parse(execFileSync("/usr/bin/python3", ["-c", PROGRAM], { input, maxBuffer: 1 << 28 }));
  const ours = readDefinitions([{ name, text: include(`numbers/${name}`) }]).sets;
  const wrong = names.flatMap((set, index) =>
    NUMBERS.flatMap((number, at) => {
      const words = theirs[index][at].replaceAll("\u00ad", "");
      const [expected, actual] = [mend?.(words, set) ?? words, spellOut(ours, name, set, number)];
      return differs?.(number, set) || unspaced(expected) === unspaced(actual)
        ? []
        : [{ set, number, expected, actual }];
    }),
  );
  expect(wrong.slice(0, 3)).toEqual([]);
});
