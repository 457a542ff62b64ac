import { LINE_END, type Machine, reverse } from "./table.js";

export interface Arc {
  target: number;
  units: number[];
  /** The units' phones and copies, joined, each backwards in a reversed machine; on a line end, with the line end. */
  text: string;
}

/** Works out one cell of the dense table from the failure links. Walkers do this once for each cell they meet. */
export function resolveArc(machine: Machine, from: number, symbolClass: number): Arc {
  const arc: Arc = { target: 0, units: [], text: "" };
  let drop = 0;
  const write = (first: number): void => {
    for (let output = first; output; output = machine.outputRest[output]) {
      const unit = machine.outputUnit[output];
      const text = machine.reversed ? reverse(machine.unitText[unit]) : machine.unitText[unit];
      if (drop) drop--;
      else {
        arc.units.push(unit);
        arc.text += machine.unitLetters[unit] ? text.replaceAll(" ", "") : text;
      }
    }
  };
  for (let state = from; ; state = machine.failState[state]) {
    let at = machine.firstArc[state];
    const end = machine.firstArc[state + 1];
    while (at < end && machine.arcClass[at] !== symbolClass) at++;
    if (at < end) {
      write(machine.arcOutput[at]);
      arc.target = machine.arcTarget[at];
    }
    if (at < end || !state) break;
    write(machine.failOutput[state]);
    drop += machine.failDrop[state];
  }
  if (symbolClass === LINE_END) {
    arc.target = 0;
    arc.text += "\n";
  }
  return arc;
}
