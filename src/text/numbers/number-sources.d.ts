// The module `#number-sources`, which scripts/number-sources.ts writes. It names every import in full, since a bundler
// cannot follow a computed one.
import type { DataFile } from "../normalize/definitions.js";

/** By variety, such as `en-GB`: what loads the data files of its normalizer. */
export declare const NORMALIZERS: Record<string, () => Promise<DataFile[]>>;

/** By locale, such as `de-DE`, for the languages that have no normalizer. A language's usual locale comes first. */
export declare const N2WORDS: Record<string, () => Promise<{ toCardinal(number: string): string }>>;
