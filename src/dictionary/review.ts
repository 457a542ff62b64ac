import { ANY_MODEL, PROBABILITY, type Pronouncer, toPronouncer } from "../lexicon/pronouncer.js";
import { SPACED_PHONES } from "../lexicon/read/header.js";
import { CALLBACK, checkArgument, checkOptions } from "../runtime/arguments.js";
import type { Model } from "../runtime/model.js";
import type { Progress } from "../support/progress.js";
import { DICTIONARY, type DictionaryWord } from "./build.js";
import { guess } from "./guess.js";
import type { CountedWord } from "./vocabulary.js";

export const DEFAULT_MIN_PROBABILITY = 0.8;

export interface ReviewOptions {
  /** A word is listed if this model's best pronunciation is another. */
  secondModel?: Pronouncer | Model;
  /** A word is listed if its best pronunciation is less likely than this; 0.8 by default. */
  minProbability?: number;
  progress?: Progress;
}

export interface Doubt extends CountedWord {
  /** The best pronunciation, or none. */
  phones: string[];
  probability: number;
  reasons: string[];
  /** The second model's phones, where they differ. */
  second?: string[];
  /** A rough chance that the phones are wrong. */
  risk: number;
}

function doubtOf(
  { word, count, variants, unknown }: DictionaryWord,
  minProbability: number,
  secondModel?: Pronouncer,
): Doubt {
  const { phones, probability } = variants.at(0) ?? { phones: [], probability: 0 };
  const other = secondModel && (guess(secondModel, word).variants.at(0)?.phones ?? []);
  const second = other?.join(" ").normalize() === phones.join(" ").normalize() ? undefined : other;
  const reasons: string[] = [];
  if (phones.length === 0) reasons.push("no phones");
  else if (probability < minProbability) reasons.push("low probability");
  if (unknown.length > 0) reasons.push(`unknown letters: ${unknown.join(" ")}`);
  if (second) reasons.push("models disagree");
  // Of two models that disagree, either may be the right one.
  const risk = unknown.length > 0 ? 1 : 1 - probability / (second ? 2 : 1);
  return { word, count, phones, probability, reasons, second, risk };
}

/** The model's words that a person should check, first those that would be wrong most often in running text. */
export function reviewDictionary(dictionary: DictionaryWord[], options: ReviewOptions = {}): Doubt[] {
  checkArgument("the dictionary", dictionary, DICTIONARY);
  checkOptions(options, { secondModel: ANY_MODEL, minProbability: PROBABILITY, progress: CALLBACK });
  const secondModel = options.secondModel ? toPronouncer(options.secondModel) : undefined;
  return dictionary
    .filter(({ source }) => source === "model")
    .map((word, index, all) => {
      options.progress?.("reviewing", index, all.length);
      return doubtOf(word, options.minProbability ?? DEFAULT_MIN_PROBABILITY, secondModel);
    })
    .filter(({ reasons }) => reasons.length > 0)
    .sort((a, b) => b.count * b.risk - a.count * a.risk);
}

/** Under the name "probability", the model's doubt would be read back as a fact about the corrected phones. */
const HEADER = ["word", SPACED_PHONES, "count", "confidence", "reason", "second model"];
/** What a spreadsheet takes for a formula, a mark of text, a number, a date or a truth value. */
const INTERPRETED = /^[-=+@'\d]|^(true|false)$/i;

/** A space in front keeps a cell text, and unlike the usual apostrophe it is dropped when a lexicon is read. */
function cell(text: string): string {
  const guarded = INTERPRETED.test(text) ? ` ${text}` : text;
  return guarded.includes('"') ? `"${guarded.replaceAll('"', '""')}"` : guarded;
}

/** A TSV lexicon for a person to correct. `readLexicon` takes its first two columns and ignores the rest. */
export function writeReview(doubts: Doubt[]): string {
  checkArgument("the doubts", doubts, {
    what: "what `reviewDictionary` gives",
    test: (value) => Array.isArray(value) && value.every((doubt) => Array.isArray(doubt?.reasons)),
  });
  const rows = doubts.map(({ word, phones, count, probability, reasons, second = [] }) => [
    cell(word),
    cell(phones.join(" ")),
    count,
    probability.toFixed(2),
    cell(reasons.join("; ")),
    cell(second.join(" ")),
  ]);
  const text = [HEADER, ...rows].map((row) => `${row.join("\t")}\n`).join("");
  // Without a byte-order mark, Excel reads UTF-8 as the system's code page.
  return /\P{ASCII}/u.test(text) ? `\ufeff${text}` : text;
}
