// The places at which Greek spelling leaves a choice: an /i/ that may be a glide, and a stop that a loan keeps voiceless.
import { withoutStress } from "../../src/lexicon/phones.js";
import { createInterpreter } from "../../src/rules/interpret/interpret.js";
import type { Rule, RuleSet } from "../../src/rules/model.js";
import { foldVariation, readings } from "./greek-variation.js";

export interface Site {
  kind: "glide" | "stop";
  /** The letters of the site, and those on each side as far as the word's edge, which is `#`. */
  target: string;
  before: string;
  after: string;
  /** Its phones as a syllable or a voiced stop, and as a glide or a voiceless stop. */
  choices: [plain: string, marked: string];
  /** Whether the rules give the second. */
  isMarked: boolean;
  /** The `strength` of the rule that gives it, or 0 if that rule has a shorter target. */
  toBeat: number;
}

/** A word as the rules read it: settled phones, and sites. */
export type Reading = (string | Site)[];

const SITE = /(?<=[βγδζθκλμνξπρστφχψ])(ι|ει|οι|υ)(?=[αάεέοόωώ])|(?<=[αεηιουωάέήίόύώϊ])(μπ|ντ)(?![τσζ])/g;

function choicesOf(target: string, before: string): Site["choices"] {
  if (target === "μπ") return ["m b", "m p"];
  if (target === "ντ") return ["n d", "n t"];
  if (target[0] === "λ") return ["l i", "ʎ"];
  if (target[0] === "ν") return ["n i", "ɲ"];
  if (/[κγχ]$/.test(before)) return ["i", ""];
  if (before.endsWith("μ")) return ["i", "ɲ"];
  return ["i", /([βδζρ]|μπ|ντ)$/.test(before) ? "ʝ" : "ç"];
}

/** Orders the rules of one target as the rule language does. */
export const strength = ({ contextLength, literals }: Pick<Rule, "contextLength" | "literals">): number =>
  contextLength * 100 + literals;

export const isSite = (piece: string | Site): piece is Site => typeof piece !== "string";
export const hasSite = (word: string): boolean => word.search(SITE) >= 0;

export const unaccented = (word: string): string =>
  word.replace(/[άέήίόύώ]/g, (vowel) => "αεηιουω"["άέήίόύώ".indexOf(vowel)]);

export function createReader(rules: RuleSet): (word: string) => Reading {
  const interpret = createInterpreter(rules);
  return (word) => {
    const text = `#${word.replaceAll("ς", "σ")}#`;
    const steps = interpret(word);
    const sites = new Map(
      [...text.matchAll(SITE)].map(({ 0: letters, 1: vowel, index }) => {
        const start = vowel && /[λν]/.test(text[index - 1]) ? index - 1 : index;
        return [start, index + letters.length];
      }),
    );
    const reading: Reading = [];
    for (let step = 0, at = 1; step < steps.length; ) {
      const [start, first] = [at, step];
      const end = sites.get(start);
      do at += steps[step++].letters.length;
      while (at < (end ?? 0));
      const phones = steps
        .slice(first, step)
        .flatMap(({ phones = [] }) => phones.map(withoutStress))
        .join(" ");
      const [before, target, after] = [text.slice(0, start), text.slice(start, at), text.slice(at)];
      const choices = choicesOf(target, before);
      if (at !== end || !choices.includes(phones)) reading.push(phones);
      else {
        const kind = /μπ|ντ/.test(target) ? "stop" : "glide";
        const { rule } = steps[first];
        const toBeat = rule && step === first + 1 ? strength(rule) : 0;
        reading.push({ kind, target, before, after, choices, isMarked: phones === choices[1], toBeat });
      }
    }
    return reading;
  };
}

/** For each site, whether the listed variants have it marked; nothing if they allow both, or fit neither. */
export function listedChoices(reading: Reading, variants: string[][]): (boolean | undefined)[] {
  const listed = new Set(variants.flatMap(readings).map((phones) => foldVariation(phones).join("")));
  const sites = reading.filter(isSite);
  const fitting = [...Array(2 ** sites.length).keys()].filter((bits) => {
    const pieces = reading.map((piece) => (isSite(piece) ? piece.choices[(bits >> sites.indexOf(piece)) & 1] : piece));
    return listed.has(foldVariation(pieces.flatMap((piece) => piece.match(/\S+/g) ?? [])).join(""));
  });
  return sites.map((_, at) => {
    const seen = new Set(fitting.map((bits) => ((bits >> at) & 1) === 1));
    return seen.size === 1 ? seen.has(true) : undefined;
  });
}
