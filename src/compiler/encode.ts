import type { Parts, RuleSet } from "../rules/model.js";
import { FORMAT_VERSION, HAS_PARTS, HAS_WORDS, MAGIC, OTHER, OVER_PHONES, REVERSED } from "../runtime/table/format.js";
import type { Declarations } from "../runtime/table/table.js";
import { codeOf } from "../runtime/utf8.js";
import { type Section, sealSections } from "../support/seal-sections.js";
import type { Alphabet } from "./alphabet.js";
import { partsSection } from "./parts.js";
import type { Transducer } from "./transducer.js";
import { type ListedEntry, wordListSections } from "./word-list.js";

const WITHOUT_PARTS = 2;

/** A machine as its sections have it. */
export interface PackedMachine extends Pick<Transducer, "classCount" | "classes"> {
  arcs: Section[];
}

export interface StageMachine {
  machine: PackedMachine;
  reversed: boolean;
  /** A stage over phones has its own alphabet, in the order of `machine.classes`. */
  phones?: string[];
  /** Listed words that the runtime matches. */
  words?: ListedEntry[];
  parts?: Parts;
}

function machineSections({ machine, reversed, phones, words, parts }: StageMachine): Section[] {
  const flags =
    (reversed ? REVERSED : 0) | (phones ? OVER_PHONES : 0) | (words?.length ? HAS_WORDS : 0) | (parts ? HAS_PARTS : 0);
  return [
    [flags, machine.classCount],
    ...(phones ? [phones.join("\n")] : []),
    phones?.length === 0 ? [OTHER] : machine.classes,
    ...machine.arcs,
    ...(words?.length ? wordListSections(words) : []),
    ...(parts ? [partsSection(parts)] : []),
  ];
}

const pairLines = (pairs: Map<string, string>): string =>
  [...pairs]
    .sort(([a], [b]) => codeOf(a) - codeOf(b))
    .map((pair) => pair.join(""))
    .join("\n");

/** Writes the format that `readTable` describes and reads. */
export function encode(stages: StageMachine[], alphabet: Alphabet, ruleSet: RuleSet & Declarations): Uint8Array {
  const { spelling, language, copies, notation, toIpa, syllables } = ruleSet;
  const declared = JSON.stringify({ copies: copies || undefined, notation, toIpa, syllables });
  const settings = [language, spelling.casing, spelling.foldsForeign ? "foreign" : "", declared].join("\n");
  const shared = [alphabet.named.join(""), pairLines(spelling.folds), pairLines(spelling.lookalikes), settings];
  // The lowest format that holds the table, so that older runtimes read all that they can.
  const version = stages.some(({ parts }) => parts) ? FORMAT_VERSION : WITHOUT_PARTS;
  return sealSections(MAGIC, version, [...shared, ...stages.flatMap(machineSections)]);
}
