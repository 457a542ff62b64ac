/** The data cannot give the score that was asked for. The message ends with the remedy. */
export class EvaluationError extends Error {
  override name = "EvaluationError";
  /** Where a file is at fault, its line. */
  readonly line?: number;

  constructor(message: string, line?: number) {
    super(message);
    this.line = line;
  }
}
