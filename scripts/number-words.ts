// Writes rules/LANGUAGE/generated/numbers/ from CLDR's spell-out rules: `npm run numbers`.
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { findNormalizerFile } from "../src/cli/language-folders.js";

/** In the sets whose names match, this text is replaced by that. Each correction must apply. */
type Correction = [sets: RegExp, wrong: string | RegExp, right: string];

interface Variety {
  cldr: string;
  /** The sets that the data files call, beside `numbering`. */
  sets: string[];
  corrections: Correction[];
}

const ALL = /./;
const GENDERS = ["cardinal-masculine", "cardinal-feminine"];
const ROMANCE = [...GENDERS, "ordinal-masculine", "ordinal-feminine"];

const english = (cldr: string, more: Correction[] = []): Variety => ({
  cldr,
  sets: ["ordinal", "numbering-year"],
  corrections: [[/2d-year/, "oh-", "o "], [/numbering-year/, / 3000:.*/, " 3000: =%numbering=;"], ...more],
});
const WITH_AND: Correction[] = [
  [/^numbering$/, "=%cardinal=", "=%cardinal-verbose="],
  [/^cardinal-verbose$/, "0: =%numbering=", "0: =%cardinal="],
  [/^commas/, /: ,/g, ": '"],
];

const french = (cldr: string): Variety => ({
  cldr,
  sets: ROMANCE,
  corrections: [
    // `et` joins only the tens up to seventy, and `cents` and `vingts` keep their s before a noun such as `millions`.
    [/^(sub)?cents-o|mille-o/, / 1: .*/, " 1: ' =%%ordinal=;"],
    [/mille-o/, "1: ' ", "1: e "],
    [/^cardinal/, /<%%leading<(?= [mb]illi)/g, "<%cardinal-masculine<"],
  ],
});

const HUNDREDS = ["dos", "tres", "cuatro", "quin", "seis", "sete", "ocho", "nove"]
  .map((stem, at) => `${at + 2}00: ${stem}${stem === "quin" ? "" : "c"}ientas[ >>];`)
  .join(" ");
const SWEDISH_TENS = ["tjugo", "trettio", "fyrtio", "femtio", "sextio", "sjuttio", "åttio", "nittio"]
  .map((word, at) => `${at + 2}0: ${word} [>>];`)
  .join(" ");

const VARIETIES: Record<string, Variety> = {
  de: {
    cldr: "de",
    sets: ["cardinal-masculine", "ordinal", "numbering-year"],
    corrections: [],
  },
  el: {
    cldr: "el",
    sets: [...GENDERS, "ordinal-masculine"],
    corrections: [
      [ALL, "χίλιάδες", "χιλιάδες"],
      [ALL, "εννενή", "ενενή"],
      [ALL, "εννενη", "ενενη"],
      [/cardinal-(masc|fem)/, "13: ", "13: δεκατρείς; 14: "],
      [/ordinal/, "στός [", "στός["],
    ],
  },
  en: english("en"),
  "en-GB": english("en", WITH_AND),
  "en-IN": english("en_IN", WITH_AND),
  es: {
    cldr: "es",
    sets: ROMANCE,
    corrections: [
      [/ordinal/, "octingésim", "octingentésim"],
      // Hundreds agree through `mil`: doscientas mil personas.
      [
        /cardinal-feminine/,
        /<%cardinal-masculine<( mil\[.*)/,
        `<%%thousands<$1\n%%thousands: 0: =%cardinal-masculine=; ${HUNDREDS}`,
      ],
    ],
  },
  fr: french("fr"),
  "fr-BE": french("fr_BE"),
  "fr-CH": french("fr_CH"),
  it: {
    cldr: "it",
    sets: ["cardinal-masculine", "ordinal-masculine", "ordinal-feminine"],
    // A final tre has its accent after thousands too: duemilatré.
    corrections: [
      [/^numbering$/, />>(?=\]; (2000|1000000):)/g, ">%%after-thousands>"],
      [/^numbering$/, /$/, "\n%%after-thousands: 1: =%numbering=; 3: tré; 4: =%numbering=;"],
    ],
  },
  // A thousand millions are counted as millions: mil milhões, dois mil e quinhentos milhões.
  pt: { cldr: "pt_PT", sets: ROMANCE, corrections: [[/^cardinal/, / 1000000000: [^;]*;/, ""]] },
  "pt-BR": { cldr: "pt", sets: ROMANCE, corrections: [] },
  sv: {
    cldr: "sv",
    sets: ["cardinal-reale", "ordinal-neuter", "ordinal-masculine", "numbering-year"],
    corrections: [
      // The parts of a compound are written apart, so that a table needs to know only those.
      [/cardinal-reale/, "<%cardinal-reale<\u00adtusen", "<%%numbering-t<\u00adtusen"],
      [ALL, /-t<\u00ad/g, "-t<"],
      [/numbering-t/, / 2: .*/, ` 2: =%numbering= ; ${SWEDISH_TENS} 100: <%numbering< hundra [>>];`],
      [/^ord-/, ": \u00ad", ": ' "],
      [ALL, /\u00ad/g, " "],
    ],
  },
};

const CREDIT = `// Number words from the spell-out rules of Unicode CLDR 48, with corrections.
// Copyright © 2004-2026 Unicode, Inc. Unicode License v3: https://www.unicode.org/license.txt
`;

/** CLDR's sets, a line each, without the rules for signs, fractions and numbers of over 15 digits. */
function readSets(cldr: string): string[] {
  const text = readFileSync(`node_modules/cldr-rbnf/rbnf/${cldr}-SpelloutRules.txt`, "utf8");
  const lines = text.replaceAll("spellout-", "").split("\n");
  return lines
    .map((line) => line.trim())
    .filter((line) => /^(%|\d{1,15}[:/])/.test(line))
    .join(" ")
    .split(/ (?=%+[\w-]+:)/);
}

const nameOf = (set: string): string => set.slice(0, set.indexOf(":")).replaceAll("%", "");

function corrected({ cldr, corrections }: Variety): string[] {
  let sets = readSets(cldr);
  for (const [names, wrong, right] of corrections) {
    const next = sets.map((set) => (names.test(nameOf(set)) ? set.replace(wrong, right) : set));
    if (next.join() === sets.join()) throw new Error(`${cldr}: CLDR no longer has ${wrong}`);
    sets = next;
  }
  return sets.join("\n").replaceAll("\u00ad", "").split("\n");
}

/** The sets of these names, and those that they call. */
function reachable(sets: string[], names: string[]): string[] {
  const wanted = new Set(names);
  for (const name of wanted) {
    const set = sets.find((other) => nameOf(other) === name) as string;
    for (const [, called] of set.matchAll(/%([\w-]+)/g)) wanted.add(called);
  }
  return sets.filter((set) => wanted.has(nameOf(set)));
}

const wrapped = (set: string): string => set.replace(/(.{1,116};)(?: |$)/g, "$1\n  ").trimEnd();

for (const [name, variety] of Object.entries(VARIETIES)) {
  const text = reachable(corrected(variety), ["numbering", ...variety.sets]).map(wrapped);
  const normalizer = findNormalizerFile("rules", name);
  if (!normalizer) throw new Error(`write rules/LANGUAGE/normalize/${name}.txt first`);
  const folder = `rules/${normalizer.split("/")[0]}/generated/numbers`;
  mkdirSync(folder, { recursive: true });
  writeFileSync(`${folder}/${name}.txt`, `${CREDIT}// Written by \`npm run numbers\`.\n\n${text.join("\n")}\n`);
}
