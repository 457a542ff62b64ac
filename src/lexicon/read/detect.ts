import type { LexiconFormat } from "../formats.js";
import { LexiconError } from "../formats.js";
import { isDecimal } from "../probability.js";
import { outsideQuotes, SEP_LINE } from "./csv.js";
import { CMU_COMMENT, fieldsOf } from "./dictionaries.js";
import { columnsNamed } from "./header.js";
import { type Line, mostOf, sampleOf } from "./row.js";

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
  if (hasDecimals) return 10 * sample.filter(hasProbability).length >= 9 * sample.length ? "lexiconp" : "mfa";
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

/** Decides by what parts most lines, so that a title or a few broken rows change nothing. */
export function detectFormat(lines: Line[]): LineFormat {
  if (lines.length === 0) return "tsv";
  const [{ line, text: first }] = lines;
  if (SEP_LINE.test(first)) return "csv";
  if (first.startsWith(";;; ")) return "cmudict";
  if (/^\s*(\[\s*)?\{\s*"[^"]*"\s*:|^\s*[[{]\s*$/.test(first)) {
    throw new LexiconError("this looks like JSON. Save the lexicon as TSV or CSV.", line);
  }
  const rows = sampleOf(lines).map(({ text }) => text);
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
