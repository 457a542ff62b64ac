#!/usr/bin/env node
import { join } from "node:path";
import { exitAtOnce, exitWith } from "../io/descriptors.js";
import { isRuleFile, loadTableFile, readTableFile } from "../io/tables.js";
import { type Job, transcribeFiles } from "./transcribe-files.js";

// For fst-run-stream.cjs.
export * from "../../runtime/errors.js";

const createStream: Job["createStream"] = (model) =>
  require(join(__dirname, "fst-run-stream.cjs")).createByteStream(model);

async function run([path, ...paths]: string[]): Promise<void> {
  const table = readTableFile(path);
  await transcribeFiles({ model: loadTableFile(path, table), table, paths, createStream });
}

// Loading the code for flags takes longer than a short run, so it is a program of its own. It also takes rule files.
const args = process.argv.slice(2);
if (args.length === 0 || isRuleFile(args[0]) || args.some((arg) => arg.startsWith("-")))
  require(join(__dirname, "fst-run-flags.cjs"));
else run(args).then(exitAtOnce, exitWith);
