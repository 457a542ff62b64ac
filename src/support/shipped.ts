export interface ShippedLanguage {
  /** The file name of its best table. */
  name: string;
  /** The regions that the table serves. It follows the speech of the first. */
  regions: string[];
}

const shipped = (name: string, regions: string): ShippedLanguage => ({ name, regions: regions.split(" ") });

/** By tag. One without a region also stands in for each region of its language that has no table. */
export const SHIPPED_LANGUAGES: Readonly<Record<string, ShippedLanguage>> = {
  de: shipped("german", "DE"),
  el: shipped("greek", "GR"),
  en: shipped("english", "US"),
  "en-GB": shipped("british", "GB"),
  es: shipped("spanish", "ES"),
  "es-419": shipped("latin-american", "419 MX AR BO CL CO CR CU DO EC GT HN NI PA PE PR PY SV US UY VE"),
  fr: shipped("french", "FR"),
  it: shipped("italian", "IT CH SM VA"),
  pt: shipped("portuguese", "PT"),
  "pt-BR": shipped("brazilian", "BR"),
  sv: shipped("sv", "SE"),
};

/** The parts of a tag such as `zh-Hant-TW`, which may be in any case and have `_` for `-`. */
export function partsOf(tag: string): { language: string; script?: string; region?: string } {
  const [language, ...subtags] = tag
    .toLowerCase()
    .replace(/[-_].[-_].*/, "")
    .split(/[-_]/);
  const script = subtags.find((subtag) => /^[a-z]{4}$/.test(subtag));
  return { language, script, region: subtags.find((subtag) => /^([a-z]{2}|\d{3})$/.test(subtag))?.toUpperCase() };
}

/** The shipped tag for one such as `es_mx`, with a warning if it only stands in. Nothing for another language. */
export function closestShipped(wanted: string): { tag: string; warning?: string } | undefined {
  const { language, region } = partsOf(wanted);
  if (!Object.hasOwn(SHIPPED_LANGUAGES, language)) return undefined;
  const serves = (tag: string): boolean =>
    partsOf(tag).language === language && SHIPPED_LANGUAGES[tag].regions.includes(region ?? "");
  const own = region ? Object.keys(SHIPPED_LANGUAGES).find(serves) : language;
  if (own) return { tag: own };
  const standIn = `${language}-${SHIPPED_LANGUAGES[language].regions[0]}`;
  return { tag: language, warning: `there is no table for this region, so the one for ${standIn} is used.` };
}

export const isTag = (name: string): boolean => /^[a-z]{2}([-_]([a-z]{2}|\d{3}))?$/i.test(name);

/** The table that a tag such as `pt-BR` names, and a warning if its region is another. Any other name stays. */
export function resolveTag(tag: string): { name: string; warning?: string } {
  const found = isTag(tag) ? closestShipped(tag) : undefined;
  return found ? { name: SHIPPED_LANGUAGES[found.tag].name, warning: found.warning } : { name: tag };
}

/** The tag of a voice of espeak-ng, which may be named by its file, as in `gmw/en-US`. Its bare `en` is British. */
export const tagOfVoice = (voice: string): string => voice.replace(/^\w+\//, "").replace(/^en$/i, "en-GB");

/** By tag: the voices of espeak-ng whose notation is not `espeak`, each with the name of its own. */
export const VOICE_NOTATIONS: Readonly<Record<string, Record<string, string>>> = {
  en: { en: "espeak-gb", "en-gb": "espeak-gb", "en-gb-x-rp": "espeak-gb" },
};
