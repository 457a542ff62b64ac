import { spawn } from "node:child_process";
import { createInterface } from "node:readline";
import { onTestFinished } from "vitest";
import { RULEC } from "./commands.js";

/** Runs `rulec workbench` until the test ends, and gives the address that it prints. */
export async function startWorkbench(folder, ...args) {
  const child = spawn(process.execPath, [RULEC, "workbench", ...args], { cwd: folder });
  onTestFinished(() => void child.kill());
  for await (const url of createInterface(child.stdout)) return { url, child };
  throw new Error(`the workbench ended: ${Buffer.concat(await child.stderr.toArray())}`);
}
