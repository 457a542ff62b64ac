import { readdirSync } from "node:fs";
import { join } from "node:path";
import type { Data } from "../../scripts/data.js";
import { induce } from "../../src/learn/induce.js";
import { tableInfo } from "../../src/runtime/info.js";
import { load } from "../../src/runtime/model.js";
import { percent, printHead, printRow, type Section } from "./report.js";
import { fromTable, LEXICONS, score } from "./score.js";

const SHARED_TASK = "sigmorphon2020";
const COLUMNS = ["set", "WER", "rules", "states", "seconds"];

/** Prints the row of one set, and gives its word error rate. */
export function measureInduction(data: Data, set: string): number {
  const train = data.entries(`${set}.train.tsv`);
  const start = performance.now();
  const induced = induce(train);
  const seconds = (performance.now() - start) / 1000;
  const { wer } = score(fromTable(induced), data.entries(`${set}.dev.tsv`));
  printRow(set, percent(wer), induced.rules, tableInfo(load(induced.bytes)).states, seconds.toFixed(0));
  return wer;
}

export const induceSection: Section = (data) => {
  printHead("Induction with no flags", ...COLUMNS);
  for (const set of LEXICONS) measureInduction(data, set);

  printHead("SIGMORPHON 2020", ...COLUMNS);
  const rates = readdirSync(join(data.folder, SHARED_TASK))
    .filter((file) => file.endsWith(".train.tsv"))
    .sort()
    .map((file) => measureInduction(data, `${SHARED_TASK}/${file.replace(".train.tsv", "")}`));
  printRow(`mean of ${rates.length}`, percent(rates.reduce((sum, rate) => sum + rate, 0) / rates.length), "", "", "");
};
