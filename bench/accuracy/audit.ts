import { audit } from "../../src/learn/audit/audit.js";
import type { Entry } from "../../src/lexicon/entry.js";
import { corrupt } from "./corrupt.js";
import { percent, printHead, printRow, type Section } from "./report.js";
import { LEXICONS } from "./score.js";

const CORRUPTED_SHARE = 0.01;
const READ_SHARE = 0.03;
const SEED = 1;

/** Corrupts 1 % of the entries, and gives the share of them that the audit ranks in its top 3 %. */
export function auditRecall(entries: Entry[], seed: number): number {
  const noisy = corrupt(entries, Math.ceil(entries.length * CORRUPTED_SHARE), seed);
  const planted = new Set([...noisy.corrupted].map(({ phones }) => phones));
  const top = audit(noisy.entries).slice(0, Math.ceil(entries.length * READ_SHARE));
  return top.filter(({ phones }) => planted.has(phones)).length / planted.size;
}

export const auditSection: Section = (data) => {
  printHead("Corrupted entries in the audit's top 3 %", "set", "entries", "found");
  for (const set of LEXICONS) {
    const entries = data.entries(`${set}.train.tsv`);
    printRow(set, entries.length, percent(auditRecall(entries, SEED)));
  }
};
