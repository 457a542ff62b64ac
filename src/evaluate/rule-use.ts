import { compile } from "../compiler/compile.js";
import { createMatchKey, type Entry, groupByWord } from "../lexicon/entry.js";
import { type LexiconInput, toEntries } from "../lexicon/input.js";
import { withoutStress } from "../lexicon/phones.js";
import { tablePronouncer } from "../lexicon/pronouncer.js";
import { createTracer, renderSteps, type Step } from "../rules/interpret/interpret.js";
import { type CitedRule, citeRule } from "../rules/load.js";
import type { Rule, RuleSet } from "../rules/model.js";
import { checkRuleFile, type ParseOptions, parseRules } from "../rules/parse/parse.js";
import { load } from "../runtime/model.js";
import { alignEdits } from "../support/edit-distance.js";
import { COMPARISON_OPTIONS, type ComparisonOptions, createComparer } from "./compare.js";
import { type Evaluation, evaluate } from "./evaluate.js";

export interface RuleUse {
  rule: CitedRule;
  fires: number;
  /** How often it has a part in a wrong phone, also by way of a later stage. */
  wrong: number;
  /** A word in which it is wrong, or else one in which it fires. */
  example?: string;
}

/** Gives, for a step of a stage, the steps of each earlier stage that wrote what it read. */
export function createOriginFinder(stages: Step[][]): (stage: number, step: Step) => Step[][] {
  const writers = stages.slice(0, -1).map((steps) => steps.flatMap((step) => [...renderSteps([step])].map(() => step)));
  return (stage, step) => {
    const origins: Step[][] = [];
    let readers = [step];
    for (let earlier = stage - 1; earlier >= 0; earlier--) {
      const read = readers.flatMap(({ at, letters }) => writers[earlier].slice(at, at + [...letters].length));
      readers = [...new Set(read)];
      origins[earlier] = readers;
    }
    return origins;
  };
}

/** Gives a function that finds the steps at which a wrong word parts from its listed phones. */
function createBlamer({ ignoreStress, equal }: ComparisonOptions): (steps: Step[], expected: string[]) => Set<Step> {
  const compare = createComparer({ ignoreStress, equal });
  const plain = (phone: string): string => (ignoreStress ? withoutStress(phone) : phone);
  return (all, expected) => {
    const steps = all.filter(({ letters }) => letters.trim() !== "");
    const said = steps.flatMap(({ phones, letters }, step) =>
      (phones ?? [letters]).map((phone) => ({ phone: plain(phone), step })),
    );
    const phones = said.map(({ phone }) => phone);
    const blamed = new Set<Step>();
    let at = 0;
    for (const { from, to } of alignEdits(expected.map(plain), phones)) {
      if (from !== to && compare([to ?? ""], [[from ?? ""]]).errors.length > 0) {
        // A missing phone is the fault of a silent step in its place, or else of the step before it.
        const before = said[at - 1]?.step ?? -1;
        const hasSilent = before + 1 < (said[at]?.step ?? steps.length);
        const step = steps[to !== undefined ? said[at].step : Math.max(0, hasSilent ? before + 1 : before)];
        if (step) blamed.add(step);
      }
      if (to !== undefined) at++;
    }
    return blamed;
  };
}

/** As `countRuleUse`, for rules that have been parsed and scored. */
export function tallyUses(
  ruleSet: RuleSet,
  entries: Entry[],
  { wrong, stress }: Evaluation,
  equal?: ComparisonOptions["equal"],
): RuleUse[] {
  const trace = createTracer(ruleSet);
  const blame = createBlamer({ ignoreStress: stress !== "scored", equal });
  const keyOf = createMatchKey();
  const expectedOf = new Map(wrong.map(({ word, expected }) => [keyOf(word), expected[0]]));
  const uses = new Map<Rule | undefined, RuleUse>(
    ruleSet.rules.map((rule) => [rule, { rule: citeRule(rule), fires: 0, wrong: 0 }]),
  );
  for (const [key, [{ word }]] of groupByWord(entries, keyOf)) {
    const stages = trace(word);
    for (const { rule } of stages.flat()) {
      const use = uses.get(rule);
      if (use && use.fires++ === 0) use.example = word;
    }
    const expected = expectedOf.get(key);
    if (!expected) continue;
    const last = stages.length - 1;
    const originsOf = createOriginFinder(stages);
    const blamed = [...blame(stages[last], expected)].flatMap((step) => [step, ...originsOf(last, step).flat()]);
    for (const { rule } of new Set(blamed)) {
      const use = uses.get(rule);
      if (use && use.wrong++ === 0) use.example = word;
    }
  }
  return [...uses.values()];
}

/** How each rule of a file fares on a lexicon, in line order. Throws a `RuleError` for rules that do not compile. */
export function countRuleUse(
  source: string,
  lexicon: LexiconInput,
  options: ParseOptions & ComparisonOptions = {},
): RuleUse[] {
  checkRuleFile(source, options, COMPARISON_OPTIONS);
  const { ignoreStress, equal, ...reading } = options;
  const entries = toEntries(lexicon);
  const evaluation = evaluate(tablePronouncer(load(compile(source, reading).bytes)), entries, { ignoreStress, equal });
  return tallyUses(parseRules(source, reading).ruleSet, entries, evaluation, equal);
}
