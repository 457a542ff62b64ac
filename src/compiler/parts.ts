// What a table holds of a stage's parts: its affixes, and its stems among its listed words.
import type { Parts, Rule } from "../rules/model.js";
import { LINE_END } from "../runtime/table/format.js";
import type { Alphabet } from "./alphabet.js";
import type { Transducer } from "./transducer.js";
import type { ListedEntry } from "./word-list.js";

/** In the order of their numbers. */
const ROLES = ["prefix", "link", "suffix"];

/** The kernel must not split a listed word that the machine holds. So the text of its unit starts with a space. */
export const markedAsWord = (word: Rule): Rule => ({ ...word, phones: ["", ...word.phones, ""] });

/** The phones and copies that a machine writes for a word on a line of its own. */
export function phonesAlone(machine: Transducer, alphabet: Alphabet, word: string): string[] {
  const phones: string[] = [];
  let state = 0;
  for (const symbolClass of [...[...word].map((char) => machine.classes[alphabet.named.indexOf(char)]), LINE_END]) {
    const cell = state * machine.classCount + symbolClass;
    for (const unit of machine.lists.toArray(machine.outputs[cell])) phones.push(...machine.unitText[unit].split(" "));
    state = machine.targets[cell];
  }
  return phones.filter(Boolean);
}

/** The stems that the list lacks: those of `stems` files, which have a role, and listed words that the machine holds. */
export function moreStems({ stems }: Parts, listed: ListedEntry[]): [word: string, stem: Rule][] {
  const known = new Set(listed.map(({ word }) => word));
  return [...stems].filter(([word]) => !known.has(word));
}

/** docs/table-format.md describes this section. */
export function partsSection({ affixes, shortestStem }: Parts): string {
  const rows = affixes.map(({ role, word, restored, phones }) => [
    ROLES.indexOf(role),
    word,
    restored,
    phones.join(" "),
  ]);
  return [shortestStem, ...rows.map((row) => row.join("\t"))].join("\n");
}
