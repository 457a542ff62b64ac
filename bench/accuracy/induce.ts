import type { Data } from "../../scripts/data.js";
import { induce } from "../../src/learn/induce/induce.js";
import { mean, percent, printHead, printRow, type Section } from "./report.js";
import { fromTable, LEXICONS, score, sharedTaskSets } from "./score.js";

const COLUMNS = ["set", "WER", "rules", "table, KB", "seconds"];

/** Prints the row of one set, and gives its word error rate. */
function measureInduction(data: Data, set: string): number {
  const train = data.entries(`${set}.train.tsv`);
  const start = performance.now();
  const induced = induce(train);
  const seconds = (performance.now() - start) / 1000;
  const { wer } = score(fromTable(induced), data.entries(`${set}.dev.tsv`));
  printRow(set, percent(wer), induced.rules, Math.round(induced.bytes.length / 1000), seconds.toFixed(0));
  return wer;
}

export const induceSection: Section = (data) => {
  printHead("Induction with no flags", ...COLUMNS);
  for (const set of LEXICONS) measureInduction(data, set);

  printHead("SIGMORPHON 2020", ...COLUMNS);
  const rates = sharedTaskSets(data).map((set) => measureInduction(data, set));
  printRow(`mean of ${rates.length}`, percent(mean(rates)), "", "", "");
};
