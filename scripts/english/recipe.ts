// Makes the generated parts of english.g2p: the contexts of homographs, the rules for stress and letters, and the list.
import { loadModel, train } from "../../src/index.js";
import type { RuleSet } from "../../src/rules/model.js";
import type { Data } from "../data.js";
import { chooseVariants, listableWords } from "./dictionary.js";
import { findStresses, induceEndings } from "./endings.js";
import { induceContexts, readSentences, SECOND_READING } from "./homographs.js";
import { labelSpellings } from "./labels.js";
import { induceLetters } from "./letters.js";
import { findList } from "./list.js";
import { hasOneStress } from "./phones.js";
import { parseWithoutList } from "./reader.js";
import { readSpellings } from "./spellings.js";
import { writeGenerated, writeListAndTable } from "./write.js";

const CREDIT = "From CMUdict and from model-labelled words of SCOWL; their licences are in rules/english.";

const parseWritten = (): RuleSet => parseWithoutList("english/english.g2p", "english/lookup.g2p");

function induceHomographs(data: Data, { stages, classes }: RuleSet): string[] {
  const { train: sentences } = readSentences(data.text("en/homographs.train.tsv"));
  const written = new Map(stages[1].words.map(({ word, phones }) => [word, phones.join("")]));
  const readingsOf = (word: string): string[] => ["", SECOND_READING].flatMap((mark) => written.get(word + mark) ?? []);
  const heading = `// Induced from ${sentences.length} sentences. After each rule: how many more it made right.`;
  return [heading, "allow ties", "", ...induceContexts(sentences, classes, readingsOf)];
}

export function induceEnglish(data: Data): void {
  const written = parseWritten();
  const credit = "From the Wikipedia Homograph Data of Gorman, Mazovetskiy and Nikolaev (Google); Apache 2.0.";
  writeGenerated("english", "homographs", credit, induceHomographs(data, written));

  const known = chooseVariants(listableWords(), data.entries("en/britfone.all.tsv"));
  const plain = known
    .map(({ word, variants: [phones] }) => ({ word, phones }))
    .filter(({ word, phones }) => /^[a-z]+$/.test(word) && hasOneStress(phones));
  const spellings = readSpellings();
  const model = loadModel(train(plain, { method: "joint" }).bytes);
  const labels = labelSpellings(spellings.american, known, written, model);

  const read = [...labels]
    .filter(([, { stems }]) => stems.length === 0)
    .map(([word, { phones }]) => ({ word, phones }));
  const stressed = findStresses([...plain, ...read]);
  writeGenerated("english", "endings", CREDIT, ["// After each rule: an example.", ...induceEndings(stressed)]);
  writeGenerated("english", "letters", CREDIT, [
    "// After each rule: how often it is right, and an example.",
    ...induceLetters(stressed),
  ]);

  writeListAndTable("english", findList(parseWritten(), known, labels, spellings));
}
