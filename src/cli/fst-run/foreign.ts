// `--foreign en`: which files a table needs for it, and the rewriter that they make.
import { existsSync, readFileSync } from "node:fs";
import { load, type Model } from "../../runtime/model.js";
import { closestShipped, partsOf, SHIPPED_LANGUAGES } from "../../support/shipped.js";
import { readForeignData } from "../../text/foreign/data.js";
import { createForeign, type Foreign } from "../../text/foreign/foreign.js";
import { misfit } from "../../text/foreign/tables.js";
import { type DataFile, withIncluded } from "../../text/normalize/definitions.js";
import { Failure } from "../failure.js";
import { inPackage } from "../io/installation.js";
import { findInLanguages, varietiesIn } from "../language-folders.js";

export const FOREIGN_CHOICES = ["en", "none"] as const;

/** Plain data, which another thread can be sent. The two tables are paths, since most texts never need them. */
export interface ForeignSettings {
  files: DataFile[];
  english: string;
  accent: string;
}

interface ForeignFlags {
  foreign?: (typeof FOREIGN_CHOICES)[number];
  normalize?: boolean;
  format?: string;
}

function readDataFile(name: string): DataFile | undefined {
  const file = findInLanguages(inPackage("rules"), `foreign/${name}.txt`);
  return file ? { name, text: readFileSync(inPackage("rules", file), "utf8") } : undefined;
}

function refuse(problem: string): never {
  throw new Failure(`error: --foreign en ${problem}. Leave the flag out.`, 2);
}

/** Nothing if the call reads no English words. Only the flag itself, and not --normalize, is ever refused. */
export function foreignSettings(
  { foreign, normalize, format }: ForeignFlags,
  model: Model,
): ForeignSettings | undefined {
  const { language } = partsOf(model.table.language);
  if (foreign === "none" || !(foreign || normalize) || language === "en") return undefined;
  const accentOf = (tag: string): string => inPackage("compiled", "foreign", `${tag}.fst`);
  const tag = closestShipped(model.table.language)?.tag;
  if (!tag || !existsSync(accentOf(tag))) {
    const own = language ? `is of ${language}` : "names no language";
    const tags = (): string => varietiesIn(inPackage("rules"), "foreign").join(", ");
    return foreign && refuse(`is for tables of ${tags()}, and this one ${own}`);
  }
  const files = withIncluded(readDataFile(tag) as DataFile, readDataFile);
  const problem = foreign && misfit(model, readForeignData(files));
  if (problem) refuse(`needs the letters and phones of the shipped table of ${tag}, and this one differs: ${problem}`);
  // These formats show words, and a respelling is only a way to their phones.
  if (format === "words" || (format === "lexicon" && !foreign)) return undefined;
  return { files, english: inPackage("compiled", `${SHIPPED_LANGUAGES.en.name}.fst`), accent: accentOf(tag) };
}

export const openForeign = (model: Model, { files, english, accent }: ForeignSettings): Foreign =>
  createForeign({ model, files, english: () => load(readFileSync(english)), accent: () => load(readFileSync(accent)) });
