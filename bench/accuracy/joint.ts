import { readFileSync, writeFileSync } from "node:fs";
import type { Data } from "../../scripts/data.js";
import { evaluate } from "../../src/evaluate/evaluate.js";
import { splitEntries } from "../../src/evaluate/split.js";
import { jointModel } from "../../src/learn/models/joint/joint.js";
import { type JointOptions, trainJoint } from "../../src/learn/models/joint/train.js";
import { loadModel, train } from "../../src/learn/train.js";
import { type Entry, groupByWord } from "../../src/lexicon/entry.js";
import type { Pronouncer } from "../../src/lexicon/pronouncer.js";
import { lineChart } from "../chart.js";
import { inRepository } from "../words.js";
import { mean, percent, printHead, printRow, type Section } from "./report.js";
import { LEXICONS, score, sharedTaskSets } from "./score.js";

const modelFor = (data: Data, set: string, options: JointOptions = {}): Pronouncer =>
  loadModel(train(data.entries(`${set}.train.tsv`), { method: "joint", ...options }).bytes);

/** A word counts as right if any of three pronunciations is. */
function bestOfThree(model: Pronouncer, entries: Entry[]): number {
  const words = [...groupByWord(entries).values()];
  const isWrong = (variants: Entry[]): boolean =>
    model
      .predict(variants[0].word, { nbest: 3 })
      .pronunciations.every(({ phones }) => score({ pronounce: () => phones }, variants).wer > 0);
  return words.filter(isWrong).length / words.length;
}

export const jointSection: Section = (data) => {
  const rates = (set: string): number[] => {
    const [model, dev] = [modelFor(data, set), data.entries(`${set}.dev.tsv`)];
    return [score(model, dev).wer, bestOfThree(model, dev)];
  };
  printHead("The joint-sequence model with no flags", "set", "WER", "best of three");
  for (const set of LEXICONS) printRow(set, ...rates(set).map(percent));
  const task = sharedTaskSets(data).map(rates);
  printRow(
    `SIGMORPHON 2020, mean of ${task.length}`,
    ...[0, 1].map((column) => percent(mean(task.map((row) => row[column])))),
  );
};

const VARIANTS: Record<string, JointOptions> = {
  "--evidence none": { evidence: [] },
  "--evidence none --alignment many": { evidence: [], alignment: "many" },
  "--evidence backward": { evidence: ["backward"] },
  "--evidence backward,letters": {},
  "--evidence backward,letters --alignment many": { alignment: "many" },
  "--evidence backward,letters,rules": { evidence: ["backward", "letters", "rules"] },
};

export const evidenceSection: Section = (data) => {
  const sets = LEXICONS.slice(0, 2);
  printHead("What each addition gives", "flags", ...sets);
  for (const [flags, options] of Object.entries(VARIANTS)) {
    printRow(
      `\`${flags}\``,
      ...sets.map((set) => percent(score(modelFor(data, set, options), data.entries(`${set}.dev.tsv`)).wer)),
    );
  }
};

const ORDERS = [2, 3, 4, 5, 6, 7, 8];

/** The Portuguese paper's experiment. It also draws docs/orders.svg. */
export const ordersSection: Section = (data) => {
  const folds = [...splitEntries(data.entries("pt/lexicon.train.tsv"), { kind: "folds", folds: 5 })];
  const [plain, marked] = [undefined, readFileSync(inRepository("compiled/portuguese-stress.fst"))].map(
    (preprocess) => {
      const byFold = folds.map((fold) => {
        const { data: trained } = trainJoint(fold.train, { evidence: [], order: 2, preprocess });
        return ORDERS.map((order) => evaluate(jointModel({ ...trained, order }), fold.test));
      });
      const average = (rate: "wer" | "per"): number[] =>
        ORDERS.map((_, index) => mean(byFold.map((fold) => fold[index][rate].rate)));
      return { wer: average("wer"), per: average("per") };
    },
  );
  const series = { WER: plain.wer, "WER, stress marked": marked.wer, PER: plain.per, "PER, stress marked": marked.per };
  printHead("Portuguese in five folds", "order", ...Object.keys(series));
  for (const [index, order] of ORDERS.entries())
    printRow(order, ...Object.values(series).map((rates) => percent(rates[index])));
  writeFileSync(
    inRepository("docs/orders.svg"),
    lineChart("Portuguese error rates in per cent, by n-gram order", ORDERS, series),
  );
};
