// Finds the words that the table must list: the stems that other words need, and each word that would come out wrong.
import { createAlphabet } from "../../src/compiler/alphabet.js";
import { compileStages } from "../../src/compiler/compile.js";
import { encode } from "../../src/compiler/encode.js";
import type { ListedEntry } from "../../src/compiler/word-list.js";
import type { Parts, RuleSet } from "../../src/rules/model.js";
import { configure } from "../../src/runtime/configure.js";
import { load } from "../../src/runtime/model.js";
import type { KnownWord } from "./dictionary.js";
import { SECOND_READING } from "./homographs.js";
import type { Label } from "./labels.js";
import { outline } from "./phones.js";
import type { Spellings } from "./spellings.js";

const WORD_STAGE = 1;
/** Words from this length on are settled together. */
const LONG_WORD = 17;
/** SCOWL also has abbreviations without a vowel, and Roman numerals. The model's labels for those are no pronunciations. */
const NO_WORD = /^([^aeiouy]+|c{0,3}(x[cl]|l?x{0,3})(i[xv]|v?i{0,3}))$/;
const UNREAD = /^ˌ?[A-Z]$/;

/** Gives the phones of each word by the first stages of the rules, with more entries in their list. */
type Reader = (words: string[], listed?: ListedEntry[], stageCount?: number) => string[][];

/** A listed word changes no state, so the rules are compiled once. */
function createReader(ruleSet: RuleSet): Reader {
  const stages = compileStages(ruleSet);
  return (words, listed = [], stageCount = stages.length) => {
    const own = stages.with(WORD_STAGE, { ...stages[WORD_STAGE], words: stages[WORD_STAGE].words?.concat(listed) });
    const model = load(encode(own.slice(0, stageCount), createAlphabet(ruleSet.spelling), ruleSet));
    const lines = configure(model, { format: "phones", wordSeparator: " " }).transcribe(words.join("\n"));
    return lines.split("\n").map((line) => line.split(" "));
  };
}

/** A word, its spelling after the first stage, the phones to list, and a test of what the table gives it unlisted. */
interface Wanted {
  word: string;
  key: string;
  phones: string[];
  accepts(output: string[], isGuessed: boolean): boolean;
}

const isSame = (one: string[], other: string[]): boolean => one.join("") === other.join("");

/** The dictionary's words must come out as it has them, and labelled words only much like their labels. */
function findWanted(
  read: Reader,
  known: KnownWord[],
  labels: Map<string, Label>,
  { british }: Spellings,
  homographs: string[],
): Wanted[] {
  const withKeys = <Item extends { word: string }>(items: Item[]): (Item & { key: string })[] => {
    const keys = read(
      items.map(({ word }) => word),
      [],
      1,
    );
    return items.map((item, at) => ({ ...item, key: keys[at].join("") }));
  };
  const wanted = new Map<string, Wanted>();
  for (const { word, key, variants, followsStem } of withKeys(known)) {
    // A word made of parts may have any of its pronunciations, so that it agrees with its stem, if that has only one.
    const isFree = !homographs.some((stem) => word.startsWith(stem));
    const accepts = (output: string[], isGuessed: boolean): boolean =>
      (!isGuessed && !!followsStem) ||
      variants.slice(0, isFree && !isGuessed ? undefined : 1).some((phones) => isSame(phones, output));
    wanted.set(word, { word, key, phones: variants[0], accepts });
  }
  const labelled = [...labels].filter(([word]) => !NO_WORD.test(word)).map(([word, { phones }]) => ({ word, phones }));
  for (const { word, key, phones } of withKeys(labelled))
    wanted.set(word, { word, key, phones, accepts: (output) => outline(output) === outline(phones) });
  const inDictionary = new Map(known.map(({ word, variants }) => [word, variants[0]]));
  for (const { word, key } of withKeys([...british.keys()].map((word) => ({ word })))) {
    const american = wanted.get(british.get(word) as string);
    // The dictionary's own entry stands, unless it has the American word with another outline.
    const [own, other] = [word, british.get(word) as string].map((one) => inDictionary.get(one));
    if (american && (!own || (other && outline(own) !== outline(other)))) wanted.set(word, { ...american, word, key });
  }
  return [...wanted.values()];
}

export function findList(
  ruleSet: RuleSet,
  known: KnownWord[],
  labels: Map<string, Label>,
  spellings: Spellings,
): ListedEntry[] {
  const read = createReader(ruleSet);
  const { shortestStem } = ruleSet.stages[WORD_STAGE].parts as Parts;
  // Of two words with one key, the first stands for both, and a written word for all.
  const seen = new Set(ruleSet.stages[WORD_STAGE].words.map(({ word }) => word));
  const homographs = [...seen].flatMap((word = "") => (word.endsWith(SECOND_READING) ? word.slice(0, -1) : []));
  const open = findWanted(read, known, labels, spellings, homographs).filter(
    ({ key }) => !seen.has(key) && seen.add(key),
  );

  const byRules = read(open.map(({ word }) => word));
  const wrong = open.filter(({ accepts }, at) => !accepts(byRules[at], true));
  const needed = new Set(wrong.flatMap(({ word }) => labels.get(word)?.stems ?? []));
  const listed = new Map<string, ListedEntry>();
  const settle = (due: Wanted[]): void => {
    const [words, entries] = [due.map(({ word }) => word), [...listed.values()]];
    const [outputs, unfinished] = [read(words, entries), read(words, entries, WORD_STAGE + 1)];
    due.forEach(({ word, key, phones, accepts }, at) => {
      const isGuessed = unfinished[at].some((phone) => UNREAD.test(phone));
      const isStem = isGuessed && key.length >= shortestStem && (needed.has(word) || spellings.common.has(word));
      if (isStem || !accepts(outputs[at], isGuessed)) listed.set(key, { word: key, phones });
    });
  };
  // Nearly all of a word's pieces are shorter than it is, and so are settled before it.
  for (const length of [...new Set(open.map(({ key }) => Math.min(key.length, LONG_WORD)))].sort((a, b) => a - b))
    settle(open.filter(({ key }) => Math.min(key.length, LONG_WORD) === length));
  for (let size = 0; size < listed.size; settle(open)) size = listed.size;
  return [...listed.values()].sort((a, b) => (a.word < b.word ? -1 : 1));
}
