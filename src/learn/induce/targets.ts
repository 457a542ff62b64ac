import type { Progress } from "../../support/progress.js";
import type { CandidateRule, Occurrences } from "./context.js";
import { type Corpus, type CorpusWord, NO_LABEL, SILENT } from "./corpus.js";
import { prune } from "./cover.js";

export interface LearntRule extends Omit<CandidateRule, "matches" | "score"> {
  target: string;
  /** The training occurrences at which it wins and is right. */
  support: number;
  /** The shortest of their words. */
  example: string;
}

export interface Strategy {
  /** Finds the rules of one target beyond its default, and applies them to the occurrences. */
  rulesFor(occurrences: Occurrences): CandidateRule[];
  /** 0 holds a word out, and less leaves it out altogether. */
  weightOf(word: CorpusWord, index: number): number;
  /** Told about each target's rules, strongest first, and its occurrences before them. */
  observe?(rules: CandidateRule[], first: Occurrences): void;
  progress?: Progress;
}

export interface LearntRules {
  rules: LearntRule[];
  /** By position: the label that the rules give. */
  labels: Int32Array;
}

export const copyOf = (occurrences: Occurrences): Occurrences => ({
  ...occurrences,
  label: occurrences.label.slice(),
  priority: occurrences.priority.slice(),
});

/** Learns the rules of each target in turn. Longer targets go first, since what they take the shorter never see. */
export function learnTargets(corpus: Corpus, strategy: Strategy): LearntRules {
  const { text, letters, labels, words, wordAt } = corpus;
  const pieceLength = corpus.pieceLength.slice();
  const label = corpus.firstLabel.slice();
  const priority = corpus.firstPriority.slice();
  const weights = Float32Array.from(words, strategy.weightOf);
  const learnt: LearntRule[] = [];

  const spell = (at: number, length: number): string =>
    length === 1
      ? letters.names[text[at]]
      : Array.from(text.subarray(at, at + length), (id) => letters.names[id]).join("");

  const joined = (source: Int32Array, at: number, length: number): number => {
    if (length === 1) return source[at];
    const parts = [...source.subarray(at, at + length)].filter((part) => part !== SILENT);
    return parts.includes(NO_LABEL) ? NO_LABEL : labels.id(parts.map((part) => labels.names[part]).join(" "));
  };

  function gather(places: number[], targetLength: number): Occurrences {
    const at = new Int32Array(places);
    const found: Occurrences = {
      targetLength,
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
      found.gold[index] = isWhole ? joined(corpus.gold, place, targetLength) : NO_LABEL;
      found.label[index] = isWhole ? joined(label, place, targetLength) : NO_LABEL;
      found.weight[index] = weights[wordAt[place]];
      found.priority[index] = isPiece ? priority[place] : -1;
    }
    return found;
  }

  /** Runs the rules, strongest first, and notes what each does. */
  function record(target: string, rules: CandidateRule[], occurrences: Occurrences): void {
    const { at, targetLength, gold } = occurrences;
    for (const rule of rules) {
      const { matches, score: _, ...kept } = rule;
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
        const { word } = words[wordAt[place]];
        if (support++ === 0 || word.length < example.length) example = word;
      }
      learnt.push({ ...kept, target, support, example });
    }
  }

  /** The commonest phones of a piece that no rule takes yet. */
  function defaultRule({ gold, weight, priority: current, at }: Occurrences): CandidateRule[] {
    const matches = at.map((_, index) => index).filter((index) => current[index] < 0);
    const votes = new Map<number, number>();
    for (const match of matches) votes.set(gold[match], (votes.get(gold[match]) ?? 0) + weight[match]);
    if (votes.size === 0) return [];
    const [winner] = [...votes].reduce((a, b) => (b[1] > a[1] ? b : a));
    return [{ left: [], right: [], skips: false, label: winner, priority: 0, matches, gain: Infinity, score: 0 }];
  }

  const pieces = new Map<string, number[]>();
  const byLetter = letters.names.map((): number[] => []);
  pieceLength.forEach((length, at) => {
    if (length === 0 || weights[wordAt[at]] < 0) return;
    const target = spell(at, length);
    const places = pieces.get(target);
    if (places) places.push(at);
    else pieces.set(target, [at]);
    byLetter[text[at]].push(at);
  });
  const targets = [...pieces.keys()].map((target) => ({ target, symbols: [...target].map(letters.id) }));
  const defaults = new Map<string, CandidateRule[]>();
  for (const { target, symbols } of targets) {
    const occurrences = gather(pieces.get(target) as number[], symbols.length);
    defaults.set(target, defaultRule(occurrences));
    for (const { matches, label: phones } of defaults.get(target) as CandidateRule[]) {
      for (const match of matches) {
        label[occurrences.at[match]] = phones;
        priority[occurrences.at[match]] = 0;
      }
    }
  }

  let done = 0;
  for (const { target, symbols } of targets.sort((a, b) => b.symbols.length - a.symbols.length)) {
    strategy.progress?.("learning rules", done, text.length);
    done += (pieces.get(target) as number[]).length;
    const places = byLetter[symbols[0]].filter(
      (at) =>
        pieceLength[at] > 0 &&
        pieceLength[at] <= symbols.length &&
        symbols.every((symbol, offset) => text[at + offset] === symbol),
    );
    const first = gather(places, symbols.length);
    const rules = prune(strategy.rulesFor(copyOf(first)), first);
    strategy.observe?.(rules, first);
    record(target, rules, first);
    // The default comes last, to be credited with what the others leave.
    for (const rule of defaults.get(target) as CandidateRule[]) {
      const matches = first.at.map((_, index) => index).filter((index) => first.priority[index] === 0);
      for (const match of matches) first.priority[match] = -1;
      record(target, [{ ...rule, matches }], first);
    }
  }
  return { rules: learnt, labels: label };
}
