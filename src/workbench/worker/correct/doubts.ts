/** Phones that are probably not what the user meant. */

import { findMixups, isSameSign, type Mixup } from "../../../lexicon/lookalike-signs.js";
import { hasStress } from "../../../lexicon/phones.js";
import type { RuleSet } from "../../../rules/model.js";
import { phonesWritten } from "../../../rules/phone-alphabets.js";
import { codePointOf } from "../../../text/clean.js";
import type { Correction, Doubt } from "../../protocol.js";
import { keepStress } from "./stress.js";

/** Early stages may write letters, so the last stage that writes a sign in any form says which form is the phone. */
function findLookalikes({ stages }: RuleSet, phones: string[]): Mixup[] {
  const written = stages.map((stage) => [...phonesWritten(stage)].join(""));
  return [...new Set(phones.join(""))].flatMap((char) => {
    const deciding = written.findLast((signs) => [...signs].some((sign) => isSameSign(sign, char)));
    return deciding ? findMixups(deciding, char) : [];
  });
}

/** `now` is how the rules say the word. */
export function findDoubt(ruleSet: RuleSet, { kind, word, phones }: Correction, now: string[]): Doubt | undefined {
  if (phones.length === 0) return { question: `No phones are given. Is “${word}” silent?` };

  const mixups = findLookalikes(ruleSet, phones);
  if (mixups.length > 0) {
    const cite = (char: string): string => `${char} (${codePointOf(char)})`;
    const causes = mixups.map(({ actual, expected }) => `${cite(actual)}, not its look-alike ${cite(expected)}`);
    const mend = (phone: string): string =>
      mixups.reduce((text, one) => text.replaceAll(one.expected, one.actual), phone);
    return {
      question: `The rules write ${causes.join(", and ")}. Which is right for “${word}”?`,
      likelier: phones.map(mend),
    };
  }

  const stressed = keepStress(now, phones);
  if (kind === "word" && !phones.some(hasStress) && stressed.some(hasStress))
    return { question: `These phones have no stress. Should “${word}” lose it?`, likelier: stressed };
  return undefined;
}
