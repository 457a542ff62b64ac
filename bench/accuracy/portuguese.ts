import { portuguese, portugueseStress } from "../../scripts/recipes/portuguese.js";
import { compile } from "../../src/compiler/compile.js";
import { judgeStress } from "./portuguese-stress.js";
import { percent, printHead, printRow, type Section } from "./report.js";
import { fromTable, score } from "./score.js";

export const portugueseSection: Section = (data) => {
  const verdicts = judgeStress(fromTable(compile(portugueseStress())), data.text("pt/stress.txt"));
  printHead("Stress in words of two or more syllables", "the listed stress has", "words", "right", "share");
  const ways = {
    "a mark": verdicts.filter(({ marks }) => marks.includes(true)),
    "the last mark": verdicts.filter(({ marks }) => marks.at(-1)),
    "the only mark": verdicts.filter(({ marks }) => marks.length === 1 && marks[0]),
  };
  for (const [way, { length }] of Object.entries(ways)) {
    printRow(way, verdicts.length, length, percent(length / verdicts.length));
  }

  const { source, rules } = portuguese.build(data.entries("pt/lexicon.train.tsv"));
  const { words, wrong, wer } = score(fromTable(compile(source)), data.entries("pt/lexicon.dev.tsv"));
  printHead(`Word error rate on ${words} dev words`, "rules", "WER", "induced rules");
  printRow("recipe", `${percent(wer)} (${wrong.length})`, rules);
};
