// The measure needs some gigabytes of other people's programs, so they are installed when it first runs.
import { execFileSync, spawn } from "node:child_process";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";
import { cacheFolder } from "../../src/cli/cache/folder.js";
import { findPackage } from "../../src/cli/voices/runtime.js";

const KOKORO_JS = "kokoro-js@1.2.1";
const here = (name: string): string => fileURLToPath(new URL(name, import.meta.url));
export const CACHE = join(cacheFolder(), "heard");
const PYTHON = join(CACHE, "python", "bin", "python");

/** Standard output is kept for the results. */
const run = (command: string, ...args: string[]): void =>
  void execFileSync(command, args, { cwd: here("../.."), stdio: ["ignore", 2, 2] });

export function installTools(): void {
  if (!findPackage("kokoro-js")) run("npm", "install", "--no-save", "--ignore-scripts", KOKORO_JS);
  const [wanted, installed] = [here("requirements.txt"), join(CACHE, "python", "requirements.txt")];
  if (existsSync(installed) && readFileSync(installed).equals(readFileSync(wanted))) return;
  console.error(`Installing the recognisers in ${CACHE}. This takes some minutes, and up to 6 GB.`);
  run("python3", "-m", "venv", join(CACHE, "python"));
  run(PYTHON, "-m", "pip", "install", "--quiet", "--requirement", wanted);
  writeFileSync(installed, readFileSync(wanted));
}

export type Recogniser = "wav2vec2" | "whisper";

/** The functions of listener.py. */
export interface Listener {
  hear(path: string, recogniser: Recogniser, language: string): Promise<string>;
  spell(text: string, language: string): Promise<string[]>;
  phonemize(text: string, voice: string): Promise<string[][]>;
  close(): void;
}

export function openListener(): Listener {
  // Idle threads would spin while the voice needs the processor.
  const env = { OMP_WAIT_POLICY: "PASSIVE", ...process.env };
  const python = spawn(PYTHON, [here("listener.py")], { stdio: ["pipe", "pipe", "inherit"], env });
  const answers = createInterface(python.stdout)[Symbol.asyncIterator]();
  const call =
    (name: string) =>
    async (...args: string[]) => {
      python.stdin.write(`${JSON.stringify([name, ...args])}\n`);
      const { done, value } = await answers.next();
      if (done) throw new Error("the recogniser has stopped; its message is above.");
      return JSON.parse(value);
    };
  return { hear: call("hear"), spell: call("spell"), phonemize: call("phonemize"), close: () => python.stdin.end() };
}
