import type { Entry } from "../lexicon/entry.js";
import { meantPhone } from "../lexicon/lookalike-signs.js";
import { hasStress, withoutStress } from "../lexicon/phones.js";
import { STRESS_MARKS } from "../rules/stress.js";
import { writeError } from "./io/descriptors.js";

const SHOWN = 5;

/** Stress may stand where the table can put it, or anywhere if the table marks none. */
function withStressedForms(phones: string[]): Set<string> {
  const stressable = phones.some(hasStress) ? phones.filter((phone) => phone.startsWith("ˈ")) : phones;
  const stressed = stressable.flatMap((phone) => STRESS_MARKS.map((mark) => mark + withoutStress(phone)));
  return new Set([...phones.map(withoutStress), ...stressed]);
}

/** A voice or a recogniser will not know a phone of a user's lexicon that the table never writes. */
export function warnOfStrangePhones(entries: Entry[], phones: string[]): void {
  const known = withStressedForms(phones);
  const strange = new Map<string, Entry>();
  for (const entry of entries) {
    for (const phone of entry.phones) if (!known.has(phone) && !strange.has(phone)) strange.set(phone, entry);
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
