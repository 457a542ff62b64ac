import { closestShipped, partsOf, SHIPPED_LANGUAGES, tagOfVoice } from "../support/shipped.js";
import type { Voice } from "./voice.js";

/** The region whose speech a tag stands for, or the empty string: `es-MX` gives 419, and `en` US. */
function accentOf(tag: string): string {
  const shipped = closestShipped(tag);
  return shipped && !shipped.warning ? SHIPPED_LANGUAGES[shipped.tag].regions[0] : (partsOf(tag).region ?? "");
}

/** A warning, if a voice was trained on another language than the table's, or on that of another region. */
export function mismatch(voice: Pick<Voice, "language" | "home">, tableTag: string): string | undefined {
  const voiceTag = tagOfVoice(voice.language);
  const [{ language }, { language: own }] = [voiceTag, tableTag].map(partsOf);
  if (!language || !own) return undefined;
  if (language !== own)
    return `the voice is for another language: ${voice.language}, while the text is read as ${own}. Choose a voice and a table of one language.`;
  const [accent, ownAccent] = [voiceTag, tableTag].map(accentOf);
  if (!accent || !ownAccent || accent === ownAccent || accentOf(voice.home ?? "") === ownAccent) return undefined;
  const better = closestShipped(voiceTag);
  const remedy = better && !better.warning ? ` Choose the table ${better.tag}.` : "";
  return `the voice is for ${voiceTag}, while the table is for ${own}-${ownAccent.toLowerCase()}, so it will have that accent.${remedy}`;
}
