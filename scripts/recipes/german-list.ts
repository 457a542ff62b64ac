// Finds the words that the German table must list: the stems that no others make, and each word that would come out wrong.
import { createAlphabet } from "../../src/compiler/alphabet.js";
import { compileStages } from "../../src/compiler/compile.js";
import { encode } from "../../src/compiler/encode.js";
import type { Entry } from "../../src/lexicon/entry.js";
import type { RuleSet } from "../../src/rules/model.js";
import { load } from "../../src/runtime/model.js";
import { detail, join, toStem } from "./german-phones.js";
import type { Splitter } from "./german-splitter.js";
import { type Chosen, phonesOf, type Stems } from "./german-stems.js";

/** Words of over so many letters are settled together. */
const LONG_WORD = 12;

/** The stems that other words need, and those that shorter ones do not already give. */
export function withoutCompounds({ stems, useful }: Chosen, written: Stems, split: Splitter): Stems {
  const kept: Stems = new Map();
  for (const [spelling, phones] of [...stems].sort(([a], [b]) => a.length - b.length)) {
    const cuts = split(spelling, (piece) => written.get(piece) ?? kept.get(piece));
    const isMade = cuts && detail(join(phonesOf(cuts))) === detail(join(phones));
    // Without türkisch, türkischen would be Türkis and -chen.
    const guards = spelling.endsWith("isch");
    if (!isMade || guards || useful.has(spelling)) kept.set(spelling, phones);
  }
  return kept;
}

/** Adds these words as their parts give them. That spares running text most searches for parts. */
export function withReadyMade(list: Stems, words: string[], written: Stems, split: Splitter): Stems {
  const longer = new Map(list);
  for (const word of words.toSorted((a, b) => a.length - b.length)) {
    const cuts = !list.has(word) && split(word, (piece) => written.get(piece) ?? longer.get(piece));
    if (cuts) longer.set(word, phonesOf(cuts));
  }
  return longer;
}

/** Gives a function that tells which entries the table gets wrong with a list. A list changes no state, so rules are compiled once. */
function createChecker(ruleSet: RuleSet) {
  const stages = compileStages(ruleSet);
  return (entries: Entry[], list: Stems): Entry[] => {
    const words = stages[0].words?.concat([...list].map(([word, phones]) => ({ word, phones })));
    const model = load(encode(stages.with(0, { ...stages[0], words }), createAlphabet(ruleSet.spelling), ruleSet));
    const lines = model.transcribe(entries.map(({ word }) => word).join("\n")).split("\n");
    return entries.filter(({ phones }, at) => detail([lines[at]]) !== detail(phones));
  };
}

/** Adds to the list each wanted word that the table gets wrong. A new stem may spoil longer words, so the shortest go first. */
export function mendList(ruleSet: RuleSet, list: Stems, wanted: Entry[]): Stems {
  const findWrong = createChecker(ruleSet);
  const mended = new Map(list);
  const settled = new Set<string>();
  for (let longest = 4; ; longest += 2) {
    const wrong = findWrong(wanted, mended).filter(({ word }) => !settled.has(word));
    if (wrong.length === 0) return mended;
    for (const { word, phones } of wrong.filter(({ word }) => word.length <= longest || longest > LONG_WORD)) {
      mended.set(word, toStem(word, phones));
      settled.add(word);
    }
  }
}
