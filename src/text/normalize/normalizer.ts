import { type Allowed, CALLBACK, checkArgument, checkOptions, TEXT } from "../../runtime/arguments.js";
import type { Rewriter } from "../../runtime/options/rewrite.js";
import { type DataFile, type Includer, NormalizerError, readDefinitions, withIncluded } from "./definitions.js";
import { around } from "./lexicon-first.js";
import { createRewriter, type Knowledge } from "./rewriter.js";
import { unusedNames } from "./unused.js";

/** The value of the option `normalize`. Called with a line, it gives the edits that turn the line into words. */
export interface Normalizer extends Rewriter, Knowledge {
  readonly files: readonly DataFile[];
}

const NORMALIZER: Allowed = { what: "a normalizer", test: (value) => Array.isArray((value as Normalizer).files) };

export interface NormalizerOptions {
  /** A normalizer to add to, as if the text included its files. It stays as it is. */
  base?: Normalizer;
  /** The name of the text in messages. */
  name?: string;
  /** Gives the text of the file that an `include` line names, or `undefined` if there is none. */
  include?: (name: string) => string | undefined;
  /** Told of each table, `let` or reading that no rule uses. By default the warning goes to the console. */
  onWarning?: (message: string) => void;
}

/** A normalizer from the text of a data file. Throws a `NormalizerError` that names the line of a mistake. */
export function createNormalizer(text: string, options: NormalizerOptions = {}): Normalizer {
  checkArgument("the text", text, TEXT);
  checkOptions(options, { name: TEXT, include: CALLBACK, base: NORMALIZER, onWarning: CALLBACK });
  const include: Includer = (name) => {
    const included = options.include?.(name);
    return typeof included === "string" ? { name, text: included } : undefined;
  };
  const files = withIncluded({ name: options.name ?? "data", text }, include, options.base?.files);
  const normalizer = normalizerOf(files);
  for (const warning of unusedNames(files, options.base?.files.length)) (options.onWarning ?? console.warn)(warning);
  return normalizer;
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
