import { codePointOf } from "../text/clean.js";

/** Each IPA sign, followed by the characters that get typed for it. */
const LOOKALIKES = [
  "ɡg",
  "ː:∶",
  "ˈ'’ʹ´",
  "ˌ,",
  "əǝә",
  "ɛεє",
  "ɣγ",
  "ɑα",
  "ɪιı",
  "ɸφ",
  "βß",
  "ðδ∂",
  "θϑ",
  "ʃ∫",
  "ʒӡ",
  "ʊυ",
  "ʔ?",
  "øØ",
];

/** Two characters that look alike: one that the rules give, and the one that was expected in its place. */
export interface Mixup {
  actual: string;
  expected: string;
}

export const isSameSign = (one: string, other: string): boolean =>
  LOOKALIKES.some((signs) => signs.includes(one) && signs.includes(other));

export function findMixups(actual: string, expected: string): Mixup[] {
  return LOOKALIKES.flatMap((signs) => {
    const onlyIn = (one: string, other: string): string | undefined =>
      [...signs].find((sign) => one.includes(sign) && !other.includes(sign));
    const [given, wanted] = [onlyIn(actual, expected), onlyIn(expected, actual)];
    return given && wanted ? { actual: given, expected: wanted } : [];
  });
}

export const describeMixup = ({ actual, expected }: Mixup, source: "lexicon" | "test"): string =>
  `The rules give ${actual} (${codePointOf(actual)}) where the ${source} has ${expected} (${codePointOf(expected)}). ` +
  "They look alike but are different characters. Write the same one in both.";

/** The known phone that `typed` is but for look-alike signs. */
export function meantPhone(typed: string, known: Iterable<string>): string | undefined {
  const isMeant = (phone: string): boolean =>
    phone.length === typed.length &&
    phone.split("").every((sign, at) => sign === typed[at] || isSameSign(sign, typed[at]));
  return [...known].find(isMeant);
}
