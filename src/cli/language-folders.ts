// Finds files in rules/, which has a folder for each language and one that they share. Results are paths inside it.
import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";

/** The build fills these with copies, for programs that name them. */
const FOLDERS_OF_COPIES = ["generated", "normalize", "notations"];

const languageFolders = (rules: string): string[] =>
  readdirSync(rules, { withFileTypes: true })
    .filter((entry) => entry.isDirectory() && !FOLDERS_OF_COPIES.includes(entry.name))
    .map(({ name }) => name);

/** The file that has this path in some language's folder, or in its generated/. */
export const findInLanguages = (rules: string, path: string): string | undefined =>
  languageFolders(rules)
    .flatMap((folder) => [`${folder}/${path}`, `${folder}/generated/${path}`])
    .find((file) => existsSync(join(rules, file)));

/** The main file of a table such as `greek` or `notations/el-espeak`. */
export function findRules(rules: string, table: string): string {
  const file = findInLanguages(rules, `${table}.g2p`);
  if (!file) throw new Error(`no language's folder in ${rules} has ${table}.g2p`);
  return file;
}

/** What a normalizer's `include` means by a name such as `en`, `common` or `numbers/en`. */
export const findNormalizerFile = (rules: string, name: string): string | undefined =>
  findInLanguages(rules, name.startsWith("numbers/") ? `${name}.txt` : `normalize/${name}.txt`);

/** The tags, such as `en` and `en-GB`, that have a file of this kind. */
export const varietiesIn = (rules: string, kind: "normalize" | "cases" | "foreign"): string[] =>
  languageFolders(rules)
    .map((folder) => join(rules, folder, kind))
    .flatMap((folder) => (existsSync(folder) ? readdirSync(folder) : []))
    .flatMap((file) => /^[a-z]{2}(-\w+)?(?=\.txt$)/.exec(file)?.[0] ?? [])
    .sort();
