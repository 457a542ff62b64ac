import { codePointOf } from "./clean.js";

/** Each script with those of its letters that pass for letters of another. */
const SCRIPTS = [
  { name: "Latin", letter: /\p{sc=Latin}/u, lookalikes: "ABCEHIJKMNOPSTXYZaceijknopsuvxy" },
  { name: "Greek", letter: /\p{sc=Greek}/u, lookalikes: "ΑΒΓΕΖΗΙΚΜΝΟΠΡΤΥΦΧαικνορυ" },
  { name: "Cyrillic", letter: /\p{sc=Cyrillic}/u, lookalikes: "АВГЕЅІЈКМНОПРСТУФХаеѕіјкорсух" },
];
/** Nearly every word, and far quicker to test for. */
const ONE_SCRIPT = /^(?:[ -\u024f]+|[\u0386-\u03ce]+|[\u0400-\u04ff]+)$/;
const GREEK_OR_CYRILLIC = /[\p{sc=Greek}\p{sc=Cyrillic}]/u;
/** The micro, increment, sum and product signs beside a Greek letter, and a zero between two letters. */
const SYMBOL =
  /[\u00b5\u2206\u2211\u220f](?=\p{sc=Greek})|(?<=\p{sc=Greek})[\u00b5\u2206\u2211\u220f]|(?<=\p{L})0(?=\p{L})/u;

function intruderIn(letters: string[]): string | undefined {
  const present = SCRIPTS.map((script) => ({ ...script, own: letters.filter((char) => script.letter.test(char)) }))
    .filter(({ own }) => own.length > 0)
    .sort((a, b) => a.own.length - b.own.length);
  if (present.length < 2) return undefined;
  const guest = present.find(({ own, lookalikes }) =>
    own.every((char) => lookalikes.includes(char.normalize("NFD")[0])),
  );
  const host = present.findLast((script) => script !== guest);
  return guest && `the ${guest.name} "${guest.own[0]}" (${codePointOf(guest.own[0])}) among ${host?.name} letters`;
}

/**
 * Names a character that only looks like a letter of its word. Scripts that mix in earnest pass: `θ` in a Latin
 * orthography is no look-alike, and the parts of `e-βιβλίο` are judged apart.
 */
export function lookalikeIn(word: string): string | undefined {
  if (ONE_SCRIPT.test(word) || !GREEK_OR_CYRILLIC.test(word)) return undefined;
  const symbol = SYMBOL.exec(word)?.[0];
  let found = symbol && `the symbol "${symbol}" (${codePointOf(symbol)}) among its letters`;
  if (SCRIPTS.filter(({ letter }) => letter.test(word)).length > 1) {
    for (const run of word.match(/[\p{L}\p{M}]+/gu) ?? []) found ??= intruderIn([...run]);
  }
  return found && `"${word}" has ${found}. Retype it in one script.`;
}
