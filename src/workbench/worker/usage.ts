import { createComparer } from "../../evaluate/compare.js";
import type { Evaluation } from "../../evaluate/evaluate.js";
import { createWordKey, type Entry, groupByWord } from "../../lexicon/entry.js";
import { withoutStress } from "../../lexicon/phones.js";
import { createTracer, type Step } from "../../rules/interpret/interpret.js";
import type { Rule, RuleSet } from "../../rules/model.js";
import { alignEdits } from "../../support/edit-distance.js";
import type { RuleUse } from "../protocol.js";
import { createOriginFinder } from "./origins.js";
import { lineOf } from "./trace.js";

/** Gives a function that finds the steps at which a wrong word parts from its listed phones. */
function createBlamer(ignoreStress: boolean): (steps: Step[], expected: string[]) => Set<Step> {
  const compare = createComparer({ ignoreStress });
  const plain = (phone: string): string => (ignoreStress ? withoutStress(phone) : phone);
  return (all, expected) => {
    const steps = all.filter(({ letters }) => letters.trim() !== "");
    const said = steps.flatMap(({ rule, letters }, step) =>
      (rule?.phones ?? [letters]).map((phone) => ({ phone: plain(phone), step })),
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

/** How often each rule fires in the words of a lexicon, and how often it has a part in a wrong phone. */
export function countUses(ruleSet: RuleSet, entries: Entry[], { wrong, stress }: Evaluation): RuleUse[] {
  const trace = createTracer(ruleSet);
  const blame = createBlamer(stress !== "scored");
  const keyOf = createWordKey();
  const expectedOf = new Map(wrong.map(({ word, expected }) => [keyOf(word), expected[0]]));
  const uses = new Map<Rule | undefined, RuleUse>(
    ruleSet.rules.map((rule) => [rule, { rule: lineOf(rule), fires: 0, wrong: 0 }]),
  );
  for (const [key, [{ word }]] of groupByWord(entries)) {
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
