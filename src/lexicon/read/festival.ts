import { LexiconError, LIMITS } from "../formats.js";
import { isAnyVowel } from "../phones.js";
import { COMMENT, type FileRows, HEADER, type Line, type Row } from "./row.js";

// A Festival lexicon is a series of Scheme lists: a word, its part of speech, and its phones, bare or in syllables
// that each have a stress. In a file of addenda, each is the argument of a call.
//
//     ("table" n (((t ey) 1) ((b ax l) 0)))
//     (lex.add.entry '("table" n (t ey1 b ax0 l)))

type Expression = string | Expression[];

/** How a line that starts an entry looks. */
export const FESTIVAL_ENTRY = /^\s*(?:\(\s*lex\.add\.entry\b|\(\s*"(?:[^"\\]|\\.)*"\s*(?:[^\s()]+\s*)?\()/;
/** The first line of a compiled lexicon. */
export const FESTIVAL_MARK = "MNCL";

const TOKEN = /"(?:[^"\\]|\\.)*"|;.*|'?\(|\)|[^\s()]+/g;
const STRESS_MARKS: Record<string, string> = { 1: "ˈ", 2: "ˌ" };

const isAtom = (part: Expression | undefined): part is string => typeof part === "string";
const isAtoms = (part: Expression | undefined): part is string[] => Array.isArray(part) && part.every(isAtom);
const unquote = (atom: string): string => (/^".*"$/.test(atom) ? atom.slice(1, -1).replace(/\\(.)/g, "$1") : atom);

/** The stress goes before the vowel, unless that has a digit for it. In ARPAbet, `y` is a consonant. */
function readSyllable(syllable: Expression): string[] | undefined {
  if (isAtom(syllable) || !isAtoms(syllable[0]) || !isAtom(syllable[1])) return undefined;
  const phones = syllable[0].map(unquote);
  const vowels = phones.filter((phone) => isAnyVowel(phone.slice(0, 1)));
  const nucleus = vowels.find((phone) => phone !== "y") ?? vowels.at(0);
  if (nucleus && !/.\d$/.test(nucleus))
    phones[phones.indexOf(nucleus)] = (STRESS_MARKS[Number(syllable[1])] ?? "") + nucleus;
  return phones;
}

function readEntry(list: Expression[], place: Line): Row {
  const [word, , pronunciation] = list[0] === "lex.add.entry" && Array.isArray(list[1]) ? list[1] : list;
  if (isAtom(word) && word.startsWith('"') && Array.isArray(pronunciation)) {
    const syllables = isAtoms(pronunciation) ? [pronunciation.map(unquote)] : pronunciation.map(readSyllable);
    if (!syllables.includes(undefined))
      return { ...place, listings: [{ word: unquote(word), transcription: syllables.flat().join(" ") }] };
  }
  return { ...place, problem: 'this is no entry. Write it as ("cat" n (((k ae t) 1))), or remove it.' };
}

/** A row is a list at the top level, or a line outside any. */
export function readFestival(lines: Line[]): FileRows {
  const rows: Row[] = [];
  const open: Expression[][] = [];
  let start = lines[0];
  const unclosed = (): LexiconError => new LexiconError("a bracket in this entry is not closed. Close it.", start.line);
  for (const place of lines) {
    const text = place.text.trim();
    if (open.length === 0 && !/^'?\(/.test(text)) {
      const other = text === FESTIVAL_MARK ? `${HEADER} of Festival's` : "this is no entry in brackets. Remove it.";
      rows.push({ ...place, problem: text.startsWith(";") ? COMMENT : other });
      continue;
    }
    for (const token of text.match(TOKEN) ?? []) {
      if (token === "(" || token === "'(") {
        if (open.length === 0) start = place;
        if (open.push([]) > LIMITS.depth) throw unclosed();
      } else if (token === ")") {
        const list = open.pop();
        if (!list) throw new LexiconError("this line closes a bracket too many. Remove it.", place.line);
        if (open.length > 0) open.at(-1)?.push(list);
        else rows.push(readEntry(list, start));
      } else if (!token.startsWith(";")) open.at(-1)?.push(token);
    }
  }
  if (open.length > 0) throw unclosed();
  return { rows, spaced: true };
}
