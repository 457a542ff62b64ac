// What is said of parsed Markdown.
import { decodeString } from "micromark-util-decode-string";
import type { Event } from "micromark-util-types";
import { type Run, SENTENCE_END } from "./markup.js";
import { asInlinePhones } from "./phones.js";

const SAID = ["data", "characterEscapeValue", "codeTextData", "codeFlowValue", "autolinkProtocol", "autolinkEmail"];
/** Nothing in these is said. */
const SILENT = ["resource", "reference", "definition", "codeFencedFence", "tableDelimiterRow", "htmlText"];
/** These end the sentence before them. */
const PARTING = ["paragraph", "atxHeading", "setextHeading", "tableRow", "codeFlowValue"];
/** These end it at once, and do not wait for the next block. */
const ENDING = ["lineEndingBlank", "thematicBreak", "setextHeadingLine", "tableRow", "codeFlowValue"];
const PARTING_TAG = /^<\/?(?:p|div|li|tr|h[1-6]|summary|blockquote|hr)\b/i;
const SPACING_TAG = /^<\/?(?:br|td|th|img)\b/i;

/** The normalizer reads ©, ® and ™. The digit of a keycap stays. */
const EMOJI =
  /(?:(?![©®™])\p{Extended_Pictographic}\ufe0f?\u200d?|\p{RI}|\p{EMod}|\ufe0f|\u20e3|[\u{e0020}-\u{e007f}])+/gu;
/** Marks that the parser left: a task's box, a footnote, a link whose definition is elsewhere, and a hard break. */
const LEFT_MARKS =
  /^\[[ xX]\](?= )|\[\^\w{1,30}\]:?|(?<![\w\]])\[(?=[^[\]]*\]\[)|\](?<=(?<![\w\]])\[[^[\]]*\])\[[^[\]]*\]|\\$/;
const UNSAID = new RegExp(`${EMOJI.source}|(${LEFT_MARKS.source})`, "gu");

const PHONE_LINK = /\[([^[\]\r\n]{1,200})\]\(\/([^/[\]\r\n]{1,200})\/\)/g;
const IPA_ONLY = /[æðøŋœθɐ-\u036fᵊᵻ]/;

/** `[the guide](/guide/)` and `[Docs](/docs/)` lead to folders. */
const isPhones = (label: string, target: string): boolean =>
  IPA_ONLY.test(target) || (/^\p{L}+$/u.test(label + target) && !target.includes(label.toLowerCase()));

/** Phones may have spaces and signs that a link's target may not, so the parser is given letters in their place. */
export const maskPhoneLinks = (text: string): string =>
  text.replace(PHONE_LINK, (link, label: string, target: string) =>
    isPhones(label, target) ? `[${label}](/${"x".repeat(target.length)}/)` : link,
  );

function copiesOf(text: string, start: number, end: number, unsaid: RegExp): Run[] {
  const runs: Run[] = [];
  let done = start;
  const copy = (to: number): number => runs.push({ text: text.slice(done, to), start: done, end: to, isCopy: true });
  for (const { 0: found, 1: mark, index } of text.slice(start, end).matchAll(unsaid)) {
    copy(start + index);
    done = start + index + found.length;
    if (!mark) runs.push({ text: " ", start: start + index, end: done });
  }
  copy(end);
  return runs;
}

/** The runs of a text from `from` on, given its events. */
export function runsOf(text: string, events: Event[], from: number): Run[] {
  const runs: Run[] = [];
  /** Tokens that start before this are inside one that has been dealt with. */
  let done = 0;
  let cells = 0;
  for (const [kind, token] of events) {
    const [type, start, end] = [token.type as string, token.start.offset, token.end.offset];
    const source = text.slice(start, end);
    const say = (said: string, to = end): number => runs.push({ text: said, start, end: to });
    if (end <= from || start < done) continue;
    if (kind === "exit") {
      if (ENDING.includes(type) || (type === "atxHeading" && /[\r\n]/.test(text[end] ?? "")))
        runs.push({ text: SENTENCE_END, start: end, end });
      continue;
    }
    if (PARTING.includes(type) && start >= from) say(SENTENCE_END, start);
    if (type === "tableRow") cells = 0;
    else if (type === "tableContent" && cells++ > 0) say(", ", start);
    else if (type === "lineEnding") say(" ");
    else if (type === "characterReference") say(decodeString(source).replace(EMOJI, " "));
    else if (type === "htmlText") say(PARTING_TAG.test(source) ? SENTENCE_END : SPACING_TAG.test(source) ? " " : "");
    // Lists are not so long, so this is a year or an amount that starts a line.
    else if (type === "listItemValue" && +source > 99) say(`${SENTENCE_END}${source}`);
    else if (SAID.includes(type))
      runs.push(...copiesOf(text, Math.max(start, from), end, type === "data" ? UNSAID : EMOJI));
    else if (type === "link") {
      const [[link, label, target] = []] = source.matchAll(PHONE_LINK);
      if (link !== source || !isPhones(label, target)) continue;
      runs.push({ text: label, start: start + 1, end: start + 1 + label.length, phones: asInlinePhones(target) });
      done = end;
    }
    if (SILENT.includes(type)) done = end;
  }
  if (text.endsWith(" ")) runs.push({ text: " ", start: text.length - 1, end: text.length });
  return runs;
}
