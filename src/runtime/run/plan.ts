import { Kernel, type Wasm } from "../host.js";
import { FREE, WORD } from "../kernel/layout.js";
import type { Table } from "../table/table.js";
import { type Admit, Reader } from "./reader.js";
import { type Encoding, type Rewrite, Runner, type Step } from "./runner.js";

/** All that a runner is made from. */
export interface Plan {
  table: Table;
  steps: (Step | Rewrite)[];
  admit?: Admit;
  wasm: Wasm;
}

const usedBy = (kernel: Kernel): number => kernel.words[FREE / WORD];

/** Gives a function that gives a reader with its runner. When the table's kernel passes its cap, all are made anew. */
export function readerFor({ table, steps, admit, wasm }: Plan, encoding?: Encoding, followsCuts = false): () => Reader {
  let reader: Reader | undefined;
  return () => {
    const last = table.kernels.get(wasm);
    const kernel = last && usedBy(last) <= last.cap ? last : new Kernel(wasm);
    if (kernel !== last) table.kernels.set(wasm, kernel);
    if (reader?.runner.kernel === kernel) return reader;
    const [used, wasInUse] = [usedBy(kernel), reader];
    reader = new Reader(new Runner(kernel, followsCuts, steps, encoding), table.spelling, admit);
    // What is in use must not count, or large lexicons would have the kernel replaced again and again.
    if (wasInUse) kernel.cap += usedBy(kernel) - used;
    return reader;
  };
}
