import { OptionError, type OptionNamer, putInWords, RulecError } from "../runtime/errors.js";

const asFlag: OptionNamer = (option, value) => {
  const flag = option.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);
  return value === false ? `--no-${flag}` : value === undefined || value === true ? `--${flag}` : `--${flag} ${value}`;
};

/** The message of a library error, with flags in place of options. */
export const withFlags = (error: Pick<RulecError, "wording" | "message">): string =>
  putInWords(error.wording ?? error.message, asFlag);

/** Something that the user can put right. It is shown as it is, with no stack trace. */
export class Failure extends Error {
  /** 1 for bad input, 2 for a wrong call. */
  readonly status: 1 | 2;

  constructor(message: string, status: 1 | 2 = 1) {
    super(message);
    this.status = status;
  }
}

/** A failure at a place in a file. An `include` that meets one quotes its parts in a diagnostic of its own. */
export class FileFailure extends Failure {
  readonly place: string;
  readonly reason: string;

  constructor(place: string, reason: string, lead = "") {
    super(`${place}: error: ${lead}${reason}`);
    this.place = place;
    this.reason = reason;
  }
}

export const errorCode = (error: unknown): string | undefined => (error as NodeJS.ErrnoException | undefined)?.code;

const CAUSES: Record<string, string> = {
  ENOENT: "no such file or folder. Check the path.",
  ENOTDIR: "part of the path is not a folder. Check the path.",
  EISDIR: "it is a folder. Name a file.",
  EACCES: "permission denied. Check its owner and mode.",
  EPERM: "permission denied. Check its owner and mode.",
  EROFS: "the file system is read-only. Choose another place.",
  ENOSPC: "the disk is full. Free some space and run again.",
  EDQUOT: "the disk quota is used up. Free some space and run again.",
  ELOOP: "its links run in a circle. Check where they lead.",
  ENAMETOOLONG: "the name is too long. Check the path.",
  EBADF: "it is not open for that. Check the shell's redirections.",
  EFBIG: "the file would be larger than is allowed here. Raise the limit or choose another place.",
};

/** Says why a file operation failed, and what to do. */
export const accessFailure = (verb: "read" | "write", path: string, error: unknown): Failure =>
  new FileFailure(path, CAUSES[errorCode(error) ?? ""] ?? (error as Error).message, `cannot ${verb} it: `);

/** Runs a file operation, and turns its error into a `Failure` that names the file. */
export function attempt<T>(verb: "read" | "write", path: string, operation: () => T): T {
  try {
    return operation();
  } catch (error) {
    if (error instanceof Failure || errorCode(error) === "EPIPE") throw error;
    throw accessFailure(verb, path, error);
  }
}

/** What the errors of the library may say about their place. The diagnostics of rules have their own. */
interface Placed {
  file?: string;
  line?: number;
  column?: number;
  diagnostics?: unknown;
}

function fromLibrary(error: RulecError, blamed?: string): Failure {
  const { file = blamed, line, column, diagnostics } = error as Placed;
  if (diagnostics) return new Failure(withFlags(error));
  if (error instanceof OptionError) return new Failure(`error: ${withFlags(error)}`, 2);
  if (file === undefined) return new Failure(`error: ${withFlags(error)}`);
  return new FileFailure([file, line, column].filter(Boolean).join(":"), withFlags(error));
}

/** Runs work on the contents of a file, and puts the file's name before the library's errors. */
export function blaming<T>(file: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw error instanceof RulecError ? fromLibrary(error, file) : error;
  }
}

/** Besides a `RangeError`, these say that a string or an array has met the limit of the engine. */
const TOO_LARGE = ["ERR_STRING_TOO_LONG", "ERR_MEMORY_ALLOCATION_FAILED"];

export const OUT_OF_MEMORY =
  "this needs more memory than Node allows. Split the input, or raise the limit, as in NODE_OPTIONS=--max-old-space-size=8000.";

/** Whatever was thrown, as the user should see it. */
export function asFailure(error: unknown): Failure {
  if (error instanceof Failure) return error;
  if (error instanceof RulecError) return fromLibrary(error);
  const { message = String(error), stack } = error instanceof Error ? error : ({} as Partial<Error>);
  const trace = process.env.RULEC_TRACE ? `\n${stack}` : "";
  if (TOO_LARGE.includes(errorCode(error) ?? "") || (error instanceof RangeError && !errorCode(error))) {
    return new Failure(`error: this needs more memory than Node allows (${message}). Split the input.${trace}`);
  }
  if (errorCode(error) === "ERR_WORKER_OUT_OF_MEMORY") {
    return new Failure(`error: ${OUT_OF_MEMORY}`);
  }
  return new Failure(
    `error: this is a bug in rulec: ${message}. Please report it, with what RULEC_TRACE=1 adds to this message.${trace}`,
  );
}
