// A table's stages as steps: a walk of the machine, and then the listed words in place of what it made of them.
import type { Kernel } from "../host.js";
import { DIGIT, NO_END, NO_START, SET_WORDS, SILENT, WORD } from "../kernel/layout.js";
import { isAlphabetic } from "../prepare.js";
import { FIRST_PHONE, OTHER, OTHER_PHONE } from "../table/format.js";
import { type Machine, openMachine, slotOfUnit, type Transducer, type WordList } from "../table/machine.js";
import type { Table } from "../table/table.js";
import { codeOf, LINE_FEED } from "../utf8.js";
import { openParts } from "./parts.js";
import type { Chooser, Rewrite, Runner, Step } from "./runner.js";
import { flagsOf, NOT_FIRST, NOT_LAST, PART, PHONE, phonesIn, textOf, tokenOf } from "./tokens.js";

const CELL = 2 * WORD;
/** The columns of a row whose columns are tokens. Each token beyond them costs a look-up in a set. */
const TOKEN_COLUMNS = 96;

export const emptySet = (): number[] => Array(SET_WORDS).fill(0);

/** Walks a machine. Given its step's outputs it writes those at once, unless the runner needs slots. See rows.ts. */
export function createWalker(runner: Runner, machine: Transducer, given: number, classOf: (token: string) => number) {
  const { kernel } = runner;
  const outputs = runner.followsCuts ? 0 : given;
  const columns = outputs ? TOKEN_COLUMNS : machine.classCount;
  const addRows = (): number =>
    kernel.put([...emptySet(), ...emptySet(), openMachine(kernel, machine), CELL * (1 + columns), outputs, 0]);
  const rows = outputs ? addRows() : kernel.shared(machine.arcs, addRows);
  const walk = (to: number): number => kernel.calls.walk(rows, runner.tokens, runner.count, 2 * runner.stride, to);
  const choose = (): number | undefined =>
    outputs ? runner.withRoom(() => walk(runner.next)) : void runner.withRoom(() => walk(runner.slots));
  return { choose, describe: (token: string): number[] => [outputs ? 0 : CELL * (1 + classOf(token)), classOf(token)] };
}

/** The set of words for each first UTF-16 unit. word-list.ts names the fields. */
function openWordList(kernel: Kernel, list: WordList, unitCount: number, letters: string[]): Map<string, number> {
  const isLetter: number[] = [];
  for (const letter of letters) isLetter[codeOf(letter)] = 1;
  const slots = [...Array(FIRST_PHONE).fill(SILENT), ...list.phones.map((_, phone) => slotOfUnit(unitCount + phone))];
  const shared = [kernel.put(isLetter), kernel.put(slots)];
  const [spellings, pronunciations] = [list.spellings, list.pronunciations].map((text) => {
    const address = kernel.put(text, 1, 1);
    new Uint8Array(kernel.words.buffer)[address + text.length] = LINE_FEED;
    return address;
  });
  const sets = new Map<string, number>();
  for (let at = 0, sounds = 0; at > 0 || sets.size === 0; at = list.spellings.indexOf(LINE_FEED, at) + 1) {
    const first = new TextDecoder().decode(list.spellings.subarray(at + 1, at + 5))[0];
    sets.set(first, kernel.put([...emptySet(), spellings + at, pronunciations + sounds, ...shared]));
    sounds = list.pronunciations.indexOf(LINE_FEED, sounds) + 1;
  }
  return sets;
}

function splitPhone(token: string): string[] {
  const [chars, flags] = [[...textOf(token)], flagsOf(token)];
  return chars.map((char, at) => tokenOf(flags | (at && NOT_FIRST) | (chars.length - 1 - at && NOT_LAST), char));
}

function stageStep({ spelling: { named } }: Table, machine: Machine, needsSlots: boolean, acrossWords: boolean): Step {
  const { units, wordList, parts, overPhones } = machine;
  const isLetter = (char: string): boolean => named.has(char) && isAlphabetic(char);
  const classOf = (token: string): number => {
    const text = textOf(token);
    // Without a class for the space, no `~` matches.
    const own = acrossWords || text !== " " ? machine.classOf.get(text) : OTHER;
    return own ?? (overPhones && (flagsOf(token) & PHONE || isAlphabetic(text)) ? OTHER_PHONE : OTHER);
  };
  const open = (runner: Runner, outputs: number): Chooser => {
    const { kernel } = runner;
    const walker = createWalker(runner, machine, needsSlots || wordList ? 0 : outputs, classOf);
    const written = (): void => runner.onStage?.(outputs, machine.letters);
    if (!wordList) return { ...walker, written };
    const letters = [...named.keys()].filter(isLetter);
    const sets = kernel.shared(wordList, () => openWordList(kernel, wordList, units.length, letters));
    const affixes = parts
      ? kernel.shared(parts, () => openParts(kernel, machine, parts, units.length + wordList.phones.length))
      : 0;
    // The words that were split are kept among those with the same first letter, if there are any.
    const others = affixes && kernel.put([...emptySet(), 0]);
    const describe = (token: string): number[] => {
      const [flags, text] = [isLetter(textOf(token)) ? PART : flagsOf(token), textOf(token)];
      const facts = (flags & NOT_LAST && NO_START) | (flags & NOT_FIRST && NO_END) | (/\d/.test(text) ? DIGIT : 0);
      return [...walker.describe(token), codeOf(text), facts, sets.get(text[0]) ?? others];
    };
    const choose = (): undefined => {
      walker.choose();
      // A user's entries hide their letters from the list.
      const edges = [1, ...runner.taken, runner.count].map((index) => runner.tokens + WORD * index);
      for (let at = 0; at < edges.length; at += 2)
        kernel.calls.placeWords(edges[at], edges[at + 1], runner.stride, runner.next, affixes);
    };
    return { describe, choose, written };
  };
  const texts = (): string[] => [
    ...units.map(([letters, text]) => (letters ? text : "")),
    ...(wordList?.phones ?? []),
    ...(parts?.affixes ?? []).map((affix) => affix[3]),
  ];
  return { units: () => texts().map(phonesIn), open };
}

/** A stage over characters reads what another wrote in parts, and needs slots to join those that it copies. */
export const stageSteps = (
  table: Table,
  { acrossWords = true, needsSlots = false, readsText = true } = {},
): (Step | Rewrite)[] =>
  table.machines.flatMap((machine, index) =>
    machine.overPhones || (readsText && index === 0)
      ? [stageStep(table, machine, needsSlots, acrossWords)]
      : [splitPhone, stageStep(table, machine, true, acrossWords)],
  );
