import { LearningError } from "../learn/errors.js";
import { Failure } from "./failure.js";
import { reportSkipped } from "./io/lexicon-files.js";

/** Runs training, and turns a lexicon that it can learn nothing from into a `Failure`. */
export function reportingSkipped<T>(work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof LearningError)) throw error;
    reportSkipped(error.skipped);
    throw new Failure(
      `error: ${error.message}.${error.skipped.length > 0 ? " Check that each row has a word, then its phones." : ""}`,
    );
  }
}
