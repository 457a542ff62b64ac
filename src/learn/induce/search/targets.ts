import type { Progress } from "../../../support/progress.js";
import { type Corpus, type Guard, labelOf, NO_LABEL, spell } from "../corpus.js";
import { SILENT } from "../examples/examples.js";
import type { CandidateRule, Occurrences } from "./context.js";
import { prune } from "./cover.js";
import { chooseDefaults } from "./defaults.js";

export interface LearntRule extends Omit<CandidateRule, "matches" | "score"> {
  target: string;
  guard: Guard;
  /** The occurrences in the lexicon at which it wins and is right. */
  support: number;
  /** The shortest of their words; or without any, a labelled word with an asterisk. */
  example: string;
}

/** Finds the rules of one target beyond its default, and applies them to the occurrences. */
export type RuleFinder = (occurrences: Occurrences) => CandidateRule[];

export interface LearntRules {
  rules: LearntRule[];
  /** By position: the label that the rules give. */
  labels: Int32Array;
}

/** By target: the positions at which it is a piece. */
function findPieces(corpus: Corpus): Map<string, number[]> {
  const pieces = new Map<string, number[]>();
  corpus.pieceLength.forEach((length, at) => {
    if (length === 0) return;
    const target = spell(corpus, at, length);
    const places = pieces.get(target);
    if (places) places.push(at);
    else pieces.set(target, [at]);
  });
  return pieces;
}

/** Learns the rules of each target in turn. Longer targets go first, since what they take the shorter never see. */
export function learnTargets(corpus: Corpus, rulesFor: RuleFinder, progress?: Progress): LearntRules {
  const { text, letters, words, wordAt, graphemes } = corpus;
  const pieceLength = corpus.pieceLength.slice();
  const label = corpus.firstLabel.slice();
  const priority = corpus.firstPriority.slice();
  const weights = Float32Array.from(words, ({ weight }) => weight);
  const learnt: LearntRule[] = [];

  function gather(at: Int32Array, targetLength: number, guard: Guard): Occurrences {
    const found: Occurrences = {
      targetLength,
      guard,
      at,
      gold: new Int32Array(at.length),
      label: new Int32Array(at.length),
      weight: new Float32Array(at.length),
      priority: new Int16Array(at.length),
    };
    for (let index = 0; index < at.length; index++) {
      const place = at[index];
      const after = place + targetLength;
      const isPiece = pieceLength[place] === targetLength;
      // A rule that ended inside a piece would upset the rest of the word, so there any rule counts as a loss.
      const isWhole = isPiece || pieceLength[after] > 0 || corpus.isEdge[text[after]];
      found.gold[index] = isWhole ? labelOf(corpus, corpus.gold, place, targetLength) : NO_LABEL;
      found.label[index] = isWhole ? labelOf(corpus, label, place, targetLength) : NO_LABEL;
      found.weight[index] = weights[wordAt[place]];
      found.priority[index] = isPiece ? priority[place] : -1;
    }
    return found;
  }

  /** Runs a rule where no stronger one has run, and notes what it does. */
  function record(target: string, { matches, score: _, ...rule }: CandidateRule, occurrences: Occurrences): void {
    const { at, targetLength, guard, gold } = occurrences;
    let support = 0;
    let example = "";
    for (const match of matches) {
      if (occurrences.priority[match] >= rule.priority) continue;
      const place = at[match];
      occurrences.priority[match] = priority[place] = rule.priority;
      pieceLength[place] = targetLength;
      label[place] = rule.label;
      for (let inner = place + 1; inner < place + targetLength; inner++) {
        pieceLength[inner] = 0;
        label[inner] = SILENT;
      }
      if (gold[match] !== rule.label) continue;
      const { word, origin } = words[wordAt[place]];
      if (origin === "model") example ||= `*${word}`;
      else if (support++ === 0 || word.length < example.length) example = word;
    }
    learnt.push({ ...rule, target, guard, support, example });
  }

  /** Where a rule for the target could apply: where it is a piece, and where its letters start with a shorter one. */
  function placesOf(target: string, own: number[]): Int32Array {
    if (graphemes.has(target)) return new Int32Array(own).filter((at) => pieceLength[at] > 0);
    const symbols = Array.from(target, letters.id);
    const starts = symbols.flatMap((_, last) => pieces.get([...target].slice(0, last + 1).join("")) ?? []);
    const isPlace = (at: number): boolean =>
      pieceLength[at] > 0 &&
      pieceLength[at] <= symbols.length &&
      symbols.every((symbol, offset) => text[at + offset] === symbol);
    return new Int32Array(starts).filter(isPlace).sort();
  }

  const pieces = findPieces(corpus);
  const defaults = chooseDefaults(corpus, pieces);
  for (const [target, phones] of defaults) {
    for (const at of pieces.get(target) as number[]) {
      if (priority[at] >= 0) continue;
      label[at] = phones;
      priority[at] = 0;
    }
  }

  let done = 0;
  for (const [target, own] of [...pieces].sort(([a], [b]) => [...b].length - [...a].length)) {
    progress?.("learning rules", done, text.length);
    done += own.length;
    const first = gather(placesOf(target, own), [...target].length, graphemes.get(target) ?? "none");
    const found = rulesFor({ ...first, label: first.label.slice(), priority: first.priority.slice() });
    for (const rule of prune(found, first)) record(target, rule, first);
    const phones = defaults.get(target);
    if (phones === undefined) continue;
    // The default comes last, to be credited with what the others leave.
    const matches = first.at.map((_, index) => index).filter((index) => first.priority[index] === 0);
    for (const match of matches) first.priority[match] = -1;
    const rule = { left: [], right: [], label: phones, priority: 0, matches, gain: Infinity, score: 0 };
    record(target, { ...rule, reach: "adjacent" }, first);
  }
  return { rules: learnt, labels: label };
}
