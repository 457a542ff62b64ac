import { cleanText } from "../../text/clean.js";
import { LexiconError, LIMITS } from "../formats.js";
import { hasOnset, isSpaced, splitSpaced } from "../segment.js";
import { type FileRows, nearlyAllOf, type Row, sampleListings } from "./row.js";
import { parseXml, type XmlElement } from "./xml.js";

/** To PLS, a space in IPA means nothing. This `meta` element says that spaces part the phones. */
export const SPACED_META = { name: "phones", content: "spaced" };

const childrenNamed = ({ children }: XmlElement, name: string): XmlElement[] =>
  children.filter((child) => child.name === name);

const isPreferred = ({ attributes }: XmlElement): number => Number(attributes.prefer === "true");

/** Every grapheme of a lexeme has every one of its pronunciations. */
function readLexeme(lexeme: XmlElement, alphabet: string): Row {
  const graphemes = childrenNamed(lexeme, "grapheme");
  const phonemes = childrenNamed(lexeme, "phoneme").sort((a, b) => isPreferred(b) - isPreferred(a));
  const text = cleanText(graphemes[0]?.text ?? "");
  const skip = (problem: string): Row => ({ line: lexeme.line, text, problem });
  if (lexeme.name !== "lexeme") return skip(`<${lexeme.name}> is no <lexeme>. Rename or remove it.`);
  if (graphemes.length === 0) return skip("this lexeme has no <grapheme>. Add one.");
  const [said] = lexeme.children
    .filter(({ name }) => name === "phoneme" || name === "alias")
    .sort((a, b) => isPreferred(b) - isPreferred(a) || +(a.name === "alias") - +(b.name === "alias"));
  const alias = said?.name === "alias" && cleanText(said.text);
  const aliases = alias ? graphemes.map((grapheme) => ({ word: cleanText(grapheme.text), alias })) : undefined;
  if (phonemes.length === 0)
    return { ...skip(`"${text}" has no <phoneme>, and an <alias> serves only to read text. Add one.`), aliases };
  if (graphemes.length * phonemes.length > LIMITS.entriesInRow) {
    return skip(`it gives more than ${LIMITS.entriesInRow} entries. Split the lexeme.`);
  }
  if ([...graphemes, ...phonemes].some(({ children }) => children.length > 0)) {
    return skip("a <grapheme> or <phoneme> holds an element. Write < as &lt;.");
  }
  const other = phonemes.map(({ attributes }) => attributes.alphabet ?? alphabet).find((name) => name !== alphabet);
  if (other !== undefined)
    return skip(`"${text}" is in the alphabet ${other}, and the lexicon in ${alphabet}. Use one.`);
  const listings = graphemes.flatMap(({ text: word }) =>
    phonemes.map(({ text: transcription }) => ({ word, transcription })),
  );
  return { line: lexeme.line, text, listings, aliases };
}

/** The W3C Pronunciation Lexicon Specification 1.0. A row is a lexeme. */
export function readPls(source: string): FileRows {
  const root = parseXml(source);
  if (root?.name !== "lexicon") {
    const message = "the root element is not <lexicon>, so this is not PLS. Save the lexicon as PLS, TSV or CSV.";
    throw new LexiconError(message, root?.line ?? 1);
  }
  const { alphabet = "ipa" } = root.attributes;
  const rows = root.children
    .filter(({ name }) => name !== "meta" && name !== "metadata")
    .map((child) => readLexeme(child, alphabet));
  const isMarked = childrenNamed(root, "meta").some(
    ({ attributes }) => attributes.name === SPACED_META.name && attributes.content === SPACED_META.content,
  );
  if (isMarked) return { rows, spaced: true, verbatim: true };
  const sample = sampleListings(rows);
  if (alphabet === "ipa") {
    // Spaces mostly part words or syllables here, so they are taken to part phones only if nothing else fits.
    const isWordy = !nearlyAllOf(
      sample,
      ({ transcription }) => !splitSpaced(transcription.slice(0, LIMITS.fieldLength)).some(hasOnset),
    );
    return { rows, spaced: isWordy ? false : undefined };
  }
  if (isSpaced(sample)) return { rows };
  throw new LexiconError(
    `only IPA can be cut into phones, and this is ${alphabet}. Put spaces between the phones.`,
    root.line,
  );
}
