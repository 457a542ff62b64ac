// Pronunciations for the forms that the lexicon lacks. A form takes its ending from the written rules, and from a listed
// word of the same stem all that the spelling hides: aquecer has ɛ and fixar has ks, and so have aqueceu and fixam.
import { hasStress, isVowel, withoutStress } from "../../src/lexicon/phones.js";
import { alignEdits } from "../../src/support/edit-distance.js";
import { closed, opened, type Pronounce } from "./portuguese-variants.js";

/** Words with their stressed phones. */
export type Lexicon = Map<string, string[]>;

/** What becomes of a stressed e or o. */
type Quality = (phones: string[]) => string[];
const kept: Quality = (phones) => phones;

/** A spelling, and how to make its phones of those that are carried over, or of the listed word's own. */
type Form = [word: string, make: (carried: () => string[], listed: string[]) => string[]];
type Paradigm = (word: string, phones: string[], isReal: (word: string) => boolean, finals: Finals) => Form[];

/** How a variety says the e and the s that end a word, and that s before a voiced consonant. */
export type Finals = Record<"e" | "s" | "z", string>;

const inflected = (word: string, quality = kept): Form => [word, (carried) => quality(carried())];
const withEndings = (stem: string, endings: string, quality = kept): Form[] =>
  endings.split(" ").map((ending) => inflected(stem + ending, quality));

/** These have a closed o in the masculine singular alone: ovo but ovos, famoso but famosa. */
const METAPHONIC =
  /(os|post|^(ov|nov|pov|fog|jog|olh|oss|gross|poç|porc|port|corp|corn|corv|forn|mort|tort|tijol|miol|caroç|socorr|esforç|reforç|destroç|despoj|morn))o$/;
const isMetaphonic = (word: string): boolean => METAPHONIC.test(word) && word !== "esposo";

const PLURALS: [singular: RegExp, plural: string][] = [
  [/ão$/, "ões"],
  [/[aeo]$/, "$&s"],
  [/m$/, "ns"],
  [/([au])l$/, "$1is"],
  [/vel$/, "veis"],
  [/ês$/, "eses"],
  [/(or|z)$/, "$&es"],
];

const number: Paradigm = (word, _, isReal) => {
  if (/[^õãzr][aeo]s$/.test(word)) {
    const singular = word.slice(0, -1);
    return isReal(singular) || !word.endsWith("es")
      ? [inflected(singular, isMetaphonic(singular) ? closed : kept)]
      : [];
  }
  const [ending, replacement] = PLURALS.find(([singular]) => singular.test(word)) ?? [];
  if (!ending || !replacement) return [];
  const plural = word.replace(ending, replacement);
  const isVerb = word.endsWith("o") && ["ar", "er", "ir"].some((infinitive) => isReal(word.slice(0, -1) + infinitive));
  const mayHaveNone = isVerb || /(mente|ndo|am|[^g]em)$/.test(word);
  return isReal(plural) || !mayHaveNone ? [inflected(plural, isMetaphonic(word) ? opened : kept)] : [];
};

const gender: Paradigm = (word, _, isReal) => {
  if (/(or|ês)$/.test(word))
    return withEndings(word.replace(/ês$/, "es"), "a as").filter(
      ([form]) => isReal(form) || /([dts]or|ês)$/.test(word),
    );
  const isAdjective = /(ic|iv|os|[ai]d|ári|óri|an|in)[oa]$/.test(word);
  const stem = word.slice(0, -1);
  const forms = word.endsWith("o")
    ? withEndings(stem, "a as", isMetaphonic(word) ? opened : kept)
    : word.endsWith("a") && isAdjective && !stem.endsWith("os")
      ? withEndings(stem, "o os")
      : [];
  return forms.filter(([form]) => isAdjective || isReal(form));
};

/** The e of chegar, and any before a palatal, stays closed under stress. So does the o of sonhar and voar. */
const STAYS_CLOSED = /(cheg|[eo]nh|e(lh|ch|j|x)|[eo]|(ei|ou|oi)[^aeiou]+)$/;
const BEFORE_E: Record<string, string> = { c: "qu", g: "gu", ç: "c" };
const BEFORE_A: Record<string, string> = { c: "ç", g: "j", gu: "g" };

function firstConjugation(stem: string, isReal: (word: string) => boolean): Form[] {
  const beforeE = stem.replace(/[cgç]$/, (letter) => BEFORE_E[letter]);
  const root = STAYS_CLOSED.test(stem) && !/(invej|flech)$/.test(stem) ? closed : opened;
  const glide = stem.endsWith("e") ? "i" : "";
  return [
    // A form in -o that has a plural is a noun, and often closed: o acordo, eu concordo.
    ...(isReal(`${stem}o`) && !isReal(`${stem}os`) && /[eo][^aeiou]+$/.test(stem) ? withEndings(stem, "o", root) : []),
    ...withEndings(stem + glide, "a as am", root),
    ...withEndings(beforeE + glide, "e es em", root),
    ...withEndings(beforeE, "ei emos", closed),
    ...withEndings(stem, "ou aram ava avam ando ado ada ados adas amos ámos ará arão aria ariam asse assem arem ara"),
  ];
}

function otherConjugations(stem: string, theme: string): Form[] {
  // The root is open before an ending in e, and closed before one in a or o: deve, deva.
  const third = withEndings(stem, "e es em", /(ei|ou|oi)[^aeiou]*$/.test(stem) ? kept : opened);
  const shared = withEndings(stem, `ia iam ido ida idos idas ${theme}rá ${theme}rão ${theme}ria ${theme}riam`);
  const ownVowel = withEndings(stem + theme, "u ram ndo mos sse ssem rem res ra ste", closed);
  const beforeA = stem.replace(/(c|gu?)$/, (letters) => BEFORE_A[letters]);
  return [...third, ...shared, ...ownVowel, ...(theme === "e" ? withEndings(beforeA, "o a as am", closed) : [])];
}

/** Their stems change, so the regular forms are other words or none. */
const IRREGULAR =
  /(^(d|est)ar|^(s|l|cr|v|t|pod|sab|cab|hav|perd|val)er|(faz|diz|traz|quer|[dnbs]t|[er]v)er|^i?r|vir|[aeou]ir)$/;

const conjugation: Paradigm = (word, phones, isReal) => {
  const [, stem, theme] = /^(.*[aeiou].*)([aei])r$/.exec(word) ?? [];
  if (!stem || /[áâéêíóôú]/.test(word) || phones.at(-2) === "ˈɛ") return [];
  const forms = theme === "a" ? firstConjugation(stem, isReal) : otherConjugations(stem, theme);
  const isRegular = !IRREGULAR.test(word) || isReal(`${stem}eu`);
  // Many words in -ar are adjectives. A verb shows itself by some form that is stressed on its ending.
  const isVerb = ["ou", "ado", "ada", "ando", "eu", "iu", "ido", "ida"].some((ending) => isReal(stem + ending));
  return isRegular && (isVerb || /(izar|ficar|ecer)$/.test(word)) ? forms : [];
};

/** Without its acute or circumflex. */
export const unaccented = (word: string): string =>
  word
    .normalize("NFD")
    .replace(/[\u0301\u0302]/g, "")
    .normalize();

/** The word stays as it sounds alone, but gives up its stress. */
const suffixed = (word: string, suffix: string, phones: string, { s, z }: Finals): Form => [
  unaccented(word) + suffix,
  (_, listed) => [
    ...listed.map(withoutStress).map((phone, at) => (at === listed.length - 1 && phone === s ? z : phone)),
    ...phones.split(" "),
  ],
];

/** A shorter word may only look like a root: se-mente, ali-mente. */
const SHORTEST_ROOT = 4;

const adverb: Paradigm = (word, phones, isReal, finals) => {
  if (!/[aelrz]$/.test(word) || !phones.some(hasStress)) return [];
  const form = suffixed(word, "mente", `m ˈẽ t ${finals.e}`, finals);
  const isAdjective = /([áâéêíóôú].*ica|iva|osa|vel)$/.test(word);
  return word.length >= SHORTEST_ROOT && (isAdjective || isReal(form[0])) ? [form] : [];
};

/** Suffixes that imply each other. */
const FAMILIES = [
  "ismo ista istas",
  "izar ização izações",
  "ificar ificação ificações",
  "ologia ológico ológica ológicos ológicas ologista",
  "grafia gráfico gráfica gráficos gráficas",
  "metria métrico métrica métricos métricas",
  "ivo ividade",
  "ável abilidade",
].map((family) => family.split(" "));

const derivation: Paradigm = (word) =>
  FAMILIES.flatMap((suffixes) => {
    const own = suffixes.find((suffix) => word.endsWith(suffix) && word.length >= suffix.length + SHORTEST_ROOT);
    return own ? withEndings(word.slice(0, -own.length), suffixes.join(" ")) : [];
  });

const diminutive: Paradigm = (word, phones, isReal, finals) => {
  const endings = { o: "u", a: "ɐ", os: `u ${finals.s}`, as: `ɐ ${finals.s}` };
  const open = phones.findIndex((phone) => phone === "ˈɛ" || phone === "ˈɔ");
  const isNoun = isReal(`${word}s`) && !isReal(`${word.slice(0, -1)}am`);
  return Object.entries(endings).flatMap(([ending, sounds]): Form[] => {
    const withZ = suffixed(word, `zinh${ending}`, `z ˈi ɲ ${sounds}`, finals);
    if (/[áéêóôelr]$/.test(word) && (isReal(withZ[0]) || (isNoun && /[éó]$/.test(word)))) {
      // Of two words that differ in their accent, the open one is the root, but for avô in avozinho.
      const hasTwin = isReal(word.replace(/ê$/, "é").replace(/ô$/, "ó")) && /[êô]$/.test(word);
      const isRoot = /^av[óô]$/.test(word) ? ending.startsWith("o") === hasTwin : !hasTwin;
      return isRoot ? [withZ] : [];
    }
    // Before -inho only an open vowel stays: bolinha, pertinho.
    if (open < 0 || !/[^aeiou][aeo]$/.test(word)) return [];
    const stem = unaccented(word.slice(0, -1));
    const form = `${word.endsWith("e") ? stem : stem.replace(/[cgç]$/, (letter) => BEFORE_E[letter])}inh${ending}`;
    const isLikely = isNoun && ending[0] === word.at(-1) && phones.filter(isVowel).length === 2;
    const make: Form[1] = () => [...phones.slice(0, -1).map(withoutStress), "ˈi", "ɲ", ...sounds.split(" ")];
    return isLikely || isReal(form) ? [[form, make]] : [];
  });
};

/** Where the rules give both words the same phone, the form gets what the listed word has in its place. */
function carry(listed: string[], written: string[], writtenForm: string[]): string[] {
  const inPlace = written.map((): string[] => []);
  let at = -1;
  for (const { from, to } of alignEdits(written, listed)) {
    if (from) at++;
    if (to) inPlace[Math.max(at, 0)].push(to);
  }
  // Whether a stressed vowel is open is only their guess.
  const guessed = closed(written);
  const carried = closed(writtenForm).flatMap((phone, place) =>
    phone === guessed[place] ? inPlace[place] : writtenForm[place],
  );
  return carried.filter(hasStress).length === 1 ? carried : writtenForm;
}

/** The surest first, since the first to give a form keeps it. */
const PARADIGMS = [number, conjugation, gender, adverb, derivation, diminutive];

/** `attested` holds real spellings, which decide whether a form exists where the word does not show it. */
export function inflect(lexicon: Lexicon, attested: Set<string>, pronounce: Pronounce, finals: Finals): Lexicon {
  const isReal = (word: string): boolean => attested.has(word) || lexicon.has(word);
  const forms: Lexicon = new Map();
  const sources = [...lexicon].filter(([, phones]) => phones.some(hasStress));
  for (const paradigm of PARADIGMS) {
    for (const [word, listed] of [...sources]) {
      for (const [form, make] of paradigm(word, listed, isReal, finals)) {
        if (lexicon.has(form) || forms.has(form)) continue;
        const phones = make(() => carry(listed, pronounce(word), pronounce(form)), listed);
        forms.set(form, phones);
        // A feminine is the root of the adverb: completo, completa, completamente.
        if (paradigm === gender) sources.push([form, phones]);
      }
    }
  }
  return forms;
}
