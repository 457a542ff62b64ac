/** One column of an alignment of two sequences. A deletion has no `to`, an insertion no `from`; in a match they are equal. */
export interface Edit {
  from?: string;
  to?: string;
}

/** The cell at `i * (to.length + 1) + j` holds the distance between `from.slice(i)` and `to.slice(j)`. */
function suffixDistances(from: ArrayLike<string>, to: ArrayLike<string>): Uint32Array {
  const width = to.length + 1;
  const cells = new Uint32Array((from.length + 1) * width);
  for (let i = from.length; i >= 0; i--) {
    for (let j = to.length; j >= 0; j--) {
      const at = i * width + j;
      cells[at] =
        i === from.length || j === to.length
          ? from.length - i + (to.length - j)
          : Math.min(cells[at + width + 1] + Number(from[i] !== to[j]), cells[at + width] + 1, cells[at + 1] + 1);
    }
  }
  return cells;
}

/** The fewest substitutions, deletions and insertions that turn one sequence into the other. */
export const editDistance = (from: ArrayLike<string>, to: ArrayLike<string>): number => suffixDistances(from, to)[0];

/** A cheapest alignment, matches included. Of equal ones, it takes that which pairs items earliest. */
export function alignEdits(from: readonly string[], to: readonly string[]): Edit[] {
  const width = to.length + 1;
  const cells = suffixDistances(from, to);
  const edits: Edit[] = [];
  for (let i = 0, j = 0; i < from.length || j < to.length; ) {
    const at = i * width + j;
    if (i < from.length && j < to.length && cells[at] === cells[at + width + 1] + Number(from[i] !== to[j])) {
      edits.push({ from: from[i++], to: to[j++] });
    } else if (i < from.length && cells[at] === cells[at + width] + 1) edits.push({ from: from[i++] });
    else edits.push({ to: to[j++] });
  }
  return edits;
}

/** Names are compared by their start, which bounds the cost of a comparison. */
const COMPARED = 32;

/** The candidate that `name` is most likely a slip for, if any is close. */
export function nearestName(name: string, candidates: Iterable<string>): string | undefined {
  const key = (text: string): string => text.slice(0, COMPARED).toLowerCase();
  const wanted = key(name);
  let nearest: string | undefined;
  let least = Math.floor(wanted.length / 2) + 1;
  for (const candidate of candidates) {
    const distance = editDistance(wanted, key(candidate));
    if (distance < least) [nearest, least] = [candidate, distance];
  }
  return nearest;
}
