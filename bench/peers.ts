// Usage: npm run bench:peers [-- TEXT]. Times every tool on the same Greek words, one a line, and draws docs/speed.svg.
import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { createByteStream, load } from "rulec/runtime";
import { dotChart } from "./chart.js";
import { FST_RUN, GREEK, prepareTools } from "./peers/tools.js";
import { measure, startTimes } from "./process.js";
import { createScratch, printTable } from "./scratch.js";
import { greekWords, inRepository, repeatTo } from "./words.js";

/** A process of the C walker gives the best of this many, since its first run is cold. */
const WARM_RUNS = "2";
const RUNS_IN_MEMORY = 20;
const STARTS = 21;

const scratch = createScratch();
const words = greekWords(process.argv[2]);
const tools = prepareTools(scratch);
const greek = load(readFileSync(GREEK));

function wholeProcesses(): void {
  const results = tools.map(({ name, runs, command, megabytes }) => {
    const input = repeatTo(words, megabytes);
    const { seconds, peakMegabytes } = measure(command, scratch("words.txt", input), megabytes > 20 ? 3 : 1);
    return { name, runs, megabytes: input.length / 1e6, rate: input.length / 1e6 / seconds, peakMegabytes };
  });
  printTable(
    ["tool", "what it runs", "input, MB", "MB/s", "fst-run is faster by", "peak memory, MB"],
    results.map(({ name, runs, megabytes, rate, peakMegabytes }) => [
      name,
      runs,
      megabytes,
      rate,
      results[0].rate / rate,
      peakMegabytes,
    ]),
  );
  const dots = results.map(({ name, rate }) => ({ name, value: rate, isOurs: name.startsWith("fst-run") }));
  writeFileSync(inRepository("docs/speed.svg"), dotChart("Greek words to phones, MB a second (logarithmic)", dots));
}

function oneThread(): void {
  const walker = tools.find(({ name }) => name === "C walker")?.command;
  if (!walker) return;
  const input = repeatTo(words, 8);
  const inC = (...args: string[]): string =>
    execFileSync(walker[0], [GREEK, ...args], { input, encoding: "utf8", maxBuffer: 1 << 28 });
  if (inC() !== greek.transcribe(input.toString())) throw new Error("the C walker gives another result");
  const streamRate = (wasm: boolean): (() => number) => {
    const stream = createByteStream(greek, { wasm });
    return () => {
      const start = performance.now();
      stream.pushTo(input, () => {});
      return input.length / 1e3 / (performance.now() - start);
    };
  };
  const walkers = Object.entries({
    "C walker, three lanes": () => Number(inC(WARM_RUNS, "lanes")),
    "byte stream, three lanes": streamRate(true),
    "C walker, one lane": () => Number(inC(WARM_RUNS)),
    "byte stream without WebAssembly, one lane": streamRate(false),
  });
  // They take turns, since a machine's speed drifts.
  const rounds = Array.from({ length: RUNS_IN_MEMORY }, () => walkers.map(([, run]) => run()));
  const rates = walkers.map(([name], index) => [name, Math.max(...rounds.map((round) => round[index]))] as const);
  printTable(
    ["in memory, one thread", "MB/s", "against C in three lanes"],
    rates.map(([name, rate]) => [name, rate, rate / rates[0][1]]),
  );
}

function growth(): void {
  const line = words.join(" ");
  const kinds = { "words, one a line": words, "one line": [line], "one line, decomposed": [line.normalize("NFD")] };
  const rows = Object.entries(kinds).map(([kind, lines]) => [
    kind,
    ...[2, 20].map((megabytes) => {
      const input = repeatTo(lines, megabytes);
      if (lines.length === 1) for (let at = input.indexOf(10); at >= 0; at = input.indexOf(10, at)) input[at] = 32;
      const { seconds, peakMegabytes } = measure(FST_RUN, scratch("words.txt", input), 1);
      return `${seconds.toFixed(2)} s, ${peakMegabytes.toFixed(0)} MB`;
    }),
  ]);
  printTable(["fst-run on", "2 MB", "20 MB"], rows);
}

function start(): void {
  const word = scratch("word.txt", "καλημέρα\n");
  const [bare, ours] = startTimes([["node", "-e", "0"], FST_RUN], word, STARTS);
  printTable(["node -e 0, ms", "fst-run on one word, ms", "ratio"], [[bare, ours, ours / bare]]);
}

for (const section of [start, wholeProcesses, oneThread, growth]) section();
