import { type Frequencies, type ListedWord, readFrequencies, readVocabulary } from "../../dictionary/word-counts.js";
import { TOTAL } from "../../lexicon/read/row.js";
import { readWithoutTotal } from "../../lexicon/read/totals.js";
import { blaming, Failure } from "../failure.js";
import { displayName, writeError } from "./descriptors.js";
import { readText } from "./files.js";

const wordFileReader =
  <Words>(read: (text: string) => Words, countsOf: (words: Words) => number[]) =>
  (path: string, encoding?: string): Words => {
    const file = displayName(path);
    const { words, total } = blaming(file, () => readWithoutTotal(readText(path, encoding), read, countsOf));
    if (total)
      writeError(`${file}:${total.line}: skipped: ${TOTAL}. If it is a word, move it to the middle of the list.\n`);
    if (countsOf(words).length > 0) return words;
    throw new Failure(`${file}: error: it has no words. Give a word a line, as \`rulec vocab\` does.`);
  };

export const readVocabularyFile = wordFileReader<ListedWord[]>(readVocabulary, (words) =>
  words.map(({ count }) => count),
);

export const readFrequencyFile = wordFileReader<Frequencies>(readFrequencies, (counts) => [...counts.values()]);
