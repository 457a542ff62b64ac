import { Worker } from "node:worker_threads";
import { exitWith, writeError } from "./io/descriptors.js";

/**
 * Runs a command on a thread of its own, and ends as it does. A thread that fills its heap ends with an error that can
 * be put in words, where the process would abort.
 */
export function runWatched(program: string | URL, workerData?: Int32Array): void {
  // The command writes to the descriptors itself. Node's streams would make a pipe non-blocking for all who share it.
  const worker = new Worker(program, { argv: process.argv.slice(2), workerData, stdout: true, stderr: true });
  for (const stream of [worker.stdout, worker.stderr]) stream.on("data", (text) => writeError(String(text)));
  worker.on("error", exitWith).on("exit", (status) => {
    process.exitCode ??= status;
  });
}
