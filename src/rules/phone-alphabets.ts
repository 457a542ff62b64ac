import { isAlphabetic } from "../runtime/prepare.js";
import { countCodePoints } from "../runtime/utf8.js";
import type { Stage } from "./model.js";
import { phonesNamed } from "./pattern.js";
import { formsOf } from "./stress.js";

/** Signs that are phones in X-SAMPA. */
const SAMPA_SIGN = /[\d@{}?&]/;

/** Every phone that the rules, listed words and affixes of a stage can write. */
export function phonesWritten({ rules, words, parts }: Stage): Set<string> {
  const written = new Set<string>();
  for (const rule of [...rules, ...words, ...(parts?.affixes ?? [])]) {
    for (const { phones } of rule.variants ?? [rule]) for (const phone of phones) written.add(phone);
  }
  return written;
}

/**
 * Fills in what each stage over phones names. A machine knows a symbol by its text alone, so a named sign must be one
 * thing: a phone if an earlier stage writes it, and else punctuation, which `#` matches. A file that starts with such
 * a stage may follow any table, so there the signs of X-SAMPA are phones.
 */
export function findPhoneAlphabets(stages: Stage[]): void {
  stages.forEach(({ rules, words, phones }, index) => {
    if (!phones) return;
    const earlier = stages.slice(0, index).map(phonesWritten);
    const patterns = [...rules, ...words].flatMap(({ left, target, right }) => [left, target, right]);
    for (const written of new Set(patterns.flatMap(phonesNamed))) {
      for (const phone of formsOf(written)) phones.named.add(phone);
    }
    for (const phone of phones.named) {
      const isWritten = earlier.some((all) => all.has(phone)) || (stages[0].phones && SAMPA_SIGN.test(phone));
      if (countCodePoints(phone) === 1 && !isAlphabetic(phone) && !isWritten) phones.edges.add(phone);
    }
  });
}
