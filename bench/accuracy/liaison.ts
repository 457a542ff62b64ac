/** A final letter that is silent as a rule, and the consonant that it gives in liaison, in IPA or SAMPA. */
const LATENT: [spelling: RegExp, consonant: RegExp][] = [
  [/[sxz]$/, /z/],
  [/[td]$/, /t/],
  [/n$/, /n/],
  [/er$/, /[ʁR]/],
  [/(trop|coup)$/, /p/],
];

/** Whether `consonant`, said between two words, is a liaison. It goes by spelling, so `sept ans` counts too. */
export const isLiaison = (word: string, consonant: string, next: string): boolean =>
  /^[aeiouyhœ]/i.test(next.normalize("NFD")) &&
  LATENT.some(([spelling, sound]) => spelling.test(word.toLowerCase()) && sound.test(consonant));

/** For a transcription that has a space or `‿` at each word edge. Most `‿` mark elision or plain linking. */
export function marksLiaison(phrase: string, transcription: string): boolean {
  const words = phrase.split(/[\s\p{P}]+/u);
  return [...transcription.matchAll(/(.)‿/gu)].some(([, consonant]) =>
    words.slice(1).some((next, at) => isLiaison(words[at], consonant, next)),
  );
}
