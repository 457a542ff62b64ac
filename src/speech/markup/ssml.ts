// SSML. A document is checked whole before any of it is said, so it is held until its `</speak>`.
import { LexiconError } from "../../lexicon/formats.js";
import { parseXml, replaceReferences, type XmlElement } from "../../lexicon/read/xml.js";
import { RulecError } from "../../runtime/errors.js";
import { MAX_INLINE } from "../../runtime/options/inline.js";
import { createSymbolMapper } from "../../runtime/options/symbols.js";
import { xSampa } from "../../runtime/options/x-sampa.js";
import type { Normalizer } from "../../text/normalize/normalizer.js";
import { type Markup, type Run, SENTENCE_END } from "./markup.js";
import { asInlinePhones } from "./phones.js";
import { sayAs } from "./say-as.js";

/** The text is not well-formed SSML, or is over a limit. */
export class MarkupError extends RulecError<"markup"> {
  override name = "MarkupError";
  line: number;

  constructor(reason: string, line: number) {
    super("markup", reason);
    this.line = line;
    this.message = `line ${line}: ${reason}`;
  }
}

const MAX_DOCUMENT = 4_000_000;
const DOCUMENT_END = /<\/(?:\w{1,20}:)?speak\s{0,20}>/;
/** More than its length. */
const END_LENGTH = 64;
/** The parser tells where elements start. This finds the text between their tags. */
const TOKENS = /<!--.*?-->|<\?.*?\?>|<!\[CDATA\[(.*?)\]\]>|<(?:"[^"]*"|'[^']*'|[^>])*>|(&#?\w+;)|([^<&]+|&)/gs;

const SENTENCES = ["speak", "p", "s", "paragraph", "sentence"];
/** These describe, and are not for saying. */
const UNSAID = ["desc", "metadata"];
/** A break of so many milliseconds is as long as the pause between sentences. */
const LONG_BREAK = 700;
/** After so many blank runs, a break follows another. */
const RECENT_RUNS = 16;

let fromXSampa: ((phones: string) => string) | undefined;

function phonesOf({ attributes: { ph, alphabet = "ipa" }, line }: XmlElement): string {
  const fail = (reason: string): never => {
    throw new LexiconError(reason, line);
  };
  if (!ph) return fail('this <phoneme> has no phones. Give it some, as in ph="wˈɪn".');
  if (ph.length > MAX_INLINE) fail(`this <phoneme> has over ${MAX_INLINE} signs. Give each word its own.`);
  if (/^ipa$/i.test(alphabet)) return asInlinePhones(ph);
  if (!/^x-sampa$/i.test(alphabet))
    fail(`the alphabet "${alphabet}" is not known. Write the phones in ipa or x-sampa.`);
  fromXSampa ??= createSymbolMapper(new Map([...xSampa()].map(([sign, code]) => [code, sign] as const).reverse()));
  return asInlinePhones(ph.replace(/\S+/g, fromXSampa));
}

/** `before` is what has been said last. A mark there is a pause already. */
function pausesFor({ attributes: { time = "", strength } }: XmlElement, before = ""): string[] {
  const milliseconds = Number.parseFloat(time) * (time.endsWith("ms") ? 1 : 1000);
  if (time ? milliseconds === 0 : strength === "none") return [" "];
  const isLong = time ? milliseconds >= LONG_BREAK : strength?.endsWith("strong");
  const mark = /(^|[,;:.!?…\u2029])\s*$/.test(before) ? "" : isLong ? "." : ",";
  return [mark, isLong ? SENTENCE_END : " "];
}

function runsOf(source: string, normalizer?: Partial<Normalizer>): Run[] {
  const elements = new Map<number, XmlElement>();
  const list = (element?: XmlElement): void => {
    if (element) elements.set(element.start, element);
    element?.children.forEach(list);
  };
  list(parseXml(source));

  const runs: Run[] = [];
  const open: { element: XmlElement; firstRun: number; start: number }[] = [];
  const close = (end: number): void => {
    const { element, firstRun, start } = open.pop() as (typeof open)[number];
    const { name, attributes } = element;
    const say = (text: string): number => runs.push({ text, start: end, end });
    const content = (): string =>
      runs
        .splice(firstRun)
        .map(({ text }) => text)
        .join("");
    if (SENTENCES.includes(name)) say(SENTENCE_END);
    else if (UNSAID.includes(name)) content();
    else if (name === "break") {
      const last = runs.slice(-RECENT_RUNS).findLast(({ text }) => /[^ \t\n]/.test(text));
      if (last?.isCopy) last.text = last.text.trimEnd();
      pausesFor(element, last?.text).forEach(say);
    } else if (name === "phoneme") runs.push({ text: content(), start, end, phones: phonesOf(element) });
    else if (name === "sub" || name === "say-as") {
      const text = content();
      runs.push({
        text: name === "sub" ? (attributes.alias ?? text) : sayAs(text, attributes, normalizer),
        start,
        end,
      });
    }
  };
  for (const { 0: token, 1: data, 2: reference, 3: text, index: start } of source.matchAll(TOKENS)) {
    const [element, end] = [elements.get(start), start + token.length];
    if (element) {
      if (SENTENCES.includes(element.name)) runs.push({ text: SENTENCE_END, start, end: start });
      open.push({ element, firstRun: runs.length, start: end });
      if (token.endsWith("/>")) close(end);
    } else if (token.startsWith("</")) close(start);
    else if (open.length === 0) continue;
    else if (text) runs.push({ text, start, end, isCopy: true });
    else if (data) runs.push({ text: data, start: start + "<![CDATA[".length, end: end - "]]>".length, isCopy: true });
    else if (reference) runs.push({ text: replaceReferences(reference), start, end });
  }
  return runs;
}

/**
 * `speak`, `p` and `s` end a sentence. A `break` is a comma, or a full stop if it is strong or from 700 ms. `sub` says
 * its `alias`, `phoneme` its `ph`, and `say-as` needs a normalizer. One document may follow another, and one may lack
 * its root. No DTD is fetched.
 */
export const ssml: Markup = {
  open(normalizer) {
    let [held, offset, lines] = ["", 0, 0];

    const take = (length: number): Run[] => {
      // Places must stay as they are.
      const text = held
        .slice(0, length)
        .replace(/^\ufeff|\r(?=\n)/g, " ")
        .replaceAll("\r", "\n");
      const [before, after] = /<\/?(?:\w+:)?speak\b|<\?xml|<!DOCTYPE/.test(text) ? ["", ""] : ["<speak>", "</speak>"];
      const shift = offset - before.length;
      try {
        const runs = text.trim() ? runsOf(before + text + after, normalizer) : [];
        return runs.map((run) => ({ ...run, start: Math.max(offset, run.start + shift), end: run.end + shift }));
      } catch (error) {
        if (!(error instanceof LexiconError)) throw error;
        const reason = error.message.replace(/in line (\d+)/, (_, line) => `in line ${lines + +line}`);
        throw new MarkupError(reason, lines + error.line);
      } finally {
        [held, offset, lines] = [held.slice(length), offset + length, lines + text.split("\n").length - 1];
      }
    };

    let [tail, isBlank] = ["", true];
    return {
      push(piece) {
        const runs: Run[][] = [];
        // Searching all that is held for each small piece would take quadratic time.
        const mayEnd = DOCUMENT_END.test(tail + piece);
        [held, tail] = [held + piece, (tail + piece).slice(-END_LENGTH)];
        for (
          let end = mayEnd && DOCUMENT_END.exec(held);
          end && end.index < MAX_DOCUMENT;
          end = DOCUMENT_END.exec(held)
        )
          runs.push(take(end.index + end[0].length));
        isBlank = runs.length > 0 ? !held.trim() : isBlank && !piece.trim();
        if (held.length > MAX_DOCUMENT + END_LENGTH)
          throw new MarkupError(`this document has over ${MAX_DOCUMENT} characters. Split it into several.`, lines + 1);
        return runs.flat();
      },
      end: () => take(held.length),
      done: () => offset + (isBlank ? held.length : 0),
    };
  },
};
