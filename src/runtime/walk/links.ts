// Passes as links of the kernel. It walks the large parts itself: a machine's arcs, and lists of words. The rest
// have few states, so it asks for each of their cells.
import { NO_QUEUE } from "../constants.js";
import { AFTER_DIGIT, AFTER_LETTER, ARCS, AT_EDGE, HOSTED, STATELESS, WORDS } from "../kernel/layout.js";
import { createNumbering, type Numbering, numberStates, type Step } from "../memo.js";
import { FIRST_PHONE } from "../table/format.js";
import type { Numbers } from "../table/sections.js";
import type { Machine } from "../table/table.js";
import type { CodedList } from "../table/word-list.js";
import type { Kernel } from "./host.js";
import { asIds, type Continues, type Encoder, inReadingOrder, type OutlinedList, type Pass } from "./pass.js";
import { endsInDigit, moveQueue, symbolsOf } from "./table-passes.js";
import { BLANK, flagsOf, GIVEN, JOIN, LISTED, NEWLINE, NEXT, OVERRIDDEN, PHONE, textOf, tokenOf } from "./tokens.js";

/** A function from an input to outputs, with no state. */
export type Mapping = (input: number, output: number[]) => unknown;

const asStep =
  (map: Mapping): Step =>
  (state, input, output) => {
    map(input, output);
    return state;
  };

const unitsOf = (text: string): number[] => text.split("").map((unit) => unit.charCodeAt(0));

/** Marks get the numbers by which the kernel knows them. */
export const numberKernelTokens = (): Numbering => createNumbering(NEWLINE, BLANK, NEXT, JOIN);

/** The size of what a kernel reads for itself of some passes. */
export function tableBytesOf(passes: Pass[]): number {
  let total = 0;
  for (const { packed, coded = [], outlined } of passes)
    for (const parts of [packed || [], ...coded, outlined?.outlines ?? []])
      for (const { length } of parts) total += length;
  return total;
}

/** Builds chains from their ends: each method takes the link that follows, and gives the first of those that it adds. */
export class Linker {
  private readonly kernel: Kernel;
  private readonly tokens: Numbering;
  private readonly encode: Encoder;
  private readonly wantsMarks: boolean;
  /** For the parts of hosted passes. */
  readonly cells = [0];

  /** A pass writes its marks only if they are wanted; then no other pass may follow it. */
  constructor(kernel: Kernel, tokens: Numbering, wantsMarks: boolean) {
    this.kernel = kernel;
    this.tokens = tokens;
    this.wantsMarks = wantsMarks;
    this.encode = wantsMarks ? (output) => (token) => output.push(tokens[0](token)) : asIds(tokens);
  }

  stateless(map: Mapping, next: number): number {
    return this.kernel.calls.addLink(STATELESS, this.kernel.host(asStep(map)), next);
  }

  /** The end of a chain that writes UTF-16 units. */
  units(reversed?: boolean): number {
    return this.stateless(
      (id, output) => output.push(...inReadingOrder({ reversed }, unitsOf(textOf(this.tokens[1][id])))),
      0,
    );
  }

  passes(passes: Pass[], last: number): number {
    return passes.reduceRight((next, pass) => this.pass(pass, next), last);
  }

  private pass(pass: Pass, next: number): number {
    const { mapped, packed, coded, outlined, continues } = pass;
    const [, tokens] = this.tokens;
    if (mapped) {
      const rewrite: Mapping = (id, output) => mapped[1](tokens[id]).map(this.encode(output));
      return this.pass(mapped[0], this.stateless(rewrite, next));
    }
    if (packed) return this.machine(pass as Machine, packed, next);
    if (coded && continues) return this.words(coded, continues, next);
    if (outlined && continues) return this.userWords(outlined, continues, next);
    return this.hosted(pass.open(this.tokens, this.encode, this.cells), next);
  }

  private hosted(step: Step, next: number): number {
    return this.kernel.calls.addLink(HOSTED, this.kernel.host(step), next);
  }

  /** Three links. The first gives each symbol's class, and as ~event what it is to the queue, which the last keeps. */
  private machine(machine: Machine, sections: Numbers[], next: number): number {
    const { calls, bytes } = this.kernel;
    const table = calls.addMachine(machine.unitList.length);
    sections.forEach((section, index) => {
      const start = calls.allocate(section.length);
      bytes.set(section, start);
      calls.addSection(table, index, start, start + section.length);
    });
    calls.decodeTargets(table);

    const [eventOf, events] = createNumbering<string>();
    const queue = numberStates(NO_QUEUE, (from, event, output) =>
      moveQueue(machine, from, event < 0 ? events[~event] : machine.unitList[event], this.encode(output)),
    );
    const read: Mapping = (id, output) => {
      const token = this.tokens[1][id];
      // The machine does not read a given phone, and a line end comes after all that it decides.
      if (flagsOf(token) & GIVEN) return output.push(~eventOf(token));
      for (const [event, symbolClass] of symbolsOf(machine, token, eventOf))
        output.push(...(token === NEWLINE ? [symbolClass, ~eventOf(token)] : [~event, symbolClass]));
    };
    return this.stateless(read, calls.addLink(ARCS, table, this.hosted(queue, next)));
  }

  private words([phones, spellings, pronunciations]: CodedList, continues: Continues, next: number): number {
    const describe = this.describer(LISTED, continues, String);
    const withPhones: Mapping = (id, output) =>
      id < 0
        ? output.push(this.tokens[0](tokenOf(PHONE | GIVEN | LISTED, phones[~id - FIRST_PHONE])))
        : describe(id, output);
    return this.matcher(spellings.join(""), withPhones, this.index(pronunciations.join("")), 0, next);
  }

  private userWords({ outlines, outlineOf, list }: OutlinedList, continues: Continues, next: number): number {
    const [idOf, tokens] = this.tokens;
    const judge: Step = (held, following, output) => {
      let text = "";
      for (const id of this.kernel.itemsOf(held)) text += textOf(tokens[id]);
      const phones = !continues(textOf(tokens[following]), text) && list(text);
      for (const phone of phones || []) output.push(idOf(tokenOf(PHONE | GIVEN | OVERRIDDEN, phone)));
      return Number(!!phones);
    };
    const describe = this.describer(OVERRIDDEN, continues, outlineOf);
    return this.matcher(`\0${outlines.join("\0")}`, describe, 0, this.kernel.host(judge), next);
  }

  /** Tells a matcher the facts in layout.ts about each token. */
  private describer(flag: number, continues: Continues, spell: (text: string) => string): Mapping {
    const [idOf, tokens] = this.tokens;
    return (id, output) => {
      const token = tokens[id];
      const text = textOf(token);
      // A character that a user's entry has taken matches nothing.
      const char = flagsOf(token) & OVERRIDDEN ? "\n" : text;
      output.push(
        Number(continues(char, "word")),
        Number(endsInDigit(char)),
        continues(text) ? AFTER_LETTER : endsInDigit(text) ? AFTER_DIGIT : AT_EDGE,
        idOf(tokenOf(flagsOf(token) | flag, text)),
        ...unitsOf(spell(char)),
      );
    };
  }

  private matcher(spellings: string, describe: Mapping, pronunciations: number, judge: number, next: number): number {
    const { calls } = this.kernel;
    const describer = this.kernel.host(asStep(describe));
    const matcher = calls.addMatcher(this.index(spellings), pronunciations, judge, describer, +this.wantsMarks);
    return calls.addLink(WORDS, matcher, next);
  }

  private index(text: string): number {
    const { calls, bytes } = this.kernel;
    const start = calls.allocate(2 * text.length + 2);
    const units = new Uint16Array(bytes.buffer, start);
    if (!/\P{ASCII}/u.test(text)) units.set(new TextEncoder().encode(text));
    else for (let at = 0; at < text.length; at++) units[at] = text.charCodeAt(at);
    return calls.addIndex(start, start + 2 * text.length);
  }
}
