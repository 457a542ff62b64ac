/** Names are compared by their start, which bounds the cost of a comparison. */
const COMPARED = 32;

function editDistance(a: string, b: string): number {
  let row = Array.from({ length: b.length + 1 }, (_, index) => index);
  for (let i = 0; i < a.length; i++) {
    const next = [i + 1];
    for (let j = 0; j < b.length; j++) next.push(Math.min(next[j] + 1, row[j + 1] + 1, row[j] + Number(a[i] !== b[j])));
    row = next;
  }
  return row[b.length];
}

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
