import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { load, type Model } from "../../runtime/model.js";
import { closestShipped, partsOf, resolveTag } from "../../support/shipped.js";
import { attempt, blaming, Failure, FileFailure } from "../failure.js";
import { displayName, readBytes, STANDARD_INPUT, writeError } from "./descriptors.js";
import { isGzip } from "./gzip.js";
import { inPackage } from "./installation.js";

const tablesIn = (folder: string): string[] =>
  (existsSync(inPackage(folder)) ? readdirSync(inPackage(folder)) : []).flatMap((file) =>
    file.endsWith(".fst") ? file.replace(".fst", "") : [],
  );

/** A file hides a shipped name, as the user may mean it. A folder cannot be meant. */
export const isFile = (path: string): boolean =>
  attempt("read", path, () => statSync(path, { throwIfNoEntry: false }))?.isDirectory() === false;

const NOTATIONS = "compiled/notations";

const shippedNotation = (language: string, name: string): string =>
  inPackage(NOTATIONS, `${language}-${name.toLowerCase()}.fst`);

/** The table of a shipped notation, such as `arpabet`, for a language. Nothing if no language has one of that name. */
export function findNotation(name: string, language: string, isImplied = false): string | undefined {
  const ending = `-${name.toLowerCase()}`;
  const languages = tablesIn(NOTATIONS).flatMap((table) =>
    table.endsWith(ending) ? table.slice(0, -ending.length) : [],
  );
  if (languages.length === 0 || (!isImplied && isFile(name))) return undefined;
  const own = partsOf(language).language;
  const tag = [closestShipped(language)?.tag, own].find((each) => each && languages.includes(each));
  if (tag) return shippedNotation(tag, name);
  throw new Failure(
    `error: the notation ${name} is for tables of ${languages.join(", ")}, and this one ${own ? `is of ${own}` : "names no language"}.`,
    2,
  );
}

/** A bare name such as `greek` or `el` means the shipped table or its rules, unless a file has that name. */
export function findShipped(path: string, locate: (name: string) => string, warns = true): string {
  const { name, warning } = resolveTag(path);
  if (!/^[a-z][a-z_-]*$/i.test(name) || isFile(path)) return path;
  const shipped = tablesIn("compiled");
  const table = name.toLowerCase().replaceAll("_", "-");
  if (shipped.includes(table)) {
    if (warning && warns) writeError(`${path}: warning: ${warning}\n`);
    return locate(table);
  }
  if (existsSync(path)) return path;
  throw new Failure(`${path}: error: there is no such file, and the shipped tables are ${shipped.join(", ")}.`);
}

export const findModel = (path: string, warns = true): string =>
  findShipped(path, (name) => inPackage("compiled", `${name}.fst`), warns);

/** A plain file is read in one call and has no limit, since it holds no more than it seems to. */
export function readTableFile(name: string): Uint8Array {
  const path = findModel(name);
  const mayBeEndless = path === STANDARD_INPUT || path.startsWith("/dev/");
  const plain = !mayBeEndless && attempt("read", path, () => readFileSync(path));
  return plain && !isGzip(plain) ? plain : readBytes(path);
}

export const isRuleFile = (path: string): boolean => /\.g2p(\.gz)?$/i.test(path);

/** The bytes of a table. A rule file is compiled first, and only then is the compiler loaded. */
export function readTableOrRules(path: string, encoding?: string): Uint8Array {
  if (!isRuleFile(path)) return readTableFile(path);
  return require(join(__dirname, "fst-run-rules.cjs")).compileFile(path, encoding);
}

export function loadTableFile(path: string, bytes = readTableFile(path)): Model {
  if (String.fromCharCode(...bytes.subarray(0, 4)) === "RMDL")
    throw new FileFailure(displayName(path), "this is a statistical model, not a table. Run it with `rulec predict`.");
  // `load` copies a buffer once, and a view of one twice.
  const source = bytes.length === bytes.buffer.byteLength ? (bytes.buffer as ArrayBuffer) : bytes;
  return blaming(displayName(path), () => load(source));
}

/** The rules or the table that `--symbols` names. Nothing if it names a mapping of phones. */
export const notationFile = (symbols: string, language: string): string | undefined =>
  /\.fst$/i.test(symbols) || isRuleFile(symbols) ? symbols : findNotation(symbols, language);
