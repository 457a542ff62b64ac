// Gives phones to the spellings that CMUdict lacks, by their parts and by the joint model.
import type { StatisticalModel } from "../../src/learn/models/statistical.js";
import { splitWord } from "../../src/rules/interpret/split.js";
import { createStageRunner } from "../../src/rules/interpret/stage.js";
import type { Rule, RuleSet } from "../../src/rules/model.js";
import type { KnownWord } from "./dictionary.js";
import { hasOneStress, isSayable, outline } from "./phones.js";

export interface Label {
  phones: string[];
  /** The stems that it is made of; none if the model read it. */
  stems: string[];
}

const READINGS = 20;
/** The model's readings share one vote, and a word's parts have this much. It was chosen on held-out words of CMUdict. */
const VOTE_OF_PARTS = 0.6;

/** Gives a function that takes the phones of pieces through the stages that join them. */
function createJoiner({ stages, spelling }: RuleSet): (phones: string[]) => string[] {
  const joining = stages.filter(({ name }) => name === "stress" || name === "joints");
  const runners = joining.map((stage) => createStageRunner(stage, spelling));
  return (phones) =>
    runners.reduce(
      (input, run) =>
        run(input.map((text) => ({ text, isPhone: true }))).flatMap((step) => step.phones ?? step.letters),
      phones,
    );
}

/** Readings that differ only in weak vowels vote together, and the first of them stands for all. */
function vote(word: string, model: StatisticalModel, byParts?: Label): Label | undefined {
  const readings = model.predict(word, { nbest: READINGS }).pronunciations.filter(({ phones }) => isSayable(phones));
  const total = readings.reduce((sum, { probability }) => sum + probability, 0);
  const tally = new Map(byParts && [[outline(byParts.phones), { label: byParts, votes: VOTE_OF_PARTS }]]);
  for (const { phones, probability } of readings) {
    const own = tally.get(outline(phones)) ?? { label: { phones, stems: [] }, votes: 0 };
    tally.set(outline(phones), { ...own, votes: own.votes + probability / total });
  }
  return [...tally.values()].sort((a, b) => b.votes - a.votes)[0]?.label;
}

/** `spellings` has the shortest first, so that each word can be a stem of those after it. */
export function labelSpellings(
  spellings: string[],
  known: KnownWord[],
  ruleSet: RuleSet,
  model: StatisticalModel,
): Map<string, Label> {
  const { affixes, shortestStem } = ruleSet.stages.flatMap(({ parts }) => parts ?? [])[0];
  const join = createJoiner(ruleSet);
  const inDictionary = new Map(known.map(({ word, variants }) => [word, variants[0]]));
  const stems = new Map<string, Rule>();
  const addStem = (word: string, phones: string[]): void => {
    if (word.length >= shortestStem && hasOneStress(phones)) stems.set(word, { word, phones } as Rule);
  };
  // Names are left out, since they would split many words by chance.
  for (const word of spellings) addStem(word, inDictionary.get(word) ?? []);

  const labels = new Map<string, Label>();
  for (const word of spellings.filter((one) => !inDictionary.has(one))) {
    const pieces = splitWord({ affixes, stems }, word)?.map(({ rule }) => rule);
    const byParts = pieces && {
      phones: join(pieces.flatMap(({ phones }) => phones)),
      stems: pieces.filter(({ role }) => !role).map((stem) => stem.word as string),
    };
    // An inflected form must agree with its stem, whatever the model says.
    const isInflected =
      byParts?.stems.length === 1 && !pieces?.[0].role && /(s|ed|ing)$/.test(pieces?.at(-1)?.word ?? "");
    const label = isInflected ? byParts : vote(word, model, byParts);
    if (label) labels.set(word, label);
    if (label) addStem(word, label.phones);
  }
  return labels;
}
