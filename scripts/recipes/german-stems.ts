// Finds the stems of German: the lexicon's words, and what is left of them without a known start or end.
import type { Entry } from "../../src/lexicon/entry.js";
import type { Piece } from "../../src/rules/model.js";
import { bare, isFull, isStressed, isVowel, join, outline, toStem } from "./german-phones.js";
import type { Cut, Splitter } from "./german-splitter.js";

/** A pronunciation of a stem, and the word that shows it. */
interface Witness {
  word: string;
  phones: string[];
  weight: number;
}

/** Phones by spelling. */
export type Stems = Map<string, string[]>;
/** By word, the outlines of its pronunciations. */
export type Accepted = Map<string, Set<string>>;
export type Witnesses = Map<string, Witness[]>;

const SHORTEST = 3;
/** A word says more about itself than about its pieces. */
const OWN_WEIGHT = 2.5;
const INFLECTIONS: [letters: string, phones: string[]][] = [
  ["en", ["ə", "n"]],
  ["e", ["ə"]],
  ["ung", ["ʊ", "ŋ"]],
  ["er", ["ɐ"]],
  ["n", ["n"]],
  ["s", ["s"]],
];

const BEFORE_N = /e[lr]?$/;
const BEFORE_OTHERS = /([^aeiou]|[aeä]u|ei)$/;

const sound = (phones: string[]): string => outline(phones.map(bare));
const isAt = (phones: string[], piece: string[], at: number): boolean =>
  at >= 0 && sound(phones.slice(at, at + piece.length)) === sound(piece);

const LINK = /^(e?[nrs]?|ens)$/;
const ONSET_ONLY = /^(?!n?s?$)[^aeiouyäöü]+$/;
const ONSET = /^([bfgkp][lr]?|[dt]r?|[hjlmnrvwz]|s[pt]?r?|spl|sch[lmnrw]?|[kg]n|qu|zw|pf[lr]?|[cpt]h?r?)?[aeiouyäöü]/;

/** A stem has a German onset, and neither a weak vowel nor the s of a link at its start. */
const startsWell = (spelling: string, phones: string[]): boolean =>
  ONSET.test(spelling) &&
  !spelling.startsWith("ungs") &&
  isVowel(phones[0]) === /^[aeiouäöü]/.test(spelling) &&
  !/^[əɐsŋxç]/.test(phones[0]) &&
  !(/^[bdg]/.test(spelling) && /^[ptk]/.test(phones[0])) &&
  (!isVowel(phones[0]) || phones.some((phone) => /[ˈˌ]/.test(phone)));

/** A stem ends as it is spelled, and not within the onset of the next: Geh-st-eig. */
const endsWell = (spelling: string, phones: string[]): boolean =>
  (/[hr]$/.test(spelling) || isVowel(phones.at(-1)) === /[aeiouyäöüé]$/.test(spelling)) &&
  !(/s[pt]?$/.test(spelling) && /ʃ[pt]?$/.test(phones.join("")));

function* withoutInflection({ word, phones }: Entry): Generator<Entry> {
  yield { word, phones };
  for (const [letters, ending] of INFLECTIONS) {
    const [spelling, rest] = [word.slice(0, -letters.length), phones.slice(0, -ending.length)];
    if (!word.endsWith(letters) || phones.slice(-ending.length).join() !== ending.join()) continue;
    if ((letters === "n" ? BEFORE_N : BEFORE_OTHERS).test(spelling) && !word.endsWith("ss"))
      yield { word: spelling, phones: rest };
  }
}

/** What follows a known start of the word. */
function* afterStarts({ word, phones }: Entry, starts: Stems): Generator<Entry> {
  let lastCut = Infinity;
  for (let cut = word.length - SHORTEST; cut > 1; cut--) {
    const start = starts.get(word.slice(0, cut));
    // The letters between two near cuts are a link, and start no stem.
    if (!start || !isAt(phones, start, 0) || LINK.test(word.slice(cut, lastCut))) continue;
    const rest = { word: word.slice(cut), phones: phones.slice(start.length) };
    if ((start.some(isStressed) && rest.phones.some(isStressed)) || !startsWell(rest.word, rest.phones)) continue;
    lastCut = cut;
    yield rest;
  }
}

/** What precedes a known end of the word. */
function* beforeEnds({ word, phones }: Entry, starts: Stems, ends: Stems): Generator<Entry> {
  for (let cut = SHORTEST; cut < word.length - SHORTEST; cut++) {
    const end = ends.get(word.slice(cut));
    if (!end || !isAt(phones, end, phones.length - end.length) || !startsWell(word.slice(cut), end)) continue;
    const rest = { word: word.slice(0, cut), phones: phones.slice(0, -end.length) };
    // A known start and then consonants that are no link: the end is a word by chance, as in aus-b-leiben.
    const isCutOff = [1, 2, 3, 4].some(
      (length) => ONSET_ONLY.test(rest.word.slice(-length)) && starts.has(rest.word.slice(0, -length)),
    );
    if (!isCutOff && rest.phones.some(isStressed) && endsWell(rest.word, rest.phones)) yield rest;
  }
}

export function findWitnesses(entries: Entry[], affixes: Piece[]): Witnesses {
  const witnesses: Witnesses = new Map();
  const add = (word: string, piece: Entry, weight: number): void => {
    if (piece.word.length < SHORTEST || !piece.phones.some(isFull)) return;
    const own = witnesses.get(piece.word) ?? witnesses.set(piece.word, []).get(piece.word);
    own?.push({ word, phones: toStem(piece.word, piece.phones), weight });
  };
  const ends = new Map(entries.map(({ word, phones }) => [word, phones]));
  const starts = new Map([...ends].filter(([word]) => word.length > SHORTEST));
  for (const [word, phones] of [...starts]) if (!starts.has(`${word}s`)) starts.set(`${word}s`, [...phones, "s"]);
  for (const { role, word, phones } of affixes) if (role === "prefix") starts.set(word, join(phones));
  for (const entry of entries) {
    for (const whole of [entry, ...afterStarts(entry, starts), ...beforeEnds(entry, starts, ends)])
      for (const piece of withoutInflection(whole)) add(entry.word, piece, piece.word === entry.word ? OWN_WEIGHT : 1);
  }
  // Until 1996 a last ss was written ß, and much text still has it.
  for (const [spelling, own] of [...witnesses]) {
    const old = spelling.replace(/ss(?=(t(en?)?)?$)/, "ß");
    if (!witnesses.has(old) && old.length >= SHORTEST) witnesses.set(old, own);
  }
  return witnesses;
}

function vote(witnesses: Witness[]): string[] | undefined {
  const weigh = (group: Witness[]): number => group.reduce((sum, { weight }) => sum + weight, 0);
  const heaviest = (all: Witness[], keyOf: (phones: string[]) => string): Witness[] => {
    const groups = new Map<string, Witness[]>();
    for (const witness of all) {
      const key = keyOf(witness.phones);
      if (!groups.get(key)?.push(witness)) groups.set(key, [witness]);
    }
    return [...groups.values()].sort((a, b) => weigh(b) - weigh(a))[0] ?? [];
  };
  return heaviest(heaviest(witnesses, outline), String)[0]?.phones;
}

/** Those variants of a word that most other words bear out: the Tag of Montag, and not the English tag. */
export function bestAttested(variants: Entry[], witnesses: Witnesses): Entry[] {
  const [{ word }] = variants;
  const others = (witnesses.get(word) ?? []).filter((witness) => witness.word !== word);
  const sounds = others.map(({ phones }) => outline(join(phones)));
  const counts = variants.map(({ phones }) => sounds.filter((other) => other === outline(phones)).length);
  return variants.filter((_, at) => counts[at] === Math.max(...counts));
}

export const phonesOf = (cuts: Cut[]): string[] => cuts.flatMap(({ phones }) => phones);

export interface Chosen {
  stems: Stems;
  /** The stems that helped to read some other word. */
  useful: Set<string>;
  /** The words that their stems do not cover. */
  unsplit: Set<string>;
}

const ROUNDS = 3;
/** One word less hardly changes the vote of more than so many. */
const FEW_WITNESSES = 4;

/** Splits each word as if the lexicon lacked it, and drops the stems that mislead more often than they serve. */
export function chooseStems(witnesses: Witnesses, written: Stems, accepted: Accepted, split: Splitter): Chosen {
  const stems = new Map([...witnesses].map(([spelling, own]) => [spelling, vote(own) as string[]]));
  const stemWithout = (word: string, spelling: string): string[] | undefined => {
    const own = stems.has(spelling) && spelling !== word && witnesses.get(spelling);
    if (!own) return written.get(spelling);
    return own.length > FEW_WITNESSES ? stems.get(spelling) : vote(own.filter((witness) => witness.word !== word));
  };
  const [useful, unsplit] = [new Set<string>(), new Set<string>()];
  for (let round = 0; round < ROUNDS; round++) {
    const balance = new Map<string, number>();
    for (const [word, outlines] of accepted) {
      const cuts = split(word, (spelling) => stemWithout(word, spelling));
      if (!cuts) unsplit.add(word);
      const gain = cuts && outlines.has(outline(join(phonesOf(cuts)))) ? 1 : -1;
      for (const { stem } of cuts ?? []) if (stem) balance.set(stem, (balance.get(stem) ?? 0) + gain);
    }
    for (const [stem, net] of balance) {
      if (net < 0) stems.delete(stem);
      if (net > 0) useful.add(stem);
    }
  }
  return { stems, useful, unsplit };
}
