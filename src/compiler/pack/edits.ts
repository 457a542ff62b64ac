import { INSERTION, SKIP, TAKE_ALL } from "../../runtime/table/format.js";
import type { Lists } from "../../support/pairs.js";
import type { Transducer } from "../transducer.js";

/**
 * An edit makes one list of units from another. Its steps are a list too: a unit to write, or `~command` for one of the
 * format's commands. Units cover the input exactly, so two lists are compared by the letters that their units stand on.
 */
export class Edits {
  private readonly lists: Lists;
  private readonly widths: number[];
  /** What the last `forArc` left of the inherited units. */
  leftOver = 0;

  constructor({ lists, unitLetters }: Transducer) {
    this.lists = lists;
    this.widths = Array.from(unitLetters, (letters) => (letters === INSERTION ? 0 : letters || 1));
  }

  /** The two lists start at the same letter. */
  forArc(inherited: number, wanted: number): number {
    const steps = this.compare(inherited, wanted, 0);
    if (this.leftOver === 0 && (steps.at(-1) as number) < ~SKIP) steps[steps.length - 1] = ~TAKE_ALL;
    return this.lists.from(steps);
  }

  /** The two lists end at the same letter. A link keeps what its edit leaves, so the edit stops at the last difference. */
  forLink(inherited: number, wanted: number): number {
    if (inherited === wanted) return 0;
    const steps = this.compare(inherited, wanted, this.width(wanted) - this.width(inherited));
    for (let rest = this.leftOver; rest !== 0; rest = this.lists.tail(rest)) steps.push(~SKIP);
    if ((steps.at(-1) as number) < ~SKIP) steps.pop();
    return this.lists.from(steps);
  }

  /** What a link with this edit makes of the units `held` and then `inherited`. */
  apply(edit: number, held: number, inherited: number): number {
    const { lists } = this;
    let rest = lists.concat(held, inherited);
    if (edit === 0) return rest;
    const written: number[] = [];
    for (let steps = edit; steps !== 0; steps = lists.tail(steps)) {
      const step = lists.head(steps);
      if (step >= 0) written.push(step);
      for (let count = step < 0 ? ~step || 1 : 0; count > 0 && rest !== 0; count--, rest = lists.tail(rest)) {
        if (step !== ~SKIP) written.push(lists.head(rest));
      }
    }
    return lists.from(written, rest);
  }

  /** Whether `apply` would give `wanted`. This runs for every cell of the machine, so it builds nothing. */
  gives(edit: number, held: number, inherited: number, wanted: number): boolean {
    const { lists } = this;
    let front = held;
    let back = inherited;
    let rest = wanted;
    for (let steps = edit; steps !== 0; steps = lists.tail(steps)) {
      const step = lists.head(steps);
      for (let count = step < 0 ? ~step || 1 : 1; count > 0; count--) {
        let unit = step;
        if (step < 0) {
          if (front === 0 && back === 0) break;
          unit = lists.head(front || back);
          if (front === 0) back = lists.tail(back);
          else front = lists.tail(front);
        }
        if (step === ~SKIP) continue;
        if (rest === 0 || lists.head(rest) !== unit) return false;
        rest = lists.tail(rest);
      }
    }
    return lists.after(front, rest) === back;
  }

  private width(list: number): number {
    return list === 0 ? 0 : this.widths[this.lists.head(list)] + this.width(this.lists.tail(list));
  }

  /** `lead` is how many letters after the start of `wanted` the start of `inherited` lies. */
  private compare(inherited: number, wanted: number, lead: number): number[] {
    const { lists, widths } = this;
    const steps: number[] = [];
    let theirs = inherited;
    let mine = wanted;
    let ahead = lead;
    while (mine !== 0 || (theirs !== 0 && ahead < 0)) {
      if (theirs !== 0 && ahead === 0 && lists.head(theirs) === lists.head(mine)) {
        const last = steps.at(-1) as number;
        if (last < ~SKIP && last > ~TAKE_ALL + 1) steps[steps.length - 1]--;
        else steps.push(~1);
        theirs = lists.tail(theirs);
        mine = lists.tail(mine);
      } else if (theirs !== 0 && (ahead < 0 || (ahead === 0 && widths[lists.head(theirs)] === 0))) {
        steps.push(~SKIP);
        ahead += widths[lists.head(theirs)];
        theirs = lists.tail(theirs);
      } else {
        steps.push(lists.head(mine));
        ahead -= widths[lists.head(mine)];
        mine = lists.tail(mine);
      }
    }
    this.leftOver = theirs;
    return steps;
  }
}
