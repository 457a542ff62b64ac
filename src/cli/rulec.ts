#!/usr/bin/env node
// The command runs on a thread of its own, and this one watches it. A thread that fills its heap ends with an error that
// can be put in words, where the process would abort. And this thread is free to answer Ctrl-C during synchronous work.
import { Worker } from "node:worker_threads";
import { watchInterrupts } from "./interrupts.js";
import { exitWith, writeError } from "./io/descriptors.js";

const commands = new URL("rulec-commands.cjs", import.meta.url);
const argv = process.argv.slice(2);

// Help is wrapped to the terminal, whose width only this thread knows.
if (argv.length === 0 || argv[0] === "help" || ["--help", "-h"].includes(argv[argv.length - 1])) import(commands.href);
else {
  // The command writes to the descriptors itself. Node's streams would make a pipe non-blocking for all who share it.
  const worker = new Worker(commands, { argv, workerData: watchInterrupts(), stdout: true, stderr: true });
  for (const stream of [worker.stdout, worker.stderr]) stream.on("data", (text) => writeError(String(text)));
  worker.on("error", exitWith).on("exit", (status) => {
    process.exitCode ??= status;
  });
}
