// Says of each site in a large list of spellings which choice it has, and how much that matters. The lexicon decides
// where it can, then the word's paradigm, and for the rest a classifier that has learnt from the lexicon.
import { type Entry, groupByWord } from "../../src/lexicon/entry.js";
import { trainClassifier } from "./greek-classifier.js";
import type { Example } from "./greek-exceptions.js";
import { type Glides, inferGlides, splitEnding } from "./greek-paradigms.js";
import { hasSite, isSite, listedChoices, type Reading, type Site, unaccented } from "./greek-sites.js";

export interface Sources {
  lexicon: Entry[];
  /** Real words, with names in capitals. */
  spellings: string[];
  /** Words whose ending has a glide. */
  withGlide: string[];
  /** Words that the written rules are known to read right. */
  tested: string[];
}

type Readings = Map<string, Reading>;
type Choices = Map<Site, boolean>;

/** What a site is worth, by the source of its choice. The classifier's confidence is between 0 and 1. */
const WORTH = { tested: 1e6, lexicon: 2, paradigm: 1, written: 0.3 };

/** The longest ending, with its `#`. */
const ENDING = 3;

export const signed = (isMarked: boolean, worth: number): number => (isMarked ? worth : -worth);

/** The choices that the lexicon makes, and the sites of its words that it leaves open. */
function byLexicon(lexicon: Entry[], readings: Readings): { listed: Choices; open: Set<Site> } {
  const listed: Choices = new Map();
  const open = new Set<Site>();
  for (const [word, entries] of groupByWord(lexicon, (word) => word.toLowerCase())) {
    const reading = readings.get(word) ?? [];
    const variants = entries.map(({ phones }) => phones);
    const sites = reading.filter(isSite);
    for (const [at, choice] of listedChoices(reading, variants).entries()) {
      if (choice === undefined) open.add(sites[at]);
      else listed.set(sites[at], choice);
    }
  }
  return { listed, open };
}

const stemOf = ({ before, target, after }: Site, length: number): string =>
  unaccented(before + target + after.slice(0, length));

/** The sites of the tested words keep their choice. So do their like in other forms, unless an ending follows at once. */
function byTests(tested: Site[], sites: Site[]): Choices {
  const keyOf = (site: Site): string =>
    site.after.length > ENDING ? stemOf(site, 2) : site.before + site.target + site.after;
  const kept = new Set(tested.map((site) => keyOf(site) + site.isMarked));
  return new Map(sites.filter((site) => kept.has(keyOf(site) + site.isMarked)).map((site) => [site, site.isMarked]));
}

function byParadigm(
  evidence: { spellings: string[]; withGlide: string[] },
  readings: Readings,
  listed: Choices,
  classify: (site: Site) => number,
): Choices {
  const endingSites = new Map<string, Site>();
  const lexicon: Glides = new Map();
  for (const [word, reading] of readings) {
    const ending = splitEnding(word)?.[1];
    const site = reading.filter(isSite).find(({ after }) => after.length - 1 === ending?.length);
    if (!site) continue;
    endingSites.set(word, site);
    if (listed.has(site)) lexicon.set(word, listed.get(site) === true);
  }
  const glides = inferGlides({ ...evidence, lexicon }, (word) => {
    const site = endingSites.get(word);
    return site !== undefined && classify(site) > 0.5;
  });
  return new Map(
    [...endingSites].flatMap(([word, site]) => (glides.has(word) ? [[site, glides.get(word) === true]] : [])),
  );
}

/** A verb has dozens of forms and a noun four, so each form counts for less where many share the site. */
function sharesOf(sites: Site[]): number[] {
  const stems = sites.map((site) => stemOf(site, 2));
  const forms = new Map<string, number>();
  for (const stem of stems) forms.set(stem, (forms.get(stem) ?? 0) + 1);
  return stems.map((stem) => 1 / Math.sqrt(forms.get(stem) ?? 1));
}

export function labelSites(sources: Sources, read: (word: string) => Reading): Example[] {
  const { lexicon, spellings, withGlide, tested } = sources;
  const headwords = lexicon.map(({ word }) => word);
  const words = [...new Set([...headwords, ...withGlide, ...spellings, ...tested].map((word) => word.toLowerCase()))];
  const readings: Readings = new Map(words.filter(hasSite).map((word) => [word, read(word)]));
  const sites = [...readings.values()].flat().filter(isSite);
  const pinned = byTests(tested.flatMap(read).filter(isSite), sites);
  const { listed, open } = byLexicon(lexicon, readings);
  for (const site of listed.keys()) if (pinned.has(site)) listed.set(site, site.isMarked);
  const classify = trainClassifier(listed, [...spellings, ...headwords]);
  const inferred = byParadigm({ spellings: words, withGlide }, readings, listed, classify);

  const shares = sharesOf(sites);
  const worthOf = (site: Site, share: number): number => {
    if (pinned.has(site)) return signed(site.isMarked, WORTH.tested);
    if (open.has(site) && !inferred.has(site)) return signed(site.isMarked, WORTH.written);
    // A paradigm differs from the lexicon only where `withGlide` overrules it.
    const choice = inferred.get(site) ?? listed.get(site);
    if (choice !== undefined) return signed(choice, choice === listed.get(site) ? WORTH.lexicon : WORTH.paradigm);
    return (2 * classify(site) - 1 + signed(site.isMarked, WORTH.written)) * share;
  };
  return sites.map((site, at) => ({ site, worth: worthOf(site, shares[at]) }));
}
