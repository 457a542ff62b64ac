#!/usr/bin/env node
import { exitWith } from "./failure.js";
import { loadTableFile, readTableFile } from "./tables.js";
import { transcribeFiles } from "./transcribe-files.js";

async function main(args: string[]): Promise<void> {
  // Loading the argument parser takes longer than a short run, so a call without flags does without it.
  if (args.length > 0 && !args.some((arg) => arg.startsWith("-"))) {
    const table = readTableFile(args[0]);
    return transcribeFiles({ model: loadTableFile(args[0], table), table, paths: args.slice(1) });
  }
  const { jobFromArguments } = await import("./run-arguments.js");
  return transcribeFiles(await jobFromArguments());
}

main(process.argv.slice(2)).catch(exitWith);
