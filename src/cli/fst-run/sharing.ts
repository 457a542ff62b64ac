// When a job gets threads, and how many.
import type { Model } from "../../runtime/model.js";
import type { Settings } from "./settings.js";

/** The part of a job that decides it. */
export interface Workload {
  model: Model;
  settings?: Settings;
  /** The number of threads; by default it depends on the machine and the input. */
  jobs?: number;
}

/** With less, another thread costs more to warm up than it saves. */
const WORTH_THREADS = { json: 1e6, rewritten: 4e6, lexicon: 2e6, text: 48e6 };
const WORTH_THREADS_ASKED_FOR = 1 << 16;
/** More threads would wait for the disk or the pipe, and each costs memory. */
const MAX_DEFAULT_JOBS = 4;

export function bytesWorthThreads({ jobs, model, settings = {} }: Workload): number {
  if (jobs) return WORTH_THREADS_ASKED_FOR;
  if (settings.format === "jsonl") return WORTH_THREADS.json;
  if (settings.normalize || settings.numbers) return WORTH_THREADS.rewritten;
  if (settings.format === "lexicon") return WORTH_THREADS.lexicon;
  // The first machine takes as long as two later ones.
  return WORTH_THREADS.text / (1 + model.table.machines.length);
}

export async function jobsFor({ jobs }: Workload): Promise<number> {
  return jobs ?? Math.min(MAX_DEFAULT_JOBS, (await import("node:os")).availableParallelism());
}
