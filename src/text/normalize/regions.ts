import { partsOf } from "../../support/shipped.js";

/** For each variety, the regions that say numbers as it does. */
export const REGIONS: Record<string, string> = {
  de: "DE AT LU",
  el: "GR CY",
  en: "US PH",
  "en-GB": "GB AU CA GH IE KE MY NG NZ SG",
  "en-IN": "IN BD PK",
  "en-ZA": "ZA",
  es: "ES EC",
  "es-419": "419 MX CU DO GT HN NI PE",
  "es-AR": "AR BO CL CO CR PY UY VE",
  "es-US": "US PA PR SV",
  fr: "FR CA LU MC",
  "fr-BE": "BE",
  "fr-CH": "CH",
  it: "IT SM VA",
  pt: "PT AO CV GW MZ ST TL",
  "pt-BR": "BR",
  sv: "SE FI",
};

/** Of some varieties, the one for a tag such as `pt-BR`. A substitute has the language, but not the region's words. */
export function closestVariety(tag: string, names: string[]): { name: string; isSubstitute: boolean } | undefined {
  const { language, region } = partsOf(tag);
  if (!names.includes(language)) return undefined;
  const own = names.find((name) => name.split("-")[0] === language && REGIONS[name]?.split(" ").includes(region ?? ""));
  return { name: own ?? language, isSubstitute: !own && !!region };
}
