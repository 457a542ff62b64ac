import { RulecError, type Wording } from "../runtime/errors.js";

/** The data cannot give the score that was asked for. The message ends with the remedy. */
export class EvaluationError extends RulecError<"evaluation"> {
  override name = "EvaluationError";
  /** Where a file is at fault, its line. */
  readonly line?: number;

  constructor(wording: Wording, line?: number) {
    super("evaluation", wording);
    this.line = line;
  }
}
