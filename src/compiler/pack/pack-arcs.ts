import { FIRST_DISTANCE, NEW } from "../../runtime/table/format.js";
import type { Section } from "../../support/seal-sections.js";
import type { Transducer } from "../transducer.js";
import { linkFailures, NOT_STORED } from "./link-failures.js";
import { orderStates } from "./order-states.js";

/** Seven bits a byte, highest first. All bytes of a number but the last have their top bit set. */
function pack(numbers: ArrayLike<number>): number[] {
  const bytes: number[] = [];
  for (let at = 0; at < numbers.length; at++) {
    const bits = 32 - Math.clz32(numbers[at] | 1);
    for (let shift = bits - 1 - ((bits - 1) % 7); shift > 0; shift -= 7)
      bytes.push(((numbers[at] >> shift) & 127) | 128);
    bytes.push(numbers[at] & 127);
  }
  return bytes;
}

/** 0, -1, 1, -2 and so on take the codes 0, 1, 2, 3. */
const distanceCode = (distance: number): number => (distance < 0 ? -1 - 2 * distance : 2 * distance);

/**
 * Numbers the edits in use, commonest first so that most take one byte, and the units in them. An edit's rest must
 * come before it, so it counts as used as often as its commonest user.
 */
function numberEdits({ lists, unitText, unitLetters }: Transducer, used: ArrayLike<number>[]) {
  const uses = new Map<number, number>();
  for (const edits of used)
    for (let at = 0; at < edits.length; at++) uses.set(edits[at], (uses.get(edits[at]) ?? 0) + 1);
  const editIds = new Map([[0, 0]]);
  const unitIds = new Map([[0, 0]]);
  const add = (edit: number): void => {
    if (editIds.has(edit)) return;
    add(lists.tail(edit));
    editIds.set(edit, editIds.size);
    const step = lists.head(edit);
    if (step >= 0 && !unitIds.has(step)) unitIds.set(step, unitIds.size);
  };
  for (const [edit] of [...uses].sort((a, b) => b[1] - a[1])) add(edit);

  const [, ...edits] = editIds.keys();
  const units = [...unitIds.keys()];
  const editId = (edit: number): number => editIds.get(edit) as number;
  const stepCode = (step: number): number => unitIds.get(step) ?? units.length + ~step;
  const sections: Section[] = [
    units
      .slice(1)
      .map((unit) => unitText[unit])
      .join("\n"),
    units.map((unit) => unitLetters[unit]),
    pack([0, ...edits.map((edit) => stepCode(lists.head(edit)))]),
    pack([0, ...edits.map((edit) => editId(lists.tail(edit)))]),
  ];
  return { editId, sections };
}

/** The units and arcs of a machine, as `readArcs` reads them. */
export function arcSections(machine: Transducer): Section[] {
  const { stateCount, classCount } = machine;
  const order = orderStates(machine);
  const { states, places, reachedBy } = order;
  const linked = linkFailures(machine, order);
  const { editId, sections } = numberEdits(machine, [linked.linkEdits, linked.arcEdits]);

  const firstArc = new Int32Array(stateCount + 1);
  for (let state = 0; state < stateCount; state++) firstArc[state + 1] = firstArc[state] + linked.arcCounts[state];
  const counters = new Int32Array(classCount);
  for (let place = stateCount - 1; place > 0; place--) counters[reachedBy[states[place]] % classCount] = place;

  const [arcClass, arcTarget, arcEdit] = [1, 2, 3].map(() => new Int32Array(firstArc[stateCount]));
  /** By class: the last target that was not inherited. */
  const latest = counters.slice();
  let at = 0;
  for (const state of states) {
    for (let arc = firstArc[state]; arc < firstArc[state + 1]; arc++, at++) {
      const column = linked.arcClasses[arc];
      const target = linked.arcTargets[arc];
      arcClass[at] = column;
      arcEdit[at] = editId(linked.arcEdits[arc]);
      if (target === NOT_STORED) continue;
      const isNew = target > 0 && reachedBy[target] === state * classCount + column;
      arcTarget[at] = isNew ? NEW : FIRST_DISTANCE + distanceCode(places[target] - latest[column]);
      latest[column] = places[target];
    }
  }
  const links = states.map((state, place) =>
    linked.links[state] === NOT_STORED ? 0 : distanceCode(places[linked.links[state]] - place),
  );
  const linkEdits = states.map((state) => editId(linked.linkEdits[state]));
  const arcCounts = states.map((state) => linked.arcCounts[state]);
  return [...sections, ...[links, linkEdits, arcCounts, counters, arcClass, arcTarget, arcEdit].map(pack)];
}
