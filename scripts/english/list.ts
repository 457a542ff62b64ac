// Finds the words that the table must list: the stems that other words need, and each word that would come out wrong.
import type { ListedEntry } from "../../src/compiler/word-list.js";
import type { Parts, RuleSet } from "../../src/rules/model.js";
import type { KnownWord } from "./dictionary.js";
import { SECOND_READING } from "./homographs.js";
import type { Label } from "./labels.js";
import { outline } from "./phones.js";
import { createReader, type Reader, settleList, type Wanted, WORD_STAGE, withKeys } from "./reader.js";
import type { Spellings } from "./spellings.js";

/** SCOWL also has abbreviations without a vowel, and Roman numerals. The model's labels for those are no pronunciations. */
const NO_WORD = /^([^aeiouy]+|c{0,3}(x[cl]|l?x{0,3})(i[xv]|v?i{0,3}))$/;

const isSame = (one: string[], other: string[]): boolean => one.join("") === other.join("");

/** The dictionary's words must come out as it has them, and labelled words only much like their labels. */
function findWanted(
  read: Reader,
  known: KnownWord[],
  labels: Map<string, Label>,
  { british }: Spellings,
  homographs: string[],
): Wanted[] {
  const wanted = new Map<string, Wanted>();
  for (const { word, key, variants, followsStem } of withKeys(read, known)) {
    // A word made of parts may have any of its pronunciations, so that it agrees with its stem, if that has only one.
    const isFree = !homographs.some((stem) => word.startsWith(stem));
    const accepts = (output: string[], isGuessed: boolean): boolean =>
      (!isGuessed && !!followsStem) ||
      variants.slice(0, isFree && !isGuessed ? undefined : 1).some((phones) => isSame(phones, output));
    wanted.set(word, { word, key, phones: variants[0], accepts });
  }
  const labelled = [...labels].filter(([word]) => !NO_WORD.test(word)).map(([word, { phones }]) => ({ word, phones }));
  for (const { word, key, phones } of withKeys(read, labelled))
    wanted.set(word, { word, key, phones, accepts: (output) => outline(output) === outline(phones) });
  const inDictionary = new Map(known.map(({ word, variants }) => [word, variants[0]]));
  for (const { word, key } of withKeys(
    read,
    [...british.keys()].map((word) => ({ word })),
  )) {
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
  const isStem = ({ word, key }: Wanted): boolean =>
    key.length >= shortestStem && (needed.has(word) || spellings.common.has(word));
  return settleList(read, open, isStem);
}
