// A flag that a call would ignore is refused: whoever gave it expects it to do something.
import type { Command } from "commander";
import { Failure } from "./failure.js";

/**
 * Declares that some flags do something only in the calls for which `isUsed` holds. `calls` describes those, as in
 * `onlyFor(command, ["dialect"], "--to att", ({ to }) => to === "att")`. A default value is never refused.
 */
export function onlyFor<Flags>(
  command: Command,
  names: readonly (keyof Flags & string)[],
  calls: string,
  isUsed: (flags: Flags, args: string[]) => unknown,
): Command {
  return command.hook("preAction", () => {
    const given = names.find((name) => command.getOptionValueSource(name) === "cli");
    if (given === undefined || isUsed(command.opts() as Flags, command.args)) return;
    const flag = command.options.find((option) => option.attributeName() === given)?.long;
    throw new Failure(`error: ${flag} is only for ${calls}, so this call would ignore it. Change the call.`, 2);
  });
}

const NAMES_A_FILE = /<(file|rules|lexicon|dir)>|^--symbols /;

/** Of two values the last wins, so that a script's default can be overridden. Two files, though, were both meant. */
export function refuseSecondFiles(command: Command): void {
  for (const option of command.options.filter(({ flags }) => NAMES_A_FILE.test(flags))) {
    let first: string | undefined;
    command.on(`option:${option.name()}`, (value: string) => {
      first ??= value;
      if (value === first || Array.isArray(command.getOptionValue(option.attributeName()))) return;
      throw new Failure(`error: ${option.long} takes one file, so this call would ignore ${first}. Give only one.`, 2);
    });
  }
  command.commands.forEach(refuseSecondFiles);
}
