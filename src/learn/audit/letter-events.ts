import { type Entry, groupByWord } from "../../lexicon/entry.js";
import { Symbols } from "../../support/numbering.js";
import type { Alignment, Graphone } from "../align/alignment.js";
import { type Events, UNKNOWN } from "./context-counts.js";

/** An entry and the range of its letters among the events. It has either graphones or a failure. */
export interface Stretch {
  entry: Entry;
  /** Its place in the lexicon. */
  index: number;
  graphones?: Graphone[];
  failure?: string;
  from: number;
  to: number;
}

/**
 * A lexicon with an event for each letter, whose outcome is the letter's phones. The first letter of a graphone has
 * all its phones, so that contexts compare however words were cut. Symbol 0 is the edge of a word.
 */
export interface LetterEvents extends Events {
  stretches: Stretch[];
  letterAt: (event: number, offset: number) => number;
  outcomeAt: (event: number, offset: number) => number;
  phoneBefore: (event: number) => number;
  phoneAfter: (event: number) => number;
  letterNames: string[];
  /** The phones of each outcome. */
  phonesOf: string[][];
}

const EDGE = "";
const SILENCE_PRIOR = 0.1;

/** Puts the two lists of an alignment back into one. */
function merge(entries: Entry[], { aligned, failed }: Alignment): (Omit<Stretch, "from" | "to"> & { word: string })[] {
  let done = 0;
  return entries.map((entry, index) => {
    const { word, phones } = entry;
    const isAligned = aligned[done]?.word === word && aligned[done].phones === phones;
    return isAligned
      ? { word, entry, index, graphones: aligned[done++].graphones }
      : { word, entry, index, failure: failed[index - done].reason };
  });
}

export function toLetterEvents(entries: Entry[], alignment: Alignment): LetterEvents {
  const letterIds = new Symbols([EDGE]);
  const phoneIds = new Symbols([EDGE]);
  const outcomeIds = new Symbols();
  const phonesOf: string[][] = [];
  const phoneCounts = new Map<string, number>();
  const stretches: Stretch[] = [];

  const groups = groupByWord(merge(entries, alignment));
  const size = [...groups].reduce((sum, [key, variants]) => sum + [...key].length * variants.length, 0);
  const [letters, outcomes, words, owners, before, after] = Array.from({ length: 6 }, () => new Int32Array(size));
  let event = 0;
  let word = 0;
  for (const [key, variants] of groups) {
    for (const variant of variants) {
      const from = event;
      const listed = variant.entry.phones;
      let done = 0;
      for (const graphone of variant.graphones ?? [{ letters: key, phones: [] }]) {
        let phones = graphone.phones;
        for (const letter of graphone.letters) {
          letters[event] = letterIds.id(letter);
          words[event] = word;
          owners[event] = stretches.length;
          outcomes[event] = variant.graphones ? outcomeIds.id(phones.join(" ")) : UNKNOWN;
          if (variant.graphones) phonesOf[outcomes[event]] = phones;
          before[event] = phoneIds.id(listed[done - 1] ?? EDGE);
          done += phones.length;
          after[event++] = phoneIds.id(listed[done] ?? EDGE);
          phones = [];
        }
      }
      for (const phone of listed) phoneCounts.set(phone, (phoneCounts.get(phone) ?? 0) + 1);
      stretches.push({ ...variant, from, to: event });
    }
    word++;
  }

  // An outcome starts as likely as its phones are common, which is how a rare phone raises the score.
  const phoneTotal = [...phoneCounts.values()].reduce((sum, count) => sum + count, 0);
  const priorOf = (phones: string[]): number =>
    phones.reduce((prior, phone) => (prior * (phoneCounts.get(phone) ?? 0)) / phoneTotal / 2, 1 / 2);
  const isInside = (event: number, offset: number): boolean => owners[event + offset] === owners[event];
  return {
    outcomes,
    words,
    priors: phonesOf.map((phones) => (phones.length > 0 ? priorOf(phones) : SILENCE_PRIOR)),
    stretches,
    letterAt: (event, offset) => (isInside(event, offset) ? letters[event + offset] : 0),
    outcomeAt: (event, offset) => (isInside(event, offset) ? outcomes[event + offset] + 1 : 0),
    phoneBefore: (event) => before[event],
    phoneAfter: (event) => after[event],
    letterNames: letterIds.names,
    phonesOf,
  };
}
