// Usage: npm run bench:peers [-- TEXT]. Times every tool on the same Greek words, one a line, and draws docs/speed.svg.
// The peers come from Debian's foma, hfst, icu-devtools and libespeak-ng-dev.
import { writeFileSync } from "node:fs";
import { dotChart } from "./chart.js";
import { prepareTools } from "./peers/tools.js";
import { measure } from "./process.js";
import { createScratch, printTable } from "./scratch.js";
import { firstLines, greekWords, inRepository } from "./words.js";

const scratch = createScratch();
const words = greekWords(process.argv[2]);

const results = prepareTools(scratch).map(({ name, runs, command, megabytes }) => {
  const input = firstLines(words, megabytes);
  const { seconds, peakMegabytes } = measure(command, scratch("words.txt", input));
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
const dots = results.map(({ name, rate }) => ({ name, value: rate, isOurs: /^(fst|rulec)-run/.test(name) }));
writeFileSync(inRepository("docs/speed.svg"), dotChart("Greek words to phones, MB a second (logarithmic)", dots));
