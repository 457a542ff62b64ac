import type { LexiconFormat } from "../formats.js";
import { LexiconError } from "../formats.js";
import { isDecimal } from "../probability.js";
import { outsideQuotes, SEP_LINE } from "./csv.js";
import { CMU_COMMENT, fieldsOf } from "./dictionaries.js";
import { FESTIVAL_ENTRY, FESTIVAL_MARK } from "./festival.js";
import { columnsNamed } from "./header.js";
import { type Line, mostOf, nearlyAllOf, sampleOf } from "./row.js";

export type LineFormat = Exclude<LexiconFormat, "pls">;

/** Not any `<`: a Kaldi lexicon may start with `<unk>`. */
export const isXml = (text: string): boolean => /^\s*<(\?xml|!--|!DOCTYPE|html|([\w.-]+:)?lexicon[\s>])/i.test(text);

const VARIANT = /^\S+\(\d+\)\s/;

function hasProbability(text: string): boolean {
  const fields = fieldsOf(text);
  return fields.length > 2 && (isDecimal(fields[1]) || fields[1] === "1" || fields[1] === "0");
}

function detectBySpaces(lines: Line[], sample: string[]): LineFormat {
  if (lines.some(({ text }) => CMU_COMMENT.test(text) || VARIANT.test(text) || /\s#\s/.test(text))) return "cmudict";
  const hasDecimals = lines.some(({ text }) => /\d/.test(text) && isDecimal(fieldsOf(text)[1] ?? ""));
  // With probabilities on only some rows, a whole number on the others is a phone.
  if (hasDecimals) return nearlyAllOf(sample, hasProbability) ? "lexiconp" : "mfa";
  if (sample.length > 1 && sample.every((text) => hasProbability(text) && fieldsOf(text)[1] === "1")) {
    throw new LexiconError(
      (name) =>
        `the "1" after each word could be a probability or a phone. Add ${name("format", "lexiconp")} or kaldi.`,
      lines[0].line,
    );
  }
  return "kaldi";
}

/** WikiPron, and MFA with tabs, are read as the TSV that they are. */
function detectByTabs(lines: Line[], sample: string[]): LineFormat {
  if (lines.slice(0, 3).some(({ text }) => columnsNamed(text.split("\t")))) return "tsv";
  if (sample.some((text) => /^[^\t]*\t?[^\t]*"\t/.test(text))) return "tsv";
  const isEnclosed = (text: string): boolean => /^[^\t]+\t\/[^\t]*\/\s*$/.test(text);
  if (mostOf(sample, isEnclosed))
    return mostOf(sample, (text) => /[/ ]\S \S+ /.test(text.split("\t")[1] ?? "")) ? "tsv" : "ipa-dict";
  if (!sample.every((text) => /^\S+\t[^\t]+$/.test(text))) return "tsv";
  if (sample.every(hasProbability)) return detectBySpaces(lines, sample);
  return mostOf(sample, (text) => text.includes(" ")) && lines.some(({ text }) => VARIANT.test(text))
    ? "cmudict"
    : "tsv";
}

const ESPEAK_FLAG =
  /\s\$(?:u[+\d]*|[1-7]|alt\d?|pause|brk|abbrev|onlys?|stem|(?:verb|noun|past)f?|(?:un)?str(?:ess)?end2?|capital|allcaps|(?:has)?dot|at(?:start|end)|text|combine|double)(?=\s|$)/;
/** Most rows of such a list have no flag. */
const FLAGGED_SHARE = 0.02;

/** Its pronunciations are unspaced names from espeak-ng's own phoneme tables, which differ from language to language. */
function refuseEspeak(sample: Line[]): void {
  const flagged = sample.filter(({ text }) => ESPEAK_FLAG.test(text));
  if (flagged.length <= FLAGGED_SHARE * sample.length || flagged.every(({ text }) => !/\s\$[a-z]/.test(text))) return;
  throw new LexiconError(
    "this looks like a word list of espeak-ng, with flags such as $u and phones that only it can read. " +
      "Have `espeak-ng -q --ipa` pronounce the words, and save each with a tab and its IPA.",
    flagged[0].line,
  );
}

/** Decides by what parts most lines, so that a title or a few broken rows change nothing. */
export function detectFormat(lines: Line[]): LineFormat {
  if (lines.length === 0) return "tsv";
  const [{ line, text: first }] = lines;
  if (SEP_LINE.test(first)) return "csv";
  const sampled = sampleOf(lines);
  const code = sampled.filter(({ text }) => !/^\s*;/.test(text));
  const isScheme =
    mostOf(code, ({ text }) => /^\s*['()]/.test(text)) && code.some(({ text }) => FESTIVAL_ENTRY.test(text));
  if (first.trim() === FESTIVAL_MARK || isScheme) return "festival";
  refuseEspeak(sampled);
  if (first.startsWith(";;; ")) return "cmudict";
  if (/^\s*(\[\s*)?\{\s*"[^"]*"\s*:|^\s*[[{]\s*$/.test(first)) {
    throw new LexiconError("this looks like JSON. Save the lexicon as TSV or CSV.", line);
  }
  const rows = sampled.map(({ text }) => text);
  const uncommented = rows.filter((text) => !CMU_COMMENT.test(text));
  const sample = uncommented.length > 0 ? uncommented : rows;
  const tabbed = sample.filter((text) => /\S *\t/.test(text) || /^\t.*\t/.test(text));
  const delimited = sample.filter(
    (text) => !text.includes("\t") && /[,;|]/.test(outsideQuotes(text).replace(/\s#\s.*|\s\d,\d+(?=\s)/g, "")),
  );
  const spaced = sample.filter((text) => !text.includes("\t") && !/[,;|]/.test(text) && fieldsOf(text).length > 1);
  const most = Math.max(tabbed.length, delimited.length, spaced.length);
  if (tabbed.length === most && (most > 0 || !sample.some(hasProbability))) return detectByTabs(lines, tabbed);
  return delimited.length === most && most > 0 ? "csv" : detectBySpaces(lines, sample);
}
