// Cuts text into sentences as it arrives. Each decision waits for all the text that it depends on, and looks at no
// more, so the sentences are the same wherever the pieces were cut.
import { inlinePattern, MAX_INLINE } from "../runtime/options/inline.js";
import type { Rewriter } from "../runtime/options/rewrite.js";

export interface SentenceCutter {
  push(piece: string): void;
  /** Gives up the rest, and starts a new text. */
  end(): void;
}

/** Text that runs on for longer than this is cut at a clause or a space, which keeps memory constant. */
const MAX_SENTENCE = 2000;
/** Brackets that open within a sentence close within this. */
const MAX_SEEN = MAX_SENTENCE + MAX_INLINE + "[[]]".length;
/** How much of the text on either side of a dot the normalizer is shown. */
const CONTEXT = 64;
/** The kinds of word after which a dot may prove to be an abbreviation's. */
const SEQUELS = [" a", " A", " 1"];

const CLOSERS = `["'”’»›)\\]*_]`;
const OPEN_INLINE = `\\[\\[[^[\\]\\r\\n]{0,${MAX_INLINE}}\\]?$`;
/** Unlike an initial, a number or most abbreviations, it has three letters and a vowel. It is tested in NFD. */
const PLAIN_WORD = /(?<![\p{L}\p{M}.])(?=\P{L}*(?:\p{L}\P{L}*){3})(?=.*[aeiouyαεηιουω])[\p{L}\p{M}'’]+$/iu;
const INITIAL = /(?<![\p{L}\p{M}\d°'’])\p{Lu}$/u;

/** Greek writes its question mark as a semicolon. */
export const questionMarks = (language: string): string => (/^(el|grc)\b/i.test(language) ? "?;\u037e" : "?");

/** Whether the dots from `at` to `end` close a sentence, or `undefined` until more text has come. */
function isFullStop(text: string, at: number, end: number, isWhole: boolean, rewrite?: Rewriter): boolean | undefined {
  const before = text.slice(Math.max(0, at - CONTEXT), at);
  const dots = text.slice(at, end);
  const isTaken = (after: string): boolean =>
    !!rewrite?.(before + dots + after).some((edit) => edit.start <= before.length && before.length < edit.end);
  const isPlain = /^\.(?![.…])/.test(dots) && PLAIN_WORD.test(before.normalize("NFD"));
  if (isPlain && !SEQUELS.some(isTaken)) return true;

  const rest = text.slice(end, end + CONTEXT);
  const [next] = /^[^\S\r\n]*\S*/.exec(rest) as RegExpExecArray;
  if (next === rest && rest.length < CONTEXT && !isWhole) return undefined;
  return !/^\P{L}*\p{Ll}/u.test(next.replace(/\d.*|\[\[.*/, "")) && !INITIAL.test(before) && !isTaken(next);
}

/** Where to cut a text that has no end in sight: after its last clause, or else its last word, outside brackets. */
function forcedEnd(text: string): number {
  let [clause, word, anywhere] = [0, 0, MAX_SENTENCE];
  for (const { 0: found, index } of text.matchAll(new RegExp(`${inlinePattern()}|[,;:]?\\s`, "g"))) {
    if (index >= MAX_SENTENCE) break;
    const end = index + found.length;
    if (found.startsWith("[[")) anywhere = Math.max(anywhere, end);
    else if (found.length > 1) clause = end;
    else word = end;
  }
  return clause || word || anywhere + Number((text.codePointAt(anywhere - 1) as number) > 0xffff);
}

/** `take` gets each sentence without the spaces around it, and its place in the whole text. */
export function createSentenceCutter(
  language: string,
  rewrite: Rewriter | undefined,
  take: (text: string, start: number) => void,
): SentenceCutter {
  const stop = `[.!…${questionMarks(language)}]`;
  const landmark = new RegExp(
    `${inlinePattern()}|(?<unclosed>${OPEN_INLINE})|(?<line>[\\r\\n\\u2028\\u2029])|(?<!${stop})(?<stops>${stop}+)${CLOSERS}*(?=\\s)`,
    "g",
  );
  let held = "";
  let offset = 0;
  /** The sentence does not end before this. */
  let cleared = 0;

  const findEnd = (isLast: boolean): number | undefined => {
    const text = held.slice(0, MAX_SEEN);
    const isWhole = isLast || text.length === MAX_SEEN;
    landmark.lastIndex = cleared;
    for (let found = landmark.exec(text); found && found.index < MAX_SENTENCE; found = landmark.exec(text)) {
      const { unclosed, line, stops } = found.groups as Record<string, string | undefined>;
      const end = landmark.lastIndex;
      if (line || /[^.…]/.test(stops ?? "")) return end;
      if (unclosed) {
        if (!isWhole) return undefined;
        landmark.lastIndex = found.index + 1;
      } else if (stops) {
        const closes = isFullStop(text, found.index, end, isWhole, rewrite);
        if (closes !== false) return closes && end;
      }
      cleared = landmark.lastIndex;
    }
    return !isWhole ? undefined : text.length > MAX_SENTENCE ? forcedEnd(text) : text.length;
  };

  const cut = (isLast: boolean): void => {
    for (let end = findEnd(isLast); end; end = findEnd(isLast)) {
      const text = held.slice(0, end).trimStart();
      const start = offset + end - text.length;
      held = held.slice(end);
      offset += end;
      cleared = 0;
      if (text) take(text.trimEnd(), start);
    }
  };

  return {
    push(piece) {
      held += piece;
      cut(false);
    },
    end() {
      cut(true);
      offset = 0;
    },
  };
}
