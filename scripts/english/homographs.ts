// Induces the contexts in which a homograph has its second reading. Rules are added one at a time, always the one that
// mends the most sentences. Where several match, the longer context wins, as it will in the table.
import type { RuleSet } from "../../src/rules/model.js";
import { editDistance } from "../../src/support/edit-distance.js";

export const SECOND_READING = "②";

/** A homograph in its sentence, with its right reading and its others in the data's own IPA. */
export interface Sentence {
  word: string;
  start: number;
  reading: string;
  others: string[];
  text: string;
}

/** Every tenth sentence is set aside, and never learnt from. */
const HELD_OUT_EVERY = 10;

export function readSentences(tsv: string): { train: Sentence[]; heldOut: Sentence[] } {
  const all = tsv
    .trimEnd()
    .split("\n")
    .map((line) => line.split("\t"))
    .map(([word, start, reading, others, text]) => ({ word, start: +start, reading, others: others.split(" "), text }));
  const isHeldOut = (_: Sentence, index: number): boolean => (index + 1) % HELD_OUT_EVERY === 0;
  return { train: all.filter((one, index) => !isHeldOut(one, index)), heldOut: all.filter(isHeldOut) };
}

const ALIKE: Record<string, string> = { ʤ: "dʒ", ʧ: "tʃ", ɝ: "əɹ", ɚ: "əɹ", ʌ: "ə" };

/** The main stress moves to its vowel, and counts twice, so that it outweighs a vowel that is written otherwise. */
const comparable = (ipa: string): string =>
  ipa
    .replace(/ː|ˌ|\d|\u0361/g, "")
    .replace(/./g, (sign) => ALIKE[sign] ?? sign)
    .replace(/ˈ([^aeiouæɑɔəɛɪʊ]*)/, "$1ˈˈ");

/** Whether some IPA is nearer to the right reading than to any other. */
export function isRight(ipa: string, { reading, others }: Sentence): boolean {
  const distance = (to: string): number => editDistance(comparable(ipa), comparable(to));
  return others.every((other) => distance(reading) < distance(other));
}

/** A piece of a context, with what it adds to the priority of a rule. */
interface Part {
  pattern: string;
  length: number;
  literals: number;
  /** It names no single word, so it may serve a whole class of homographs. */
  isGeneral: boolean;
}

interface Example {
  text: string;
  wantsSecond: boolean;
  getsSecond: boolean;
  /** Of the rule that decides it so far. */
  priority: number;
}

interface Candidate {
  context: string;
  priority: number;
  leastGain: number;
  examples: Example[];
}

const GROUPS = ["MostlyNoun", "MostlyVerb"];
const BEFORE = ["BeforeVerb", "Determiner", "Relation", "FormOfBe", "FormOfHave", "ThirdPerson", "Adverb"];
const AFTER = ["AfterVerb", "Relation", "FormOfBe", "FormOfHave"];
const ENDINGS = ["ly", "s", "ed", "al"];
/** A rule for a whole class of homographs costs hundreds of states, and one for a single word about ten. */
const LEAST_GAIN = { group: 12, word: 2 };
/** More than any context has literals. */
const PER_LENGTH = 100;

const part = (pattern: string, length: number, literals = 0, isGeneral = true): Part => ({
  pattern,
  length,
  literals,
  isGeneral,
});
const literal = (text: string): Part => part(text, text.length, text.length, false);
const [EDGE, SPACE] = [part("#", 1), part("~", 1)];

const join = (...parts: Part[]): Part =>
  parts.reduce((a, b) =>
    part(`${a.pattern} ${b.pattern}`.trim(), a.length + b.length, a.literals + b.literals, a.isGeneral && b.isGeneral),
  );

/** Gives a function that lists the contexts which match a sentence. */
function createDescriber(
  classes: RuleSet["classes"],
): (sentence: Sentence) => { left: Part; right: Part; who: Part }[] {
  const classesOf = (text: string, names: string[]): Part[] =>
    names.flatMap((name) => {
      const members = classes.get(name) ?? [];
      return members.includes(text) ? part(`<${name}>`, Math.min(...members.map(({ length }) => length))) : [];
    });

  function lefts(before: string): Part[] {
    const [, word] = /(?<!\p{L})([a-z]+) $/u.exec(before) ?? [];
    if (!word) return classesOf(/(.) $/.exec(before)?.[1] ?? "", ["Stop"]).map((stop) => join(stop, SPACE));
    const endings = ENDINGS.filter((ending) => word.endsWith(ending)).map((end) => part(end, end.length, end.length));
    const words = [literal(word), ...classesOf(word, BEFORE)].map((one) => join(EDGE, one));
    return [...words, ...endings].map((one) => join(one, SPACE));
  }

  function rights(after: string): Part[] {
    const [, word] = /^ ([a-z]+)(?!\p{L})/u.exec(after) ?? [];
    if (!word) return classesOf(after[0], ["Stop"]);
    return [literal(word), ...classesOf(word, AFTER)].map((one) => join(SPACE, one, EDGE));
  }

  return ({ word, start, text }) => {
    const lower = text.toLowerCase();
    const [before, after] = [lefts(lower.slice(0, start)), rights(lower.slice(start + word.length))];
    const sides = [...before.map((left) => ({ left, right: EDGE })), ...after.map((right) => ({ left: EDGE, right }))];
    const general = sides.filter(({ left, right }) => left.isGeneral && right.isGeneral);
    return [
      ...classesOf(word, GROUPS).flatMap((who) => general.map((side) => ({ ...side, who }))),
      ...sides.map((side) => ({ ...side, who: literal(word) })),
    ];
  };
}

/** How many more sentences are right if the rule gives the second reading, and if it gives the first. */
function gainsOf({ priority, examples }: Candidate): { second: number; first: number } {
  const gains = { second: 0, first: 0 };
  for (const example of examples) {
    if (example.priority >= priority) continue;
    gains[example.getsSecond ? "first" : "second"] += example.getsSecond === example.wantsSecond ? -1 : 1;
  }
  return gains;
}

/** The lines of the rules. `readingsOf` gives the two readings of a homograph, and nothing for another word. */
export function induceContexts(
  sentences: Sentence[],
  classes: RuleSet["classes"],
  readingsOf: (word: string) => string[],
): string[] {
  const describe = createDescriber(classes);
  const candidates = new Map<string, Candidate>();
  for (const sentence of sentences) {
    const [first, second] = readingsOf(sentence.word).map((ipa) => isRight(ipa, sentence));
    if (first === second) continue;
    const example = { text: sentence.text, wantsSecond: second, getsSecond: false, priority: 0 };
    for (const { left, who, right } of describe(sentence)) {
      const { pattern: context, length, literals } = join(left, who, part("_", 0), right);
      const leastGain = LEAST_GAIN[who.isGeneral ? "group" : "word"];
      const candidate = candidates.get(context) ?? {
        context,
        priority: length * PER_LENGTH + literals,
        leastGain,
        examples: [],
      };
      candidate.examples.push(example);
      candidates.set(context, candidate);
    }
  }

  const open = [...candidates.values()].filter(({ examples, leastGain }) => examples.length >= leastGain);
  const lines: string[] = [];
  for (;;) {
    let best: { candidate: Candidate; gain: number; givesSecond: boolean } | undefined;
    for (const candidate of open) {
      const { first, second } = gainsOf(candidate);
      const gain = Math.max(first, second);
      if (gain >= candidate.leastGain && gain > (best?.gain ?? 0))
        best = { candidate, gain, givesSecond: second > first };
    }
    if (!best) return lines;
    const { candidate, gain, givesSecond } = best;
    for (const example of candidate.examples) {
      if (example.priority < candidate.priority)
        Object.assign(example, { getsSecond: givesSecond, priority: candidate.priority });
    }
    lines.push(`∅ -> ${givesSecond ? SECOND_READING : "∅"} / ${candidate.context}   // ${gain}`);
  }
}
