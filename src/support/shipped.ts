/** Each language tag, with the file name of its best table and the region whose speech that table follows. */
export const SHIPPED_LANGUAGES: Readonly<Record<string, { name: string; region: string }>> = {
  el: { name: "greek", region: "GR" },
  en: { name: "english", region: "US" },
  es: { name: "spanish", region: "ES" },
  fr: { name: "french", region: "FR" },
  pt: { name: "portuguese", region: "PT" },
  sv: { name: "sv", region: "SE" },
};

/** The table that a tag such as `pt-BR` names, and a warning if its region is another. Any other name stays. */
export function resolveTag(tag: string): { name: string; warning?: string } {
  const [, language = "", region] = /^([a-z]{2})(?:[-_]([a-z]{2}|\d{3}))?$/i.exec(tag) ?? [];
  const shipped = SHIPPED_LANGUAGES[language.toLowerCase()];
  if (!shipped) return { name: tag };
  if (!region || region.toUpperCase() === shipped.region) return { name: shipped.name };
  const warning = `there is no table for this region, so the one for ${language}-${shipped.region} is used.`;
  return { name: shipped.name, warning };
}

/** By language: the voices of espeak-ng whose notation is not `espeak`, each with the name of its own. */
export const VOICE_NOTATIONS: Readonly<Record<string, Record<string, string>>> = {
  en: { en: "espeak-gb", "en-gb": "espeak-gb", "en-gb-x-rp": "espeak-gb" },
};
