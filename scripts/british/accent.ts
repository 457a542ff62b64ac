// From a word's American phones to its British ones, by rules that also see the spelling.
import type { AlignedEntry } from "../../src/learn/align/alignment.js";
import { isVowel } from "../english/phones.js";

/**
 * What a phone becomes, with a test of the phones and one of the letters. In both, `_` stands right before the phone or
 * its letters. The phone's stress goes to its new vowel, unless that is written with `˘` or `ˌ`.
 */
type Rule = [british: string, phones: RegExp, letters?: RegExp];

/** Phones are separated by spaces. `V` is any vowel, and the phone after `_` has any stress unless one is written. */
function rule(british: string, phones: string, letters?: RegExp): Rule {
  const source = phones.replace(/_(?![ˈˌ˘]|\[ˈ)/, "_[ˈˌ]?").replace("˘", "");
  return [british, new RegExp(`${source.replaceAll("V", "[ˈˌ]?[aeiouæɑɔəɛɝɚɪʊʌ][ɪʊ]?")}( |$)`), letters];
}

/** The first that fits applies. */
const RULES: Rule[] = [
  // Endings that lose their full vowel, or keep it.
  rule("˘ə", "ˈ.* _ˌ?[ɛɔ] ɹ i( z)?$", /(?<!st)_(ar|or|er+)(y|ies)$/),
  rule("˘ə", "ˈ.* _ˌ?oʊ n i( z)?$", /m_on(y|ies)$/),
  rule("˘ə", "ˈ.* _ˌ?eɪ t ɪ v", /_ativ/),
  rule("ˌaɪ", "ˈ.* _˘[əɪ] l( z)?$", /_iles?$/),
  rule("aɪ", "_˘[əɪ] z ˈeɪ", /_i[sz]ation/),

  // The vowels of lot, palm and thought.
  rule("ɒ", "_[ɑɔ] ɹ V", /_or(r|i[gsct]|e(st|ign|nc)|a[nct])|(w|qu)_ar(r[aeioy](?!g|ng|d)|an)/),
  rule("ɑː", "_ɑ (ɹ|z$)|_ˈ?ɑ$", /_(?!o)/),
  rule("ɑː", "_ɑ ɹ", /_oir/),
  rule("ɔː", "_ɔ ɹ"),
  rule("ɒ", "_[ɑɔ]", /(w|wh|qu)_a(?!l[klmnrt]|ter|[uw])|_ough(?!t)/),
  rule("ɔː", "_[ɑɔ]", /_(a[uw]|ough|oa|al[kldtrswfn]|ater)/),
  rule("ɒ", "_[ɑɔ]", /_[oe]/),
  rule("˘ə", "ˈ.* _˘ɑ$", /_a$/),
  rule("æ", "_ɑ", /_a(?!l[mf]|h)([^aeiouy])(\1|(?![hlr])[^aeiouy])/),
  rule("ɑː", "_ɑ"),
  rule("ɔː", "_ɔ"),

  // haemoglobin, oestrogen
  rule("iː", "_[ˈˌ][ɛɪ]", /_[ao]e[^aeiouyr]+[aeiouy]/),

  // The vowel of bath.
  rule("ɑː", "_[ˈˌ]æ", /_a(ft|s[kp](s|ed|ing|er)?$|st(er|ed|ing|s?$)|l[fv]e?s?$)|[cg]l_ass(?!i[cf])|gr_(ass|aphs?$)/),

  // Vowels before ɹ.
  rule("ɛə", "_ɛ ɹ V", /_(ai|ae|ei|ea|are|ari(a|o|u|ng|ly|ne|e[rs])|ary)/),
  rule("æ", "_ɛ ɹ V", /_a/),
  rule("ɪə", "_[ˈˌ][ɪi] ɹ V", /_(e|ie)/),
  rule("ɪə", "_[ˈˌ]ɛ ɹ i V", /_eri/),
  rule("ʌ ɹ", "_ɝ V", /_(urr(?!ed|ing|er)|our|orou|orr)/),
  rule("j ʊə", "[tdnθ] _[ʊu] ɹ", /_e?u/),
  rule("ʊə", "_[ʊu] ɹ V", /^(?!.*_urr)/),

  // j stays after t, d, n and θ, but not in a name that looks foreign.
  rule("j uː", "[tdnθ] _u", /_(u|e[uw]|ieu)(?!.*([aoi]$|k))/),
  rule("j uː", "s _u (m|d oʊ)", /_(um[eia]|eud)/),
  rule("uː", "_˘ə w V", /_u[aeio]/),
  rule("j ˘ʊ", "[tdn] _˘ə", /[aeiouy].*_u[^aeiouy][aeiouy]/),
  rule("ʊ", "j _˘ə", /_u[^aeiouyr][aeiouy]/),

  // The weak vowel that is spelled i or e.
  rule("ɪ", "_˘ə", /_(i(?![roae]|ls?$)|e[ds]$|est$|ets?$|age[sd]?$)/),
  rule("ˌʌ", "^_˘ə n", /^_un/),
  rule("ɪ", "^(\\S+ ){0,2}_˘[əiɛ] \\S+ (\\S+ ){0,2}ˈ\\S+", /^(r|d|b|pr|)_e[^aeiou]/),
];

const PLAIN: Record<string, string> = { oʊ: "əʊ", u: "uː", ɝ: "ɜː ɹ", ɚ: "ə ɹ", ˈi: "iː", ˌi: "iː" };
const CENTRING: Record<string, string[]> = {
  ɪ: ["ɪə"],
  i: ["ɪə"],
  iː: ["ɪə"],
  ɛ: ["ɛə"],
  ʊ: ["ʊə"],
  uː: ["ʊə"],
  aɪ: ["aɪ", "ə"],
  aʊ: ["aʊ", "ə"],
};

export const stressOf = (phone: string): string => /^[ˈˌ]?/.exec(phone)?.[0] ?? "";
export const unstressed = (phone: string): string => phone.replace(/^[ˈˌ]/, "");

function withStress(stress: string, phones: string[]): string[] {
  const vowel = phones.findIndex(isVowel);
  return phones.map((phone, at) =>
    at !== vowel ? phone : /^[˘ˌ]/.test(phone) ? phone.replace("˘", "") : stress + phone,
  );
}

/** Where the letters of each phone start. A vowel takes the silent letters before it, back to the start of their vowels. */
export function letterPlaces({ word, graphones }: AlignedEntry): number[] {
  let [place, silent] = [0, ""];
  return graphones.flatMap(({ letters, phones }) => {
    const start = place - (/[aeiou]+r*$/.exec(silent)?.[0].length ?? 0);
    const places = phones.map((phone) => (isVowel(phone) ? start + Number(word.startsWith("qu", start - 1)) : place));
    silent = phones.length === 0 ? silent + letters : "";
    place += letters.length;
    return places;
  });
}

/** For each American phone, its British ones. Every ɹ is still there. */
export function toBritish(word: string, american: string[], places: number[]): string[][] {
  return american.map((phone, at) => {
    // CMUdict writes the u of `actual` as ə w.
    if (phone === "w" && american[at - 1] === "ə" && /^u[aeio]/.test(word.slice(places[at - 1]))) return [];
    if (!isVowel(phone)) return [phone];
    const phones = american.with(at, `_${phone}`).join(" ");
    const letters = `${word.slice(0, places[at])}_${word.slice(places[at])}`;
    const found = RULES.find(([, ofPhones, ofLetters]) => ofPhones.test(phones) && (ofLetters?.test(letters) ?? true));
    const british = found?.[0] ?? PLAIN[phone] ?? PLAIN[unstressed(phone)] ?? unstressed(phone);
    return withStress(stressOf(phone), british.split(" "));
  });
}

/** ɹ stays before a vowel, and at the end, where the table decides. Elsewhere it leaves a glide. */
export function withoutR(phones: string[]): string[] {
  const isLost = (at: number): boolean =>
    phones[at] === "ɹ" && isVowel(phones[at - 1] ?? "") && !isVowel(phones[at + 1] ?? "");
  return phones.flatMap((phone, at) => {
    if (phone === "ɹ") return (isLost(at) && at < phones.length - 1) || phones[at - 1] === "ɹ" ? [] : [phone];
    const glide = isLost(at + 1) && CENTRING[unstressed(phone)];
    return glide ? withStress(stressOf(phone), glide) : [phone];
  });
}
