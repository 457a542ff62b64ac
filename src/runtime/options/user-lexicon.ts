// A user's entries are matched as a table's own listed words are, but in the text and for all stages. So one step before
// the table's finds them, their places are followed through the stages, and one step after puts their phones there.
import { CONTINUED, COPY, CUT_SHIFT, FIRST_UNIT, ID, SEVERAL, SILENT, WORD } from "../kernel/layout.js";
import type { Plan } from "../run/plan.js";
import type { Runner, Step } from "../run/runner.js";
import { CAPITAL, ENTRY, flagsOf, phonesIn, textOf, tokenOf } from "../run/tokens.js";
import { INSERTION } from "../table/format.js";
import type { Table } from "../table/table.js";
import type { UserEntry } from "./options.js";
import { describeToken, openEntries, twinsIn } from "./user-entries.js";

const slotsIn = (words: Int32Array, slot: number): Iterable<number> =>
  slot & SEVERAL ? words.subarray(slot >> 2, (slot + words[(slot >> 2) - 1]) >> 2) : [slot];

/** Moves the taken words to a step's output. A unit across an edge stays outside, and an insertion beside it goes inside. */
function moveTaken(runner: Runner, outputs: number, letters: ArrayLike<number>): void {
  const [{ words }, { taken, next }, slots, starts] = [runner.kernel, runner, runner.slots >> 2, runner.starts >> 2];
  const inserted = (index: number, side: number): number => {
    const pair = words[slots + index];
    const slot = pair & SEVERAL && words[(pair >> 2) + side];
    return slot && letters[(slot - FIRST_UNIT) / WORD] === INSERTION ? words[words[(outputs + slot) >> 2] >> 2] : 0;
  };
  for (let at = 0; at < taken.length; at += 2) {
    let [start, end] = [taken[at], taken[at + 1]];
    while (words[slots + start] & CONTINUED) start++;
    while (end > start && words[slots + end] & CONTINUED) end--;
    taken[at] = Math.max(at && taken[at - 1], (words[starts + start] - inserted(start - 1, 1) - next) >> 2);
    taken[at + 1] = Math.max(taken[at], (words[starts + end] + inserted(end, 0) - next) >> 2);
  }
}

export function withUserLexicon({ spelling }: Table, stages: Plan["steps"], lexicon: UserEntry[]) {
  /** For each word of the present block: its entry, and its first character and the one after it. */
  let found: { entry: number; first: number; last: number }[] = [];
  const twins = twinsIn(spelling.casing === "keep" ? [] : lexicon);

  const find: Step["open"] = (runner) => {
    const { kernel } = runner;
    const set = kernel.shared(lexicon, () => openEntries(kernel, spelling, lexicon));
    runner.onStage = (outputs, letters) => moveTaken(runner, outputs, letters);
    const capitalOf = (token: number): number => +!!(flagsOf(runner.names[kernel.words[(token + ID) >> 2]]) & CAPITAL);
    const choose = (): undefined => {
      const { tokens, slots, count, stride, next } = runner;
      runner.copyAll();
      kernel.calls.placeWords(tokens + WORD, tokens + WORD * count, stride, next, 0);
      [found, runner.taken] = [[], []];
      for (let first = 1, { words } = kernel, at = slots >> 2; first < count; first++) {
        if (words[at + first] === COPY) continue;
        let last = first + 1;
        for (; words[at + last] === 0; last++) words[at + last] = COPY | CONTINUED;
        const entry = ~(words[at + first] >> 2);
        const twin = twins.get(entry)?.get(
          words
            .subarray(tokens >> 2)
            .slice(first, last)
            .map(capitalOf)
            .join(""),
        );
        found.push({ entry: twin ?? entry, first, last });
        runner.taken.push(first, last);
        words[at + first] = COPY;
        first = last - 1;
      }
    };
    return { choose, describe: (token) => describeToken(spelling, token, set) };
  };

  const settle: Step["open"] = (runner, outputs, addressOf) => {
    const { kernel } = runner;
    const entrySlots = new Int32Array(lexicon.length);
    const cutAt = (char: number): number => kernel.words[runner.cuts / WORD + char] >> CUT_SHIFT;
    const choose = (): undefined => {
      const { taken, slots } = runner;
      runner.copyAll();
      for (let word = found.length - 1; word >= 0; word--) {
        const [{ entry, first }, start, end] = [found[word], taken[2 * word], taken[2 * word + 1]];
        entrySlots[entry] ||= addressOf(tokenOf(ENTRY, `${entry}`)) + COPY - outputs;
        // If the stages left nothing of the word, its phones go before those of what follows.
        const others = start < end ? undefined : slotsIn(kernel.words, kernel.words[(slots >> 2) + start]);
        const slot = others ? kernel.put([entrySlots[entry], ...others]) | SEVERAL : entrySlots[entry];
        taken[2 * word] = runner.followsCuts ? Math.max(start, Math.min(end - 1, cutAt(first) / WORD)) : start;
        kernel.words.fill(SILENT, (slots >> 2) + start, (slots >> 2) + end)[(slots >> 2) + taken[2 * word]] = slot;
      }
    };
    // The cut after a word must follow its phones.
    const written = (): void => {
      for (let word = 0, end = 0, { words } = kernel; runner.followsCuts && word < found.length; word++) {
        const start = Math.max(end, words[runner.starts / WORD + runner.taken[2 * word]] - runner.next);
        end = start + words[words[(outputs + entrySlots[found[word].entry]) / WORD] / WORD];
        for (let char = found[word].last; char < runner.cutCount && cutAt(char) < end; char++)
          words[runner.cuts / WORD + char] += (end - cutAt(char)) << CUT_SHIFT;
      }
      runner.taken = [];
    };
    return { choose, written };
  };

  const phonesOf = (token: string): string[] => phonesIn(lexicon[+textOf(token)].phones);
  const isCapital = (code: number): boolean => spelling.casing !== "keep" && /\p{Lu}/u.test(String.fromCharCode(code));
  const steps: Plan["steps"] = [
    { open: find, copies: (token) => [[tokenOf(0, textOf(token))]] },
    ...stages,
    { open: settle, copies: (token) => [flagsOf(token) & ENTRY ? phonesOf(token) : [token]] },
  ];
  return { steps, admit: (char: string, code: number): string => tokenOf(isCapital(code) ? CAPITAL : 0, char) };
}
