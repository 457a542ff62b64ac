// A dot stands before each syllable of a word but the first, or the syllable's stress mark if it has one. A syllable starts
// with the longest declared onset before its nucleus, or else with one consonant.
import { COPY, ID, WORD } from "../kernel/layout.js";
import type { Step } from "../run/runner.js";
import { flagsOf, PHONE, textOf, tokenOf } from "../run/tokens.js";
import type { Declarations } from "../table/table.js";

export type Syllables = NonNullable<Declarations["syllables"]>;

/** A longer run of consonants is no onset. */
const MAX_CLUSTER = 12;
const MARKS = ["", ".", "ˈ", "ˌ"];
const [DOT, UNSTRESSED] = [1, MARKS.length];

/** A token's text in NFC, with its stress mark and without; that mark among MARKS, or 0; and what it is. */
type Sound = { text: string; bare: string; stress: number; isPhone: boolean; isNucleus: boolean };

const withoutStress = (text: string): string => text.replace(/^[ˈˌ]/, "");

/** A token after each of MARKS, and then the same without its own stress mark. */
export const formsOf = (token: string): string[][] =>
  [token, token[0] + withoutStress(textOf(token))].flatMap((own) => MARKS.map((mark) => [tokenOf(PHONE, mark), own]));

export function soundOf(token: string, { nuclei }: Syllables): Sound {
  const [text, isPhone] = [textOf(token).normalize(), (flagsOf(token) & PHONE) > 0];
  const bare = withoutStress(text);
  const isNucleus = isPhone && nuclei.some((nucleus) => nucleus.normalize() === bare);
  return { text, bare, stress: bare === text ? 0 : MARKS.indexOf(text[0]), isPhone, isNucleus };
}

/** Gives a function from sounds to the form that each takes. */
export function createDivider(syllables: Syllables): (sounds: Sound[]) => Uint8Array {
  const onsets = new Set(syllables.onsets.map((onset) => onset.normalize()));
  return (sounds) => {
    const forms = new Uint8Array(sounds.length);
    for (let at = 0, first = 0, hadNucleus = false; at < sounds.length; at++) {
      const { isPhone, isNucleus, stress } = sounds[at];
      if (isPhone && !isNucleus && at - first < MAX_CLUSTER) continue;
      let [start, mark] = [at, 0];
      for (let before = at - 1, onset = ""; isNucleus && before >= first; before--) {
        // A lexicon may have the mark as a phone of its own, or on the syllable's first consonant.
        if (!mark && sounds[before].stress) [mark, forms[before]] = [sounds[before].stress, UNSTRESSED];
        const phone = forms[before] ? sounds[before].bare : sounds[before].text;
        onset = onset && phone ? `${phone} ${onset}` : onset || phone;
        if (!hadNucleus || !onset.includes(" ") || onsets.has(onset)) start = before;
      }
      if (isNucleus) forms[at] = UNSTRESSED;
      if (isNucleus) forms[start] += mark || stress || (hadNucleus ? DOT : 0);
      [first, hadNucleus] = [at + 1, isNucleus || (isPhone && hadNucleus)];
    }
    return forms;
  };
}

export const syllableStep = (syllables: Syllables): Step => ({
  copies: formsOf,
  open(runner) {
    const divide = createDivider(syllables);
    const byId: Sound[] = [];
    const choose = (): undefined => {
      const { words } = runner.kernel;
      const sounds: Sound[] = [];
      while (byId.length < runner.names.length) byId.push(soundOf(runner.names[byId.length], syllables));
      for (let at = 0; at < runner.count; at++) sounds.push(byId[words[(words[(runner.tokens >> 2) + at] + ID) >> 2]]);
      for (let at = 0, forms = divide(sounds); at < forms.length; at++)
        words[(runner.slots >> 2) + at] = COPY + WORD * forms[at];
    };
    return { choose };
  },
});
