import type { Skipped } from "../lexicon/entry.js";

/** A lexicon gives nothing to learn from. */
export class LearningError extends Error {
  override name = "LearningError";
  skipped: Skipped[];

  constructor(message: string, skipped: Skipped[] = []) {
    super(message);
    this.skipped = skipped;
  }
}
