import type { Progress } from "../learn/alignment.js";
import { induce } from "../learn/induce.js";
import type { Entry } from "../lexicon/entry.js";
import { type Pronouncer, tablePronouncer } from "../lexicon/pronouncer.js";
import { load } from "../runtime/model.js";
import { type InduceFlags, induceOptionsFrom } from "./induce.js";
import { reportingSkipped } from "./learning.js";
import { reportSkipped } from "./lexicon-files.js";
import { reportingRules } from "./rule-files.js";

export const METHODS = ["induce", "exact"] as const;

export interface MethodFlags extends InduceFlags {
  method?: (typeof METHODS)[number];
}

/** Reads the files that the flags name once, however many models are then trained. */
export function createTrainer(flags: MethodFlags): (entries: Entry[], progress: Progress) => Pronouncer {
  const options = { ...induceOptionsFrom(flags), exact: flags.method === "exact" };
  const reported = new Set<number>();
  return (entries, progress) => {
    const { bytes, skipped } = reportingSkipped(() => reportingRules(() => induce(entries, { ...options, progress })));
    reportSkipped(skipped.filter(({ line }) => !reported.has(line)));
    for (const { line } of skipped) reported.add(line);
    return tablePronouncer(load(bytes));
  };
}
