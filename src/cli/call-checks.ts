import { accessSync, type BigIntStats, constants, fstatSync, statSync } from "node:fs";
import { dirname } from "node:path";
import { attempt, Failure } from "./failure.js";
import { displayName, STANDARD_INPUT } from "./io/descriptors.js";
import { destinationOf } from "./io/outputs.js";

/** What can be told from the paths alone, before any work is done. A flag that was not given is undefined. */
type Paths = (string | undefined)[];

export function checkInputs(inputs: Paths): void {
  if (inputs.filter((path) => path === STANDARD_INPUT).length > 1)
    throw new Failure("error: standard input can be read only once. Name a file for the other inputs.", 2);
}

const identityOf = (stats?: BigIntStats): string | undefined =>
  stats?.isFile() ? `${stats.dev} ${stats.ino}` : undefined;

function fileIdentity(path: string): string | undefined {
  try {
    return identityOf(path === STANDARD_INPUT ? fstatSync(0, { bigint: true }) : statSync(path, { bigint: true }));
  } catch {
    // Reading it will say what is wrong.
    return undefined;
  }
}

/** The same for all names of an output, whether or not it exists yet. Throws if it cannot be written. */
function outputIdentity(name: string): string {
  const place = destinationOf(name);
  if (place.kind === "descriptor") return `descriptor ${place.descriptor}`;
  if (place.kind === "file") attempt("write", name, () => accessSync(dirname(place.path), constants.W_OK));
  return fileIdentity(place.path) ?? place.path;
}

/** For a command that writes as it reads. With `>> input` it would read its own output until the disk is full. */
export function checkNotFedBack(inputs: string[]): void {
  const output = fstatSync(1, { bigint: true });
  const fed = output.isFile() && inputs.find((path) => fileIdentity(path) === identityOf(output));
  if (fed)
    throw new Failure(`${displayName(fed)}: error: this is also standard output. Send the output to another file.`, 2);
}

/** Also refuses an output that cannot be written, or that would replace an input or another output. */
export function checkFiles(inputs: Paths, outputs: Paths): void {
  checkInputs(inputs);
  const read = inputs.filter((path) => path !== undefined).map(fileIdentity);
  const written = new Set<string>();
  for (const output of outputs.filter((path) => path !== undefined)) {
    const place = outputIdentity(output);
    if (read.includes(place))
      throw new Failure(`${output}: error: this is also an input, and would be lost. Choose another output file.`, 2);
    if (written.has(place))
      throw new Failure("error: two outputs would go to the same place. Give each its own file.", 2);
    written.add(place);
  }
}
