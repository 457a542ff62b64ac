const STRESS = /[ˈˌ]/g;
const VOWEL_LETTER = /[aeiouyæøœɐɑɒɔɘəɚɛɜɝɞɤɨɪɯɵɶʉʊʌʏᵻᵿ]/;
const SYLLABIC = /[\u0329\u030d]/;
const NON_SYLLABIC = /[\u032f\u0311]/;

/** Primary or secondary. */
export const hasStress = (phone: string): boolean => phone.includes("ˈ") || phone.includes("ˌ");

export const withoutStress = (phone: string): string => (hasStress(phone) ? phone.replace(STRESS, "") : phone);

/** Whether an IPA phone can carry a syllable: `ˈa`, `ɔ̃`, `aɪ̯` and `r̩` can, and the glide `i̯` cannot. */
export function isVowel(phone: string): boolean {
  const letters = phone.normalize("NFD").match(/\P{M}\p{M}*/gu) ?? [];
  return letters.some((letter) => SYLLABIC.test(letter) || (VOWEL_LETTER.test(letter) && !NON_SYLLABIC.test(letter)));
}

/** The vowels of SAMPA and X-SAMPA that are no IPA vowels. Those of ARPAbet start with the same capitals. */
const SAMPA_VOWEL = /^[AEIOUY@{}12679&]/;

/** Whether a phone is a vowel in IPA, SAMPA or ARPAbet. */
export const isAnyVowel = (phone: string): boolean => isVowel(phone) || SAMPA_VOWEL.test(phone);
