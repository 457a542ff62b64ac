/** For each variety, the regions that say numbers as it does. */
const REGIONS: Record<string, string> = {
  el: "GR CY",
  en: "US PH",
  "en-GB": "GB AU CA GH IE KE MY NG NZ SG ZA",
  "en-IN": "IN BD PK",
  es: "ES MX US AR BO CL CO CR CU DO EC GT HN NI PA PE PR PY SV UY VE 419",
  fr: "FR CA LU MC",
  "fr-BE": "BE",
  "fr-CH": "CH",
  pt: "PT AO CV GW MZ ST TL",
  "pt-BR": "BR",
  sv: "SE FI",
};

/** Of some varieties, the one for a tag such as `pt-BR`. A substitute has the language, but not the region's words. */
export function closestVariety(tag: string, names: string[]): { name: string; isSubstitute: boolean } | undefined {
  const [first, ...subtags] = tag.split(/[-_]/);
  const language = first.toLowerCase();
  const region = subtags.find((subtag) => /^([a-z]{2}|\d{3})$/i.test(subtag))?.toUpperCase();
  if (!names.includes(language)) return undefined;
  const own = names.find((name) => name.split("-")[0] === language && REGIONS[name]?.split(" ").includes(region ?? ""));
  return { name: own ?? language, isSubstitute: !own && !!region };
}
