import {
  closeSync,
  fchmodSync,
  fchownSync,
  fsyncSync,
  lstatSync,
  openSync,
  readlinkSync,
  realpathSync,
  renameSync,
  rmSync,
  type Stats,
  statSync,
  writeFileSync,
} from "node:fs";
import { basename, dirname, isAbsolute, join, sep } from "node:path";
import { accessFailure, attempt, errorCode, Failure } from "../failure.js";
import { withoutInterrupts } from "../interrupts.js";
import { writerTo } from "./descriptors.js";

/** What an output's name leads to, after all links. Only a `file` may be replaced; `old` is the one that is there. */
type Destination =
  | { kind: "descriptor"; descriptor: number }
  | { kind: "device"; path: string }
  | { kind: "file"; path: string; old?: Stats };

const STANDARD_OUTPUT = 1;
/** Where /dev/stdout, /dev/fd/3 and the like lead. The file behind such a name belongs to whoever opened it. */
const DESCRIPTORS = /^\/(?:dev|proc\/(\d+)(?:\/task\/\d+)?)\/fd$/;
const PERMISSIONS = 0o7777;
const OWNER_ONLY = 0o600;
/** A draft's name must fit the file system even where the output's only just does. */
const DRAFT_NAME_LENGTH = 60;

function follow(name: string): Destination {
  const folder = realpathSync.native(dirname(name));
  const path = join(folder, basename(name));
  const old = lstatSync(path, { throwIfNoEntry: false });
  const [isDescriptor, owner = process.pid] = DESCRIPTORS.exec(folder) ?? [];
  if (old && isDescriptor)
    return Number(owner) === process.pid
      ? { kind: "descriptor", descriptor: Number(basename(name)) }
      : { kind: "device", path };
  if (!old?.isSymbolicLink()) return old && !old.isFile() ? { kind: "device", path } : { kind: "file", path, old };
  const target = readlinkSync(path);
  // `join` would drop a `..` that follows a link to a folder.
  return follow(isAbsolute(target) ? target : folder + sep + target);
}

export function destinationOf(name: string): Destination {
  if (name === "-") return { kind: "descriptor", descriptor: STANDARD_OUTPUT };
  if (name === "")
    throw new Failure("error: the name of an output is empty. Name a file, or - for standard output.", 2);
  return attempt("write", name, () => {
    // This also refuses links that run in a circle, so `follow` comes to an end.
    if (statSync(name, { throwIfNoEntry: false })?.isDirectory() || name.endsWith("/"))
      throw accessFailure("write", name, { code: "EISDIR" });
    return follow(name);
  });
}

export function isStandardOutput(name: string): boolean {
  const destination = destinationOf(name);
  return destination.kind === "descriptor" && destination.descriptor === STANDARD_OUTPUT;
}

/** Only root may give a file away, and some file systems have no modes. Neither is a reason to lose the output. */
function inheritAccess(descriptor: number, { uid, gid, mode }: Stats): void {
  for (const change of [
    () => fchownSync(descriptor, -1, gid),
    () => fchownSync(descriptor, uid, -1),
    () => fchmodSync(descriptor, mode & PERMISSIONS),
  ]) {
    try {
      change();
    } catch {}
  }
}

function replaceFile(path: string, data: Uint8Array | string, old?: Stats): void {
  const tag = `${process.pid}-${Date.now().toString(36)}`;
  const draft = join(dirname(path), `.${basename(path).slice(0, DRAFT_NAME_LENGTH)}.${tag}.tmp`);
  const descriptor = openSync(draft, "wx", old && OWNER_ONLY);
  try {
    // Windows may refuse to rename a file that is open.
    try {
      writeFileSync(descriptor, data);
      if (old) inheritAccess(descriptor, old);
      fsyncSync(descriptor);
    } finally {
      closeSync(descriptor);
    }
    renameSync(draft, path);
  } catch (error) {
    rmSync(draft, { force: true });
    // A file that is mounted by itself, as in a container, can be written but not replaced.
    if (errorCode(error) !== "EBUSY") throw error;
    writeFileSync(path, data);
  }
}

/**
 * Leaves either the whole new file or what was there before. A link stays a link, and a device, a pipe or an open
 * descriptor is written to. Other hard links to a replaced file keep the old one.
 */
export function writeAtomically(name: string, data: Uint8Array | string): void {
  const place = destinationOf(name);
  if (place.kind === "descriptor") writerTo(place.descriptor, name === "-" ? "standard output" : name)(data);
  else if (place.kind === "device") attempt("write", name, () => writeFileSync(place.path, data, { flag: "a" }));
  else attempt("write", name, () => withoutInterrupts(() => replaceFile(place.path, data, place.old)));
}
