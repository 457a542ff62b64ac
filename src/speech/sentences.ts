// Cuts text into sentences as it arrives. Each decision waits for all the text that it depends on, and looks at no
// more, so the sentences are the same wherever the pieces were cut. The normalizer's edits tell which dots belong to
// abbreviations, and the same edits are handed on with the sentence.
import { inlinePattern, MAX_INLINE } from "../runtime/options/inline.js";
import type { Pipeline } from "../runtime/options/pipeline.js";
import type { Edit, Rewriter } from "../runtime/options/rewrite.js";
import type { Normalizer } from "../text/normalize/normalizer.js";

export interface SentenceCutter {
  push(piece: string): void;
  /** Gives up the rest. */
  end(): void;
}

/** Text that runs on for longer than this is cut at a clause or a space, which keeps memory constant. */
const MAX_SENTENCE = 2000;
/** Brackets that open within a sentence close within this. */
const MAX_SEEN = MAX_SENTENCE + MAX_INLINE + "[[]]".length;
/** How much of the text on either side of a stop may decide about it. */
const CONTEXT = 64;

const CLOSERS = `["'”’»›)\\]*_]`;
const OPEN_INLINE = `\\[\\[[^[\\]\\r\\n]{0,${MAX_INLINE}}\\]?$`;
/** Unlike an initial, a number or most abbreviations, it has three letters and a vowel. It is tested in NFD. */
const PLAIN_WORD = /(?<![\p{L}\p{M}.])(?=\P{L}*(?:\p{L}\P{L}*){3})(?=.*[aeiouyαεηιουω])[\p{L}\p{M}'’]+$/iu;
const INITIAL = /(?<![\p{L}\p{M}\d°'’])\p{Lu}$/u;
const NEXT_WORD = /^[^\S\r\n\u2028\u2029]*\S*/;
/** Enough for `» dit-il` and `Mr. Smith asked`. */
const NEXT_WORDS = /^(?:[^\S\r\n\u2028\u2029]*\S*){3}/;
const LOWER_CASE = /^[^\p{L}\d[]*\p{Ll}/u;
const LINE_END = /[\r\n\u2028\u2029]/;

/** Greek writes its question mark as a semicolon. */
export const questionMarks = (language: string): string => (/^(el|grc)\b/i.test(language) ? "?;\u037e" : "?");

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

/** Speech that goes on over several sentences of a line: after a dash at its start, or an open «. */
interface Speech {
  isDialogue?: boolean;
  isQuoted?: boolean;
}

function speechAfter(text: string, { isDialogue, isQuoted }: Speech): Speech {
  const opened = text.lastIndexOf("«") - text.lastIndexOf("»");
  return { isDialogue: isDialogue ?? /^[-–—―]/.test(text), isQuoted: opened ? opened > 0 : isQuoted };
}

/** Where a sentence ends, and its edits if they were needed to find that. */
interface End {
  end: number;
  edits?: Edit[];
}

/** `take` gets each sentence without the spaces around it, its place in the whole text, and its edits. */
export function createSentenceCutter(
  { table, options, rewrite = () => [] }: Pipeline,
  take: (text: string, start: number, edits: Edit[]) => void,
): SentenceCutter {
  const normalizer = options.normalize as (Rewriter & Partial<Normalizer>) | undefined;
  const stop = `[.!…${questionMarks(table.language)}]`;
  const landmark = new RegExp(
    `${inlinePattern()}|(?<unclosed>${OPEN_INLINE})|(?<line>${LINE_END.source})|(?<!${stop})(?<stops>${stop}+)${CLOSERS}*(?=\\s)`,
    "g",
  );
  let held = "";
  let offset = 0;
  /** The sentence does not end before this. */
  let cleared = 0;
  let speech: Speech = {};

  /** Whether a dot after this text ends a sentence whatever follows. */
  const isPlain = (before: string): boolean => {
    const word = PLAIN_WORD.exec(before.normalize("NFD"))?.[0].normalize();
    return !!word && !(normalizer && (normalizer.abbreviates?.(word) ?? true));
  };

  /** The end that some stops at `at` make, with closers up to `end`; false if none; undefined until more text has come. */
  const endAt = (text: string, at: number, stops: string, end: number, isWhole: boolean): End | false | undefined => {
    const before = text.slice(Math.max(0, at - CONTEXT), at);
    const { isDialogue, isQuoted } = speechAfter(text.slice(0, end), speech);
    const isDots = !/[^.…]/.test(stops);
    const mayGoOn = isDots ? stops !== "." || !isPlain(before) : isDialogue || isQuoted || end > at + stops.length;
    const rest = mayGoOn || isQuoted ? text.slice(end, end + CONTEXT) : "";
    const [next] = (isDots ? NEXT_WORD : NEXT_WORDS).exec(rest) as RegExpExecArray;
    if (rest && next === rest && rest.length < CONTEXT && !isWhole) return undefined;
    if (mayGoOn && LOWER_CASE.test(next)) return false;
    if (isDots ? !normalizer?.abbreviates && INITIAL.test(before) : normalizer?.namesSpeaker?.(next)) return false;
    // French sets its closing quote off by a space.
    const last = end + (isQuoted && /^\s»(?!\S)/.test(next) ? " »".length : 0);
    const edits = rewrite(text.slice(0, end + next.length)).filter(({ start }) => start < last);
    return !edits.some((edit) => (edit.start <= at && at < edit.end) || edit.end > last) && { end: last, edits };
  };

  const findEnd = (isLast: boolean): End | undefined => {
    const text = held.slice(0, MAX_SEEN);
    const isWhole = isLast || text.length === MAX_SEEN;
    landmark.lastIndex = cleared;
    for (let found = landmark.exec(text); found && found.index < MAX_SENTENCE; found = landmark.exec(text)) {
      const { unclosed, line, stops } = found.groups as Record<string, string | undefined>;
      if (line) return { end: found.index };
      if (unclosed) {
        if (!isWhole) return undefined;
        landmark.lastIndex = found.index + 1;
      } else if (stops) {
        const end = endAt(text, found.index, stops, landmark.lastIndex, isWhole);
        if (end !== false) return end;
      }
      cleared = landmark.lastIndex;
    }
    return isWhole ? { end: text.length > MAX_SENTENCE ? forcedEnd(text) : text.length } : undefined;
  };

  const drop = (length: number): string => {
    const text = held.slice(0, length);
    [held, offset] = [held.slice(length), offset + length];
    return text;
  };

  const cut = (isLast: boolean): void => {
    for (;;) {
      if (LINE_END.test(drop(held.length - held.trimStart().length))) speech = {};
      const found = held && findEnd(isLast);
      if (!found) return;
      const start = offset;
      const text = drop(found.end).trimEnd();
      [cleared, speech] = [0, speechAfter(text, speech)];
      take(text, start, found.edits ?? rewrite(text));
    }
  };

  return {
    push(piece) {
      held += piece;
      cut(false);
    },
    end: () => cut(true),
  };
}
