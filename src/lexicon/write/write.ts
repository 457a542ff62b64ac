import { checkArgument, checkOptions } from "../../runtime/arguments.js";
import { type OptionNamer, putInWords, type Wording } from "../../runtime/errors.js";
import { cleanText, cleanWord, toNfc } from "../../text/clean.js";
import type { WritableEntry } from "../entry.js";
import { LexiconError, LIMITS, OUTPUT_FORMATS, type OutputFormat } from "../formats.js";
import { type LexiconInput, toWritableEntries } from "../input.js";
import { isDecimal } from "../probability.js";
import { problemWith } from "../read/listing.js";
import { readLexicon } from "../read/read.js";
import { chooseAlphabet, PLS_OPTIONS, type PlsOptions } from "./pls.js";
import { WRITERS } from "./writers.js";

export interface WrittenLexicon<T> {
  text: string;
  /** The entries that the format cannot hold. */
  skipped: { entry: T; reason: string }[];
  /** What concerns the file as a whole. */
  warnings: string[];
}

/** What no format holds, because reading would change it. */
function problemInAnyFormat({ word, phones, probability }: WritableEntry): string | undefined {
  const transcription = phones.join(" ");
  const isClean = cleanWord(word) === word && cleanText(transcription) === transcription;
  if (!isClean || phones.some((phone) => phone === "" || phone.includes(" ") || isDecimal(phone))) {
    return `${JSON.stringify(word)} has stray spaces or invisible characters, or a phone that is empty or a decimal number. Mend it.`;
  }
  return problemWith({ word, transcription, probability });
}

function isDetected(text: string, entries: WritableEntry[], format: OutputFormat): boolean {
  try {
    const read = readLexicon(text).entries;
    const isSame = ({ word, phones, probability }: WritableEntry, at: number): boolean =>
      word === read[at].word &&
      phones.join(" ") === read[at].phones.join(" ") &&
      (probability ?? (format === "lexiconp" ? 1 : undefined)) === read[at].probability;
    return read.length === entries.length && entries.every(isSame);
  } catch (error) {
    if (error instanceof LexiconError) return false;
    throw error;
  }
}

/** `writeLexicon` for entries and options that need no check. `name` says how the warnings name options. */
export function printLexicon<T extends WritableEntry>(
  entries: T[],
  format: OutputFormat,
  options: PlsOptions,
  name?: OptionNamer,
): WrittenLexicon<T> {
  const { refuse, print, printMarked, hasProbabilities, forbidsRepeats } = WRITERS[format];
  const kept: WritableEntry[] = [];
  const skipped: WrittenLexicon<T>["skipped"] = [];
  const seen = new Set<string>();
  const refusal = (entry: WritableEntry): string | undefined => {
    const key = forbidsRepeats ? `${entry.word} ${entry.phones.join(" ")}` : undefined;
    const cause = refuse?.(entry) ?? (key && seen.has(key) ? "it repeats an earlier entry" : undefined);
    if (key && !cause) seen.add(key);
    return cause && `${format} cannot hold "${entry.word}": ${cause}. Change the entry, or write tsv.`;
  };
  for (const entry of entries) {
    const normal = {
      word: toNfc(entry.word),
      phones: entry.phones.map(toNfc),
      probability: hasProbabilities ? entry.probability : undefined,
    };
    const reason = problemInAnyFormat(normal) ?? refusal(normal);
    if (reason) skipped.push({ entry, reason });
    else kept.push(normal);
  }

  const warnings: Wording[] = [];
  if (!hasProbabilities && entries.some(({ probability }) => probability !== undefined)) {
    warnings.push(`${format} has no place for probabilities. To keep them, write lexiconp, mfa or tsv.`);
  }
  const pls = format === "pls" ? chooseAlphabet(kept, options.alphabet) : undefined;
  let text = print(kept, { ...options, alphabet: pls?.alphabet });
  if (pls) {
    if (pls.warning) warnings.push(pls.warning);
    if (text.length > LIMITS.xmlLength)
      warnings.push(`rulec reads back only ${LIMITS.xmlLength} characters of PLS. Write it in parts.`);
  } else if (!isDetected(text, kept, format)) {
    if (printMarked) text = printMarked(kept);
    else
      warnings.push(
        (option) => `these entries look like another format. Read the file with ${option("format", format)}.`,
      );
  }
  return { text, skipped, warnings: warnings.map((warning) => putInWords(warning, name)) };
}

/**
 * Writes entries in their order, in NFC and with spaced phones. It changes neither case nor notation. `readLexicon`
 * gives back all that were not skipped.
 */
export function writeLexicon<T extends WritableEntry = WritableEntry>(
  entries: T[] | LexiconInput,
  format: OutputFormat,
  options: PlsOptions = {},
): WrittenLexicon<T> {
  checkArgument("the format", format, OUTPUT_FORMATS);
  checkOptions(options, PLS_OPTIONS);
  return printLexicon(toWritableEntries(entries) as T[], format, options);
}
