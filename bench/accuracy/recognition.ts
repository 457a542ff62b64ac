import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { buildDictionary, type DictionaryOptions, dictionaryEntries } from "../../src/dictionary/build.js";
import { loadModel, train } from "../../src/learn/train.js";
import type { Prediction, Pronouncer } from "../../src/lexicon/pronouncer.js";
import { editDistance } from "../../src/support/edit-distance.js";
import {
  type Dictionary,
  forceAlign,
  isInstalled,
  recognise,
  recordings,
  referenceDictionary,
  wordsByProbability,
} from "./pocketsphinx.js";
import { percent, printHead, printRow, type Section } from "./report.js";

const EXPERT_WORDS = 18_000;
const NBEST = 3;

/** Every dictionary asks for the same variants of the same words. */
function remembering(model: Pronouncer): Pronouncer {
  const known = new Map<string, Prediction>();
  return {
    pronounce: model.pronounce,
    predict(word, options) {
      const prediction = known.get(word) ?? model.predict(word, options);
      known.set(word, prediction);
      return prediction;
    },
  };
}

function experiment(folder: string): void {
  const whole = referenceDictionary();
  const listed = new Set(whole.map(({ word }) => word));
  const words = wordsByProbability().filter((word) => listed.has(word));
  const [inVocabulary, common] = [new Set(words), new Set(words.slice(0, EXPERT_WORDS))];
  const reference = whole.filter(({ word }) => inVocabulary.has(word));
  const expert = whole.filter(({ word }) => common.has(word));

  const model = remembering(loadModel(train(expert, { method: "phrase" }).bytes));
  const vocabulary = words.map((word) => ({ word, count: 1 }));
  const build = (options: DictionaryOptions): Dictionary =>
    dictionaryEntries(buildDictionary(vocabulary, model, { ...options, nbest: NBEST }));
  const auto = build({ kind: "auto" });

  // There is no training speech, so each half of the recordings is recognised with the variants heard in the other.
  const all = recordings();
  const halves = [0, 1].map((half) => all.filter((_, index) => index % 2 === half));
  const heard = halves.map((half) => half.flatMap((recording) => forceAlign(folder, auto, recording))).reverse();
  const spoken = all.flatMap((recording) => recording.words);
  const outside = spoken.filter((word) => !common.has(word));
  console.log(
    `\n${all.length} recordings, ${spoken.length} words, of which ${heard.flat().length} were aligned. ` +
      `Outside the expert's ${common.size} of ${words.length} words: ${outside.length} (${outside.join(", ")}).`,
  );

  const dictionaries: Record<string, (attested: Dictionary) => Dictionary> = {
    reference: () => reference,
    "expert alone": () => expert,
    Auto: () => auto,
    Filtered: (attested) => build({ kind: "filtered", attested }),
    Union: (attested) => build({ kind: "union", expert, attested }),
  };
  printHead("Recognition errors", "dictionary", "variants", "errors", "WER");
  for (const [name, dictionaryFor] of Object.entries(dictionaries)) {
    const byHalf = heard.map(dictionaryFor);
    const errors = halves
      .flatMap((half, index) =>
        recognise(folder, byHalf[index], half).map((found, at) => editDistance(half[at].words, found)),
      )
      .reduce((sum, count) => sum + count, 0);
    const sizes = new Set(byHalf.map(({ length }) => length));
    printRow(name, [...sizes].join(" or "), errors, percent(errors / spoken.length));
  }
}

/** The French paper's small-lexicon experiment, in English. It needs nothing from the data folder. */
export const recognitionSection: Section = () => {
  if (!isInstalled()) {
    console.log("\nSkipped. Install Debian's pocketsphinx, pocketsphinx-en-us and pocketsphinx-testdata.");
    return;
  }
  const folder = mkdtempSync(join(tmpdir(), "rulec-"));
  try {
    experiment(folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
};
