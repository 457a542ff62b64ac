// Gives each English phone its letters. The table's own spans do not, for a listed word is one span.

/** The letters with which the spelling of a consonant may start. */
const CONSONANTS: Record<string, string> = {
  d͡ʒ: "jgd",
  f: "fpg",
  j: "yiu",
  k: "kcqx",
  s: "scxz",
  t: "td",
  t͡ʃ: "ct",
  v: "vf",
  w: "wu",
  z: "zsx",
  ð: "t",
  ŋ: "n",
  ɡ: "gx",
  ɹ: "r",
  ʃ: "sct",
  ʒ: "sgzj",
  θ: "t",
};
const VOWEL_LETTERS = "aeiouy";
export const isVowel = (phone: string): boolean => /[aeiouæɑɔəɚɛɝɪʊʌ]/.test(phone);

/** A glide has no letter in `cute` and `one`, so it must leave the vowel its own. The vowel of `-le` has none either. */
const costOfNoLetter = (phone: string): number => (phone === "j" || phone === "w" ? 1 : isVowel(phone) ? 2 : 3);
const COST_OF_FURTHER_LETTER = 1;
const COST_OF_STRANGE_LETTER = 4;

const usualLetters = (phone: string): string => (isVowel(phone) ? VOWEL_LETTERS : (CONSONANTS[phone] ?? phone));

/** For each phone its letters, which may be none. A silent letter goes with the phone before it, if there is one. */
export function lettersOfPhones(word: string, phones: string[]): string[] {
  const width = word.length + 1;
  // At p * width + l: the least cost of the phones from p on with the letters from l on, and how far its first step goes.
  const costs = new Int32Array((phones.length + 1) * width);
  const steps = new Int32Array(costs.length).fill(1);
  for (let l = 0; l < width; l++) costs[phones.length * width + l] = (word.length - l) * COST_OF_FURTHER_LETTER;
  for (let p = phones.length - 1; p >= 0; p--) {
    const [usual, noLetter] = [usualLetters(phones[p]), costOfNoLetter(phones[p])];
    for (let l = word.length, at = p * width + l; l >= 0; l--, at--) {
      const none = costs[at + width] + noLetter;
      const further = l < word.length ? costs[at + 1] + COST_OF_FURTHER_LETTER : none + 1;
      const first =
        l < word.length ? costs[at + width + 1] + (usual.includes(word[l]) ? 0 : COST_OF_STRANGE_LETTER) : none + 1;
      costs[at] = Math.min(first, further, none);
      steps[at] = costs[at] === first ? width + 1 : costs[at] === further ? 1 : width;
    }
  }

  const letters: string[] = [];
  for (let at = 0; at < costs.length - 1; at += steps[at]) {
    const letter = steps[at] === width ? "" : word.charAt(at % width);
    if (steps[at] >= width) letters.push(letter);
    else if (letters.length > 0) letters[letters.length - 1] += letter;
  }
  return letters;
}
