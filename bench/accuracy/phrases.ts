import type { Data } from "../../scripts/data.js";
import { evaluate } from "../../src/evaluate/evaluate.js";
import { CRITERIA } from "../../src/learn/models/phrase/criteria.js";
import { REPRESENTATIONS } from "../../src/learn/models/phrase/groups.js";
import { loadModel, type TrainOptions, train } from "../../src/learn/train.js";
import { type Entry, groupByWord } from "../../src/lexicon/entry.js";
import { marksLiaison } from "./liaison.js";
import { percent, printHead, printRow, type Section } from "./report.js";
import { readRhapsodie } from "./rhapsodie.js";

const HOLD_OUT_EVERY = 5;

const METHODS: [name: string, options: TrainOptions][] = [
  ...CRITERIA.flatMap((criterion) =>
    REPRESENTATIONS.map((representation): [string, TrainOptions] => [
      `${criterion}, ${representation}`,
      { method: "phrase", criterion, representation, evidence: [] },
    ]),
  ),
  ["our default", { method: "phrase" }],
  ["joint-sequence", { method: "joint" }],
];

/** A phrase has liaison if any of its variants does. It is then scored against those variants alone. */
function printTable<T extends Entry>(title: string, training: T[], test: T[], hasLiaison: (entry: T) => boolean): void {
  const sets = [test, test.filter(hasLiaison)];
  const [all, linked] = sets.map((entries) => groupByWord(entries).size);
  printHead(
    `${title}: ${training.length} entries to learn, ${all} phrases to score, ${linked} with liaison`,
    ...["model", "phone errors", "word errors", "liaison: phone errors", "liaison: word errors"],
  );
  for (const [name, options] of METHODS) {
    const model = loadModel(train(training, options).bytes);
    const scores = sets.map((entries) => evaluate(model, entries, { ignoreStress: true }));
    printRow(
      name,
      ...scores.flatMap(({ per, wer, wrongWords }) => [percent(per.rate), `${percent(wer.rate)} (${wrongWords})`]),
    );
  }
}

function printWiktionary(data: Data): void {
  const dev = "fr/phrases.dev.tsv";
  const lines = data.text(dev).split("\n");
  printTable("fr/phrases", data.entries("fr/phrases.train.tsv"), data.entries(dev), ({ word, line }) =>
    marksLiaison(word, lines[line - 1].split("\t")[1]),
  );
}

function printRhapsodie(data: Data): void {
  const file = "fr/rhapsodie.tsv";
  const { sentences, groups, dropped } = readRhapsodie(data.text(file), file);
  printHead(`Dropped from the ${sentences} sentences of Rhapsodie`, "reason", "sentences");
  for (const [reason, count] of dropped) printRow(reason, count);

  const recordings = [...new Set(groups.map(({ recording }) => recording))].sort();
  const held = new Set(recordings.filter((_, index) => (index + 1) % HOLD_OUT_EVERY === 0));
  printTable(
    `Rhapsodie, ${held.size} of ${recordings.length} recordings held out`,
    groups.filter(({ recording }) => !held.has(recording)),
    groups.filter(({ recording }) => held.has(recording)),
    ({ hasLiaison }) => hasLiaison,
  );
}

/**
 * The French paper's Table 2, scored on phones rather than through a recogniser. A whole phrase is one word. Short
 * groups of Rhapsodie, such as `euh`, occur on both sides of its split.
 */
export const phrasesSection: Section = (data) => {
  printWiktionary(data);
  printRhapsodie(data);
};
