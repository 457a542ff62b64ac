// Sets of code points, and the classes of those that no set tells apart.
import type { AST } from "@eslint-community/regexpp";

/** In order: the code points at which membership changes, starting outside. */
export type CharSet = number[];

const END = 0x110000;
export const ANY: CharSet = [0, END];

const complement = (set: CharSet): CharSet => [
  ...(set[0] === 0 ? [] : [0]),
  ...set.filter((code) => code > 0 && code < END),
  ...(set.at(-1) === END ? [] : [END]),
];

function union(sets: CharSet[]): CharSet {
  const ranges = sets.flatMap((set) => set.flatMap((code, at) => (at % 2 ? [] : [[code, set[at + 1]]])));
  const merged: CharSet = [];
  for (const [start, end] of ranges.sort((a, b) => a[0] - b[0])) {
    const last = merged.length - 1;
    if (start <= merged[last]) merged[last] = Math.max(merged[last], end);
    else merged.push(start, end);
  }
  return merged;
}

/** The host knows what `\s` and `\p{L}` mean. */
function askHost(source: string): CharSet {
  const pattern = new RegExp(source, "u");
  const set: CharSet = [];
  const last = /^\\p/i.test(source) ? END : 0x10000;
  for (let code = 0; code < last; code++)
    if (pattern.test(String.fromCodePoint(code)) !== (set.length % 2 === 1)) set.push(code);
  return set.length % 2 ? [...set, END] : set;
}

export type SetNode = AST.Character | AST.CharacterClass | AST.CharacterClassElement | AST.CharacterSet;

export function createSetReader(): (node: SetNode) => CharSet {
  const asked = new Map<string, CharSet>();
  const read = (node: SetNode): CharSet => {
    if (node.type === "Character") return [node.value, node.value + 1];
    if (node.type === "CharacterClassRange") return [node.min.value, node.max.value + 1];
    if (node.type === "CharacterClass") {
      const members = union(node.elements.map(read));
      return node.negate ? complement(members) : members;
    }
    return asked.get(node.raw) ?? (asked.set(node.raw, askHost(node.raw)).get(node.raw) as CharSet);
  };
  return read;
}

export interface Classes {
  /** Where each run of code points starts, and its class. Class 0 is the edge of the text. */
  starts: number[];
  classes: number[];
  count: number;
  /** For each set, a bit for each of its classes. */
  masks: bigint[];
}

export function findClasses(sets: CharSet[]): Classes {
  const starts = [...new Set([0, ...sets.flat()])].filter((code) => code < END).sort((a, b) => a - b);
  const places = new Map(starts.map((code, at) => [code, at]));
  const members = starts.map((): number[] => []);
  sets.forEach((set, index) => {
    for (let at = 0; at < set.length; at += 2)
      for (const run of members.slice(places.get(set[at]), places.get(set[at + 1]))) run.push(index);
  });
  const numbers = new Map<string, number>();
  const masks = sets.map(() => 0n);
  const classes = members.map((own) => {
    const number = numbers.get(own.join()) ?? numbers.set(own.join(), numbers.size + 1).size;
    for (const index of own) masks[index] |= 1n << BigInt(number);
    return number;
  });
  return { starts, classes, count: numbers.size + 1, masks };
}
