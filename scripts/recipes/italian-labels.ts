// The stress of every Italian word that the lexicons, their inflections or a model can tell, with what it is worth.
import type { Entry } from "../../src/lexicon/entry.js";
import { hasStress } from "../../src/lexicon/phones.js";
import { type Stress, stressesOf } from "./italian-evidence.js";
import { declined, endingStressed, type Form, lastOfStem, presentOf, stemStressed, thirdPlurals } from "./italian-inflections.js";
import { type Guess, trainStressModel } from "./italian-model.js";

export interface Label {
  /** The index of the stressed letter. */
  at: number;
  weight: number;
}

/** By a label's source. Forms that no list has are only possible. */
const WEIGHT = { written: 30, sure: 1, inflected: 0.8, guessed: 0.5, possibleNoun: 0.3, possibleVerb: 0.1 };
/** A sure word of the frequency list weighs so much more, over the square root of its rank. */
const COMMON = 200;

const PLAIN = /^(?=.*[aeiouy])[a-z]+$/;
const ENCLITIC_LIKE = /[ai](ti|l[ei])$|ino$/;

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
  const infinitives = new Set([...attested].map((word) => word.replace(/(?<=[aei]r)si$|(?<=ar)lo$/, "e").replace(/a(ndo|vano)$/, "are").replace(/eva(no)?$/, "ere")));
  const SIGNS = { are: "ato ata ando ava arsi erà", ere: "endo eva ono ersi erà uto", ire: "ito endo isce irsi irà" };
  return [...infinitives].filter((word) => {
    const signs = SIGNS[word.slice(-3) as keyof typeof SIGNS]?.split(" ");
    return /[aeiou].*...$/.test(word) && signs?.some((ending) => attested.has(word.slice(0, -3) + ending));
  });
}

/** Where the present tense of a verb in -are is stressed: as any of its forms is known to be, or by the model. */
function presentStress(stem: string, sure: (word: string) => Label | undefined, guess: Guess, evidence: Map<string, Stress[]>): number {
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
    if (attested.has(word)) labels.set(word, { at, weight: weight * boost });
    else if (ifUnattested > 0) labels.set(word, { at, weight: ifUnattested });
  };

  for (const [word, [first, ...others]] of evidence) {
    if (others.every(({ at }) => at === first.at)) add([word, first.at], written.has(word) ? WEIGHT.written : WEIGHT.sure);
  }
  const sure = new Map(labels);

  const verbs = findVerbs(attested).filter((verb) => PLAIN.test(verb));
  const stressOf = (verb: string): number => (verb.endsWith("ere") ? (sure.get(verb) ?? guess(verb, evidence.get(verb))).at : verb.length - 3);
  const onStem = verbs.flatMap((verb) => {
    const stem = verb.slice(0, -3);
    if (attested.has(`${stem}isce`)) return [];
    const at = verb.endsWith("are") ? presentStress(stem, (form) => sure.get(form), guess, evidence) : lastOfStem(verb);
    return at !== undefined && at < stem.length ? stemStressed(verb, at) : [];
  });
  const onEnding = verbs.flatMap((verb) => endingStressed(verb, stressOf(verb)));
  const isVerb = new Set(verbs);
  const nouns = [...sure].flatMap(([word, { at }]) => (isVerb.has(word) ? [] : declined(word, at)));

  // A participle or a noun is likelier than an imperative or subjunctive of the same spelling: portati, portali.
  for (const form of onEnding) add(form, WEIGHT.inflected);
  for (const form of onStem) if (!ENCLITIC_LIKE.test(form[0])) add(form, WEIGHT.inflected);
  for (const form of nouns) add(form, WEIGHT.inflected);
  for (const form of onStem) add(form, WEIGHT.guessed);
  for (const word of attested) for (const form of thirdPlurals(word, attested)) add(form, WEIGHT.inflected);

  // The lexicons have few verbs with pronouns, so the model learns again, with the forms that are now known.
  const inflected = [...labels].filter(([word]) => !sure.has(word));
  const eitherVowel = (at: number): Stress[] => [false, true].map((isOpen) => ({ at, isOpen }));
  const guessAgain = trainStressModel(new Map([...evidence, ...inflected.map(([word, { at }]): [string, Stress[]] => [word, eitherVowel(at)])]));
  const lacksAccent = new Set(wordList.filter((word) => /[àèéìòù]$/.test(word)).map((word) => word.normalize("NFD").slice(0, -1)));
  for (const word of attested) {
    if (labels.has(word) || (lacksAccent.has(word) && !evidence.has(word))) continue;
    // The word list has many English names, which say nothing about Italian endings.
    if (!PLAIN.test(word) || !(evidence.has(word) || /^[^jkwxy]+[aeio]$/.test(word))) continue;
    const { at, confidence } = guessAgain(word, evidence.get(word));
    labels.set(word, { at, weight: WEIGHT.guessed * confidence ** 2 });
  }
  for (const form of nouns) add(form, 0, WEIGHT.possibleNoun);
  for (const form of [...onEnding, ...onStem]) {
    const isPlural = /(ano|ono|ero)$/.test(form[0]);
    if (isPlural || /er(l[aeio]|[mtscv]i|ne)$/.test(form[0])) add(form, 0, WEIGHT.possibleVerb);
  }
  for (const form of onStem) if (/^.*[^i]l[ao]$|[ai]mi$/.test(form[0])) add(form, 0, WEIGHT.possibleVerb / 5);
  return labels;
}
