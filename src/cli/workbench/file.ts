import { createHash } from "node:crypto";
import { existsSync, readFileSync, statSync } from "node:fs";
import { dirname } from "node:path";
import { readStatements } from "../../rules/parse/statements.js";
import { type Included, NO_FILE_YET, type ServedProject } from "../../workbench/protocol.js";
import { STARTER } from "../../workbench/starter.js";
import { attempt, Failure } from "../failure.js";
import { readBytes } from "../io/descriptors.js";
import { readText } from "../io/files.js";
import { isGzip } from "../io/gzip.js";
import { writeAtomically } from "../io/outputs.js";
import { openRuleFile } from "../io/rule-files.js";

const versionOf = (content: Uint8Array | string): string => createHash("sha256").update(content).digest("hex");

function newProject(path: string): ServedProject {
  if (!statSync(dirname(path), { throwIfNoEntry: false })?.isDirectory())
    throw new Failure(`${path}: error: there is no folder ${dirname(path)}. Make it first, or correct the path.`);
  return { file: path, source: STARTER, includes: [], version: NO_FILE_YET };
}

/** The file with all that it includes. An include that fails is left out, and the page reports it at its line. */
export function readProject(path: string): ServedProject {
  if (path !== "-" && !existsSync(path)) return newProject(path);
  if (path === "-" || !attempt("read", path, () => statSync(path)).isFile())
    throw new Failure(`${path}: error: this is not a file that can be saved. Name a .g2p file.`);
  if (isGzip(attempt("read", path, () => readFileSync(path))))
    throw new Failure(`${path}: error: this is gzipped, and a save would not be. Unpack it first.`);
  // The version is taken first: should the file change in between, a save is refused rather than let through.
  const version = versionOf(readBytes(path));
  const { source, options } = openRuleFile(path);
  const { file = path, include } = options;
  const includes: Included[] = [];
  if (include && /include|words/.test(source)) {
    readStatements(file, source, (name, from) => {
      const found = include(name, from);
      includes.push({ from, path: name, ...found });
      return found;
    });
  }
  return { file, source, includes, version };
}

/** Gives undefined, and writes nothing, if the file is no longer at `version`. CR LF line ends are kept. */
export function saveProject(path: string, source: string, version: string): ServedProject | undefined {
  const exists = existsSync(path);
  const written = exists && readText(path).includes("\r\n") ? source.replace(/\r?\n/g, "\r\n") : source;
  if ((exists ? versionOf(readBytes(path)) : NO_FILE_YET) !== version) return undefined;
  writeAtomically(path, written);
  return { ...readProject(path), version: versionOf(written) };
}
