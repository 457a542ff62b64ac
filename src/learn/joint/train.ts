import { type Entry, groupByWord, type Skipped } from "../../lexicon/entry.js";
import { alignByEm } from "../align-em.js";
import type { AlignedEntry, Progress } from "../alignment.js";
import { LearningError } from "../errors.js";
import { induce } from "../induce.js";
import { Classifier, type Example } from "../models/classifier.js";
import { createLetterCutter, type Lettering, shouldDecompose } from "../models/letters.js";
import { estimateNgrams, joinSequences, NgramScorer } from "../models/ngram.js";
import { Symbols } from "../symbols.js";
import { choicesOf, classifierOf, type JointData, type NumberedGraphone } from "./model.js";
import { JointSearch } from "./search.js";
import { tuneWeights } from "./tune.js";

export const ALIGNMENTS = ["1-01", "many"] as const;
export const EVIDENCE = ["backward", "letters", "rules"] as const;

export interface JointOptions {
  /** `1-01`, the default, gives each letter no phone, one, or a compound. `many` also joins two letters. */
  alignment?: (typeof ALIGNMENTS)[number];
  /** By default it is chosen on held-out words. */
  order?: number;
  /** What is weighed beside the n-gram model; by default `backward` and `letters`. None is the published model. */
  evidence?: (typeof EVIDENCE)[number][];
  /** A table that rewrites each word first. */
  preprocess?: Uint8Array;
  progress?: Progress;
}

const ORDERS = [4, 6, 8];
const ORDER_WHEN_FEW = 6;
const MIN_WORDS_TO_TUNE = 300;
const MAX_HELD_OUT = 2000;
const HOLD_OUT_EVERY = 8;
const TUNING_BEAM = { width: 16, margin: 10 };

interface Word {
  entries: AlignedEntry[];
  /** The graphones of each variant. */
  sequences: number[][];
}

/** Numbers letters and graphones. Each letter gets a graphone of its own, if need be a silent one. */
function numberGraphones(
  aligned: AlignedEntry[],
  lettersOf: (word: string) => string[],
): { words: Word[] } & Pick<JointData, "letters" | "graphones"> {
  const letters = new Symbols([" "]);
  const found = new Map<string, NumberedGraphone & { count: number; id: number }>();
  const note = (own: number[], phones: string[]): { count: number; id: number } => {
    const key = `${own} ${phones.join(" ")}`;
    const graphone = found.get(key) ?? { letters: own, phones, count: 0, id: 0 };
    found.set(key, graphone);
    graphone.count++;
    return graphone;
  };
  const groups = [...groupByWord(aligned).values()].map((entries) => {
    const spelled = lettersOf(entries[0].word);
    const variants = entries.map(({ graphones }) => {
      let at = 0;
      return graphones.map(({ letters: text, phones }) => {
        const own = spelled.slice(at, at + (spelled[at] === text ? 1 : 2));
        at += own.length;
        return note(own.map(letters.id), phones);
      });
    });
    return { entries, variants };
  });
  const alone = new Set([...found.values()].flatMap(({ letters: own }) => (own.length === 1 ? own : [])));
  for (let letter = 1; letter < letters.names.length; letter++) if (!alone.has(letter)) note([letter], []);
  const sorted = [...found.values()].sort((a, b) => b.count - a.count);
  sorted.forEach((graphone, index) => {
    graphone.id = index + 1;
  });
  return {
    letters: letters.names,
    graphones: [{ letters: [0], phones: [] }, ...sorted.map(({ letters: own, phones }) => ({ letters: own, phones }))],
    words: groups.map(({ entries, variants }) => ({
      entries,
      sequences: variants.map((variant) => variant.map(({ id }) => id)),
    })),
  };
}

const textOf = (words: Word[]): Int32Array => joinSequences(words.flatMap(({ sequences }) => sequences));

/** The order under which the held-out words are likeliest. */
function chooseOrder(text: Int32Array, symbolCount: number, heldOut: Word[]): number {
  const likelihoods = ORDERS.map((order) => {
    const scorer = new NgramScorer(estimateNgrams(text, symbolCount, order));
    return heldOut.reduce((sum, { sequences }) => sum + scorer.scoreAll(sequences[0]), 0);
  });
  return ORDERS[likelihoods.indexOf(Math.max(...likelihoods))];
}

export function trainJoint(entries: Entry[], options: JointOptions = {}): { data: JointData; skipped: Skipped[] } {
  const { alignment = "1-01", evidence = ["backward", "letters"], preprocess, progress } = options;
  const lettering: Lettering = { decomposes: !preprocess && shouldDecompose(entries), preprocess };
  const lettersOf = createLetterCutter(lettering);
  const { aligned, failed } = alignByEm(entries, { maxLetters: alignment === "many" ? 2 : 1, lettersOf, progress });
  if (aligned.length === 0) throw new LearningError("no entry can be aligned", failed);
  const { words, ...inventory } = numberGraphones(aligned, lettersOf);

  const tunes = words.length >= MIN_WORDS_TO_TUNE && (evidence.length > 0 || options.order === undefined);
  const every = Math.max(HOLD_OUT_EVERY, Math.ceil(words.length / MAX_HELD_OUT));
  const heldOut = words.filter((_, index) => tunes && index % every === 3);
  const rest = words.filter((_, index) => !tunes || index % every !== 3);
  const text = textOf(rest);
  const order = options.order ?? (tunes ? chooseOrder(text, inventory.graphones.length, heldOut) : ORDER_WHEN_FEW);

  const choices = choicesOf(inventory);
  const examplesOf = (some: Word[]): Example[] =>
    some.flatMap(({ sequences }) =>
      sequences.map((sequence) => {
        const example: Example = { letters: [], choices: [] };
        for (const id of sequence) {
          inventory.graphones[id].letters.forEach((letter, offset) => {
            example.letters.push(letter);
            example.choices.push(offset === 0 ? choices[letter].indexOf(id) : -1);
          });
        }
        return example;
      }),
    );
  const classifier = evidence.includes("letters")
    ? classifierOf(inventory, new Float32Array(Classifier.sizeFor(text.length)))
    : undefined;
  classifier?.train(examplesOf(rest), (share) => progress?.("weighing contexts", share, 1));
  const rulesFrom = (some: Word[]): Uint8Array | undefined =>
    evidence.includes("rules")
      ? induce(
          some.flatMap((word) => word.entries),
          { progress },
        ).bytes
      : undefined;

  const shares = [1, ...EVIDENCE.map((kind) => Number(evidence.includes(kind)))];
  const start = shares.map((share) => share / (1 + evidence.length));
  const trial: JointData = {
    ...inventory,
    ...lettering,
    text,
    order,
    weights: start,
    classifier: classifier?.weights,
    rules: rulesFrom(rest),
  };
  if (!tunes) return { data: trial, skipped: failed };

  progress?.("tuning", 0, 1);
  const search = evidence.length > 0 && new JointSearch(trial);
  const lists = heldOut.flatMap(({ entries: variants }) => {
    if (!search) return [];
    const candidates = search.search(variants[0].word, TUNING_BEAM, []);
    const listed = variants.map(({ phones }) => phones.join(" "));
    return { candidates, isRight: candidates.map(({ phones }) => listed.includes(phones.join(" "))) };
  });
  classifier?.train(examplesOf(heldOut));
  return {
    data: { ...trial, text: textOf(words), weights: tuneWeights(lists, start), rules: rulesFrom(words) },
    skipped: failed,
  };
}
