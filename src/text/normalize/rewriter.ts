// Applies a language's rules to a line. At each token that the scanner finds, the first rule that matches gives an edit.
// Words that still have digits are read again, so a rule can turn `$5` into `5 dollars` and leave the number to others.
import { applyEdits, type Edit, type Rewriter } from "../../runtime/options/rewrite.js";
import type { Definitions, WrittenRule } from "./definitions.js";
import { createMatcher, type Matcher } from "./matcher.js";
import { compileLet, firstWords, matchesAt } from "./patterns.js";
import { Scanner } from "./scanner.js";
import { type Rule, RuleCompiler } from "./templates.js";

/** After so many readings of the same words, their digits are read one by one. */
const MAX_REREADINGS = 6;
/** Words that are read again stand after this much of their line, so that they can agree with an article. */
const LEFT_CONTEXT = 16;
/** Only closing quotes and brackets are left of the line. */
const LINE_END = /[\s"'”’»)\]]{0,16}$/y;

/** Rules are written in NFC. Gives their edits for a line that is not, at the places of that line. */
function throughNfc(line: string, rewrite: Rewriter): Edit[] {
  const places: number[] = [];
  let composed = "";
  for (const { 0: cluster, index } of line.matchAll(/.[\u0300-\u036f]{0,8}/gs)) {
    composed += cluster.length > 1 ? cluster.normalize() : cluster;
    for (let at = 0; places.length < composed.length; at++) places.push(index + Math.min(at, cluster.length - 1));
  }
  places.push(line.length);
  return rewrite(composed).map(({ start, end, text }) => ({ start: places[start], end: places[end], text }));
}

/** What the steps around a normalizer may ask about its language. */
export interface Knowledge {
  /** Whether a dot after a word may be an abbreviation's, if the right word follows. */
  abbreviates(word: string): boolean;
  /** Whether the words after a quotation say who spoke, as `Tom asked` does. */
  namesSpeaker(words: string): boolean;
  /** A text as a reading or a set of number rules says it, such as `letters` or `ordinal`, if the language has that. */
  read(name: string, text: string): string | undefined;
}

/** The rules for a kind of token, in the order in which they are tried. */
export const writtenAt = (all: Definitions, kind: string): WrittenRule[] =>
  ["at", "last"].flatMap((rank) => all.rules.get(`${rank} ${kind}`) ?? []);

/** The scanner for these rules, and the words that they know before a dot. */
export function wordsOf(all: Definitions): { scanner: Scanner; dotted: Set<string> } {
  const oneLetterWord = compileLet(all, "one-letter-word");
  const starts = writtenAt(all, "word").flatMap((rule) => firstWords(all, rule.target));
  const keys = [...all.tables.values()].flatMap((table) => [...table.keys()]);
  return {
    scanner: new Scanner(starts, (letter) => matchesAt(oneLetterWord, letter)),
    dotted: new Set([...starts, ...keys].join(" ").match(/\p{L}+(?=\.)/gu)),
  };
}

export function createRewriter(all: Definitions): Rewriter & Knowledge {
  const compiler = new RuleCompiler(all);
  const rulesAt = (kind: string): Matcher<Rule> =>
    createMatcher(writtenAt(all, kind).map((rule) => compiler.compile(rule, true)));
  const rules = {
    digit: rulesAt("digit"),
    word: rulesAt("word"),
    sign: rulesAt("sign"),
    mark: createMatcher<Rule>([]),
  };
  const nextSentence = compileLet(all, "next-sentence");
  const { scanner, dotted } = wordsOf(all);

  /** Adds an edit, with spaces that keep its words apart from their neighbours. */
  function addEdit(edits: Edit[], line: string, start: number, end: number, words: string): void {
    const last = edits.at(-1);
    const touches = last?.end === start ? !last.text.endsWith(" ") : scanner.isAlphanumeric(line, start - 1);
    edits.push({ start, end, text: (touches ? " " : "") + words + (scanner.isAlphanumeric(line, end) ? " " : "") });
  }

  function rewrite(line: string, from: number, depth: number, isComposed: boolean): Edit[] {
    const edits: Edit[] = [];
    for (let at = from; scanner.next(line, at); ) {
      const { start, kind } = scanner;
      at = scanner.end;
      if (kind === "mark" && !isComposed) return throughNfc(line, (composed) => rewrite(composed, 0, depth, true));
      const found = depth < MAX_REREADINGS ? rules[kind](line, start) : undefined;
      if (!found) {
        // An edit for each digit keeps edits short, so a run of any length can be read in pieces.
        for (let digit = start; kind === "digit" && digit < at; digit++) {
          addEdit(edits, line, digit, digit + 1, compiler.digitName(line[digit]));
        }
        continue;
      }
      const [rule, match] = found;
      at = start + match[0].length;
      let words = rule.say(match);
      if (words === match[0]) continue;
      if (/\d/.test(words)) {
        const before = line.slice(Math.max(0, start - LEFT_CONTEXT), start);
        words = applyEdits(before + words, rewrite(before + words, before.length, depth + 1, true), before.length);
      }
      const hasFullStop =
        line[at - 1] === "." &&
        depth === 0 &&
        (matchesAt(LINE_END, line, at) || (!rule.leads && matchesAt(nextSentence, line, at)));
      const end = hasFullStop && at - 1 > start ? at - 1 : at;
      words = words.replace(/ {2,}/g, " ").trim();
      addEdit(edits, line, start, end, line[at - 1] === "." ? words.replace(/\.$/, "") : words);
    }
    return edits;
  }

  const speechTag = compileLet(all, "speech-tag");
  return Object.assign((line: string) => rewrite(line, 0, 0, false), {
    abbreviates: (word: string) => dotted.has(word.replace(/.*['’]/, "")),
    namesSpeaker: (words: string) => matchesAt(speechTag, words),
    read: (name: string, text: string) => compiler.readAs(name, text),
  });
}
