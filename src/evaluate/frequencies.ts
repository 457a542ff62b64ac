import { createWordKey } from "../lexicon/entry.js";
import { EvaluationError } from "./errors.js";

/** How often each word occurs, keyed as `groupByWord` keys it. */
export type Frequencies = ReadonlyMap<string, number>;

const COUNT = /^\d{1,15}(\.\d+)?$/;

/** Reads `word count` lines. The counts of spellings that differ only in case add up. */
export function readFrequencies(text: string): Frequencies {
  const keyOf = createWordKey();
  const counts = new Map<string, number>();
  text.split(/\r\n?|\n/).forEach((line, index) => {
    const fields = line.match(/\S+/g);
    if (!fields) return;
    const count = fields.pop() as string;
    if (fields.length === 0 || !COUNT.test(count)) {
      const quoted = JSON.stringify(line.slice(0, 60));
      throw new EvaluationError(`${quoted} is not a word and a count. Write each line as in "the 2301".`, index + 1);
    }
    const key = keyOf(fields.join(" "));
    counts.set(key, (counts.get(key) ?? 0) + Number(count));
  });
  return counts;
}
