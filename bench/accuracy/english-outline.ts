// Compares English IPA across dictionaries, which differ in notation and in their weak vowels.

/** Applied in order. */
type Folds = [from: RegExp, to: string][];

const NOTATION: Folds = [
  [/[\sˌː.‿]|\u0361|\u200d/gu, ""],
  [/r/g, "ɹ"],
  [/g/g, "ɡ"],
  [/[ɫɬ]/g, "l"],
  [/x/g, "k"],
  [/[ɾʔ]/g, "t"],
  [/(.)\u0329/gu, "ə$1"],
  [/ŋ(?=[kɡ])/g, "n"],
  [/ˈ[əɐ](?!ʊ)/g, "ˈʌ"],
];

/** Vowels that many Americans merge, mostly before r; and the j of "new". */
const AMERICAN: Folds = [
  [/ɚ/g, "əɹ"],
  [/[ɝɜ]/g, "ɜɹ"],
  [/ˈʌɹ/g, "ˈɜɹ"],
  [/oʊ?ɹ/g, "ɔɹ"],
  [/ɒ|ɔ(?![ɹɪ])/g, "ɑ"],
  [/ˈ[iɪ]ə?ɹ/g, "ˈɪɹ"],
  [/ˈ(æ|eɪ)ɹ/g, "ˈɛɹ"],
  [/ˈuɹ/g, "ˈʊɹ"],
  [/ˈɑɹ(?=[əɪi])/g, "ˈɔɹ"],
  [/(?<=[tdnslθ])j(?=ˈ?[uʊ])/g, ""],
];

/** Older and newer ways to write British vowels, a linking r, and consonants that merge or make a syllable. */
const BRITISH: Folds = [
  [/a(?![ɪʊ])/g, "æ"],
  [/əʊ/g, "oʊ"],
  [/[eɛ]ə/g, "ɛ"],
  [/ˈ[iɪ]ə/g, "ˈɪ"],
  [/ˈʊə/g, "ˈɔ"],
  [/ɹ$/g, ""],
  [/tj/g, "tʃ"],
  [/dj/g, "dʒ"],
  [/(?<=[pbtdkɡfvθðszʃʒ])(?=[lnm]($|[dlmstz]))/g, "ə"],
];

const MERGERS = { american: AMERICAN, british: BRITISH };
export type Accent = keyof typeof MERGERS;

/** With V for a weak vowel and brackets around the stressed one: what speakers say or leave out at will. */
const FREE_VARIATION: Folds = [
  [/(?<=[^V\]])j(?=V)/g, ""],
  [/Vw?(?=V)/g, ""],
  [/(?<=[V\]][^V[\]]+)V(?=[ɹl]V)/g, ""],
  [/ntʃ/g, "nʃ"],
  [/hw/g, "w"],
  [/(?<=[V\]ɹ])d(?=V)/g, "t"],
  [/([^V[\]])\1/g, "$1"],
];

const VOWEL = /(ˈ?)([eaɔ]ɪ|[ao]ʊ|[aɑɐæeɛəɜiɪᵻoɔɒuʊʌ])/gu;
const STRESSED = /\[.*?\]/g;

const fold = (text: string, folds: Folds): string => folds.reduce((done, [from, to]) => done.replace(from, to), text);

/** The consonants, the syllables and the stressed vowel. With several main stresses, one outline for each. */
function outlinesOf(ipa: string, accent: Accent): string[] {
  const plain = fold(ipa.normalize(), [...NOTATION, ...MERGERS[accent]]);
  const whole = fold(
    plain.replace(VOWEL, (_, mark, vowel) => (mark ? `[${vowel}]` : "V")),
    FREE_VARIATION,
  );
  const places = [...whole.matchAll(STRESSED)].map(({ index }) => index);
  if (places.length < 2) return [whole];
  return places.map((kept) =>
    whole.replace(STRESSED, (vowel, at) => (at === kept ? vowel : "V")).replaceAll("VV", "V"),
  );
}

export const soundsLike = (ipa: string, right: string, accent: Accent): boolean =>
  outlinesOf(ipa, accent).some((outline) => outlinesOf(right, accent).includes(outline));

export const isStressedPolysyllable = (ipa: string, accent: Accent): boolean =>
  ipa.includes("ˈ") && outlinesOf(ipa, accent)[0].split(/V|\[/).length > 2;
