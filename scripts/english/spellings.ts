// Real spellings without phones: SCOWL, as Debian's packages wamerican, wamerican-large and so on install it. The
// larger lists hold a dictionary whose notice every app would have to display.
import { readFileSync } from "node:fs";

export interface Spellings {
  /** The words that most speakers know. */
  common: Set<string>;
  /** All American words, the shortest first. */
  american: string[];
  /** All British words. */
  allBritish: string[];
  /** Each word that the British write so, with its American spelling. */
  british: Map<string, string>;
}

function readList(name: string): string[] {
  const path = `/usr/share/dict/${name}`;
  try {
    return readFileSync(path, "utf8").match(/^[a-z]{2,}$/gm) ?? [];
  } catch {
    throw new Error(`cannot read ${path}: install Debian's wamerican, wamerican-large and wbritish-large`);
  }
}

const SURELY_BRITISH = 9;

const RESPELLINGS: [british: RegExp, american: string][] = [
  [/(?<=[aeiouy].*)our/g, "or"],
  [/(?<=.{2}[iy])s(?=e|ing|at|ab)/g, "z"],
  [/(?<=[bcgtv])r(e(?=s?$)|(?=ed$|ing$))/g, "er"],
  [/(?<=[bt])re(?=[a-z]{3})/g, "er"],
  [/[ao]e(?=[a-z]{2})/g, "e"],
  [/(?<=[aeiouy][^aeiouy]+[aeo]|[aeiouy].*[vcru]i|ia|ue|ua)ll(?=[eio])/g, "l"],
  [/(?<=[fct])ence/g, "ense"],
  [/ogue/g, "og"],
  [/mme(?=s?$)/g, "m"],
  [/sulph/g, "sulf"],
  [/ould/g, "old"],
];

/** The American word that one or two of the regular differences lead to. */
function americanOf(word: string, american: Set<string>): string | undefined {
  const respell = (text: string): string[] => RESPELLINGS.map(([from, to]) => text.replace(from, to));
  return [...respell(word), ...respell(word).flatMap(respell)].find((one) => one !== word && american.has(one));
}

export function readSpellings(): Spellings {
  const common = new Set(readList("american-english"));
  const american = new Set(readList("american-english-large"));
  const allBritish = readList("british-english-large");
  const pairs = allBritish.flatMap((word): [string, string][] => {
    // The American lists have some British spellings too, but a short word of theirs may be another word.
    const isOwn = american.has(word) && word.length < SURELY_BRITISH;
    const other = !isOwn && americanOf(word, american.has(word) ? common : american);
    return other ? [[word, other]] : [];
  });
  return { common, american: [...american].sort((a, b) => a.length - b.length), allBritish, british: new Map(pairs) };
}
