import type { Allowed } from "../../runtime/arguments.js";
import type { Wording } from "../../runtime/errors.js";
import { isNoiseWord, type WritableEntry } from "../entry.js";
import { notationOf, phoneOutside } from "../notation.js";
import { SPACED_META } from "../read/pls.js";

export interface PlsOptions {
  /** The `xml:lang` that PLS requires. By default `und`, for undetermined. */
  language?: string;
  /** `ipa`, or a name that starts with `x-`. By default it is told from the phones. */
  alphabet?: string;
}

export const LANGUAGE_TAG = /^[a-z]{1,8}(-[a-z\d]{1,8})*$/i;
export const ALPHABET_NAME = /^(ipa|x-[\w.-]+)$/;

const matching = (what: string, pattern: RegExp): Allowed => ({
  what,
  test: (value) => typeof value === "string" && pattern.test(value),
});

export const PLS_OPTIONS = {
  language: matching("a tag such as el or pt-PT", LANGUAGE_TAG),
  alphabet: matching("ipa, or a name that starts with x-", ALPHABET_NAME),
};

const escapeText = (text: string): string =>
  text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");

/** PLS requires an alphabet, and lets any name that starts with `x-` stand for a notation of one's own. */
const UNKNOWN_ALPHABET = "x-unknown";

/** The alphabet to declare, and a warning if the phones are not in it. The names of noises are in none. */
export function chooseAlphabet(entries: WritableEntry[], given?: string): { alphabet: string; warning?: Wording } {
  const distinct = new Set<string>();
  for (const { word, phones } of entries) if (!isNoiseWord(word)) for (const phone of phones) distinct.add(phone);
  const phones = [...distinct];
  const alphabet = given ?? notationOf(phones);
  if (alphabet === undefined) {
    const warning: Wording = (name) =>
      `the phones are not all IPA, all ARPAbet or all X-SAMPA ("${phoneOutside("ipa", phones)}" is no IPA), so the alphabet is ${UNKNOWN_ALPHABET}. Name it with ${name("alphabet")}.`;
    return { alphabet: UNKNOWN_ALPHABET, warning };
  }
  const stray = alphabet === notationOf(phones) ? undefined : phoneOutside(alphabet, phones);
  return {
    alphabet,
    warning: stray && ((name) => `"${stray}" does not look like a phone of ${name("alphabet", alphabet)}. Check it.`),
  };
}

/** So that a word with a great many variants still makes lexemes that can be read. */
const PHONEMES_IN_LEXEME = 100;

/** Neighbouring entries of one word share a lexeme, in their order, which to PLS is the order of preference. */
export function printPls(entries: WritableEntry[], { language, alphabet }: PlsOptions): string {
  const lines = [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<lexicon version="1.0" xmlns="http://www.w3.org/2005/01/pronunciation-lexicon" alphabet="${alphabet}" xml:lang="${language ?? "und"}">`,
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
