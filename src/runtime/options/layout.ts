// The steps that lay out the formats `text` and `phones`. Plain text needs none.
import { COPY, SILENT, WORD } from "../kernel/layout.js";
import type { Step } from "../run/runner.js";
import { createWalker } from "../run/stages.js";
import { NEWLINE, NOT_FIRST, NOT_LAST, textOf, tokenOf } from "../run/tokens.js";
import { LINE_END } from "../table/format.js";
import { ATTACHED, kindOf, LETTER, NUMBER, PUNCTUATION, SIGN, SPACE, TAKEN } from "./kinds.js";
import type { Pipeline } from "./pipeline.js";

/**
 * Separators are put by a machine whose classes are the kinds of token, and LINE_END. Its state is the kind of the last
 * token, which an attached mark shares, or LINE_END until the line has had output; plus what was dropped since the last
 * output: something, or the one sign that may yet prove to stand inside a number.
 */
const [KINDS, APART, HELD_SIGN] = [8, 8, 16];
/** Its units copy a token as it is, after the separator of phones, or after that of words; or they drop it. */
const [AS_IT_IS, WITHIN, BETWEEN, DROPPED] = [0, 1, 2, 3];

/** Gives the next state and the unit. A run of digits, symbols or unknown letters stays whole. */
function separate({ options, copies }: Pipeline, state: number, own: number): [next: number, unit?: number] {
  const [last, gap] = [state % KINDS, state >= APART ? APART : 0];
  const isStart = last === LINE_END;
  const kind = own !== ATTACHED ? own : isStart || last === SPACE ? SIGN : last === TAKEN ? LETTER : last;
  const isDropped = kind === SPACE || (kind === PUNCTUATION && options.punctuation === false);
  if (kind === LINE_END) return [LINE_END];
  if (isDropped && kind === PUNCTUATION && last === NUMBER) return [kind + HELD_SIGN];
  if (isDropped) return [isStart ? last : kind + APART, DROPPED];
  if (kind === LETTER && options.unknown === "drop") return [isStart ? last : TAKEN + gap, DROPPED];
  const runs = kind === NUMBER || kind === SIGN || (kind === LETTER && !copies);
  const joins = (kind === last && (runs || own === ATTACHED)) || (own === ATTACHED && copies);
  return [kind, isStart || (gap ? state >= HELD_SIGN && kind === NUMBER : joins) ? AS_IT_IS : gap ? BETWEEN : WITHIN];
}

/** The machine is given as table format 1 would have it with every arc stored. Its states are numbered from the start. */
function separatorStep(pipeline: Pipeline, within: string, between: string): Step {
  const [steps, rests, classes, targets, edits]: number[][] = [[0], [0], [], [], []];
  const edit = (unit: number | undefined, rest: number): number =>
    unit === undefined ? rest : Math.min(steps.push(unit), rests.push(rest)) - 1;
  for (let arc = 0; arc < 3 * KINDS * KINDS; arc++) {
    const [state, kind] = [Math.floor(arc / KINDS) ^ LINE_END, arc % KINDS];
    const [next, unit] = separate(pipeline, state, kind);
    classes.push(kind);
    targets.push(next ^ LINE_END);
    edits.push(edit(state < HELD_SIGN ? undefined : next === NUMBER ? AS_IT_IS : DROPPED, edit(unit, 0)));
  }
  const [zeros, counts] = [0, KINDS].map((value) => Array(3 * KINDS).fill(value));
  const arcs = [steps, rests, zeros, zeros, counts, zeros, classes, targets, edits];
  const machine = {
    arcs,
    classCount: KINDS,
    letters: [1, 1, 1, 1],
    slots: [COPY, COPY + WORD, COPY + 2 * WORD, SILENT],
  };
  return {
    copies: (token) => ["", within, between].map((before) => [tokenOf(0, before + textOf(token))]),
    open: (runner, outputs) =>
      createWalker(runner, machine, outputs, (token) => (token === NEWLINE ? LINE_END : kindOf(token))),
  };
}

/** Marks may compose with the token before them, so the runner is to join them as it does the parts of a phone. */
const asPart = (token: string): string[] => [
  token === NEWLINE ? token : tokenOf(NOT_LAST | (/^.\p{M}/u.test(token) ? NOT_FIRST : 0), textOf(token)),
];

export function withLayout(pipeline: Pipeline): Pipeline {
  const { format, separator = " ", wordSeparator, punctuation, unknown, form } = pipeline.options;
  const steps = [...pipeline.steps];
  if (format === "phones")
    steps.push(separatorStep(pipeline, separator, wordSeparator ?? (separator === " " ? " | " : " ")));
  else if (punctuation === false || unknown === "drop") steps.push(separatorStep(pipeline, "", " "));
  const writesLoneMarks = (): boolean =>
    pipeline.table.machines.some(({ units }) => units.some(([, text]) => /(^| )\p{M}/u.test(text)));
  if (form && writesLoneMarks()) steps.push(asPart, {});
  if (form) steps.push((token) => [tokenOf(0, textOf(token).normalize(form))]);
  return { ...pipeline, steps };
}
