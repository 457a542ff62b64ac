import { Command, InvalidArgumentError } from "commander";
import manifest from "../../package.json" with { type: "json" };

export const createProgram = (name: string): Command =>
  new Command(name).version(manifest.version).exitOverride().showHelpAfterError("Add --help to see how to call it.");

export const examples = (...lines: string[]): string =>
  `\nExample${lines.length > 1 ? "s" : ""}:\n${lines.map((line) => `  ${line}`).join("\n")}`;

export function positiveInteger(text: string): number {
  if (!/^[1-9]\d{0,14}$/.test(text)) throw new InvalidArgumentError("Give a whole number of 1 or more.");
  return Number(text);
}
