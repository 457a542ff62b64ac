import { readRules } from "../../scripts/shipped.js";
import { compile } from "../../src/compiler/compile.js";
import type { Entry } from "../../src/lexicon/entry.js";
import { percent, printHead, printRow, type Section } from "./report.js";
import { fromTable, printTextScore, type Score, score } from "./score.js";

/** The lexicon is broader than the rules: it has none of these sounds. It also writes ʎ and ʝ alike. */
const BROAD: Record<string, string> = { β: "b", ð: "d", ɣ: "ɡ", ŋ: "n", ɱ: "n", ʎ: "ʝ" };
const VOICED: Record<string, string> = { p: "b", t: "d", k: "ɡ" };
/** The marks for raised, lowered, dental and non-syllabic. */
const DETAIL = /\u031d|\u031e|\u032a|\u032f/g;
const FOLLOWS_ONSET = /^ˈ?[aeioujwɾlʃ]/;

/** Without the detail that the lexicon lacks, and with each stop that ends a syllable voiced, as it has them. */
function fold(phones: string[]): string[] {
  const broad = phones.map((phone) => BROAD[phone] ?? phone.replace(DETAIL, ""));
  return broad.map((phone, at) => (FOLLOWS_ONSET.test(broad[at + 1] ?? "") ? phone : (VOICED[phone] ?? phone)));
}

export const spanishSection: Section = (data) => {
  const { pronounce } = fromTable(compile(readRules("spanish/spanish.g2p").source));
  const scoreFolded = (entries: Entry[]): Score =>
    score(
      { pronounce: (word) => fold(pronounce(word)) },
      entries.map((entry) => ({ ...entry, phones: fold(entry.phones) })),
    );
  const [train, dev] = ["train", "dev"].map((part) => data.entries(`es/lexicon.${part}.tsv`));
  const { words, wrong, wer } = scoreFolded(dev);
  printHead(`Word error rate on ${words} dev words`, "rules", "folded");
  printRow("written", `${percent(wer)} (${wrong.length})`);
  printTextScore(data.text("es/text.txt"), [...train, ...dev], scoreFolded);
};
