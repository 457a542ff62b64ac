// Compiles english.g2p without its list, and finds the words of CMUdict that the list must have.
import { createAlphabet } from "../../src/compiler/alphabet.js";
import { compileStages } from "../../src/compiler/compile.js";
import { encode, type StageMachine } from "../../src/compiler/encode.js";
import { isError, RuleError } from "../../src/rules/diagnostics/catalogue.js";
import type { RuleSet } from "../../src/rules/model.js";
import { parseRules } from "../../src/rules/parse/parse.js";
import { readRules } from "../shipped.js";
import { toIpa } from "./cmudict.js";
import { type KeyedWord, listableWords, transcribeAll, withKeys } from "./keys.js";
import { fillSkeleton, packSkeleton, type Skeleton } from "./skeleton.js";

/** A key's parts must be settled before it is: `meet`, then `meet‧G`, then all longer ones. */
const ROUNDS = 3;
const roundOf = (key: string): number => Math.min(key.split(/[‧'-]/).length, ROUNDS) - 1;

/** A plural or possessive may have any of its pronunciations, so that it agrees with its stem. Other words need their first. */
const isRight = ({ key, variants }: KeyedWord, output: string): boolean =>
  (/[‧']S$/.test(key) ? variants : variants.slice(0, 1)).some((phones) => toIpa(phones).join("") === output);

export function parseWithoutList(): RuleSet {
  const { source, ...options } = readRules("english.g2p");
  const { ruleSet, diagnostics } = parseRules(source.replace(/^words .*/m, ""), options);
  if (diagnostics.some(isError)) throw new RuleError(diagnostics);
  return ruleSet;
}

export const tableOf = (stages: StageMachine[], ruleSet: RuleSet): Uint8Array =>
  encode(stages, createAlphabet(ruleSet.spelling), ruleSet);

export function deriveSkeleton(): Uint8Array {
  const ruleSet = parseWithoutList();
  const stages = compileStages(ruleSet);
  const tables = stages.map((_, last) => tableOf(stages.slice(0, last + 1), ruleSet)) as Skeleton["tables"];
  const written = stages[1].words ?? [];
  const words = withKeys(tables[0], listableWords()).map((word, index) => ({ ...word, index }));

  // Of two words with one key, the first stands for both, and a written word for all.
  const seen = new Set(written.map(({ word }) => word));
  const open = words.filter(({ key }) => !seen.has(key) && seen.add(key));
  const skeleton = { tables, written, isListed: words.map(() => false) };
  for (let round = 0; round < ROUNDS; round++) {
    const due = open.filter(({ key }) => roundOf(key) === round);
    const outputs = transcribeAll(fillSkeleton(packSkeleton(skeleton)).table, due);
    due.forEach((word, at) => {
      skeleton.isListed[word.index] = !isRight(word, outputs[at]);
    });
  }
  return packSkeleton(skeleton);
}
