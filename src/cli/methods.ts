import { induce } from "../learn/induce/induce.js";
import { loadModel, train } from "../learn/models/train.js";
import type { Entry, Skipped } from "../lexicon/entry.js";
import { type Pronouncer, tablePronouncer } from "../lexicon/pronouncer.js";
import { load } from "../runtime/model.js";
import type { Progress } from "../support/progress.js";
import { reportSkipped } from "./io/lexicon-files.js";
import { reportingRules } from "./io/rule-files.js";
import {
  type InduceFlags,
  induceOptionsFrom,
  refuseFlags,
  reportingSkipped,
  TRAIN_METHODS,
  TRAIN_ONLY,
  type TrainFlags,
  trainOptionsFrom,
} from "./learning.js";

export const METHODS = ["induce", "exact", ...TRAIN_METHODS] as const;

export interface MethodFlags extends InduceFlags, Omit<TrainFlags, "method"> {
  method?: (typeof METHODS)[number];
}

type Learner = (entries: Entry[], progress: Progress) => { model: Pronouncer; skipped: Skipped[] };

function learnerFor({ method = "induce", ...flags }: MethodFlags): Learner {
  if (method === "induce" || method === "exact") {
    refuseFlags(flags, TRAIN_ONLY, method);
    const options = { ...induceOptionsFrom(flags), exact: method === "exact" };
    return (entries, progress) => {
      const { bytes, skipped } = induce(entries, { ...options, progress });
      return { model: tablePronouncer(load(bytes)), skipped };
    };
  }
  refuseFlags(flags, ["mappings", "base", "minGain"], method);
  const options = trainOptionsFrom({ ...flags, method });
  return (entries, progress) => {
    const { bytes, skipped } = train(entries, { ...options, progress });
    return { model: loadModel(bytes), skipped };
  };
}

/** Reads the files that the flags name once, however many models are then trained. */
export function createTrainer(flags: MethodFlags): (entries: Entry[], progress: Progress) => Pronouncer {
  const learn = learnerFor(flags);
  const reported = new Set<number>();
  return (entries, progress) => {
    const { model, skipped } = reportingSkipped(() => reportingRules(() => learn(entries, progress)));
    reportSkipped(skipped.filter(({ line }) => !reported.has(line)));
    for (const { line } of skipped) reported.add(line);
    return model;
  };
}
