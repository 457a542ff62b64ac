import { createWordKey, type Distinctions, type Entry } from "../../lexicon/entry.js";
import { hasStress, withoutStress } from "../../lexicon/phones.js";
import { createPreparer, type Spelling } from "../../runtime/prepare.js";
import { type Alignment, type Graphone, skip } from "./alignment.js";
import type { Mappings } from "./mappings.js";

/** A word as the table spells it. */
interface Folded {
  text: string;
  /** For each offset in `text` and its end, the offset in the key; -1 inside the replacement of one character. */
  cuts: number[];
}

/** How many letters and phones lie behind. */
type Place = [letter: number, phone: number];

/** A character that is folded away goes with the letter before it, or at the start of a word with the one after. */
function createFolder(spelling: Spelling): (key: string) => Folded {
  let text = "";
  let origins: number[] = [];
  const push = createPreparer(spelling, (char, at) => {
    text += char;
    while (origins.length < text.length) origins.push(at);
  });
  return (key) => {
    text = "";
    origins = [];
    let at = 0;
    for (const char of key) {
      push(char, at);
      at += char.length;
    }
    push("", at);
    let start = 0;
    const cuts = origins.map((origin, index) => {
      if (origin !== origins[start]) start = index;
      if (index === 0) return 0;
      if (index === start) return text[index - 1] === " " ? key.lastIndexOf(" ", origin) + 1 : origin;
      // A mark that has no composed form can be a unit of its own.
      return key.startsWith(text.slice(start, index + 1), origin) ? origin + index - start : -1;
    });
    return { text, cuts: [...cuts, key.length] };
  };
}

/** The places on the first path to the end; without one, `stuck` is the furthest place that any path reaches. */
function search(end: Place, stepsFrom: (place: Place) => Place[]): { path?: Place[]; stuck: Place } {
  let stuck: Place = [0, 0];
  const path = [stuck];
  const untried = [stepsFrom(stuck).reverse()];
  // What lies ahead of a place does not depend on the way there, so none is tried twice.
  const visited = new Set<number>();
  while (path.length > 0) {
    const next = untried[untried.length - 1].pop();
    if (!next) {
      path.pop();
      untried.pop();
      continue;
    }
    const [letter, phone] = next;
    const id = letter * (end[1] + 1) + phone;
    if (visited.has(id)) continue;
    visited.add(id);
    path.push(next);
    if (letter === end[0] && phone === end[1]) return { path, stuck };
    if (letter + phone > stuck[0] + stuck[1]) stuck = next;
    untried.push(stepsFrom(next).reverse());
  }
  return { stuck };
}

/** The phones without stress, and where each starts in the list. A mark on its own goes with the phone after it. */
function unstressed(listed: string[]): { phones: string[]; starts: number[] } {
  const phones: string[] = [];
  const starts = [0];
  listed.forEach((phone, index) => {
    const bare = withoutStress(phone);
    if (!bare) return;
    phones.push(bare);
    starts.push(index + 1);
  });
  starts[phones.length] = listed.length;
  return { phones, starts };
}

/** Silent graphones can only be spaces, and what a fold removes between them. */
const splitSpaces = ({ letters, phones }: Graphone): Graphone[] =>
  phones.length > 0
    ? [{ letters, phones }]
    : (letters.match(/ |[^ ]+/g) ?? []).map((part) => ({ letters: part, phones: [] }));

function describeStuck(letters: string, phones: string[]): string {
  if (!letters && phones.length === 0) return "it has nothing to align";
  if (!letters) return `no letters are left for the phones \`${phones.join(" ")}\``;
  if (phones.length === 0) return `no phones are left for the letters \`${letters}\``;
  return `no mapping fits at the letters \`${letters}\` and the phones \`${phones.join(" ")}\``;
}

/**
 * The alignment of Chalamandaris, Raptis and Tsiakoulis (2005): the longest unit first, then the earliest line. Where
 * that leads nowhere, it backs up.
 */
export function alignByMappings(entries: Entry[], { units, spelling }: Mappings, kept?: Distinctions): Alignment {
  const keyOf = createWordKey(undefined, kept);
  const fold = createFolder(spelling);
  const longestUnit = [...units.keys()].reduce((most, unit) => Math.max(most, unit.length), 0);
  const tableHasStress = [...units.values()].flat(2).some(hasStress);
  const alignment: Alignment = { aligned: [], failed: [] };

  for (const entry of entries) {
    const key = keyOf(entry.word);
    const { text, cuts } = fold(key);
    const { phones, starts } = tableHasStress ? { phones: entry.phones, starts: [] } : unstressed(entry.phones);
    const listed = (phone: number): number => starts[phone] ?? phone;

    const { path, stuck } = search([text.length, phones.length], ([letter, phone]) => {
      if (text[letter] === " ") return [[letter + 1, phone]];
      const steps: Place[] = [];
      for (let end = Math.min(text.length, letter + longestUnit); end > letter; end--) {
        if (cuts[end] < 0) continue;
        for (const allowed of units.get(text.slice(letter, end)) ?? []) {
          if (allowed.every((one, index) => one === phones[phone + index])) steps.push([end, phone + allowed.length]);
        }
      }
      return steps;
    });

    if (path) {
      const graphones = path.slice(1).flatMap(([letter, phone], step) =>
        splitSpaces({
          letters: key.slice(cuts[path[step][0]], cuts[letter]),
          phones: entry.phones.slice(listed(path[step][1]), listed(phone)),
        }),
      );
      alignment.aligned.push({ ...entry, graphones });
    } else {
      const reason = `cannot be aligned: ${describeStuck(key.slice(cuts[stuck[0]]), entry.phones.slice(listed(stuck[1])))}`;
      alignment.failed.push(skip(entry, reason));
    }
  }
  return alignment;
}
