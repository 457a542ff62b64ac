import type { Entry } from "../../lexicon/entry.js";
import { configure } from "../../runtime/configure.js";
import { load, type Model } from "../../runtime/model.js";
import type { RunOptions } from "../../runtime/options/options.js";
import type { Alias, Rewriter } from "../../runtime/options/rewrite.js";
import type { DataFile } from "../../text/normalize/definitions.js";
import { lexiconFirst } from "../../text/normalize/lexicon-first.js";
import { normalizerOf } from "../../text/normalize/normalizer.js";
import { unusedNames } from "../../text/normalize/unused.js";
import { loadNumbers } from "../../text/numbers/numbers.js";
import { Failure } from "../failure.js";
import { type ForeignSettings, openForeign } from "./foreign.js";

/** The options of a run as plain data, which another thread can be sent. `numbers` is a language. */
export interface Settings extends Omit<RunOptions, "lexicon" | "numbers" | "normalize" | "onUnknown"> {
  lexicon?: Entry[];
  aliases?: Alias[];
  numbers?: string;
  normalize?: DataFile[];
  foreign?: ForeignSettings;
  /** A table that takes the place of `symbols`. */
  notation?: Uint8Array;
}

async function rewriterFor(
  { normalize, numbers }: Settings,
  onWarning: (message: string) => void,
): Promise<Rewriter | undefined> {
  if (normalize) {
    const normalizer = normalizerOf(normalize);
    for (const warning of unusedNames(normalize)) onWarning(warning);
    return normalizer;
  }
  if (numbers === undefined) return undefined;
  return loadNumbers(numbers, { onWarning }).catch(() => {
    throw new Failure(
      `error: numbers cannot be spelled in "${numbers}". With --numbers, give --language a tag such as el, sv or en-GB.`,
      2,
    );
  });
}

export async function applySettings(
  model: Model,
  settings: Settings,
  onWarning: (message: string) => void = () => {},
): Promise<Model> {
  const { numbers, normalize, notation, foreign, aliases = [], ...options } = settings;
  if (notation) options.symbols = load(notation);
  const own = await rewriterFor(settings, onWarning);
  const rewrite = (foreign ? openForeign(model, foreign)(own) : own) ?? (aliases.length > 0 ? () => [] : undefined);
  return configure(model, {
    ...options,
    [normalize ? "normalize" : "numbers"]: rewrite && lexiconFirst(rewrite, settings),
  });
}
