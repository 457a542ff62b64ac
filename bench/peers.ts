// Usage: npm run bench:peers [-- TEXT]. Times whole processes on the same Greek words, one a line.
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { isInstalled, measure } from "./process.js";
import { greekWords, inRepository, repeatTo } from "./words.js";

const folder = mkdtempSync(join(tmpdir(), "rulec-bench-"));
process.on("exit", () => rmSync(folder, { recursive: true }));
const words = greekWords(process.argv[2]);
const fomaTable = join(folder, "greek.foma.bin");
if (isInstalled("foma")) {
  execFileSync("foma", [
    "-e",
    `source ${inRepository("bench/peers/greek.foma")}`,
    "-e",
    `save stack ${fomaTable}`,
    "-s",
  ]);
}

// Slower tools get fewer repeats of the same words.
const peers: [name: string, command: string[], megabytes: number][] = [
  ["fst-run", ["node", inRepository("dist/fst-run.cjs"), inRepository("compiled/greek.fst")], 200],
  ["flookup", ["flookup", "-i", "-x", fomaTable], 20],
  ["espeak-ng", ["espeak-ng", "-q", "-v", "el", "--ipa"], 0.1],
];

const rates = new Map<string, number>();
for (const [name, command, megabytes] of peers) {
  if (!isInstalled(command[0])) {
    console.log(`${name.padEnd(12)}not installed`);
    continue;
  }
  const input = repeatTo(words, megabytes);
  writeFileSync(join(folder, "words.txt"), input);
  const { seconds, peakMegabytes } = measure(command, join(folder, "words.txt"));
  const rate = input.length / 1e6 / seconds;
  rates.set(name, rate);
  const ratio = ((rates.get("fst-run") as number) / rate).toFixed(1);
  console.log(
    `${name.padEnd(12)}${(input.length / 1e6).toFixed(1)} MB in ${seconds.toFixed(2)} s, ${rate.toPrecision(3)} MB/s, ` +
      `peak ${peakMegabytes.toFixed(0)} MB; fst-run is ${ratio} times as fast`,
  );
}
