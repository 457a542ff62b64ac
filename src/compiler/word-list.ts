import { FIRST_PHONE } from "../runtime/table/format.js";

export interface ListedEntry {
  word: string;
  phones: string[];
}

const LINE_FEED = 10;

/** Each text as the length of what it shares with the one before, and the rest. */
function frontCode(texts: string[]): string {
  return texts
    .map((text, index) => {
      const before = texts[index - 1] ?? "";
      let shared = 0;
      while (shared < FIRST_PHONE - 1 && shared < text.length && text[shared] === before[shared]) shared++;
      // A line feed would end the group, and half a surrogate pair could not be stored as UTF-8.
      while (shared === LINE_FEED || (text.codePointAt(shared - 1) ?? 0) > 0xffff) shared--;
      return String.fromCharCode(shared) + text.slice(shared);
    })
    .join("");
}

/** The three sections that `readWordList` reads. */
export function wordListSections(entries: ListedEntry[]): string[] {
  const codes = new Map<string, string>();
  const codeFor = (phone: string): string => {
    if (!codes.has(phone)) codes.set(phone, String.fromCharCode(FIRST_PHONE + codes.size));
    return codes.get(phone) as string;
  };
  const groups: ListedEntry[][] = [];
  for (const entry of entries.toSorted((a, b) => (a.word < b.word ? -1 : 1))) {
    if (groups.at(-1)?.[0].word[0] !== entry.word[0]) groups.push([]);
    groups[groups.length - 1].push(entry);
  }
  const coded = (textOf: (entry: ListedEntry) => string): string =>
    groups.map((group) => frontCode(group.map(textOf))).join("\n");
  const pronunciations = coded(({ phones }) => phones.map(codeFor).join(""));
  return [[...codes.keys()].join("\n"), coded(({ word }) => word), pronunciations];
}
