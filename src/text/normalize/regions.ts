import { partsOf } from "../../support/shipped.js";
import type { DataFile } from "./definitions.js";

/** For each variety, the regions that say numbers as it does. */
const REGIONS: Record<string, string> = {
  de: "DE AT LU",
  el: "GR CY",
  en: "US PH",
  "en-GB": "GB AU CA GH IE KE MY NG NZ SG ZA",
  "en-IN": "IN BD PK",
  es: "ES MX US AR BO CL CO CR CU DO EC GT HN NI PA PE PR PY SV UY VE 419",
  fr: "FR CA LU MC",
  "fr-BE": "BE",
  "fr-CH": "CH",
  it: "IT SM VA",
  pt: "PT AO CV GW MZ ST TL",
  "pt-BR": "BR",
  sv: "SE FI",
};

/** Regions that write digits otherwise than their variety does, with the data that reads them. */
const DIGITS = [
  {
    language: "es",
    regions: "MX US CU DO GT HN NI PA PE PR SV 419",
    text: "let group = ([,\\u00a0\\u2009\\u202f] | ~(?=000))\nlet point = \\.",
  },
  { language: "en", regions: "ZA", text: "let group = ~\nlet point = [,.]\ntable separator\n  , = point" },
];

/** What to read after the files of a tag's variety. */
export function regionalDigits(tag: string): DataFile[] {
  const { language, region = "" } = partsOf(tag);
  const own = DIGITS.filter((way) => way.language === language && way.regions.split(" ").includes(region));
  return own.map(({ text }) => ({ name: tag, text }));
}

/** Of some varieties, the one for a tag such as `pt-BR`. A substitute has the language, but not the region's words. */
export function closestVariety(tag: string, names: string[]): { name: string; isSubstitute: boolean } | undefined {
  const { language, region } = partsOf(tag);
  if (!names.includes(language)) return undefined;
  const own = names.find((name) => name.split("-")[0] === language && REGIONS[name]?.split(" ").includes(region ?? ""));
  return { name: own ?? language, isSubstitute: !own && !!region };
}
