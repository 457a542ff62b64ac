// Finds a spelling that a language's table reads as given phones. Induced tables have whims, so each guess is read back,
// and the search goes on from the best one so far, changing the letters of one phone at a time.
import type { Model } from "../../runtime/model.js";
import { editDistance } from "../../support/edit-distance.js";
import { createReader } from "./accent.js";
import { bare, type ForeignData, NOTHING } from "./data.js";

export interface Speller {
  spell(phones: string[]): string;
  /** Whether the table reads the word as these phones, or as ones that are alike, with the same stress and so many `slips`. */
  says(word: string, phones: string[], slips: number): boolean;
}

const MOST_ROUNDS = 12;
const LONGEST_RUN = 3;
/** A wrong phone and a wrong stress, against 1 for a phone that is only alike. */
const COST_OF_PHONE = 8;
const COST_OF_STRESS = 10;

interface Guess {
  /** For each run of phones, which of its ways is taken. */
  choices: number[];
  text: string;
  /** What is wrong with its reading; `cost` also counts the phones that are only alike. */
  faults: number;
  cost: number;
}

export function createSpeller(model: Model, { spellings, alike }: ForeignData): Speller {
  const read = createReader(model);

  /** The ways to write each run of the phones. A row for a stressed vowel beats one for the bare vowel. */
  function waysFor(phones: string[]): string[][] {
    const rowOf = (run: string[]): string[] | undefined =>
      spellings.get(run.join(" ")) ?? spellings.get(run.map(bare).join(" "));
    const ways: string[][] = [];
    for (const rest = [...phones, "#"]; rest.length > 0; ) {
      let length = Math.min(LONGEST_RUN, rest.length);
      while (length > 1 && !rowOf(rest.slice(0, length))) length--;
      ways.push(rowOf(rest.splice(0, length)) ?? [""]);
    }
    return ways;
  }

  function outline(phones: string[]): { rough: string[]; stresses: string } {
    const rough: string[] = [];
    let stresses = "";
    for (const phone of phones) {
      const kind = alike.get(bare(phone)) ?? bare(phone);
      if (phone[0] === "ˈ") stresses += `${rough.length} `;
      if (kind !== NOTHING) rough.push(kind);
    }
    return { rough, stresses };
  }

  function judgeAgainst(wanted: string[]): (phones: string[]) => Pick<Guess, "faults" | "cost"> {
    const [goal, exact] = [outline(wanted), wanted.map(bare)];
    const text = wanted.join(" ");
    return (phones) => {
      if (phones.join(" ") === text) return { faults: 0, cost: 0 };
      const { rough, stresses } = outline(phones);
      const faults =
        COST_OF_PHONE * editDistance(rough, goal.rough) + (stresses === goal.stresses ? 0 : COST_OF_STRESS);
      return { faults, cost: faults + editDistance(phones.map(bare), exact) };
    };
  }

  function spell(phones: string[]): string {
    const [ways, judge] = [waysFor(phones), judgeAgainst(phones)];
    const seen = new Set<string>();
    const tryOut = (all: number[][]): Guess[] => {
      const fresh = all
        .map((choices) => ({ choices, text: choices.map((choice, run) => ways[run][choice]).join("") }))
        .filter(({ text }) => !seen.has(text) && seen.add(text));
      const readings = read(fresh.map(({ text }) => text));
      return fresh.map((guess, index) => ({ ...guess, ...judge(readings[index]) }));
    };
    const open = tryOut([ways.map(() => 0)]);
    let [best] = open;
    for (let round = 0; round < MOST_ROUNDS && best.cost > 0 && open.length > 0; round++) {
      const { choices } = open.shift() as Guess;
      open.push(...tryOut(ways.flatMap((row, run) => row.map((_, choice) => choices.with(run, choice)))));
      open.sort((a, b) => a.cost - b.cost);
      if (open[0]?.cost < best.cost) [best] = open;
      else if (best.faults === 0) break;
    }
    return best.text;
  }

  return {
    spell,
    says: (word, phones, slips) => judgeAgainst(phones)(read([word])[0]).faults <= slips * COST_OF_PHONE,
  };
}
