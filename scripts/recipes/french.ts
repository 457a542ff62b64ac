import { compile } from "../../src/compiler/compile.js";
import { induce } from "../../src/learn/induce/induce.js";
import { afterPreprocessing, readWrittenRules } from "../../src/learn/induce/written.js";
import type { Entry } from "../../src/lexicon/entry.js";
import { tablePronouncer } from "../../src/lexicon/pronouncer.js";
import { load } from "../../src/runtime/model.js";
import { readRules } from "../shipped.js";
import { asRead, mergeLexicons } from "./french-lexicon.js";
import type { Built, Recipe } from "./recipe.js";

const WRITTEN = { preprocess: "french/liaison.g2p", base: "french/base.g2p" };
/** Wiktionary comes first, since the table has its notation. */
export const LEXICONS = ["lexicon", "lexique"];

/** Leaves out phrases, elisions and compounds, whose parts are read alone, and foreign letters. */
const FRENCH_WORD = /^[a-zàâæçéèêëîïôœùûü]+$/;
const MIN_GAIN = 2;
/** This many of the commonest words are also known without their accents, as they are written in capitals. */
const UNACCENTED_WORDS = 20_000;

type Pronounce = (word: string) => string[];
/** A spelling that the lexicons may lack, and a word of theirs that sounds the same. */
type Twin = [spelling: string, word: string];

const pronouncerOf = (table: Uint8Array): Pronounce => tablePronouncer(load(table)).pronounce;

/** By Zipf's law, with 1 for the rarest word. */
function countByRank(wordList: string[]): Map<string, number> {
  const words = [...new Set(wordList.map(asRead))];
  return new Map(words.map((word, rank) => [word, Math.round(words.length / (rank + 1))]));
}

/** REPUBLIQUE is république. But a participle without its accent is the present of its verb. */
function unaccentedTwins(words: string[], known: Set<string>): Twin[] {
  const isParticiple = (word: string): boolean => /^[a-z]+és?$/.test(word) && known.has(word.replace(/és?$/, "er"));
  return words
    .filter((word) => known.has(word) && !isParticiple(word))
    .map((word) => [word.normalize("NFD").replace(/\p{M}/gu, ""), word]);
}

/** A plural sounds like its singular, however odd: scouts like scout, and adhérent like adhérents. */
function numberTwins(entries: Entry[], regular: Pronounce): Twin[] {
  return entries.flatMap(({ word, phones }): Twin[] => {
    if (word.endsWith("ents")) return [[word.slice(0, -1), word]];
    if (/([xz]|ent|ions)$/.test(word) || phones.join() === regular(word).join()) return [];
    if (!word.endsWith("s")) return [[`${word}s`, word]];
    return /[sz]$/.test(phones.join("")) ? [] : [[word.slice(0, -1), word]];
  });
}

/** `word` lines for the spellings that are no known word, and that the table does not yet read as their twins. */
function listTwins(twins: Twin[], pronounce: Pronounce, known: Set<string>): string {
  const taken = new Set(known);
  const lines = twins.flatMap(([spelling, word]) => {
    if (taken.has(spelling)) return [];
    taken.add(spelling);
    const phones = pronounce(word).join(" ");
    return phones === pronounce(spelling).join(" ") ? [] : `word ${spelling} = ${phones}\n`;
  });
  return `\n// Singulars and plurals that the lexicons lack, and common words without their accents.\n${lines.sort().join("")}`;
}

function build(entries: Entry[], wordList: string[] = []): Built {
  const [preprocess, base] = [readRules(WRITTEN.preprocess), readRules(WRITTEN.base)];
  const written = readWrittenRules(afterPreprocessing(preprocess, base));
  const listed = new Set(written.ruleSet.stages.flatMap(({ words }) => words.map(({ word }) => word)));
  const firstStage = load(compile(preprocess.source).bytes);
  const isLeftAlone = (word: string): boolean => !firstStage.transcribe(word).includes("⁀");

  const native = entries.filter(({ word }) => FRENCH_WORD.test(word));
  const unlinked = native.filter(({ phones }) => !phones.includes("‿"));
  const open = unlinked.filter(({ word }) => !listed.has(asRead(word)) && isLeftAlone(word));
  const lexicons = LEXICONS.map((name) => open.filter(({ file }) => file?.includes(name)));
  const regular = pronouncerOf(compile(written.source).bytes);
  const merged = mergeLexicons(lexicons, regular);

  // Wiktionary's words were transcribed one by one, so each must come out right, as the rarest common word does.
  const counts = countByRank(wordList);
  const rare = new Set(lexicons[0].map(({ word }) => asRead(word)).filter((word) => !counts.has(word)));
  const induced = induce(merged, { preprocess, base, frequencies: [...counts, ...rare], invent: 0, minGain: MIN_GAIN });

  const known = new Set([...listed, ...entries.map(({ word }) => asRead(word))]);
  const common = [...counts.keys()].slice(0, UNACCENTED_WORDS).filter((word) => FRENCH_WORD.test(word));
  const twins = [...numberTwins(merged, regular), ...unaccentedTwins(common, known)];
  const readable = twins.filter(([spelling]) => isLeftAlone(spelling));
  const words = listTwins(readable, pronouncerOf(induced.bytes), known);
  const dropped = {
    "no single word in French letters": entries.length - native.length,
    "liaison forms": native.length - unlinked.length,
    "listed or spelled out by the written rules": unlinked.length - open.length,
    "doubles, and readings that the other lexicon does not bear out": open.length - merged.length,
    "not aligned": induced.skipped.length,
  };
  return { source: induced.source + words, addition: induced.addition + words, rules: induced.rules, dropped };
}

export const french: Recipe = {
  code: "fr",
  lexicons: LEXICONS,
  readsWordList: true,
  written: WRITTEN,
  header: [
    "French: french/liaison.g2p, french/base.g2p, then exceptions induced from two lexicons.",
    "Make changes in those two files. The lexicons are by Wiktionary's editors, through WikiPron (CUNY), CC BY-SA 3.0,",
    "and Lexique 3.83 (New, Pallier and others), CC BY-SA 4.0. Word counts: Hermit Dave's FrequencyWords, CC BY-SA 4.0.",
    "Licence of this file: CC BY-SA 4.0, https://creativecommons.org/licenses/by-sa/4.0/",
  ],
  build,
};
