// Makes the generated parts of british.g2p: the rules for letters, and the words that differ from the American list.
import { readFileSync } from "node:fs";
import { configure, load } from "../../src/index.js";
import type { Data } from "../data.js";
import { listableWords } from "../english/dictionary.js";
import { findStresses } from "../english/endings.js";
import { SECOND_READING } from "../english/homographs.js";
import { induceLetters } from "../english/letters.js";
import { hasOneStress, isVowel, outline } from "../english/phones.js";
import { createReader, parseWithoutList, settleList, type Wanted, WORD_STAGE, withKeys } from "../english/reader.js";
import { readSpellings } from "../english/spellings.js";
import { writeGenerated, writeListAndTable } from "../english/write.js";
import { readBritfone } from "./britfone.js";
import { findTargets, type Target } from "./targets.js";

const CREDIT =
  "From Britfone, and from the American table by rule; the licences are in rules/british and rules/english.";
/** Lower than the American table's, since a British vowel depends more on its spelling. */
const MIN_GAIN = 9;

/** Alone, a word does not say its final ɹ. */
const alone = (phones: string[]): string[] => (phones.at(-1) === "ɹ" ? phones.slice(0, -1) : phones);
const exactly = (phones: string[]): string => phones.join("").replaceAll("ˌ", "");
/** A secondary stress counts too, since a compound must keep the vowel of its second part. */
const roughly = (phones: string[]): string => outline(phones.map((phone) => phone.replace(/^ˌ?(ɑː|ɔː|ɒ)$/, "ˈ$1")));

function wantedFor({ phones, isInBritfone }: Target): Pick<Wanted, "phones" | "accepts"> {
  const view = isInBritfone ? exactly : roughly;
  return { phones, accepts: (output) => view(output) === view(alone(phones)) };
}

export function induceBritish(data: Data): void {
  const britfone = readBritfone(data.entries("en/britfone.all.tsv"));
  const { american, allBritish } = readSpellings();
  const words = [
    ...new Set([...britfone.keys(), ...listableWords().map(({ word }) => word), ...american, ...allBritish]),
  ];
  const table = configure(load(readFileSync("compiled/english.fst")), { format: "phones", wordSeparator: " " });
  const lines = table.transcribe(words.join("\n")).split("\n");
  // A copied hyphen or digit is no phone, and such a word is read in its pieces.
  const read = words
    .map((word, at) => ({ word, phones: lines[at].split(" ") }))
    .filter(({ phones }) => phones.some(isVowel) && !/[-'.\d]/.test(phones.join("")));

  const written = parseWithoutList("english/english.g2p", "english/lookup.g2p").stages[WORD_STAGE].words;
  const seconds = written.flatMap(({ word = "", phones }) =>
    word.endsWith(SECOND_READING) && !word.includes(" ") ? { word: word.slice(0, -1), phones } : [],
  );
  const homographs = new Set(seconds.map(({ word }) => word));
  const targets = findTargets([...read, ...seconds], britfone, (word) => homographs.has(word));
  const secondTargets = targets.splice(read.length);

  const plain = targets.filter(({ word, phones }) => /^[a-z]+$/.test(word) && hasOneStress(phones));
  const heading = "// After each rule: how often it is right, and an example.";
  writeGenerated("british", "letters", CREDIT, [heading, ...induceLetters(findStresses(plain), MIN_GAIN)]);

  const reader = createReader(parseWithoutList("british/british.g2p", "british/british.g2p"));
  const seen = new Set<string>();
  const open = withKeys(reader, targets)
    .filter(({ key }) => !seen.has(key) && seen.add(key))
    .map((target) => ({ ...target, ...wantedFor(target) }));
  const secondEntries = withKeys(reader, secondTargets).map(({ key, phones }) => ({
    word: key + SECOND_READING,
    phones,
  }));
  writeListAndTable("british", [...secondEntries, ...settleList(reader, open, () => false)]);
}
