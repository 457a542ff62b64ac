import { compile } from "../../src/compiler/compile.js";
import { induce } from "../../src/learn/induce/induce.js";
import { afterPreprocessing, readWrittenRules } from "../../src/learn/induce/written.js";
import type { Entry } from "../../src/lexicon/entry.js";
import { tablePronouncer } from "../../src/lexicon/pronouncer.js";
import { load } from "../../src/runtime/model.js";
import { readRules } from "../shipped.js";
import { mergeLexicons } from "./french-lexicon.js";
import type { Built, Recipe } from "./recipe.js";

const WRITTEN = { preprocess: "french-liaison.g2p", base: "french-base.g2p" };
/** Wiktionary comes first, since the table has its notation. */
const LEXICONS = ["lexicon", "lexique"];

/** Leaves out phrases, elisions and compounds, whose parts are read alone, and foreign letters. */
const FRENCH_WORD = /^[a-zàâæçéèêëîïôœùûü]+$/;
const MIN_GAIN = 2;
/** This many of the commonest words are also known without their accents, as they are written in capitals. */
const UNACCENTED_WORDS = 10_000;
/** A spelling without accents is a word of its own, and no slip, if it has this share of the other's count. */
const OWN_WORD_SHARE = 0.2;

const pronouncerOf = (table: Uint8Array): ((word: string) => string[]) => tablePronouncer(load(table)).pronounce;

/** `word` lines that read REPUBLIQUE as république, for the spellings that are no other word and need one. */
function listUnaccented(table: Uint8Array, counts: Map<string, number>, known: Set<string>): string {
  const pronounce = pronouncerOf(table);
  const taken = new Set(known);
  const lines: string[] = [];
  for (const [word, count] of [...counts].slice(0, UNACCENTED_WORDS)) {
    const bare = word.normalize("NFD").replace(/\p{M}/gu, "").replaceAll("œ", "oe");
    if (!known.has(word) || taken.has(bare) || (counts.get(bare) ?? 0) > OWN_WORD_SHARE * count) continue;
    taken.add(bare);
    const phones = pronounce(word).join(" ");
    if (phones !== pronounce(bare).join(" ")) lines.push(`word ${bare} = ${phones}\n`);
  }
  return `\n// Common words in capitals without accents.\n${lines.sort().join("")}`;
}

function build(entries: Entry[], counts: Map<string, number>): Built {
  const [preprocess, base] = [readRules(WRITTEN.preprocess), readRules(WRITTEN.base)];
  const written = readWrittenRules(afterPreprocessing(preprocess, base));
  const listed = new Set(written.ruleSet.stages.flatMap(({ words }) => words.map(({ word }) => word)));
  const respell = load(compile(preprocess.source).bytes).transcribe;

  const native = entries.filter(({ word }) => FRENCH_WORD.test(word));
  const unlinked = native.filter(({ phones }) => !phones.includes("‿"));
  const open = unlinked.filter(({ word }) => !listed.has(word) && !respell(word).includes("⁀"));
  const lexicons = LEXICONS.map((name) => open.filter(({ file }) => file?.includes(name)));
  const merged = mergeLexicons(lexicons, pronouncerOf(compile(written.source).bytes));

  // A reading that both lexicons give is no slip, so its word must come out right, as the rarest common word does.
  const least = Math.min(...counts.values());
  const frequencies = new Map([...merged.confirmed].map((word) => [word, least]));
  for (const [word, count] of counts) frequencies.set(word.replaceAll("œ", "oe"), count);

  const induced = induce(merged.entries, { preprocess, base, frequencies, invent: 0, minGain: MIN_GAIN });
  const known = new Set([...listed, ...entries.flatMap(({ word }) => [word, word.replaceAll("î", "i")])]);
  const unaccented = listUnaccented(induced.bytes, counts, known);
  const dropped = {
    "no single word in French letters": entries.length - native.length,
    "liaison forms": native.length - unlinked.length,
    "listed or spelled out by the written rules": unlinked.length - open.length,
    "doubles, and readings that the other lexicon does not bear out": open.length - merged.entries.length,
    "not aligned": induced.skipped.length,
  };
  return { source: induced.source + unaccented, addition: induced.addition + unaccented, rules: induced.rules, dropped };
}

export const french: Recipe = {
  code: "fr",
  lexicons: LEXICONS,
  written: WRITTEN,
  header: [
    "French: french-liaison.g2p, french-base.g2p, then exceptions induced from two lexicons.",
    "Make changes in those two files. The lexicons are by Wiktionary's editors, through WikiPron (CUNY), CC BY-SA 3.0,",
    "and Lexique 3.83 (New, Pallier and others), CC BY-SA 4.0. Word counts: Hermit Dave's FrequencyWords, CC BY-SA 4.0.",
    "Licence of this file: CC BY-SA 4.0, https://creativecommons.org/licenses/by-sa/4.0/",
  ],
  build,
};
