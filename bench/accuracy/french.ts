import { french } from "../../scripts/recipes/french.js";
import { compile } from "../../src/compiler/compile.js";
import { percent, printHead, printRow, type Section } from "./report.js";
import { fromTable, score } from "./score.js";

export const frenchSection: Section = (data) => {
  const { source, rules } = french.build(data.entries("fr/lexicon.train.tsv"));
  const { words, wrong, wer } = score(fromTable(compile(source)), data.entries("fr/lexicon.dev.tsv"));
  printHead(`Word error rate on ${words} dev words`, "rules", "WER", "induced rules");
  printRow("recipe", `${percent(wer)} (${wrong.length})`, rules);
};
