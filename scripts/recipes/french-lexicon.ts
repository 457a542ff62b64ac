// Two French lexicons as one. They differ in what is free in French: Lexique has /politik/ and /samədi/ where Wiktionary
// has /pɔlitik/ and /samdi/, and neither keeps to its own habit. Wherever an entry differs from the written rules in no
// more than that, it takes their choice. What is left to learn is then a real exception.
import { type Entry, groupByWord } from "../../src/lexicon/entry.js";
import { alignEdits } from "../../src/support/edit-distance.js";

const SCHWA = "ə";
const VOWEL = /^[aeiouyɑɔəɛøœ]/;
/** Sounds that the table does not have. */
const PLAIN: Record<string, string> = { ɑ: "a", ɛː: "ɛ", r: "ʁ", x: "ʁ" };
/** Each pair is one vowel for many speakers, or in most places. */
const MERGED: Record<string, string> = { ɛ: "e", ɔ: "o", œ: "ø", œ̃: "ɛ̃" };
/** No word ends in the open one of these. */
const WORD_FINAL: Record<string, string> = { ɔ: "o", œ: "ø" };

/** Between such a cluster and a vowel, i is /ij/, as in devriez. Lexique often has only one of the two. */
const AFTER_CLUSTER = /(?<=[pbtdkɡfv] ʁ |[pbkɡf] l )[ij](?= [aeoɑɔɛøœ])/g;

const plain = (phone: string): string => PLAIN[phone] ?? phone;
const merge = (phone: string): string => MERGED[phone] ?? phone;

/** Without the free variation: mute e, the two a's, the two front nasals, and the height of mid vowels. */
export const foldFrench = (phones: string[]): string[] =>
  phones.filter((phone) => phone !== SCHWA).map((phone) => merge(plain(phone)));

/** Lexique spells some mute e's as the vowel that they are when they are said. */
const isSameVowel = (listed: string, written: string): boolean =>
  merge(listed) === merge(written) || (written === SCHWA && merge(listed) === "ø");

/** The phones of an entry, with the choices of the written rules wherever the next phone shows the two to be in step. */
export function conform(entry: string[], written: string[]): string[] {
  const listed = entry.map(plain).join(" ").replace(AFTER_CLUSTER, "i j").split(" ");
  const edits = alignEdits(listed.map(merge), written.map(merge));
  const lastVowel = listed.findLastIndex((phone) => phone !== SCHWA && VOWEL.test(phone));
  const isInStep = (at: number): boolean => {
    const { from = SCHWA, to = SCHWA } = edits[at] ?? {};
    return from === to;
  };
  let [inListed, inWritten] = [0, 0];
  const phones = edits.flatMap(({ from, to }, at) => {
    // In a last syllable that is closed, height tells words apart: saute and sotte, jeûne and jeune.
    const isContrastive = inListed === lastVowel && lastVowel < listed.length - 1;
    const [own, theirs] = [from && listed[inListed++], to && written[inWritten++]];
    if (!own || !theirs) {
      const isFree = (own ?? theirs) === SCHWA && isInStep(at - 1) && isInStep(at + 1);
      return (isFree ? theirs : own) ?? [];
    }
    if (isContrastive && own !== "ɛ̃") return own === "e" ? "ɛ" : own;
    return isSameVowel(own, theirs) && isInStep(at + 1) ? theirs : own;
  });
  return phones.map((phone, at) => (at === phones.length - 1 ? (WORD_FINAL[phone] ?? phone) : phone));
}

/** The spelling after the folds of the rules: cœur and coeur are one word, and so are île and ile. */
export const asRead = (word: string): string => word.replaceAll("œ", "oe").replaceAll("î", "i");

/** Of the readings of a word, those that both lexicons have, as the first gives them; or else all. */
function preferShared<Reading extends Entry & { lexicon: number }>(readings: Reading[]): Reading[] {
  const keys = readings.map(({ phones }) => foldFrench(phones).join(""));
  const shared = readings.filter(({ lexicon }, at) =>
    readings.some((other, otherAt) => other.lexicon !== lexicon && keys[otherAt] === keys[at]),
  );
  return shared.length > 0 ? shared.filter(({ lexicon }) => lexicon === shared[0].lexicon) : readings;
}

/** `pronounce` gives the phones of the written rules. */
export function mergeLexicons(lexicons: Entry[][], pronounce: (word: string) => string[]): Entry[] {
  const tagged = lexicons.flatMap((entries, lexicon) => entries.map((entry) => ({ ...entry, lexicon })));
  const groups = groupByWord(tagged, asRead);
  return [...groups].flatMap(([word, group]) => {
    const written = pronounce(word);
    const all = group.map((entry) => ({ ...entry, word, phones: conform(entry.phones, written) }));
    // With a plural, a word in -ent is a noun or an adjective, and commoner than the verb that it may also be.
    const hasPlural = word.endsWith("ent") && groups.has(`${word}s`);
    const nouns = hasPlural ? all.filter(({ phones }) => phones.at(-1) === "ɑ̃") : [];
    const kept = preferShared(nouns.length > 0 ? nouns : all);
    return [...new Map(kept.map((entry) => [entry.phones.join(" "), entry])).values()];
  });
}
