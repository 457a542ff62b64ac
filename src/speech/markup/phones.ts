/** With the capitals that Kokoro has for diphthongs. */
const VOWELS = "aeiouyæøœɐ-ɒɔɘ-ɞɤɨɪɯɵɶʉʊʌʏᵻᵊAIOQWY";
const STRESSED_ONSET = new RegExp(`([ˈˌ])([^\\s.ˈˌ${VOWELS}]+)(?=[${VOWELS}])`, "gu");

/** Dictionaries mark syllables, and stress a whole one. Tables and voices have no dots, and stress before the vowel. */
export const asInlinePhones = (ipa: string): string =>
  ipa
    .replaceAll("'", "ˈ")
    .replaceAll("g", "ɡ")
    .normalize("NFD")
    .replace(STRESSED_ONSET, "$2$1")
    .replace(/[[\]/.]/g, "")
    .replace(/\s+/g, " ")
    .normalize()
    .trim();
