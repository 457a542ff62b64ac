import { existsSync } from "node:fs";
import { dirname, isAbsolute, join } from "node:path";
import { type DataFile, type Includer, withIncluded } from "../../text/normalize/definitions.js";
import { type Normalizer, normalizerOf } from "../../text/normalize/normalizer.js";
import { closestVariety } from "../../text/normalize/regions.js";
import { unusedNames } from "../../text/normalize/unused.js";
import { Failure } from "../failure.js";
import { findNormalizerFile, varietiesIn } from "../language-folders.js";
import { writeError } from "./descriptors.js";
import { readText } from "./files.js";
import { inPackage } from "./installation.js";
import { isFile } from "./tables.js";

function shippedPath(name: string): string | undefined {
  const file = findNormalizerFile(inPackage("rules"), name);
  return file && inPackage("rules", file);
}

/** A name without an extension is a shipped file. Any other is a path, from the file that includes it. */
export const includer =
  (encoding?: string): Includer =>
  (name, from) => {
    const isShipped = /^(numbers\/)?[\w-]+$/.test(name);
    const path = isShipped ? shippedPath(name) : isAbsolute(name) ? name : join(dirname(from), name);
    return path && existsSync(path)
      ? { name: isShipped ? name : path, text: readText(path, isShipped ? undefined : encoding) }
      : undefined;
  };

/** The data files of the shipped normalizer for a language tag. */
export function readShippedNormalizer(tag: string): DataFile[] {
  const names = varietiesIn(inPackage("rules"), "normalize");
  const variety = closestVariety(tag, names);
  if (!variety) {
    const problem = tag ? `there is no normalizer for "${tag}"` : "the table names no language";
    throw new Failure(
      `error: ${problem}. Give --language one of ${names.join(", ")}; give --normalizer a file; or use --numbers.`,
      2,
    );
  }
  if (variety.isSubstitute) writeError(`warning: there is no normalizer for ${tag}, so ${variety.name} is used.\n`);
  const include = includer();
  return withIncluded(include(variety.name, "") as DataFile, include);
}

/** A user's data file, after all that it includes; or, unless a file has that name, the shipped normalizer of a tag. */
export function readNormalizer(path: string, encoding?: string): DataFile[] {
  if (/^[a-z]{2}([-_][a-z\d]{2,3})?$/i.test(path) && !isFile(path))
    return readShippedNormalizer(path.replace("_", "-"));
  return withIncluded({ name: path, text: readText(path, encoding) }, includer(encoding));
}

/** It has a line that only a normalizer can have: an `include` without quotes, or a set of number rules. */
export const isNormalizerText = (text: string): boolean =>
  /^(?!.*(->|→))(include +(?!.*\.g2p)[\w./\\-]+\s*(\/\/.*)?$|%[%\w-]+:)/m.test(text);

export function openNormalizer(files: DataFile[]): Normalizer {
  const normalizer = normalizerOf(files);
  for (const warning of unusedNames(files)) writeError(`warning: ${warning}\n`);
  return normalizer;
}
