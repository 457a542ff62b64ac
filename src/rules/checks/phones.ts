// Warnings for a phone that is looked for, although no earlier stage writes it.

import { meantPhone } from "../../lexicon/lookalike-signs.js";
import { problems } from "../diagnostics/catalogue.js";
import { type Extent, type Line, report } from "../diagnostics/line.js";
import type { RuleSet } from "../model.js";
import { isKind, type Statement } from "../parse/syntax.js";
import { itemsOf, phonesNamed } from "../pattern.js";
import { phonesWritten } from "../phone-alphabets.js";
import { STRESS_MARKS, UNSTRESSED } from "../stress.js";
import type { Mention } from "./stages.js";

const LONGEST_RUN = 16;
const bare = (phone: string): string => ([...STRESS_MARKS, UNSTRESSED].includes(phone[0]) ? phone.slice(1) : phone);

/** The phones that `text` would be with spaces put in, if it can be cut into known ones. */
function cutInto(text: string, known: Set<string>): string[] | undefined {
  const cuts: (string[] | undefined)[] = [[]];
  for (let end = 1; end <= Math.min(text.length, LONGEST_RUN); end++) {
    const start = cuts.findIndex((before, at) => before && known.has(text.slice(at, end)));
    cuts[end] = start < 0 ? undefined : [...(cuts[start] as string[]), text.slice(start, end)];
  }
  return cuts[text.length];
}

function phonesBefore({ stages, copies, spelling }: RuleSet, stage: number): Set<string> {
  const written = stages.slice(0, stage).flatMap((earlier) => [...phonesWritten(earlier)].map(bare));
  return new Set([...written, ...(copies ? spelling.named.keys() : [])]);
}

/** Each of these tells whether it has reported. */
function findLookalike(line: Line, at: Extent, phones: string[], known: Set<string>): boolean {
  for (const phone of phones.map(bare).filter((one) => !known.has(one) && /\p{L}/u.test(one))) {
    const meant = meantPhone(phone, known);
    if (!meant) continue;
    report(line, at, problems.lookalikePhone, phone, meant);
    return true;
  }
  return false;
}

function findRun(line: Line, at: Mention, known: Set<string>): boolean {
  const parts = cutInto(bare(at.text), known) ?? [];
  if (parts.length < 2 || known.has(bare(at.text))) return false;
  report(line, at, problems.phonesRunTogether, at.text, parts);
  return true;
}

function checkStage(ruleSet: RuleSet, index: number, own: Statement[], mentions: Map<Statement, Mention[]>): void {
  const known = phonesBefore(ruleSet, index);
  const rules = new Map(ruleSet.stages[index].rules.map((rule) => [rule.span.source, rule]));
  // In a file that starts with phones, any phone may come from the table that it follows.
  const isSpelling = (text: string): boolean =>
    !ruleSet.stages[0].phones && !known.has(text) && [...text].every((char) => ruleSet.spelling.named.has(char));
  for (const statement of own) {
    const { line, syntax } = statement;
    if (syntax.kind === "word" && syntax.word.text.trim().split(" ").some(isSpelling))
      report(line, syntax.word, problems.spellingAmongPhones);
    const rule = rules.get(line.source);
    if (syntax.kind !== "rule" || !rule) continue;
    if ((mentions.get(statement) ?? []).filter((at) => findRun(line, at, known)).length > 0) continue;
    if (findLookalike(line, statement, [rule.left, rule.target, rule.right].flatMap(phonesNamed), known)) continue;
    if (itemsOf(rule.target).some((item) => item.kind === "char" && isSpelling(item.char)))
      report(line, syntax.target, problems.spellingAmongPhones);
  }
}

function checkStageNames(ruleSet: RuleSet, statements: Statement[]): void {
  for (const statement of statements.filter(isKind("stage"))) {
    const { name, phones, rules } = ruleSet.stages[statement.stage];
    // Induced files give a stage that name, and have `allow ties`.
    if (name !== "phones" || phones || rules.some(({ tiesAllowed }) => tiesAllowed)) continue;
    if ([...phonesBefore(ruleSet, statement.stage)].some((phone) => phone.length > 1))
      report(statement.line, statement, problems.stageNamedPhones);
  }
}

function checkSyllables(ruleSet: RuleSet, statements: Statement[]): void {
  const known = phonesBefore(ruleSet, ruleSet.stages.length);
  for (const { line, syntax } of statements) {
    if (syntax.kind !== "nuclei" && syntax.kind !== "onsets") continue;
    for (const token of syntax.phones) {
      const text = token.text.replace(/,$/, "");
      const members = ruleSet.classes.get(/^<(.+)>$/.exec(text)?.[1] ?? "");
      if (!findLookalike(line, token, members ?? [text], known)) findRun(line, { ...token, text }, known);
    }
  }
}

export function checkPhones(ruleSet: RuleSet, statements: Statement[], mentions: Map<Statement, Mention[]>): void {
  const { stages, syllables } = ruleSet;
  stages.forEach(({ phones }, index) => {
    if (phones && index > 0)
      checkStage(
        ruleSet,
        index,
        statements.filter(({ stage }) => stage === index),
        mentions,
      );
  });
  checkStageNames(ruleSet, statements);
  if (syllables && !stages[0].phones) checkSyllables(ruleSet, statements);
}
