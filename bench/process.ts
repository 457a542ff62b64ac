import { spawnSync } from "node:child_process";
import { closeSync, openSync } from "node:fs";

export interface Measurement {
  seconds: number;
  peakMegabytes: number;
}

const SLOW_SECONDS = 3;

export const isInstalled = (command: string): boolean => spawnSync("which", [command]).status === 0;

/** Runs a whole process from a file to the null device, under GNU time. Keeps the median of `runs`, or one slow run. */
export function measure(command: string[], inputFile: string, runs = 3): Measurement {
  const once = (): Measurement => {
    const input = openSync(inputFile, "r");
    const start = performance.now();
    const { status, stderr } = spawnSync("time", ["-f", "%M", ...command], {
      stdio: [input, "ignore", "pipe"],
      encoding: "utf8",
      // Settings such as NODE_EXTRA_CA_CERTS slow every start of Node, and would hide our share of it.
      env: Object.fromEntries(Object.entries(process.env).filter(([name]) => !name.startsWith("NODE_"))),
    });
    const seconds = (performance.now() - start) / 1000;
    closeSync(input);
    if (status !== 0) throw new Error(`${command.join(" ")} failed, or GNU time is not installed: ${stderr}`);
    return { seconds, peakMegabytes: Number(stderr.trim().split("\n").at(-1)) / 1024 };
  };
  const first = once();
  if (first.seconds > SLOW_SECONDS) return first;
  return [first, ...Array.from({ length: runs - 1 }, once)].sort((a, b) => a.seconds - b.seconds)[runs >> 1];
}

/** Each command's median time, in ms. They run in turn, so that a change in the machine's load meets all alike. */
export function startTimes(commands: string[][], inputFile: string, rounds: number): number[] {
  const times = Array.from({ length: rounds }, () => commands.map((command) => measure(command, inputFile, 1).seconds));
  return commands.map((_, side) => 1000 * times.map((round) => round[side]).sort((a, b) => a - b)[rounds >> 1]);
}
