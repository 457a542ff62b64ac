import type { WritableEntry } from "../entry.js";
import type { OutputFormat } from "../formats.js";
import { printProbability } from "../probability.js";
import { CMU_COMMENT } from "../read/dictionaries.js";
import { SPACED_PHONES } from "../read/header.js";
import { VARIANT_NUMBER } from "../read/listing.js";
import { type PlsOptions, printPls } from "./pls.js";

interface Writer {
  /** Why the format cannot hold an entry, if it cannot. */
  refuse?(entry: WritableEntry): string | undefined;
  print(entries: WritableEntry[], options: PlsOptions): string;
  /** The same with a first line that settles the format, for entries that would be misread without it. */
  printMarked?(entries: WritableEntry[]): string;
  hasProbabilities?: boolean;
  /** What a dictionary raises a smaller probability to, so that a variant that was asked for is not left out. */
  leastProbability?: number;
  /** The toolkit gives the best variant of each word the probability 1. */
  scalesToBest?: boolean;
  forbidsRepeats?: boolean;
}

const KALDI_WORDS = ["<s>", "</s>", "<eps>", "#0"];
/** Disambiguation symbols, the suffixes that mark a phone's place in its word, and epsilon. */
const KALDI_PHONE = /^#|_[BESI]$|^<eps>$/;
/** PocketSphinx refuses a whole dictionary that has one of these. */
const SPHINX_WORDS = ["<s>", "</s>", "<sil>"];
const MFA_LEAST_PROBABILITY = 0.01;
/** Kaldi takes any probability above 0. */
const KALDI_LEAST_PROBABILITY = 1e-6;

const printLines = (entries: WritableEntry[], fields: (entry: WritableEntry) => string[], separator: string): string =>
  entries.map((entry) => `${fields(entry).join(separator)}\n`).join("");

const figure = (probability?: number): string[] => (probability === undefined ? [] : [printProbability(probability)]);

/** A quote at the end could close one that this cell or an earlier one starts with. Any other stands for itself. */
const quote = (cell: string): string => (cell.endsWith('"') ? `"${cell.replaceAll('"', '""')}"` : cell);

function refuseSpelling(word: string): string | undefined {
  if (VARIANT_NUMBER.test(word)) return "a number in brackets marks a variant";
  return word.includes(" ") ? "a space would end the word" : undefined;
}

function refuseKaldi({ word, phones }: WritableEntry): string | undefined {
  if (KALDI_WORDS.includes(word)) return "Kaldi reserves that word";
  const reserved = phones.find((phone) => KALDI_PHONE.test(phone));
  return reserved ? `Kaldi reserves phones such as "${reserved}"` : refuseSpelling(word);
}

function printCmudict(entries: WritableEntry[]): string {
  const counts = new Map<string, number>();
  const fields = ({ word, phones }: WritableEntry): string[] => {
    const count = (counts.get(word) ?? 0) + 1;
    counts.set(word, count);
    return [count > 1 ? `${word}(${count})` : word, ...phones];
  };
  return printLines(entries, fields, " ");
}

export const WRITERS: Record<OutputFormat, Writer> = {
  tsv: {
    hasProbabilities: true,
    print: (entries) =>
      printLines(
        entries,
        ({ word, phones, probability }) => [quote(word), ...figure(probability), quote(phones.join(" "))],
        "\t",
      ),
    printMarked: (entries) =>
      `word\t${SPACED_PHONES}${entries.some(({ probability }) => probability !== undefined) ? "\tprobability" : ""}\n` +
      printLines(
        entries,
        ({ word, phones, probability }) => [quote(word), quote(phones.join(" ")), ...figure(probability)],
        "\t",
      ),
  },
  cmudict: {
    refuse: ({ word, phones }) => {
      if (SPHINX_WORDS.includes(word)) return "PocketSphinx reserves that word";
      if (CMU_COMMENT.test(word) || phones.some((phone) => phone[0] === "#")) return "part of it would be a comment";
      return /.\(.*\)$/.test(word) ? "brackets at the end of a word mark a variant" : refuseSpelling(word);
    },
    print: printCmudict,
    printMarked: (entries) => `;;; CMUdict format\n${printCmudict(entries)}`,
  },
  kaldi: {
    forbidsRepeats: true,
    refuse: refuseKaldi,
    print: (entries) => printLines(entries, ({ word, phones }) => [word, ...phones], " "),
  },
  lexiconp: {
    leastProbability: KALDI_LEAST_PROBABILITY,
    scalesToBest: true,
    hasProbabilities: true,
    forbidsRepeats: true,
    refuse: (entry) => (entry.probability === 0 ? "a probability must be above 0" : refuseKaldi(entry)),
    print: (entries) =>
      printLines(entries, ({ word, phones, probability = 1 }) => [word, ...figure(probability), ...phones], " "),
  },
  mfa: {
    leastProbability: MFA_LEAST_PROBABILITY,
    scalesToBest: true,
    hasProbabilities: true,
    refuse: ({ word, phones, probability = 1 }) => {
      if (probability < MFA_LEAST_PROBABILITY) return `a probability must be at least ${MFA_LEAST_PROBABILITY}`;
      // MFA's own reader cuts a line at all white space, tabs or not.
      return /^1\b/.test(phones[0]) ? `MFA takes a first phone "${phones[0]}" for a probability` : refuseSpelling(word);
    },
    print: (entries) =>
      printLines(entries, ({ word, phones, probability }) => [word, ...figure(probability), phones.join(" ")], "\t"),
  },
  pls: { print: printPls },
};
