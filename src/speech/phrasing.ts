// The words of one sentence with the punctuation that voices were trained on, in parts that fit a limit.

import { WordCursor } from "../runtime/formats/words.js";
import type { Pipeline } from "../runtime/options/pipeline.js";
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

/** `gap` is the text after a word, as the normalizer left it. */
function signsFor(gap: string, isLast: boolean, questions: string): string {
  if (gap === " " && !isLast) return gap;
  const stop = [...gap].find((char) => `.!…${questions}`.includes(char));
  if (isLast && stop) return questions.includes(stop) ? "?" : stop === "!" ? stop : ".";
  // The raised dot is Greek's semicolon.
  const [clause] = /[,:;]|·(?=\s|$)/.exec(gap) ?? [];
  if (clause) return `${clause === "·" ? ";" : clause} `;
  return isLast || JOINER.test(gap) ? "" : " ";
}

/** Gives a function from a sentence and its place to its words. `onSilent` is told of what no rule gives a sound. */
export function createPhraser(
  pipeline: Pipeline,
  onSilent: (char: string) => void,
): (text: string, offset: number) => PhrasedWord[] {
  const cursor = new WordCursor(pipeline);
  const questions = questionMarks(pipeline.table.language);
  return (text, offset) => {
    const words: PhrasedWord[] = [];
    const silent: string[] = [];
    let gap = "";
    let done = 0;
    const passOver = (part: number): void => {
      const skipped = cursor.lettersOf(done, part);
      silent.push(skipped);
      gap += skipped;
    };
    const closeGap = (isLast: boolean): void => {
      if (words.length > 0) words[words.length - 1].after = signsFor(gap, isLast, questions);
      gap = "";
    };
    cursor.open({ text, from: 0, to: text.length, line: 1, offset, inLine: 0, column: 0, ending: "" });
    while (cursor.next()) {
      const { start, end, first, last } = cursor;
      const word = cursor.hasCopies ? cursor.toWord(0) : undefined;
      const phones = (word?.phones ?? cursor.trace.phonesOf(first, last)).join("").normalize("NFD");
      passOver(first);
      done = last;
      for (const { unknown, letters } of word?.parts ?? []) if (unknown) silent.push(letters);
      if (phones.length === 0) continue;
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
