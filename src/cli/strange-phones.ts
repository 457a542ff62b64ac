import type { Entry } from "../lexicon/entry.js";
import { meantPhone } from "../lexicon/lookalike-signs.js";
import { writeError } from "./io/descriptors.js";

const SHOWN = 5;
const bare = (phone: string): string => phone.replace(/^[ˈˌ]/, "");

/** A voice or a recogniser will not know a phone of a user's lexicon that the table never writes. */
export function warnOfStrangePhones(entries: Entry[], phones: string[]): void {
  const known = new Set(phones.flatMap((phone) => [phone, bare(phone)]));
  // A table may mark no stress where its user does, but stress on a consonant is misplaced.
  const hasStress = phones.some((phone) => phone !== bare(phone));
  const strange = new Map<string, Entry>();
  for (const entry of entries) {
    for (const phone of entry.phones) {
      const isKnown = phone === bare(phone) || !hasStress ? known.has(bare(phone)) : known.has(`ˈ${bare(phone)}`);
      if (!isKnown && !strange.has(phone)) strange.set(phone, entry);
    }
  }
  const [first] = strange.values();
  if (!first) return;
  const shown = [...strange.keys()].slice(0, SHOWN).map((phone) => {
    const meant = meantPhone(phone, known);
    return meant ? `"${phone}" (did you mean ${meant}?)` : `"${phone}"`;
  });
  const list = shown.join(", ") + (strange.size > SHOWN ? ` and ${strange.size - SHOWN} more` : "");
  const remedy = "The lexicon is used as it stands; `rulec info` lists the table's phones.";
  writeError(`${first.file}:${first.line}: warning: the table never writes ${list}. ${remedy}\n`);
}
