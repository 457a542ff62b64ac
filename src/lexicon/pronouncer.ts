import type { Model } from "../runtime/model.js";
import { createUnitLister } from "../runtime/units.js";

/** What every kind of model can do, so that all are scored and used alike. */
export interface Pronouncer {
  /** The phones of a word or phrase. */
  pronounce(word: string): string[];
}

/** A character that the table copies counts as a phone, so that it is scored as the error that it is. Spaces do not. */
export function tablePronouncer({ table }: Model): Pronouncer {
  const unitsOf = createUnitLister(table);
  return {
    pronounce: (word) => unitsOf(word).flatMap(({ letters, phones }) => phones ?? (letters.trim() ? [letters] : [])),
  };
}
