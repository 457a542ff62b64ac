import { type InduceOptions, induce } from "../../learn/induce/induce.js";
import type { RuleFile } from "../../learn/induce/written.js";
import { LearningError } from "../../learn/input.js";
import type { Entry } from "../../lexicon/entry.js";
import type { Learnt } from "../protocol.js";

/** Exceptions cannot join a last stage that is reversed or reads phones, so there they get a stage of their own. */
export function induceOn(entries: Entry[], kept: RuleFile | undefined, options: InduceOptions): Learnt {
  try {
    return { ...induce(entries, { ...options, base: kept }), addsStage: false };
  } catch (error) {
    if (!(error instanceof LearningError && error.code === "reversed-base")) throw error;
    return { ...induce(entries, { ...options, preprocess: kept }), addsStage: true };
  }
}
