// The words of one sentence with the punctuation that voices were trained on, in parts that fit a limit.

import { WordCursor } from "../runtime/formats/words.js";
import type { Pipeline } from "../runtime/options/pipeline.js";
import type { Edit } from "../runtime/options/rewrite.js";
import { questionMarks } from "./sentences.js";

export interface SpokenWord {
  /** The source from `start` to `end`. All the words of a number, or of one pair of brackets, have the same span. */
  text: string;
  start: number;
  end: number;
  /** In NFD. */
  phones: string;
}

export interface PhrasedWord extends SpokenWord {
  /** The signs up to the next word: nothing, a space, a clause's mark and a space, or the sentence's last mark. */
  after: string;
}

/** An elision or a compound is one word to a voice. */
const JOINER = /^['’\u2010\u2011-]?$/;
const SPEAKABLE = /[\p{L}\p{N}\p{S}]/gu;

/** A hyphen or an en dash is a dash only beside a space: not in `Paris–Lyon`, nor in `pre- and post-war`. */
const DASH = /[—―]|--|\s-\s|\s–|–\s/;
const ELLIPSIS = /…|\.\./;
const BRACKET = /[()[\]{}]/;

/** The mark for a pause inside a sentence. Brackets that open within a word, as in `friend(s)`, make none. */
function pauseAt(gap: string, before: string): string | undefined {
  // The raised dot is Greek's semicolon.
  const [clause] = /[,:;]|·(?=\s|$)/.exec(gap) ?? [];
  if (clause) return clause === "·" ? ";" : clause;
  // Voices learnt a dash as a semicolon.
  if (DASH.test(gap)) return ";";
  return ELLIPSIS.test(gap) || (BRACKET.test(gap) && /\s/.test(gap) && before !== "(") ? "," : undefined;
}

/** `gap` is the text after a word, as the normalizer left it, and `before` the gap before that word. */
function signsFor(gap: string, before: string, isLast: boolean, questions: string): string {
  if (gap === " " && !isLast) return gap;
  const stop = [...gap].find((char) => `.!…${questions}`.includes(char));
  const mark = stop && (questions.includes(stop) ? "?" : stop === "!" ? stop : ".");
  if (isLast) return mark ?? (/[,:;·]/.test(gap) ? `${pauseAt(gap, before) ?? ","} ` : "");
  // The end of a quotation, before who said it.
  if (mark && mark !== "." && /\s/.test(gap) && !gap.includes(",")) return `${mark} `;
  const pause = pauseAt(gap, before);
  return pause ? `${pause} ` : JOINER.test(gap) ? "" : " ";
}

/** Gives a function from a sentence, its place and its edits to its words. `onSilent` is told of what has no sound. */
export function createPhraser(
  pipeline: Pipeline,
  onSilent: (char: string) => void,
): (text: string, offset: number, edits: Edit[]) => PhrasedWord[] {
  let given: Edit[] = [];
  const cursor = new WordCursor({ ...pipeline, rewrite: () => given });
  const questions = questionMarks(pipeline.table.language);
  return (text, offset, edits) => {
    given = edits;
    const words: PhrasedWord[] = [];
    const silent: string[] = [];
    let [gap, before] = ["", ""];
    let done = 0;
    const passOver = (part: number): void => {
      const skipped = cursor.lettersOf(done, part);
      silent.push(skipped);
      gap += skipped;
    };
    const closeGap = (isLast: boolean): void => {
      if (words.length > 0) words[words.length - 1].after = signsFor(gap, before, isLast, questions);
      [gap, before] = ["", gap];
    };
    cursor.open({ text, from: 0, to: text.length, line: 1, offset, inLine: 0, column: 0, ending: "" });
    while (cursor.next()) {
      const { start, end, first, last } = cursor;
      const word = cursor.hasCopies ? cursor.toWord(0) : undefined;
      const phones = (word?.phones ?? cursor.trace.phonesOf(first, last)).join("").normalize("NFD");
      passOver(first);
      done = last;
      for (const { unknown, letters } of word?.parts ?? []) if (unknown) silent.push(letters);
      if (phones.length === 0) {
        // It may be a dash that a notation drops.
        gap += cursor.lettersOf(first, last);
        continue;
      }
      closeGap(false);
      words.push({ text: text.slice(start, end), start: start + offset, end: end + offset, phones, after: "" });
    }
    passOver(cursor.trace.parts);
    closeGap(true);
    for (const char of silent.join("").match(SPEAKABLE) ?? []) onSilent(char);
    return words;
  };
}

const sizeOf = ({ phones, after }: PhrasedWord): number => [...phones].length + after.length;

/** The most that `after` holds. */
const MAX_AFTER = ", ".length;

function cutWord(word: PhrasedWord, limit: number): PhrasedWord[] {
  if (sizeOf(word) <= limit) return [word];
  const pieces = word.phones.match(new RegExp(`.{1,${limit - MAX_AFTER}}`, "gu")) as string[];
  return pieces.map((phones, index) => ({ ...word, phones, after: index === pieces.length - 1 ? word.after : "" }));
}

/** Parts of at most `limit` signs. Each ends at the last clause that fits, or else at the last word. */
export function cutToFit(sentence: PhrasedWord[], limit: number): PhrasedWord[][] {
  // A sign has at least one unit, and most sentences are short.
  if (sentence.reduce((units, { phones, after }) => units + phones.length + after.length, 0) <= limit)
    return sentence.length > 0 ? [sentence] : [];
  const words = sentence.flatMap((word) => cutWord(word, limit));
  const parts: PhrasedWord[][] = [];
  for (let first = 0; first < words.length; ) {
    let end = first;
    for (let size = 0; end < words.length && size + sizeOf(words[end]) <= limit; ) size += sizeOf(words[end++]);
    const part = words.slice(first, end);
    if (end < words.length) {
      const lastWith = (pause: RegExp): number => part.findLastIndex(({ after }) => pause.test(after)) + 1;
      part.length = lastWith(/\S/) || lastWith(/ /) || part.length;
      const last = part[part.length - 1];
      if (last.after === " ") last.after = "";
    }
    parts.push(part);
    first += part.length;
  }
  return parts;
}
