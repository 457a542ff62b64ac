import { Command, InvalidArgumentError } from "commander";
import manifest from "../../package.json" with { type: "json" };
import { encodingNamed } from "../text/decode.js";
import { writeError, writeOut } from "./io/descriptors.js";

export const createProgram = (name: string): Command =>
  new Command(name)
    .version(manifest.version)
    .configureOutput({ writeOut, writeErr: writeError })
    .exitOverride()
    .showHelpAfterError("Add --help to see how to call it.");

export const examples = (...lines: string[]): string =>
  `\nExample${lines.length > 1 ? "s" : ""}:\n${lines.map((line) => `  ${line}`).join("\n")}`;

function knownEncoding(label: string): string {
  const name = encodingNamed(label);
  if (!name) throw new InvalidArgumentError("Name an encoding such as windows-1253, iso-8859-7, latin1 or utf-16be.");
  return name;
}

export const withEncodingOption = (command: Command): Command =>
  command.option("--encoding <name>", "of input that is neither UTF-8 nor UTF-16, such as windows-1252", knownEncoding);

export function positiveInteger(text: string): number {
  if (!/^[1-9]\d{0,14}$/.test(text)) throw new InvalidArgumentError("Give a whole number of 1 or more.");
  return Number(text);
}

export const positiveIntegerUpTo =
  (most: number) =>
  (text: string): number => {
    if (positiveInteger(text) > most) throw new InvalidArgumentError(`Give at most ${most}.`);
    return Number(text);
  };

export function oneLine(text: string): string {
  if (/[\r\n]/.test(text)) throw new InvalidArgumentError("It cannot hold a line end.");
  return text;
}
