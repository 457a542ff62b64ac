import type { Rewriter } from "../../runtime/options/rewrite.js";
import { type DataFile, NormalizerError, readDefinitions } from "./definitions.js";
import { around } from "./lexicon-first.js";
import { createRewriter, type Knowledge } from "./rewriter.js";

/** The value of the option `normalize`. Called with a line, it gives the edits that turn the line into words. */
export interface Normalizer extends Rewriter, Knowledge {
  readonly files: readonly DataFile[];
}

/** A normalizer from files, of which each comes after those that it includes. */
export function normalizerOf(files: DataFile[]): Normalizer {
  const definitions = readDefinitions(files);
  if (!definitions.sets.has("numbering")) {
    throw new NormalizerError(
      { file: files[files.length - 1].name, line: 1 },
      "there are no number words. Include a language, as in `include en`, or CLDR's rules with %spellout-numbering.",
    );
  }
  return Object.assign(createRewriter(definitions), { files, around });
}
