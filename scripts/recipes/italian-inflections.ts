// The inflected forms of Italian words. Each has the index of its stressed letter.
import { vowelsOf } from "./italian-evidence.js";

export type Form = [word: string, at: number];

const PRONOUNS = ["mi", "ti", "ci", "lo", "la", "li", "le", "ne", "gli"];
const PAIRS = ["me", "te", "se", "ce", "ve", "glie"].flatMap((first) =>
  ["lo", "la", "li", "le", "ne"].map((second) => first + second),
);
const ENCLITICS = [...PRONOUNS, "si", "vi", ...PAIRS];

/** The other genders and numbers that a noun or adjective may have. */
export function declined(word: string, at: number): Form[] {
  const [, stem, ending] = /^(.{2,}?)(h?[aeio])$/.exec(word) ?? [];
  if (!stem || at >= stem.length) return [];
  const isHard = /[cg]$/.test(stem) && !"ei".includes(ending);
  const endings = { o: "a e i", a: "e i o", e: "i", i: "o e a", he: "a o i", hi: "o a" }[ending]?.split(" ") ?? [];
  const forms = endings.flatMap((other) =>
    isHard && other === "e" ? ["he"] : isHard && other === "i" ? ["i", "hi"] : [other],
  );
  const withoutI =
    stem.endsWith("i") && at < stem.length - 1 ? [stem, ...(/[cg]i$/.test(stem) ? [`${stem.slice(0, -1)}e`] : [])] : [];
  return [...forms.map((other) => stem + other), ...withoutI].map((form) => [form, at]);
}

/** A stem of the first conjugation before an ending: cerch-i, mang-erò. */
function joined(stem: string, ending: string): string {
  if (!/^[ei]/.test(ending)) return stem + ending;
  if (/[cg]$/.test(stem)) return `${stem}h${ending}`;
  return /[cg]i$/.test(stem) || (stem.endsWith("i") && ending[0] === "i") ? stem.slice(0, -1) + ending : stem + ending;
}

/** The forms of a verb in -are that show where its stem is stressed. */
export const presentOf = (stem: string): string[] =>
  ["a", "o", "ano", "ino", "i"].map((ending) => joined(stem, ending));

/** The forms that have the stress on the stem, at this index. */
export function stemStressed(infinitive: string, at: number): Form[] {
  const stem = infinitive.slice(0, -3);
  const withPronouns = (form: string): string[] => [...PRONOUNS, ...PAIRS].map((pronoun) => form + pronoun);
  if (!infinitive.endsWith("are")) {
    return [...["o", "i", "e", "a", "ono", "ano"].map((ending) => stem + ending), ...withPronouns(`${stem}i`)].map(
      (form) => [form, at],
    );
  }
  // A stressed i stays: invii, inviino.
  const present =
    at === stem.length - 1 && stem.endsWith("i")
      ? ["a", "o", "ano", "ino", "i"].map((ending) => stem + ending)
      : presentOf(stem);
  return [...present, ...withPronouns(`${stem}a`)].map((form) => [form, at]);
}

/** By the vowel of the infinitive. The stress is on the capital. */
const ENDINGS: Record<string, string> = {
  a: "Ato Ata Ati Ate Ando iAmo iAte Avo Avi Ava avAmo avAte Avano Ai Asti Ammo Aste Arono Assi Asse Assimo Assero",
  e: "Uto Uta Uti Ute Ete Endo iAmo iAte Evo Evi Eva evAmo evAte Evano Esti Emmo Este Essi Esse Essimo Essero",
  i: "Ito Ita Iti Ite Endo iAmo iAte Ivo Ivi Iva ivAmo ivAte Ivano Ii Isti Immo Iste Irono Issi Isse Issimo Issero",
};
const FUTURE = "rAi rEmo rEte rAnno rEi rEsti rEbbe rEmmo rEste rEbbero".split(" ");

/** The forms that have the stress on their ending, and the infinitive with pronouns, which keeps its own. */
export function endingStressed(infinitive: string, at: number): Form[] {
  const [stem, vowel] = [infinitive.slice(0, -3), infinitive.at(-3) as string];
  const endings = [...ENDINGS[vowel].split(" "), ...FUTURE.map((ending) => (vowel === "i" ? "i" : "e") + ending)];
  return [
    ...ENCLITICS.map((pronoun): Form => [infinitive.slice(0, -1) + pronoun, at]),
    ...endings.flatMap((ending) => {
      const form = vowel === "a" ? joined(stem, ending.toLowerCase()) : stem + ending.toLowerCase();
      const stress = form.length - ending.length + ending.search(/[A-Z]/);
      const pronouns = /^(.ndo|iAmo|[AEI]te)$/.test(ending) ? ENCLITICS : [];
      return ["", ...pronouns].map((pronoun): Form => [form + pronoun, stress]);
    }),
  ];
}

/** A verb in -ere or -ire stresses the last syllable of its stem. */
export const lastOfStem = (infinitive: string): number | undefined =>
  vowelsOf(infinitive.slice(0, -3).replace(/(?<=[qg])u$|(?<=gl)i$/, "")).at(-1);

/** The plurals of a first person whose stem is irregular: vengo gives vengono and vengano. */
export function thirdPlurals(word: string, attested: Set<string>): Form[] {
  const at =
    word.endsWith("o") && attested.has(`${word}no`)
      ? lastOfStem(`${word.slice(0, -1)}ere`.replace(/iere$/, "ere"))
      : undefined;
  return at === undefined ? [] : [`${word}no`, `${word.slice(0, -1)}ano`].map((form) => [form, at]);
}
