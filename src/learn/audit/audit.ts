import type { Entry } from "../../lexicon/entry.js";
import type { LexiconInput } from "../../lexicon/input.js";
import { isAlphabetic } from "../../runtime/prepare.js";
import { ALIGN_OPTIONS, type AlignOptions, toMappings } from "../align/align.js";
import { alignByEm } from "../align/align-em.js";
import { alignByMappings } from "../align/align-mappings.js";
import { readOptions, setNoiseAside } from "../input.js";
import { type Chain, judge, UNKNOWN, type Verdicts } from "./context-counts.js";
import { type LetterEvents, type Stretch, toLetterEvents } from "./letter-events.js";
import { createReasoner, OFFSETS, type Reason } from "./reasons.js";

export interface Suspect extends Entry, Reason {
  /** What the other words predict, or null if that is the listed phones or they cannot tell. */
  correction: string[] | null;
  /**
   * The surprise at the entry's least likely letter, in bits; 100 if it cannot be aligned. Scores order the entries of
   * one lexicon, and are not calibrated.
   */
  score: number;
}

const UNALIGNED_SCORE = 100;
/** Under one bit, every letter is more likely right than wrong. */
const UNREMARKABLE_BITS = 1;
/** A letter under this is left as listed, since predictions have errors of their own. */
const CORRECTED_BITS = 5;
const AGREES: Reason = { evidence: "none", reason: "agrees with the other words" };

/** Letters alone, as in the paper; then the phones on either side, which tell a consistent variant from a slip. */
function chainsOf({ letterAt, outcomeAt, phoneBefore, phoneAfter }: LetterEvents): Chain[] {
  const letter = (offset: number) => (event: number) => letterAt(event, offset);
  const outcome = (offset: number) => (event: number) => outcomeAt(event, offset);
  return [
    OFFSETS.map(letter),
    [letter(0), phoneBefore, letter(1), letter(-1), letter(2), outcome(-2), letter(3)],
    [letter(0), phoneAfter, letter(-1), letter(1), letter(-2), outcome(2), letter(-3)],
  ];
}

function predict(events: LetterEvents, { expected }: Verdicts, { from, to }: Stretch): string[] | null {
  const phones: string[] = [];
  for (let event = from; event < to; event++) {
    if (expected[event] !== UNKNOWN) phones.push(...events.phonesOf[expected[event]]);
    else if (isAlphabetic(events.letterNames[events.letterAt(event, 0)])) return null;
  }
  return phones;
}

/** Replaces whole runs of unexpected letters, because one slip can shift the phones of its neighbours. */
function mend(
  { outcomes, phonesOf }: LetterEvents,
  { expected }: Verdicts,
  { from, to }: Stretch,
  isDoubtful: (event: number) => boolean,
): string[] {
  const differs = (event: number): boolean => expected[event] !== UNKNOWN && expected[event] !== outcomes[event];
  const phones: string[] = [];
  for (let start = from; start < to; ) {
    const run = [start++];
    while (differs(run[0]) && start < to && differs(start)) run.push(start++);
    const source = differs(run[0]) && run.some(isDoubtful) ? expected : outcomes;
    for (const event of run) phones.push(...phonesOf[source[event]]);
  }
  return phones;
}

/**
 * Ranks all entries but noise words, the likeliest to be wrong first. Each is judged by the other words, never by its own
 * variants.
 */
export function audit(lexicon: LexiconInput, options: AlignOptions = {}): Suspect[] {
  const { mappings, progress } = readOptions(options, ALIGN_OPTIONS);
  const table = toMappings(mappings);
  const { entries } = setNoiseAside(lexicon);
  // With single letters, EM cuts like words alike, and counts are not spread over several ways to cut.
  const alignment = table ? alignByMappings(entries, table) : alignByEm(entries, { maxLetters: 1, progress });
  const events = toLetterEvents(entries, alignment);
  const bits = new Float32Array(events.outcomes.length);
  const [byLetters] = chainsOf(events).map((chain, index, chains) => {
    progress?.("counting contexts", index, chains.length);
    const verdicts = judge(events, chain);
    verdicts.probability.forEach((probability, event) => {
      bits[event] -= Math.log2(probability) / chains.length;
    });
    return verdicts;
  });
  const explain = createReasoner(events, byLetters);

  function examine(stretch: Stretch): Omit<Suspect, keyof Entry> {
    const { failure, from, to } = stretch;
    if (failure !== undefined) {
      const correction = predict(events, byLetters, stretch);
      return { correction, score: UNALIGNED_SCORE, evidence: "alignment", reason: failure };
    }
    let worst = from;
    for (let event = from; event < to; event++) if (bits[event] > bits[worst]) worst = event;
    const score = Math.min(bits[worst], UNALIGNED_SCORE - 1);
    if (score < UNREMARKABLE_BITS) return { correction: null, score, ...AGREES };
    const correction = mend(events, byLetters, stretch, (event) => bits[event] >= Math.min(score, CORRECTED_BITS));
    return { correction, score, ...explain(stretch, worst) };
  }

  const suspects = new Array<Suspect>(entries.length);
  for (const stretch of events.stretches) {
    const { file, line, word, phones } = stretch.entry;
    const suspect = { file, line, word, phones, ...examine(stretch) };
    if (!suspect.correction?.length || suspect.correction.join(" ") === phones.join(" ")) suspect.correction = null;
    suspects[stretch.index] = suspect;
  }
  return suspects.sort((a, b) => b.score - a.score);
}
