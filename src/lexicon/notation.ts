import { isAnyVowel, isVowel, withoutStress } from "./phones.js";
import { segment } from "./segment.js";

/** IPA has only small letters, and takes three from Greek. The others here are its tones, links and breaks. */
const IPA_SIGNS = /^(?:[^\P{Ll}\P{sc=Latin}]|[βθχʔʕʡʢʘǀǁǂǃ\p{M}\p{Lm}˞˔˕˥-˩\ua712-\ua716⁰¹²³⁴-⁹⁻.‿|‖↗↘])+$/u;

export const hasOnlyIpaSigns = (phone: string): boolean => IPA_SIGNS.test(phone);

/**
 * Two plain consonants that one phone can be spelled with: an affricate, a long, prenasalised or doubly articulated
 * stop, in IPA or X-SAMPA. Others, such as `sh` and `rt`, are the digraphs of some other notation.
 */
const CLUSTER = /^(?:t[sSK]|d[zZK]|pf|kx|kp|gb|mb|nd|Ng|Nm|cC|([a-zA-Z])\1)$/;

/** Whether some ASCII letters can be a single sound: a letter, a diphthong or a cluster. */
const isOneSound = (letters: string, isNucleus: (letter: string) => boolean): boolean =>
  letters.length === 1 ||
  CLUSTER.test(letters) ||
  (isNucleus(letters[0]) && /^.[jwH]$/.test(letters)) ||
  [...letters].every(isNucleus);

/** As in a triphthong. */
const MAX_IPA_LETTERS = 3;

function isIpa(phone: string): boolean {
  const bare = withoutStress(phone);
  if (/^[a-z]+$/.test(bare)) return isOneSound(bare, isVowel);
  return hasOnlyIpaSigns(phone) && segment(phone).filter((part) => /\p{Ll}/u.test(part)).length <= MAX_IPA_LETTERS;
}

const ARPABET =
  /^(?:(?:A[AEHOWXY]|AXR|E[HRY]|I[HXY]|O[WY]|U[HWX])[012]?|[CDHJSTWZ]H|[DN]X|E[LMN]|E?NG|[BDFGHKLMNPQRSTVWYZ])$/;

/** Stress before a sound; and after a letter its variants, length, nasality, and the diacritics that `_` brings in. */
const X_SAMPA_MARKS = /^["%]|_[^_]|[\\`:~=']/g;
/** Further on in a phone, a digit is a stress or a tone of some other notation. German has `6` in diphthongs. */
const X_SAMPA_LETTERS = /^[a-zA-Z1-9@{}&?<>|!.^-][a-zA-Z6@{}]*$/;

function isXSampa(phone: string): boolean {
  const letters = phone.replace(X_SAMPA_MARKS, "");
  if (letters === "") return true;
  return X_SAMPA_LETTERS.test(letters) && isOneSound(letters, (letter) => isAnyVowel(letter) || /[3MQV]/.test(letter));
}

const NOTATIONS = {
  ipa: isIpa,
  "x-arpabet": (phone: string): boolean => ARPABET.test(phone),
  "x-sampa": isXSampa,
};

/** The first of the phones that is not written in a notation. One that is not known here has no such phone. */
export function phoneOutside(notation: string, phones: string[]): string | undefined {
  if (!Object.hasOwn(NOTATIONS, notation)) return undefined;
  return phones.find((phone) => !NOTATIONS[notation as keyof typeof NOTATIONS](phone));
}

/** The notation in which all the phones are written, by its name in PLS, if there is one. */
export function notationOf(phones: string[]): string | undefined {
  const found = Object.keys(NOTATIONS).find((notation) => phoneOutside(notation, phones) === undefined);
  // Festival and TIMIT write ARPAbet in lower case.
  const isLowerArpabet = phones.every((phone) => phone === phone.toLowerCase() && ARPABET.test(phone.toUpperCase()));
  return found ?? (isLowerArpabet ? "x-arpabet" : undefined);
}
