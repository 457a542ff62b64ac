import type { Entry } from "../../lexicon/entry.js";
import type { Progress } from "../../support/progress.js";
import { alignByEm } from "./align-em.js";
import type { Alignment } from "./alignment.js";
import { alignByMappings, type Mappings } from "./mappings.js";

export interface AlignOptions {
  /** Without a table, the graphones are learned from the entries. */
  mappings?: Mappings;
  progress?: Progress;
}

/** Cuts each entry into graphones. */
export const align = (entries: Entry[], { mappings, progress }: AlignOptions = {}): Alignment =>
  mappings ? alignByMappings(entries, mappings) : alignByEm(entries, { progress });
