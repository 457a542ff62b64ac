import { type Allowed, CALLBACK, checkArgument, checkOptions, TEXT } from "../../runtime/arguments.js";
import { type Includer, withIncluded } from "./definitions.js";
import { type Normalizer, normalizerOf } from "./normalizer.js";
import { unusedNames } from "./unused.js";

/** The build puts rules/common/normalize/common.txt here. */
declare const COMMON_NORMALIZER: string;

const NORMALIZER: Allowed = { what: "a normalizer", test: (value) => Array.isArray((value as Normalizer).files) };

export interface NormalizerOptions {
  /** A normalizer to add to, as if the text included its files. It stays as it is. */
  base?: Normalizer;
  /** The name of the text in messages. */
  name?: string;
  /** Gives the text of the file that an `include` line names, or `undefined` if there is none. `common` is built in. */
  include?: (name: string) => string | undefined;
  /** Told of each table, `let` or reading that no rule uses. By default the warning goes to the console. */
  onWarning?: (message: string) => void;
}

/** A normalizer from the text of a data file. Throws a `NormalizerError` that names the line of a mistake. */
export function createNormalizer(text: string, options: NormalizerOptions = {}): Normalizer {
  checkArgument("the text", text, TEXT);
  checkOptions(options, { name: TEXT, include: CALLBACK, base: NORMALIZER, onWarning: CALLBACK });
  const include: Includer = (name) => {
    const included = options.include?.(name) ?? (name === "common" ? COMMON_NORMALIZER : undefined);
    return typeof included === "string" ? { name, text: included } : undefined;
  };
  const files = withIncluded({ name: options.name ?? "data", text }, include, options.base?.files);
  const normalizer = normalizerOf(files);
  for (const warning of unusedNames(files, options.base?.files.length)) (options.onWarning ?? console.warn)(warning);
  return normalizer;
}
