// A user's lexicon wins over the normalizer. The table finds the entries in the text that it is given, so all that is
// needed is to leave them standing: an entry that an edit would change is hidden, and the line is read again.
import { type Alias, applyEdits, type Edit, type Rewriter, type UserWords } from "../../runtime/options/rewrite.js";

type Listed = Partial<Alias> & { word: string };
type Found = Listed & { start: number; end: number };

/** An entry is made of these, and ends where one does. */
const TOKEN = /[\p{L}\p{M}]+|\d+|\S/gu;
const ALPHANUMERIC = /[\p{L}\p{M}\d]{2}/u;
/** Neither a letter, a digit nor a space. */
const MASK = "\ufffc";

const keyOf = (text: string): string => text.normalize().toLowerCase().replace(/\s+/g, " ").replaceAll("’", "'");

/** The entries by their keys. Each start of a key is there too, with none. */
function indexOf(entries: Listed[]): Map<string, Listed[]> {
  const index = new Map<string, Listed[]>();
  for (const entry of entries) {
    const key = keyOf(entry.word).trim();
    for (const { 0: token, index: at } of key.matchAll(TOKEN)) {
      const start = key.slice(0, at + token.length);
      if (!index.has(start)) index.set(start, []);
    }
    index.get(key)?.push(entry);
  }
  return index;
}

/** In a whole dictionary, `us` is not meant for `US`, nor `m` for the unit. */
function choose(entries: Listed[], written: string): Listed | undefined {
  const letters = /^(\p{L}+)\.?$/u.exec(written)?.[1].length ?? Infinity;
  const chosen = entries.find(({ word }) => word === written) ?? (letters > 2 ? entries[0] : undefined);
  return letters > 1 || chosen?.alias ? chosen : undefined;
}

/** The leftmost, longest entries in a line. */
function findEntries(line: string, index: Map<string, Listed[]>): Found[] {
  const tokens = [...line.matchAll(TOKEN)];
  const found: Found[] = [];
  for (let first = 0; first < tokens.length; first++) {
    const start = tokens[first].index;
    if (start > 0 && ALPHANUMERIC.test(line.slice(start - 1, start + 1))) continue;
    let longest: Found | undefined;
    for (let last = first; last < tokens.length; last++) {
      const end = tokens[last].index + tokens[last][0].length;
      const entries = index.get(keyOf(line.slice(start, end)));
      if (!entries) break;
      const entry = choose(entries, line.slice(start, end).normalize());
      if (entry) [longest, first] = [{ ...entry, start, end }, last];
    }
    if (longest) found.push(longest);
  }
  return found;
}

const overlap = (a: Found | Edit, b: Edit): boolean => a.start < b.end && b.start < a.end;

/** An entry leaves alone a number that it is only a part of, and an edit that keeps its word, as `$5 million` does. */
function wins(entry: Found, edits: Edit[]): boolean {
  const { word, alias, start, end } = entry;
  const met = edits.filter((edit) => overlap(entry, edit));
  const wider = met.filter((edit) => edit.start < start || edit.end > end);
  if (wider.length > 0 && /^\P{L}*\d\P{L}*$/u.test(word)) return false;
  if (alias || /[.!?]$/.test(word)) return true;
  return met.length > 0 && !wider.some(({ text }) => ` ${keyOf(text)} `.includes(` ${keyOf(word)} `));
}

/**
 * The edit that tells a sentence cutter that a mark ends no sentence: the last of an entry such as `Abt.`, or the dot
 * after `Dr`. Where the normalizer knows the abbreviation and left its dot standing, so does this.
 */
function markEdits(line: string, { end }: Found, edits: Edit[]): Edit[] {
  const endsAt = (place: number): boolean => edits.some((edit) => edit.end === place);
  if (line[end] === "." && endsAt(end + 1)) return [{ start: end, end: end + 1, text: "" }];
  const isOwn = /[.!?]/.test(line[end - 1]) && !endsAt(end - 1);
  return isOwn ? [{ start: end - 1, end, text: line[end - 1] }] : [];
}

/** A rewriter that leaves a lexicon's entries as they are written, and replaces the words that have an alias. */
export function lexiconFirst(rewrite: Rewriter, { lexicon = [], aliases = [] }: UserWords): Rewriter {
  if (lexicon.length + aliases.length === 0) return rewrite;
  const rewriteAlias = aliases.length > 0 ? lexiconFirst(rewrite, { lexicon }) : rewrite;
  const hasMarks = lexicon.some(({ word }) => /[.!?]$/.test(word));
  let index: Map<string, Listed[]> | undefined;
  const spare = (line: string): Edit[] => {
    const edits = rewrite(line);
    if (edits.length + aliases.length === 0 && !hasMarks) return edits;
    index ??= indexOf([...aliases, ...lexicon]);
    const winners = findEntries(line, index).filter((entry) => wins(entry, edits));
    if (winners.length === 0) return edits;
    const masks = winners.map(({ start, end }) => ({ start, end, text: MASK.repeat(end - start) }));
    const masked = applyEdits(line, masks);
    const own = winners.flatMap((entry) => {
      const { start, end, alias } = entry;
      const marks = markEdits(line, entry, edits);
      if (!alias) return marks;
      return [{ start, end: marks[0]?.end ?? end, text: applyEdits(alias, rewriteAlias(alias)) }];
    });
    const others = rewrite(masked).filter(
      (edit) => !masked.slice(edit.start, edit.end).includes(MASK) && !own.some((one) => overlap(one, edit)),
    );
    return [...own, ...others].sort((a, b) => a.start - b.start);
  };
  return Object.assign(spare, rewrite, { around: undefined });
}

/** It is a method, so that a rewriter which takes over a normalizer's properties is itself the one that is wrapped. */
export function around(this: Rewriter, words: UserWords): Rewriter {
  return lexiconFirst(this, words);
}
