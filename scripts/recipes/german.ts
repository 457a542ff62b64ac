import { loadModel, train } from "../../src/index.js";
import { inventWords } from "../../src/learn/induce/examples/invent.js";
import { induce } from "../../src/learn/induce/induce.js";
import { type Entry, groupByWord } from "../../src/lexicon/entry.js";
import type { Parts } from "../../src/rules/model.js";
import { parseRules } from "../../src/rules/parse/parse.js";
import { readForeign, readRules } from "../shipped.js";
import { mendList, withoutCompounds, withReadyMade } from "./german-list.js";
import { isStressed, outline, tidy, toGuess } from "./german-phones.js";
import { createSplitter } from "./german-splitter.js";
import { bestAttested, chooseStems, findWitnesses, type Stems } from "./german-stems.js";
import { induceStress } from "./german-stress.js";
import { chooseVariant, label } from "./german-teacher.js";
import { type Built, includeLine, type Recipe } from "./recipe.js";

const BASE = "german/base.g2p";
/** These stand before the induced rules, and the last file after them. */
const WRITTEN = ["german/parts.g2p", "german/words.g2p", "german/spelled.g2p"];
const JOINTS = "german/joints.g2p";

/** So many spellings are made up from the words without parts, for the model to label. */
const INVENTED = 70_000;
const MIN_GAIN = 2;
/** The rules for stress are for words without parts. Others weigh less there, unless they have at most so many letters. */
const SHORT_WORD = 7;
const SPLIT_WEIGHT = 0.25;
const LABEL_WEIGHT = 0.3;
/** So many words of the frequency list are listed even if their parts give them. */
const READY_MADE = 12_000;

const SPOKEN_WORD = /^(?=.*[aeiouyäöüé])[a-zäöüßé]{1,40}$/;
/** A number word is left to the written parts, which know its stress. */
const NUMERAL =
  /^(eins?|zwei|drei|vier|fünf|sechs?|sieb(en)?|acht|neun|zehn|elf|zwölf|zwan|[zß]ig|und|hundert|tausend|erst|dritt){2,}(s?t(e[lmnrs]?)?|e[mnrs]?|s)?$|^(hundert|tausend|erst|zweit|dritt)e[mnrs]?$/;

/** A word that ends in n does not end in ə, though a few entries have it so. */
const isPlain = ({ word, phones }: Entry): boolean =>
  SPOKEN_WORD.test(word) && phones.some(isStressed) && !(word.endsWith("n") && phones.at(-1) === "ə");

const sourceOf = (induced: string): string =>
  [...[BASE, ...WRITTEN].map((file) => readRules(file).source), induced, readRules(JOINTS).source].join("\n");

/** A word of under four letters that is no stem becomes a rule, since it would split many words by chance. */
function writeList(list: Stems, stems: Stems): string {
  const lines = [...list].sort(([a], [b]) => (a < b ? -1 : 1));
  const toLine = ([word, phones]: [string, string[]]): string =>
    word.length > 3 || stems.has(word)
      ? `word ${word} = ${phones.join(" ")}`
      : `${word} -> ${phones.join(" ")} / # _ #`;
  return ["// Stems, common forms, and the words that would come out wrong.", ...lines.map(toLine), ""].join("\n");
}

/** The rules for a word without parts: its letters, and then its stress. */
function induceGuesses(entries: Entry[], labelled: Entry[], unsplit: Set<string>) {
  const guesses = [...entries, ...labelled].map(({ word, phones }) => ({ word, phones: toGuess(word, phones) }));
  const letters = induce(guesses, { base: readRules(BASE), invent: 0, literal: true, minGain: MIN_GAIN });
  const weightOf = (word: string): number => (unsplit.has(word) || word.length <= SHORT_WORD ? 1 : SPLIT_WEIGHT);
  const stress = induceStress([
    ...entries.map((entry) => ({ ...entry, weight: weightOf(entry.word) })),
    ...labelled.map((entry) => ({ ...entry, weight: LABEL_WEIGHT })),
  ]);
  const note = `// ${labelled.length} of the words below are model-labelled, and most of those are made up.`;
  return {
    text: [note, letters.addition, "// Marks that count the syllables back to the stress.", ...stress, ""].join("\n"),
    rules: letters.rules + stress.length,
    skipped: letters.skipped.length,
  };
}

function build(all: Entry[], wordList: string[] = []): Built {
  const [{ parts, words }] = parseRules(sourceOf("")).ruleSet.stages;
  const { affixes, shortestStem } = parts as Parts;
  const split = createSplitter(affixes, shortestStem);
  const written: Stems = new Map(words.map(({ word = "", phones }) => [word, phones]));
  const ruled = new Set(sourceOf("").match(/^\S+(?= -> .* \/ # _ #)/gm));
  const isOpen = (word: string): boolean =>
    SPOKEN_WORD.test(word) && !written.has(word) && !ruled.has(word) && !NUMERAL.test(word);

  const plain = all.map(({ word, phones }) => ({ word, phones: tidy(word, phones) })).filter(isPlain);
  const model = loadModel(train(plain, { method: "joint" }).bytes);
  const variants = groupByWord(plain, (word) => word);
  const likeliest = [...variants.values()].map((own) => chooseVariant(model, own));
  const attested = findWitnesses(likeliest, affixes);
  const entries = [...variants.values()].map((own) => chooseVariant(model, bestAttested(own, attested)));
  const accepted = new Map(
    [...variants].map(([word, own]) => [word, new Set(own.map(({ phones }) => outline(phones)))]),
  );

  const witnesses = findWitnesses(entries, affixes);
  for (const spelling of witnesses.keys()) if (!isOpen(spelling)) witnesses.delete(spelling);
  const chosen = chooseStems(witnesses, written, accepted, split);
  const { stems, unsplit } = chosen;

  const isNew = (word: string): boolean =>
    isOpen(word) && !accepted.has(word) && !split(word, (piece) => stems.get(piece));
  const spellings = new Set([...wordList, ...inventWords([...unsplit], INVENTED).keys()]);
  const guesses = induceGuesses(entries, label(model, [...spellings].filter(isNew)), unsplit);

  // A word that misleads as a stem is listed only if it is common, and would be wrong.
  const common = new Set(wordList);
  const wanted = entries.filter(({ word }) => isOpen(word) && (stems.has(word) || common.has(word)));
  // A listed word is never read as English, so the English ones stay unlisted.
  const english = new Set(readForeign("de")[0].text.toLowerCase().replaceAll("ˈ", "").split(/\s+/));
  const frequent = wordList
    .slice(0, READY_MADE)
    .filter((word) => isOpen(word) && word.length > shortestStem && !english.has(word));
  const first = withReadyMade(withoutCompounds(chosen, written, split), frequent, written, split);
  const list = mendList(parseRules(sourceOf(guesses.text)).ruleSet, first, wanted);
  const induced = `${guesses.text}\n${writeList(list, stems)}`;
  return {
    source: sourceOf(induced),
    addition: [...WRITTEN.map(includeLine), induced, includeLine(JOINTS)].join("\n"),
    rules: guesses.rules,
    dropped: { "without a vowel or a stress, or a slip": all.length - plain.length, "not aligned": guesses.skipped },
  };
}

export const german: Recipe = {
  code: "de",
  lexicons: ["lexicon"],
  written: { base: BASE },
  header: [
    "Standard German in IPA, with stress: written rules, and stems and rules induced from the pronunciations of Wiktionary's",
    "editors, through WikDict/FreeDict and devio-at/german-ipa-dict, CC BY-SA 3.0. Common words, some with model-labelled",
    "phones, are those of Hermit Dave's FrequencyWords, CC BY-SA 4.0.",
    "Licence of this file: CC BY-SA 4.0, https://creativecommons.org/licenses/by-sa/4.0/",
  ],
  readsWordList: true,
  build,
};
