// The CMU Pronouncing Dictionary in the IPA of rules/english/english.g2p.
// rules/english/notations/en-arpabet.g2p is the way back.
import { dictionary } from "cmu-pronouncing-dictionary";

const IPA: Record<string, string> = {
  ...{ AA: "ɑ", AE: "æ", AH: "ʌ", AO: "ɔ", AW: "aʊ", AY: "aɪ", EH: "ɛ", ER: "ɝ", EY: "eɪ", IH: "ɪ", IY: "i" },
  ...{ OW: "oʊ", OY: "ɔɪ", UH: "ʊ", UW: "u", AH0: "ə", ER0: "ɚ" },
  ...{ CH: "t͡ʃ", DH: "ð", G: "ɡ", HH: "h", JH: "d͡ʒ", NG: "ŋ", R: "ɹ", SH: "ʃ", TH: "θ", Y: "j", ZH: "ʒ" },
};
const STRESS_MARKS: Record<string, string> = { 0: "", 1: "ˈ", 2: "ˌ" };

function phoneToIpa(phone: string): string {
  const mark = STRESS_MARKS[phone.at(-1) as string];
  return IPA[phone] ?? (mark === undefined ? phone.toLowerCase() : mark + IPA[phone.slice(0, -1)]);
}

export const toIpa = (arpabet: string): string[] => arpabet.split(" ").map(phoneToIpa);

/** Each word with its pronunciations in ARPAbet, the usual one first. The package keys a variant as `word(2)`. */
export function readCmudict(): { word: string; variants: string[] }[] {
  const words: { word: string; variants: string[] }[] = [];
  for (const [key, value] of Object.entries(dictionary)) {
    const [written] = value.split(" #");
    // A few words in -ism lack the vowel that the others have before the m.
    const phones = key.endsWith("sm") ? written.replace(/Z M$/, "Z AH0 M") : written;
    if (key.endsWith(")")) words.findLast(({ word }) => key.startsWith(`${word}(`))?.variants.push(phones);
    else words.push({ word: key, variants: [phones] });
  }
  return words;
}
