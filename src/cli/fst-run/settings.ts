import { configure } from "../../runtime/configure.js";
import { load, type Model } from "../../runtime/model.js";
import type { RunOptions } from "../../runtime/options/options.js";
import type { DataFile } from "../../text/normalize/definitions.js";
import { normalizerOf } from "../../text/normalize/normalizer.js";
import { loadNumbers } from "../../text/normalize/numbers.js";
import { unusedNames } from "../../text/normalize/unused.js";
import { Failure } from "../failure.js";

/** The options of a run as plain data, which another thread can be sent. `numbers` is a language. */
export interface Settings extends Omit<RunOptions, "numbers" | "normalize" | "onUnknown"> {
  numbers?: string;
  normalize?: DataFile[];
  /** A table that takes the place of `symbols`. */
  notation?: Uint8Array;
}

export async function applySettings(
  model: Model,
  { numbers: language, normalize, notation, ...options }: Settings,
  onWarning: (message: string) => void = () => {},
): Promise<Model> {
  if (notation) options.symbols = load(notation);
  if (normalize) {
    const normalizer = normalizerOf(normalize);
    for (const warning of unusedNames(normalize)) onWarning(warning);
    return configure(model, { ...options, normalize: normalizer });
  }
  if (language === undefined) return configure(model, options);
  const numbers = await loadNumbers(language, { onWarning }).catch(() => {
    throw new Failure(
      `error: numbers cannot be spelled in "${language}". With --numbers, give --language a tag such as el, sv or en-GB.`,
      2,
    );
  });
  return configure(model, { ...options, numbers });
}
