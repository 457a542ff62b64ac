/** Some text, from `start` up to `end`, is to be read as other text. */
export interface Edit {
  start: number;
  end: number;
  text: string;
}

/** Gives the edits for a line, in order and without overlaps. It sees a long line in overlapping pieces. */
export type Rewriter = (line: string) => Edit[];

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
