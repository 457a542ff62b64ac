import { accessSync, type BigIntStats, constants, fstatSync, realpathSync, statSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { attempt, Failure, fileFailure } from "./failure.js";
import { STANDARD_INPUT } from "./io/descriptors.js";

/** What can be told from the paths alone, before any work is done. A flag that was not given is undefined. */
type Paths = (string | undefined)[];

export function checkInputs(inputs: Paths): void {
  if (inputs.filter((path) => path === STANDARD_INPUT).length > 1)
    throw new Failure("error: standard input can be read only once. Name a file for the other inputs.", 2);
}

const identityOf = (stats?: BigIntStats): string | undefined =>
  stats?.isFile() ? `${stats.dev} ${stats.ino}` : undefined;

function inputIdentity(path: string): string | undefined {
  try {
    return identityOf(path === STANDARD_INPUT ? fstatSync(0, { bigint: true }) : statSync(path, { bigint: true }));
  } catch {
    // Reading it will say what is wrong.
    return undefined;
  }
}

/** The same for all names of an output, whether or not it exists yet. Throws if it cannot be written. */
function destination(path: string): string {
  if (path === "-") return path;
  return attempt("write", path, () => {
    const old = statSync(path, { throwIfNoEntry: false, bigint: true });
    if (old?.isDirectory() || path.endsWith("/")) throw fileFailure("write", path, { code: "EISDIR" });
    if (old && !old.isFile()) return path;
    const target = old ? realpathSync(path) : join(realpathSync(dirname(path)), basename(path));
    accessSync(dirname(target), constants.W_OK);
    return identityOf(old) ?? target;
  });
}

/** Also refuses an output that cannot be written, or that would replace an input or another output. */
export function checkFiles(inputs: Paths, outputs: Paths): void {
  checkInputs(inputs);
  const read = inputs.filter((path) => path !== undefined).map(inputIdentity);
  const written = new Set<string>();
  for (const output of outputs.filter((path) => path !== undefined)) {
    const place = destination(output);
    if (read.includes(place))
      throw new Failure(`${output}: error: this is also an input, and would be lost. Choose another output file.`, 2);
    if (written.has(place))
      throw new Failure("error: two outputs would go to the same place. Give each its own file.", 2);
    written.add(place);
  }
}
