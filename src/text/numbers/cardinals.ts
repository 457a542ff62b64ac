// Finds who can spell the cardinals of a language: its normalizer, or else n2words.
import { N2WORDS, NORMALIZERS } from "#number-sources";
import { partsOf } from "../../support/shipped.js";
import { readDefinitions } from "../normalize/definitions.js";
import { compileLet } from "../normalize/patterns.js";
import { closestVariety } from "../normalize/regions.js";
import { RuleCompiler } from "../normalize/templates.js";

export interface Cardinals {
  /** Patterns without groups: what separates thousands, what precedes decimals, and a number in any further shape. */
  group: string;
  point: string;
  number: string;
  /** From an optional minus, digits, and perhaps a `point` and more digits, to words. */
  spell(number: string): string;
  /** The variety that stands in for a region without words of its own. */
  substitute?: string;
}

async function ofNormalizer(tag: string): Promise<Cardinals | undefined> {
  const variety = closestVariety(tag, Object.keys(NORMALIZERS));
  if (!variety) return undefined;
  const all = readDefinitions(await NORMALIZERS[variety.name]());
  const rule = { file: variety.name, line: 1, target: ".+", left: "", right: "" };
  const compiler = new RuleCompiler(all);
  const [plain, negative] = ["{number 0}", "<minus> {number 0}"].map((template) =>
    compiler.compile({ ...rule, template }, false),
  );
  const [group, point, number] = ["group", "point", "number"].map((name) => compileLet(all, name).source);
  const spell = (text: string): string => (text[0] === "-" ? negative.say([text.slice(1)]) : plain.say([text]));
  return { group, point, number, spell, substitute: variety.isSubstitute ? variety.name : undefined };
}

const NARROW_SPACES = "\u00a0\u2009\u202f";

async function ofN2words(tag: string): Promise<Cardinals | undefined> {
  const asked = partsOf(tag);
  // n2words has Norwegian under one of its standards.
  const language = asked.language === "no" ? "nb" : asked.language;
  const locales = Object.keys(N2WORDS).filter((name) => partsOf(name).language === language);
  const withSame = (part: "script" | "region") =>
    locales.find((name) => asked[part] && partsOf(name)[part] === asked[part]);
  const locale = withSame("script") ?? withSame("region") ?? locales.at(0);
  if (!locale) return undefined;
  const { toCardinal } = await N2WORDS[locale]();
  const [point, group] = (1_000_000.5).toLocaleString(`${locale}-u-nu-latn`).replace(/\d/g, "").split("").reverse();
  return {
    // A plain space joins groups only where that is the language's own way.
    group: `[${NARROW_SPACES}${group?.replace(/\s/, " ") ?? ""}]`,
    point: `[${point}]`,
    number: "[]",
    spell: (number) => toCardinal(number.replace(point, ".")),
    substitute: asked.region && asked.region !== partsOf(locale).region ? locale : undefined,
  };
}

/** Where the host knows them, other names of a language, such as `deu` and `iw`, become the usual ones. */
function canonical(tag: string): string {
  try {
    return Intl.getCanonicalLocales(tag)[0];
  } catch {
    return tag;
  }
}

export async function cardinalsOf(tag: string): Promise<Cardinals | undefined> {
  if (!/^[a-z]{2,3}([-_][a-z\d]{1,8})*$/i.test(tag)) return undefined;
  const usual = canonical(tag.replaceAll("_", "-"));
  return (await ofNormalizer(usual)) ?? ofN2words(usual);
}
