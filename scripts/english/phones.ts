// What the recipe asks of a pronunciation.

export const isVowel = (phone: string): boolean => /[aeiouæɑɒɔəɛɜɝɚɪʊʌɐ]/.test(phone);
export const isStressed = (phone: string): boolean => phone[0] === "ˈ";
export const hasOneStress = (phones: string[]): boolean => phones.filter(isStressed).length === 1;

/** What a listener notices: the consonants, the count of syllables, and the stressed vowel. */
export const outline = (phones: string[]): string =>
  phones.map((phone) => (!isVowel(phone) || isStressed(phone) ? phone : /[ɚɝ]/.test(phone) ? "Vɹ" : "V")).join("");

/** What an English syllable may start with: nothing, one consonant, or one of these. english.g2p has the same. */
const ONSET = /^(\S*|t s|\S+ [jw]|[pbfvkɡsʃ] [lɹ]|[tdθ] ɹ|[sʃ] [mnptkf]|s [ptk] [lɹjw])$/;

export const isSayable = (phones: string[]): boolean =>
  hasOneStress(phones) && ONSET.test(phones.slice(0, phones.findIndex(isVowel)).join(" "));
