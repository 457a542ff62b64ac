import type { LexiconInput } from "../../lexicon/input.js";
import { type Allowed, CALLBACK } from "../../runtime/arguments.js";
import type { Progress } from "../../support/progress.js";
import { joinSkipped, readOptions, setNoiseAside } from "../input.js";
import { alignByEm } from "./align-em.js";
import { alignByMappings } from "./align-mappings.js";
import type { Alignment } from "./alignment.js";
import { type Mappings, parseMappings } from "./mappings.js";

export interface AlignOptions {
  /**
   * A table from `parseMappings`, or its text. If it has no stress marks, an entry's are ignored for matching and kept
   * in its graphones. Without a table, the graphones are learned from the entries, and most wrong entries align too.
   */
  mappings?: Mappings | string;
  progress?: Progress;
}

export const ALIGN_OPTIONS: Record<keyof AlignOptions, Allowed> = {
  mappings: {
    what: "a table from parseMappings, or its text",
    test: (value) => typeof value === "string" || (value as Partial<Mappings>).units instanceof Map,
  },
  progress: CALLBACK,
};

export const toMappings = (mappings: AlignOptions["mappings"]): Mappings | undefined =>
  typeof mappings === "string" ? parseMappings(mappings) : mappings;

/** Cuts each entry into graphones. Noise words are among those that fail. */
export function align(lexicon: LexiconInput, options: AlignOptions = {}): Alignment {
  const { mappings, progress } = readOptions(options, ALIGN_OPTIONS);
  const table = toMappings(mappings);
  const { entries, noise } = setNoiseAside(lexicon);
  const { aligned, failed } = table ? alignByMappings(entries, table) : alignByEm(entries, { progress });
  return { aligned, failed: joinSkipped(noise, failed) };
}
