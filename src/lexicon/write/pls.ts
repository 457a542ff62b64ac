import type { WritableEntry } from "../entry.js";
import { SPACED_META } from "../read/pls.js";

export interface PlsOptions {
  /** The `xml:lang` that PLS requires. By default `und`, for undetermined. */
  language?: string;
  /** `ipa`, or a name that starts with `x-`. By default it is told from the phones. */
  alphabet?: string;
}

export const LANGUAGE_TAG = /^[a-z]{1,8}(-[a-z\d]{1,8})*$/i;
export const ALPHABET_NAME = /^(ipa|x-[\w.-]+)$/;

const escapeText = (text: string): string =>
  text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");

function alphabetOf(entries: WritableEntry[]): string {
  const distinct = new Set<string>();
  for (const { phones } of entries) for (const phone of phones) distinct.add(phone);
  const phones = [...distinct];
  if (phones.some((phone) => /[^!-~]/.test(phone)) || phones.every((phone) => /^[a-z.]+$/.test(phone))) return "ipa";
  return phones.every((phone) => /^[A-Z]{1,3}[012]?$/.test(phone)) ? "x-arpabet" : "x-sampa";
}

/** So that a word with a great many variants still makes lexemes that can be read. */
const PHONEMES_IN_LEXEME = 100;

/** Neighbouring entries of one word share a lexeme, in their order, which to PLS is the order of preference. */
export function printPls(
  entries: WritableEntry[],
  { language = "und", alphabet = alphabetOf(entries) }: PlsOptions,
): string {
  if (!LANGUAGE_TAG.test(language)) throw new RangeError("language must be a tag such as el or pt-PT");
  if (!ALPHABET_NAME.test(alphabet)) throw new RangeError("alphabet must be ipa, or start with x-");
  const lines = [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<lexicon version="1.0" xmlns="http://www.w3.org/2005/01/pronunciation-lexicon" alphabet="${alphabet}" xml:lang="${language}">`,
    `  <meta name="${SPACED_META.name}" content="${SPACED_META.content}"/>`,
  ];
  for (let at = 0; at < entries.length; ) {
    const { word } = entries[at];
    lines.push("  <lexeme>", `    <grapheme>${escapeText(word)}</grapheme>`);
    for (const end = at + PHONEMES_IN_LEXEME; at < end && entries[at]?.word === word; at++) {
      lines.push(`    <phoneme>${escapeText(entries[at].phones.join(" "))}</phoneme>`);
    }
    lines.push("  </lexeme>");
  }
  return `${lines.join("\n")}\n</lexicon>\n`;
}
