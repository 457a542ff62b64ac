import type { Pronunciation } from "../../../lexicon/pronouncer.js";
import { createLetterCutter, createLetterFinder } from "../../letters.js";
import { escapeToken, writeArpa } from "../arpa.js";
import { type ModelData, readModelData, writeModelData } from "../data.js";
import { checkModel, isInteger } from "../file.js";
import { type Beam, rank } from "../ranking.js";
import { describeModel, type StatisticalModel, statisticalModel } from "../statistical.js";
import { Decoder, MAX_REORDERING, PHRASE_FEATURES } from "./decoder.js";
import { cutGroups, markPauses, REPRESENTATIONS, type Representation } from "./groups.js";

export interface PhraseData extends ModelData {
  representation: Representation;
  reordering: number;
}

export function writePhrase(data: PhraseData): Uint8Array {
  const settings = { method: "phrase", representation: data.representation, reordering: data.reordering };
  return writeModelData(data, settings);
}

export function readPhrase(description: Record<string, unknown>, arrays: ArrayLike<number>[]): PhraseData {
  const { reordering } = description;
  const representation = REPRESENTATIONS.find((name) => name === description.representation);
  checkModel(representation !== undefined && isInteger(reordering, 0, MAX_REORDERING));
  return { ...readModelData(description, arrays, PHRASE_FEATURES.length), representation, reordering };
}

const beamFor = (count: number): Beam =>
  count === 1 ? { width: 6, margin: 5 } : { width: 8 + 4 * count, margin: 10 + count };

/** The likeliest ways to say one group after another. */
function inSequence(first: Pronunciation[], second: Pronunciation[], width: number): Pronunciation[] {
  const distinct = new Map<string, Pronunciation>();
  for (const [index, a] of first.entries()) {
    // What has more than `width` likelier pairs above and beside it cannot be among the best.
    for (const b of second.slice(0, Math.ceil(width / (index + 1)))) {
      const phones = [...a.phones, ...b.phones];
      const wordStarts = [...a.wordStarts, ...[0, ...b.wordStarts].map((start) => start + a.phones.length)];
      const joined = distinct.get(phones.join(" ")) ?? { phones, wordStarts, probability: 0 };
      joined.probability += a.probability * b.probability;
      distinct.set(phones.join(" "), joined);
    }
  }
  return [...distinct.values()].sort((a, b) => b.probability - a.probability).slice(0, width);
}

export function phraseModel(data: PhraseData): StatisticalModel {
  const { representation, reordering, weights } = data;
  const decoder = new Decoder(data, reordering);
  const cut = createLetterCutter(data);
  const findLetters = createLetterFinder(data);
  return statisticalModel({
    info: { ...describeModel("phrase", data, PHRASE_FEATURES), representation, reordering },
    rank(phrase, count, unknown) {
      const numbers = findLetters(markPauses(cut(phrase)), unknown);
      const ranked = cutGroups(numbers, (letter) => letter === 0, 0, representation).map((group) =>
        rank(decoder.decode(group, weights, beamFor(count)), weights),
      );
      return ranked.length > 0 ? ranked.reduce((first, second) => inSequence(first, second, count)) : [];
    },
    arpa: () =>
      writeArpa(
        decoder.phoneModel,
        decoder.table.phones.names.map((phone) => (phone === " " ? "|" : escapeToken(phone))),
      ),
  });
}
