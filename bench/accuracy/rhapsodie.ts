import type { Entry } from "../../src/lexicon/entry.js";
import { isLiaison } from "./liaison.js";

/** The words between two pauses or punctuation marks, as they were said. */
export interface Group extends Entry {
  recording: string;
  hasLiaison: boolean;
}

export interface Corpus {
  sentences: number;
  groups: Group[];
  /** How many sentences were dropped for each reason. */
  dropped: Map<string, number>;
}

interface Token {
  text: string;
  /** Its syllables. `_` if its sounds, if any, are in a neighbour's. */
  said: string;
}

const MAX_LETTERS = 127;
const PHONE = /[aeo9]~|[aeEiouOy29@pbtdkgfvszSZmnJNlRjwH]/g;

const phonesOf = ({ said }: Token): string[] => said.match(PHONE) ?? [];
const isBreak = ({ text }: Token): boolean => /^\p{P}+$/u.test(text);

const spell = (words: Token[]): string =>
  words
    .map(({ text }) => text.toLowerCase())
    .join(" ")
    .replace(/(?<=') | (?=-)/g, "");

function cutAtBreaks(tokens: Token[]): Token[][] {
  const groups: Token[][] = [[]];
  for (const token of tokens) {
    if (isBreak(token)) groups.push([]);
    else groups[groups.length - 1].push(token);
  }
  return groups.filter((words) => words.length > 0);
}

function fitsSpelling(words: Token[]): boolean {
  const letters = spell(words).replace(/\P{L}/gu, "").length;
  const phones = words.flatMap(phonesOf).length;
  return 3 * phones >= letters && phones <= letters + 1;
}

function flaw(tokens: Token[], groups: Token[][]): string | undefined {
  if (groups.flat().some(({ text }) => /[^\p{L}'-]|XXX|YYY/u.test(text))) return "a cut-off, masked or unspelled word";
  if (tokens.some(({ said }) => /[^._]/.test(said.replace(PHONE, "")))) return "a syllable that is not SAMPA";
  if (tokens.some((token) => isBreak(token) && token.said !== "_") || groups.some(([first]) => first.said === "_"))
    return "a syllable missing or shared at a group's edge";
  if (groups.length === 0 || !groups.every(fitsSpelling)) return "too few or too many phones for the letters";
  if (groups.some((words) => spell(words).length > MAX_LETTERS)) return `a group of over ${MAX_LETTERS} letters`;
  return undefined;
}

/** The consonant of a liaison mostly opens the next word's first syllable. */
const hasLiaison = (words: Token[]): boolean =>
  words.slice(1).some((next, at) => isLiaison(words[at].text, next.said[0], next.text));

export function readRhapsodie(text: string, file: string): Corpus {
  const rows = text.trimEnd().split("\n").slice(1);
  const corpus: Corpus = { sentences: rows.length, groups: [], dropped: new Map() };
  for (const [index, row] of rows.entries()) {
    const [id, , written, , spoken] = row.split("\t");
    const [texts, syllables] = [written.split(" "), spoken.split(" ")];
    const tokens = texts.map((text, at) => ({ text, said: syllables[at] }));
    const groups = cutAtBreaks(tokens);
    const reason = texts.length === syllables.length ? flaw(tokens, groups) : "tokens and syllables out of step";
    if (reason) {
      corpus.dropped.set(reason, (corpus.dropped.get(reason) ?? 0) + 1);
      continue;
    }
    for (const words of groups) {
      const entry = { word: spell(words), phones: words.flatMap(phonesOf), file, line: index + 2 };
      corpus.groups.push({ ...entry, recording: id.split("-")[0], hasLiaison: hasLiaison(words) });
    }
  }
  return corpus;
}
