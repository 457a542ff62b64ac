// Usage: npm run bench:induce. Induces rules from dictionary-el as the shipped table labels it, at growing sizes.
// This measures scale. The labels are our own, so it says nothing about accuracy.
import { readFileSync } from "node:fs";
import { load, tablePronouncer } from "rulec";
import { dictionaryWords } from "../scripts/data.js";
import { measure } from "./process.js";
import { createScratch, printTable } from "./scratch.js";
import { inRepository } from "./words.js";

const scratch = createScratch();
const greek = tablePronouncer(load(readFileSync(inRepository("compiled/greek.fst"))));
const rows = dictionaryWords().map((word) => `${word}\t${greek.pronounce(word).join(" ")}\n`);

const command = ["node", inRepository("dist/rulec.js"), "induce", "-", "-o", scratch("rules.g2p")];

printTable(
  ["words", "seconds", "µs a word", "peak memory, MB"],
  [16, 4, 1].map((every) => {
    const part = rows.filter((_, index) => index % every === 0);
    const { seconds, peakMegabytes } = measure(command, scratch("lexicon.tsv", part.join("")), 1);
    return [part.length, seconds, (1e6 * seconds) / part.length, peakMegabytes];
  }),
);
