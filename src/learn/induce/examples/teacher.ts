// A joint model pronounces unseen words better than rules learnt from the same lexicon, since it weighs all the evidence
// where a rule sees one context. Rules that are also learnt from its labels take on some of that.
import { Symbols } from "../../../support/numbering.js";
import { PairTable } from "../../../support/pairs.js";
import type { Progress } from "../../../support/progress.js";
import { Classifier } from "../../models/classifier.js";
import { classifierOf, type Inventory, labelWords } from "../../models/inventory.js";
import { JointSearch } from "../../models/joint/joint.js";
import { BOUNDARY, joinSequences } from "../../models/ngram.js";
import { shares } from "../../models/ranking.js";
import { type Example, type Graphones, type Piece, phonesIn, SILENT, sampleOf } from "./examples.js";
import { createShapeReader, findWordShape, fitsShape } from "./possible.js";

const ORDER = 6;
/** Of the forward and backward n-grams, the classifier and induced rules: about what `train` tunes them to. */
const WEIGHTS = [0.3, 0.3, 0.5, 0];
const BEAM = { width: 4, margin: 4 };
/** A label needs this share of the probability of all that the search found. */
const CONFIDENT = 0.5;
/** A share of the occurrences of a piece. */
const ODD = 1 / 2000;
const MAX_WORDS = 200_000;

/** Gives the graphones of a word's pieces, if it is confident of them, and the language can have such a word. */
export type Teacher = (pieces: number[]) => number[] | undefined;

/** To the model a piece is one letter, which holds what the base makes of it. */
const letterOf = ({ letters, phones }: Piece): string => (phones ? [letters, ...phones].join("\t") : letters);

function countGraphones({ size }: Graphones, words: number[][]): Int32Array {
  const counts = new Int32Array(size);
  for (const word of words) for (const graphone of word) counts[graphone]++;
  return counts;
}

/** Phones that a letter hardly ever has would never be a label, and each choice slows the model. */
function withoutOddities(graphones: Graphones, words: number[][]): number[][] {
  const counts = countGraphones(graphones, words);
  const totals = new Int32Array(graphones.pieces.length);
  for (let id = 1; id < counts.length; id++) totals[graphones.pieceOf(id)] += counts[id];
  return words.filter((word) => word.every((id) => counts[id] >= ODD * totals[graphones.pieceOf(id)]));
}

/** The model's own numbering, the commonest graphone first; with the label of each, and the words in those numbers. */
function renumber(graphones: Graphones, words: number[][]): Inventory & { labels: number[]; sequences: number[][] } {
  const counts = countGraphones(graphones, words);
  const letters = new Symbols([" "]);
  const pairs = new PairTable();
  pairs.intern(-1, SILENT);
  const numbers = new Int32Array(graphones.size);
  for (const graphone of [...counts.keys()].filter((id) => counts[id] > 0).sort((a, b) => counts[b] - counts[a])) {
    const letter = letters.id(letterOf(graphones.pieces[graphones.pieceOf(graphone)]));
    numbers[graphone] = pairs.intern(letter, graphones.labelOf(graphone));
  }
  const labels = [...pairs.second.subarray(0, pairs.size)];
  return {
    letters: letters.names,
    graphones: labels.map((label, id) => ({
      letters: [id === BOUNDARY ? 0 : pairs.first[id]],
      phones: phonesIn(graphones.labels.names[label]),
    })),
    labels,
    sequences: words.map((word) => word.map((graphone) => numbers[graphone])),
  };
}

export function trainTeacher(graphones: Graphones, words: Example[], progress?: Progress): Teacher {
  const sample = withoutOddities(
    graphones,
    sampleOf(words, MAX_WORDS).map(({ variants }) => variants[0]),
  );
  const { labels, sequences, ...inventory } = renumber(graphones, sample);
  const text = joinSequences(sequences);
  const classifier = classifierOf(inventory, new Float32Array(Classifier.sizeFor(text.length)));
  classifier.train(labelWords(inventory, sequences), progress);
  const data = { ...inventory, text, order: ORDER, weights: WEIGHTS, classifier: classifier.weights };
  const search = new JointSearch({ ...data, decomposes: false });

  const known = new Symbols(inventory.letters);
  const letters: number[] = [];
  const shapeOf = createShapeReader(graphones);
  const usual = findWordShape(graphones, words);
  return (pieces) => {
    for (const piece of pieces) letters[piece] ??= known.find(letterOf(graphones.pieces[piece])) ?? -1;
    const spelled = pieces.map((piece) => letters[piece]);
    if (spelled.includes(-1)) return undefined;
    const possible = search
      .derive(spelled, BEAM)
      .map(({ ids, features }) => ({ features, word: ids.map((id, at) => graphones.number(pieces[at], labels[id])) }))
      .filter(({ word }) => fitsShape(shapeOf(word), usual));
    const probabilities = shares(possible, WEIGHTS);
    const best = Math.max(...probabilities);
    return best >= CONFIDENT ? possible[probabilities.indexOf(best)].word : undefined;
  };
}
