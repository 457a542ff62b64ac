import { putInWords, RulecError, type Wording } from "../../runtime/errors.js";

/** The page has no options, so a message that names one says where it can be had. */
export const inPageTerms = (wording: Wording): string =>
  putInWords(wording, (option) => `--${option.replace(/[A-Z]/g, "-$&").toLowerCase()} on the command line`);

export function describeError(error: unknown): string {
  if (error instanceof RulecError) return inPageTerms(error.wording);
  return error instanceof Error ? error.message : String(error);
}
