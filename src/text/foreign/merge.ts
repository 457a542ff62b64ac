// Joins the edits for English words with those of a normalizer, which has seen the same line.
import type { Edit } from "../../runtime/options/rewrite.js";
import type { Found } from "./find.js";

/** `undefined` leaves the word to the table. */
type Respell = (source: string, word: Found["word"]) => string | undefined;

/** The word's letters, with room for the spaces that a normalizer puts between its parts. */
const patternOf = (word: string): RegExp =>
  new RegExp(`(?<![A-Za-z])${[...word.replace(/[^A-Za-z]/g, "")].join("[ '’-]?")}(?![A-Za-z])`, "i");

/**
 * A word that the normalizer left alone is respelled. Where it rewrote just the word, its edit stays, unless the word
 * is certain to be English. Where it rewrote more, as in `max_retries`, the word is respelled if it is still there;
 * but not in an amount, which starts with a digit or a sign.
 */
export function mergeEdits(line: string, theirs: Edit[], words: Found[], respell: Respell): Edit[] {
  const edits: Edit[] = [];
  let next = 0;
  for (const found of words) {
    const { start, end } = found;
    while (theirs[next]?.end <= start) edits.push(theirs[next++]);
    const first = next;
    while (theirs[next]?.start < end) next++;
    const touching = [...((edits.at(-1)?.end as number) > start ? edits.splice(-1) : []), ...theirs.slice(first, next)];
    const isWithin = touching.every((edit) => edit.start >= start && edit.end <= end);
    const source = line.slice(start, end);
    if (isWithin && (touching.length === 0 || (found.word.isCertain && source !== source.toUpperCase()))) {
      const text = respell(source, found.word);
      if (text === undefined) edits.push(...touching);
      // The normalizer may have set the word apart from a number.
      else edits.push({ start, end, text: spaced(text, touching, found) });
    } else {
      const pattern = patternOf(source);
      const isKept = (edit: Edit): boolean =>
        !isWithin && /[a-z]{3}/.test(source) && /[A-Za-z_]/.test(line[edit.start]) && pattern.test(edit.text);
      for (const edit of touching)
        edits.push(
          isKept(edit)
            ? { ...edit, text: edit.text.replace(pattern, (old) => respell(source, found.word) ?? old) }
            : edit,
        );
    }
  }
  return edits.concat(theirs.slice(next));
}

function spaced(text: string, replaced: Edit[], { start, end }: Found): string {
  const before = replaced.some((edit) => edit.start === start && edit.text.startsWith(" "));
  const after = replaced.some((edit) => edit.end === end && edit.text.endsWith(" "));
  return (before ? " " : "") + text + (after ? " " : "");
}
