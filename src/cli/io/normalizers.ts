import { existsSync, readdirSync } from "node:fs";
import { dirname, isAbsolute, join } from "node:path";
import { type DataFile, type Includer, withIncluded } from "../../text/normalize/definitions.js";
import { closestVariety } from "../../text/normalize/regions.js";
import { Failure } from "../failure.js";
import { writeError } from "./descriptors.js";
import { readText } from "./files.js";
import { inPackage } from "./installation.js";

const shippedPath = (name: string): string => inPackage("rules", "normalize", `${name}.txt`);

/** A name without an extension is a shipped file. Any other is a path, from the file that includes it. */
const include: Includer = (name, from) => {
  const isShipped = /^(numbers\/)?[\w-]+$/.test(name);
  const path = isShipped ? shippedPath(name) : isAbsolute(name) ? name : join(dirname(from), name);
  return existsSync(path) ? { name: isShipped ? name : path, text: readText(path) } : undefined;
};

/** The data files of the shipped normalizer for a language tag. */
export function readShippedNormalizer(tag: string): DataFile[] {
  const names = readdirSync(inPackage("rules", "normalize")).flatMap(
    (file) => /^..(-..)?(?=\.txt)/.exec(file)?.[0] ?? [],
  );
  const variety = closestVariety(tag, names);
  if (!variety) {
    const problem = tag ? `there is no normalizer for "${tag}"` : "the table names no language";
    throw new Failure(
      `error: ${problem}. Give --language one of ${names.sort().join(", ")}; give --normalizer a file; or use --numbers.`,
      2,
    );
  }
  if (variety.isSubstitute) writeError(`warning: there is no normalizer for ${tag}, so ${variety.name} is used.\n`);
  return withIncluded(include(variety.name, "") as DataFile, include);
}

/** A user's data file, after all that it includes. */
export const readNormalizer = (path: string): DataFile[] => withIncluded({ name: path, text: readText(path) }, include);
