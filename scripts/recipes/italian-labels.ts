// The stress of every Italian word that the lexicons, their inflections or a model can tell, with what it is worth.
import { inventWords } from "../../src/learn/induce/examples/invent.js";
import type { Entry } from "../../src/lexicon/entry.js";
import { hasStress } from "../../src/lexicon/phones.js";
import { type Stress, stressesOf } from "./italian-evidence.js";
import {
  declined,
  endingStressed,
  type Form,
  lastOfStem,
  presentOf,
  stemStressed,
  thirdPlurals,
} from "./italian-inflections.js";
import { type Guess, trainStressModel } from "./italian-model.js";

export interface Label {
  /** The index of the stressed letter. */
  at: number;
  weight: number;
}

/** By a label's source. Forms that no list has are only possible. */
const WEIGHT = {
  written: 30,
  sure: 1,
  inflected: 0.8,
  guessed: 0.5,
  rarePlural: 0.25,
  ambiguous: 0.15,
  invented: 0.1,
  possibleNoun: 0.3,
  possibleVerb: 0.1,
};
/** A sure word of the frequency list weighs so much more, over the square root of its rank. */
const COMMON = 200;

const INVENTED = 200_000;
const MIN_INVENTED_LETTERS = 6;

const PLAIN = /^(?=.*[aeiouy])[a-z]+$/;
/** Endings that a verb shares with participles, nouns and adjectives: portati, portali, bagnino. */
const AMBIGUOUS = /[ai](ti|l[ei]|ne)$|ino$/;

/** The lexicons have too few of these for the model, and the written rules know them. */
const WITH_PRONOUN = /(ndo|[aei]te|iamo)([mtscv]i|l[aeio]|ne|gli)$|(r|ndo|te|mo|mm|cc|tt)([mtscv]|gli)?e(l[aeio]|ne)$/;

/** The stresses that each word may have. An entry with a mark wins, unless those without one rule it out. */
function gatherEvidence(entries: Entry[]): Map<string, Stress[]> {
  const [marked, unmarked] = [new Map<string, Stress[]>(), new Map<string, Stress[]>()];
  for (const entry of entries.filter(({ word }) => PLAIN.test(word))) {
    const stresses = stressesOf(entry);
    const map = entry.phones.some(hasStress) ? marked : unmarked;
    if (stresses.length > 0) map.set(entry.word, [...(map.get(entry.word) ?? []), ...stresses]);
  }
  const evidence = new Map(unmarked);
  for (const [word, stresses] of marked) {
    const both = unmarked.get(word)?.filter(({ at }) => stresses.some((other) => other.at === at)) ?? stresses;
    if (both.length > 0) evidence.set(word, both);
  }
  return evidence;
}

/** The infinitives of which another form is in use too, so that most nouns and adjectives in -are are left out. */
function findVerbs(attested: Set<string>): string[] {
  const infinitives = new Set(
    [...attested].map((word) =>
      word
        .replace(/(?<=[aei]r)si$|(?<=ar)lo$/, "e")
        .replace(/a(ndo|vano)$/, "are")
        .replace(/eva(no)?$/, "ere"),
    ),
  );
  const SIGNS = { are: "ato ata ando ava arsi erà", ere: "endo eva ono ersi erà uto", ire: "ito endo isce irsi irà" };
  return [...infinitives].filter((word) => {
    const signs = SIGNS[word.slice(-3) as keyof typeof SIGNS]?.split(" ");
    return /[aeiou].*...$/.test(word) && signs?.some((ending) => attested.has(word.slice(0, -3) + ending));
  });
}

/** Whether what could be a verb's form is sooner a noun or adjective, by the other forms that are in use. */
function isNoun(form: string, attested: Set<string>): boolean {
  const has = (...endings: string[]): boolean => endings.some((ending) => attested.has(form.slice(0, -1) + ending));
  if (/[ai]no$/.test(form)) return has("i", "a");
  if (/[ai]l[ei]$/.test(form)) return !has("o", "a") || attested.has(`${form.slice(0, -1)}mente`);
  return /[ai]ne$/.test(form) && has("a", "o");
}

/** Where the present tense of a verb in -are is stressed: as any of its forms is known to be, or by the model. */
function presentStress(
  stem: string,
  sure: (word: string) => Label | undefined,
  guess: Guess,
  evidence: Map<string, Stress[]>,
): number {
  const forms = presentOf(stem);
  const known = forms.flatMap((form) => sure(form) ?? []).filter(({ at }) => at < stem.length);
  if (known.length > 0) return known.reduce((best, label) => (label.weight > best.weight ? label : best)).at;
  const [a, o] = forms.slice(0, 2).map((form) => guess(form, evidence.get(form)));
  return (a.confidence > o.confidence ? a : o).at;
}

/** `written` has the stresses that we give ourselves. `wordList` has the commonest word first. */
export function labelStress(entries: Entry[], written: Map<string, Stress>, wordList: string[]): Map<string, Label> {
  const evidence = gatherEvidence(entries);
  for (const [word, stress] of written) evidence.set(word, [stress]);
  const guess = trainStressModel(evidence);
  const attested = new Set([...evidence.keys(), ...wordList]);
  const ranks = new Map(wordList.map((word, rank) => [word, rank + 1]));
  const labels = new Map<string, Label>();

  /** The first label of a word stays, and none may go against its entries. */
  const add = ([word, at]: Form, weight: number, ifUnattested = 0): void => {
    if (labels.has(word) || !PLAIN.test(word) || evidence.get(word)?.every((stress) => stress.at !== at)) return;
    const boost = 1 + COMMON / Math.sqrt(ranks.get(word) ?? Number.POSITIVE_INFINITY);
    // The lexicon has far more rare plurals of verbs than text has.
    const isRarePlural = /[ai]no$/.test(word) && at < word.length - 3 && !ranks.has(word) && !written.has(word);
    if (attested.has(word))
      labels.set(word, { at, weight: isRarePlural ? Math.min(weight, WEIGHT.rarePlural) : weight * boost });
    else if (ifUnattested > 0) labels.set(word, { at, weight: ifUnattested });
  };

  for (const [word, [first, ...others]] of evidence) {
    if (others.some(({ at }) => at !== first.at)) continue;
    add([word, first.at], written.has(word) ? WEIGHT.written : WEIGHT.sure);
  }
  const sure = new Map(labels);

  const verbs = findVerbs(attested).filter((verb) => PLAIN.test(verb));
  const stressOf = (verb: string): number =>
    verb.endsWith("ere") ? (sure.get(verb) ?? guess(verb, evidence.get(verb))).at : verb.length - 3;
  const onStem = verbs
    .flatMap((verb) => {
      const stem = verb.slice(0, -3);
      if (attested.has(`${stem}isce`)) return [];
      const at = verb.endsWith("are")
        ? presentStress(stem, (form) => sure.get(form), guess, evidence)
        : lastOfStem(verb);
      return at !== undefined && at < stem.length ? stemStressed(verb, at) : [];
    })
    .filter(([form]) => !isNoun(form, attested));
  const onEnding = verbs.flatMap((verb) => endingStressed(verb, stressOf(verb)));
  const isVerb = new Set(verbs);
  const isPlural = new Set([...onStem, ...onEnding].map(([word]) => word));
  const nouns = [...sure].flatMap(([word, { at }]) =>
    isVerb.has(word) || (/[aio]no$/.test(word) && at < word.length - 3 && isPlural.has(word)) ? [] : declined(word, at),
  );

  // A participle or a noun is likelier than an imperative or subjunctive of the same spelling: portati, portali.
  for (const form of onEnding) add(form, WEIGHT.inflected);
  for (const form of onStem) if (!AMBIGUOUS.test(form[0])) add(form, WEIGHT.inflected);
  for (const form of nouns) add(form, WEIGHT.inflected);
  for (const form of onStem) add(form, WEIGHT.ambiguous);
  for (const word of attested) for (const form of thirdPlurals(word, attested)) add(form, WEIGHT.inflected);

  // A word keeps its stress when it drops a last e: aver, dottor.
  for (const [word, { at }] of [...labels]) {
    if (/.[aeio]re$/.test(word) && at === word.length - 3) add([word.slice(0, -1), at], WEIGHT.inflected);
  }

  const lacksAccent = new Set(
    wordList.filter((word) => /[àèéìòù]$/.test(word)).map((word) => word.normalize("NFD").slice(0, -1)),
  );
  // The word list has many English names, which say nothing about Italian endings.
  const isItalian = (word: string): boolean =>
    evidence.has(word) || (/^[^jkwxy]+[aeio]$/.test(word) && !lacksAccent.has(word));
  const guessed = [...attested]
    .filter((word) => PLAIN.test(word) && !labels.has(word) && isItalian(word) && !WITH_PRONOUN.test(word))
    .map((word) => ({ word, ...guess(word, evidence.get(word)) }));
  // A word in -ino that is no verb's form is a diminutive.
  for (const { word } of guessed) if (/..ino$/.test(word)) add([word, word.length - 3], WEIGHT.guessed);
  // Messicani is plainly no verb, and so tells the stress of messicano.
  for (const { word, at } of guessed) {
    if (/[ai]n[ai]$/.test(word) && at === word.length - 3)
      add([`${word.slice(0, -1)}o`, at], WEIGHT.guessed, WEIGHT.possibleNoun);
  }
  for (const { word, at, confidence } of guessed) {
    if (!labels.has(word)) labels.set(word, { at, weight: WEIGHT.guessed * confidence ** 2 });
  }
  for (const form of nouns) add(form, 0, WEIGHT.possibleNoun);
  for (const form of [...onEnding, ...onStem]) {
    if (/(ano|ono|ero|er(l[aeio]|[mtscv]i|ne))$/.test(form[0])) add(form, 0, WEIGHT.possibleVerb);
  }
  for (const form of onStem) if (/^.*[^i]l[ao]$|[ai]mi$/.test(form[0])) add(form, 0, WEIGHT.possibleVerb / 5);

  // Invented headwords show how much of an ending matters.
  const headwords = entries
    .filter(({ word, phones }) => PLAIN.test(word) && phones.some(hasStress))
    .map(({ word }) => word);
  for (const word of inventWords(headwords, INVENTED).keys()) {
    if (labels.has(word) || attested.has(word) || !PLAIN.test(word) || word.length < MIN_INVENTED_LETTERS) continue;
    const { at, confidence } = guess(word);
    labels.set(word, { at, weight: WEIGHT.invented * confidence ** 2 });
  }
  return labels;
}
