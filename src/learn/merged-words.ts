import { type Distinctions, type Entry, groupByWord, isJoiner } from "../lexicon/entry.js";
import { putInWords, type Wording } from "../runtime/errors.js";
import { createWordSpeller } from "./letters.js";

/** Something about a lexicon that makes the result worse than it could be. The place is that of the first case. */
export interface LearningWarning {
  code: "merged-by-case" | "merged-by-joiner";
  file: string;
  line: number;
  /** The cause and the remedy. */
  message: string;
  /** The message again, for a command to name its flags. It is not enumerable, so a warning stays plain data. */
  readonly wording: Wording;
}

const DISTINCTIONS = [
  { option: "keepCase", code: "merged-by-case", what: "case" },
  { option: "keepJoiners", code: "merged-by-joiner", what: "a joiner, U+200C or U+200D" },
] as const;

const showJoiners = (word: string): string =>
  Array.from(word, (char) => (isJoiner(char) ? `\\u{${char.charCodeAt(0).toString(16).toUpperCase()}}` : char)).join(
    "",
  );

const soundsOf = (variants: Entry[]): string =>
  [...new Set(variants.map(({ phones }) => phones.join(" ")))].sort().join("\n");

/** Two entries that `spell` tells apart, and whose words are not pronounced alike, if there are any. */
function findContrast(entries: Entry[], spell: (word: string) => string): [Entry, Entry] | undefined {
  const [first, ...others] = groupByWord(entries, spell).values();
  const sounds = soundsOf(first);
  const other = others.find((variants) => soundsOf(variants) !== sounds);
  return other && [first[0], other[0]];
}

/** A warning for each distinction that is not kept, although the lexicon tells pronunciations apart by it alone. */
export function findMergedWords(entries: Entry[], kept: Distinctions): LearningWarning[] {
  const merged = [...groupByWord(entries, createWordSpeller(kept)).values()].filter(({ length }) => length > 1);
  return DISTINCTIONS.flatMap(({ option, code, what }) => {
    const spell = createWordSpeller({ ...kept, [option]: true });
    const contrasts = merged.map((group) => findContrast(group, spell)).filter((pair) => pair !== undefined);
    if (contrasts.length === 0) return [];
    const [[first, second]] = contrasts;
    const more = contrasts.length > 1 ? ` The lexicon has ${contrasts.length} such sets of words.` : "";
    const wording: Wording = (name) =>
      `"${showJoiners(second.word)}" and "${showJoiners(first.word)}" are pronounced differently, but differ only by ` +
      `${what}, so they are learnt as one word.${more} To tell them apart, use ${name(option, true)}.`;
    const warning = { code, file: second.file, line: second.line, message: putInWords(wording), wording };
    return Object.defineProperty(warning, "wording", { enumerable: false });
  });
}
