// The forms that a German word's phones take: as the lexicon has them, as a stem, and as the letter rules learn them.
// rules/german/joints.g2p explains the marks.

const VOWEL = /^[ˈˌ]?[aeɛiɪoɔuʊyʏøœəɐɜR]/;
const WEAK = /^[əɐɜR]/;
const TENSE = /^[eiouyø]$/;

export const isVowel = (phone = ""): boolean => VOWEL.test(phone);
export const isFull = (phone: string): boolean => isVowel(phone) && !WEAK.test(phone);
export const isStressed = (phone: string): boolean => phone.startsWith("ˈ");
export const bare = (phone: string): string => phone.replace(/[ˈˌ]/, "");

const rewrite = (phones: string[], edit: (spaced: string) => string): string[] => edit(phones.join(" ")).split(" ");

/** Writes in one way what the lexicon's editors write in several, and leaves one main stress. */
export function tidy(word: string, phones: string[]): string[] {
  return rewrite(phones, (spaced) => {
    let text = spaced
      .replace(/[ˈˌ]?([əɐ])ː?/g, "$1")
      .replace(/ə ə/g, "ə")
      .replace(/ɔ [øy]/g, "ɔʏ")
      .replace(/(?<=[ptkbdɡfvszʃçx] )(?=[nl]( [^ˈˌaeɛiɪoɔuʊyʏøœəɐj]|$))/g, "ə ")
      .replace(/ˈ([eiouyø])(?!ː)/g, "ˈ$1ː")
      .replace(/ˈ?([ɪʏ])ː/g, (phone) => phone.slice(0, -1))
      .replace(/(?<=ˈ.*)ˈ/g, "ˌ")
      .replace(/ə ʁ(?! [ˈˌ]?[aeɛiɪoɔuʊyʏøœəɐ])/g, "ɐ")
      .replace(/(?<![ˈˌ])ɪ k (?=k ˌ?aɪ t)/g, "ɪ ç ")
      .replace(/ˌ(?=.*ˈ)(?!.ː)/g, "");
    if (word.endsWith("en")) text = text.replace(/(?<=[lmŋʁ] )n$/, "ə n");
    if (!word.includes("rr")) text = text.replace(/ɐ ʁ/g, "ə ʁ");
    if (/ig(s?t(e[mnrs]?)?|s)?$/.test(word)) text = text.replace(/(?<![ˈˌa])[iɪ] k(?=( s)?( t( [əɐ].*)?)?$)/, "ɪ ç");
    if (/(v|z|^|^un|^an)er/.test(word)) text = text.replace(/(?<=^|f |t s |^ˈ?[ʊa] n )ɛ(?= ʁ .*[ˈˌ])/g, "ɜ");
    if (/^(ent|emp)/.test(word)) text = text.replace(/^ɛ(?= n t| m p f)/, "ɜ");
    // A long vowel before the stress would be shortened, were it not marked.
    return text.replace(/(?<![ˈˌ])(.ː)(?=.*ˈ)/g, "ˌ$1");
  });
}

/** The last sounds that depend on what follows, each with the mark that stands for it. */
const FINALS: [spelling: RegExp, phone: RegExp, mark: string][] = [
  [/[^b]b$/, /[pb]$/, "B"],
  [/[^d]d$/, /[td]$/, "D"],
  [/[^g]g$/, /[kɡ]$/, "G"],
  [/[^ae]ig$/, /ç$/, "G"],
  [/[^s]s$/, /(?<=(ː|a[ɪʊ]|ɔʏ|[lmnʁ]) )s$|z$/, "Z"],
  [/ve?$/, /[fv]$/, "V"],
  [/r$/, /(ɐ|ə ʁ)$/, "R"],
];

/** A word or a piece of one as a stem: it has a main stress, and its last sound is left open. */
export function toStem(spelling: string, phones: string[]): string[] {
  const marked = phones.findIndex((phone) => /[ˈˌ]/.test(phone));
  const stress = phones.some(isStressed) ? -1 : marked < 0 ? phones.findIndex(isFull) : marked;
  const stressed = phones.map((phone, at) => (at === stress ? `ˈ${bare(phone).replace(TENSE, "$&ː")}` : phone));
  return rewrite(stressed, (spaced) => {
    const final = FINALS.find(([letters, phone]) => letters.test(spelling) && phone.test(spaced));
    const open = final ? spaced.replace(final[1], final[2]) : spaced;
    return /^[vz]?er/.test(spelling) ? open.replace(/(?<=^|^f |^t s )ɛ(?= ʁ)/, "ɜ") : open;
  });
}

const OPEN: Record<string, [final: string, beforeVowel: string]> = {
  B: ["p", "b"],
  D: ["t", "d"],
  G: ["k", "ɡ"],
  Z: ["s", "z"],
  V: ["f", "v"],
  R: ["ɐ", "ə ʁ"],
};

/** The phones of pieces as one word, near enough to what joints.g2p makes of them to judge a split. */
export function join(marked: string[]): string[] {
  const pieces = marked.filter((phone) => phone !== "NUMERAL" && phone !== "MANY");
  const closed = pieces.map((phone, at) => {
    if (!OPEN[phone]) return phone;
    if (isVowel(pieces[at + 1])) return OPEN[phone][1];
    return phone === "G" && pieces[at - 1] === "ɪ" ? "ç" : OPEN[phone][0];
  });
  return rewrite(closed, (spaced) =>
    spaced
      .replace(/ˈ(?=[^J]*ˈ)/g, "")
      .replace(/ˈ(?=[^J]*LOOSE JOIN [^Jəɜ]*ˈ[^Jəɐ]*((ə|ə l|ɐ) n$|ə t$|t ə( n)?$|ʊ ŋ))/, "ˌ")
      .replace(/ (LOOSE|JOIN)/g, "")
      .replace(/(?<=ˈ.*)ˈ/g, "ˌ"),
  );
}

const LAX = "ɜɛɪɔʊʏœ";
const PLAIN = "eeiouyø";

/** A pronunciation without what the lexicon writes unevenly: vocalic r, glides, and all of a weak vowel but whether it is ə. */
export const detail = (phones: string[]): string =>
  phones
    .join("")
    .replace(/ɐ̯/g, "ʁ")
    .replace(/ɐ/g, "əʁ")
    .replace(/ˌ|(?<!ˈ[aɛ])ː/g, "")
    .replace(/j/g, "i")
    .replace(/ŋ(?=[kɡ])/g, "n")
    .replace(/(?<!ˈ)[ɜɛɪɔʊʏœ]/g, (lax) => PLAIN[LAX.indexOf(lax)]);

/** The same without the differences that are too small to count against a stem. */
export const outline = (phones: string[]): string =>
  detail(phones)
    .replace(/ç/g, "x")
    .replace(/(?<!ˈ)ə/g, "e");

/** An unstressed i between a consonant and a vowel is no syllable. */
export const withGlides = (phones: string[]): string[] =>
  phones.map((phone, at) =>
    /^[iɪ]$/.test(phone) && at > 0 && !isVowel(phones[at - 1]) && isVowel(phones[at + 1]) ? "j" : phone,
  );

/** The letter a outside a diphthong, and what shows that it would be long under stress. */
const LETTER_A = /a(?![uiy])a?(?=([bdfghklmnprstvw]?[aeiouyäöü])?)/g;

/** The form that base.g2p describes. */
export function toGuess(word: string, spoken: string[]): string[] {
  const phones = withGlides(spoken);
  const areOpen = [...word.matchAll(LETTER_A)].map((match) => match[1] !== undefined);
  return phones.map((phone) => {
    const plain = bare(phone);
    const isOpenA = /^aː?$/.test(plain) && areOpen.shift() && plain === "a";
    return !isStressed(phone) && (TENSE.test(plain) || isOpenA) ? `${plain}ː` : plain;
  });
}
