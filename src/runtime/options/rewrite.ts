/** Some text, from `start` up to `end`, is to be read as other text. */
export interface Edit {
  start: number;
  end: number;
  text: string;
}

/** Gives the edits for a line, in order and without overlaps. It sees a long line in overlapping pieces. */
export type Rewriter = ((line: string) => Edit[]) & {
  /** Gives a rewriter that lets a user's words win over this one. */
  around?(words: UserWords): Rewriter;
};

export type Alias = { word: string; alias: string };
export type UserWords = { lexicon?: readonly { word: string }[]; aliases?: readonly Alias[] };

/** The text from `from` up to `to`, with the edits, which must lie within it. */
export function applyEdits(text: string, edits: Edit[], from = 0, to = text.length): string {
  let result = "";
  let done = from;
  for (const edit of edits) {
    result += text.slice(done, edit.start) + edit.text;
    done = edit.end;
  }
  return result + text.slice(done, to);
}

/**
 * The edits for a piece of a line that has been read up to `from`. In a long chain such as 1.1.1.1, a piece may group
 * its links otherwise than the last one did. Then an edit would reach across `from`, so the rest is read on its own.
 */
export function editsOf(rewrite: Rewriter | undefined, text: string, from: number): Edit[] {
  const edits = rewrite?.(text) ?? [];
  if (!rewrite || from === 0 || !edits.some(({ start, end }) => start < from && end > from)) return edits;
  return rewrite(text.slice(from)).map((edit) => ({ ...edit, start: edit.start + from, end: edit.end + from }));
}
