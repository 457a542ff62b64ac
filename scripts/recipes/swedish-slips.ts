// NST's forms were inflected and compounded by a program, so a slip in one stem comes in dozens of entries: `ockupation`
// has no p, and `bilindustri` no d. Induction would take so many for a rule.

/** The phones by which a letter can be heard, with retroflexes split into r and a dental. */
const SOUNDS: Record<string, string> = {
  b: "bp",
  d: "d",
  f: "fv",
  k: "kɕɧʂ",
  l: "lj",
  m: "mnŋ",
  n: "nŋm",
  p: "pf",
  r: "rɾʂ",
  s: "sɧʂɕ",
  t: "tɧʂɕsd",
  v: "vf",
};

/** A consonant is heard before a vowel, and m, n and r anywhere. */
const HEARD = /[bdfklpstv](?=[aeiouyåäöé])|[mnr]/g;
/** Except in `karlar`, `särskild` and `nämnd`, and where a French loan ends: `konserten`, `cabareter`, `portier`. */
const MAY_BE_SILENT = /(?<=kar)l|(?<=rs)k|(?<=m)n(?=[dt])|(?<=er|[eo]|ai|[ae]n)t(?=[ae])|(?<=ie)r/g;

/** Whether the phones lack a consonant that the spelling promises. They are those that `splitRetroflexes` gives. */
export function lacksConsonant(word: string, phones: string[]): boolean {
  const letters =
    word
      .replace(MAY_BE_SILENT, "-")
      .replace(/(.)\1+/g, "$1")
      .match(HEARD) ?? [];
  let at = 0;
  return letters.some((letter) => {
    while (at < phones.length && !SOUNDS[letter].includes(phones[at])) at++;
    return at++ >= phones.length;
  });
}
