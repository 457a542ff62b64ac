// The right side of a rule. `{1}` is a group of the pattern and `{0}` all of it; `{of unit 2 1}` hands group 2 to `unit`,
// in the number that group 1 asks for, and the result to `of`. Each name is a reading, a table or a set of number rules.
import { type Definitions, NormalizerError, type WrittenRule } from "./definitions.js";
import { countGroups, createMatcher, type Matcher } from "./matcher.js";
import { compileLet, compileRule, matchesAt } from "./patterns.js";
import { MAX_DIGITS, spellOut } from "./spell-out.js";

export interface Rule {
  pattern: RegExp;
  say(match: string[]): string;
  /** The template ends in `~`: more of the sentence follows, so a dot before a capital does not end it. */
  leads: boolean;
}

type Reader = (text: string, isPlural: boolean) => string;

/** The set that counts: CLDR has it for every language. */
export const COUNTING = "numbering";
/** Readings that call each other more deeply go in a circle. */
const MAX_DEPTH = 32;
/** Days, years and small amounts come again and again, so the words of numbers below this are kept. */
const KEPT_NUMBERS = 2100;
const ROMAN: Record<string, number> = { I: 1, V: 5, X: 10, L: 50, C: 100, D: 500, M: 1000 };

function romanValue(numeral: string): string {
  const values = [...numeral.toUpperCase()].map((letter) => ROMAN[letter] ?? 0);
  return `${values.reduce((sum, value, at) => sum + (value < values[at + 1] ? -value : value), 0)}`;
}

const BUILT_IN = new Map<string, Reader>([
  ["roman", romanValue],
  ["lower", (text) => text.toLowerCase()],
  ["plain", (text) => text.normalize("NFKC")],
]);

/** What stands in braces. The names are in the order in which they apply. */
export interface Call {
  names: string[];
  group: number;
  count?: string;
}

function withLets(all: Definitions, template: string, rule: WrittenRule, within: string[] = []): string {
  return template.replace(/<([\p{L}-]+)>/gu, (_, name: string) => {
    const definition = all.lets.get(name);
    if (within.includes(name)) throw new NormalizerError(rule, `<${name}> is defined by itself`);
    if (!definition) throw new NormalizerError(rule, `<${name}> is not defined. Add a \`let\` of that name.`);
    return withLets(all, definition.text, rule, [...within, name]);
  });
}

export const leads = ({ template }: WrittenRule): boolean => template.endsWith(" ~");

export function piecesOf(all: Definitions, rule: WrittenRule, pattern: RegExp): (string | Call)[] {
  const groups = 1 + countGroups(pattern);
  return withLets(all, rule.template.replace(/ ~$/, ""), rule)
    .split(/\{(.*?)\}/)
    .map((written, at) => {
      if (at % 2 === 0) return written;
      const [, names, group, count] = /^((?:\D\S* )*)(\d+)(?: (\d+|\*))?$/.exec(written) ?? [];
      if (!group || +group >= groups || +count >= groups) {
        throw new NormalizerError(rule, `{${written}} must end in the number of a group, from 0 to ${groups - 1}`);
      }
      return { names: [...(names.match(/\S+/g) ?? [])].reverse(), group: +group, count };
    });
}

/** Turns written rules into functions. Every mistake in them is found here, before any text is read. */
export class RuleCompiler {
  private readonly all: Definitions;
  private readonly one: RegExp;
  private readonly readings = new Map<string, Matcher<Rule>>();
  private depth = 0;

  constructor(all: Definitions) {
    this.all = all;
    this.one = compileLet(all, "one", "$");
    for (const [heading, rules] of all.rules) {
      if (!heading.startsWith("reading ")) continue;
      this.readings.set(heading, createMatcher(rules.map((rule) => this.compile(rule, false))));
    }
  }

  digitName(digit: string): string {
    return spellOut(this.all.sets, this.all.language, COUNTING, Number(digit)) ?? digit;
  }

  /** A text as the reading or the set of number rules of this name says it, if there is one. */
  readAs(name: string, text: string): string | undefined {
    const [rule] = this.all.rules.get(`reading ${name}`) ?? [];
    if (rule) return this.read(`reading ${name}`, text, rule);
    return this.all.sets.has(name) ? this.numberReader(name)(text, false) : undefined;
  }

  compile(rule: WrittenRule, isWhole: boolean): Rule {
    const pattern = compileRule(this.all, rule, isWhole);
    const pieces = piecesOf(this.all, rule, pattern).map((piece) =>
      typeof piece === "string" ? piece : this.call(piece, rule),
    );
    const say = (match: string[]): string => {
      let words = "";
      for (const piece of pieces) words += typeof piece === "string" ? piece : piece(match);
      return words;
    };
    return { pattern, say, leads: leads(rule) };
  }

  private call({ names, group, count }: Call, rule: WrittenRule): Rule["say"] {
    const readers = names.map((name) => this.reader(name, rule));
    return (match) => {
      const isPlural = !!count && (count === "*" || !matchesAt(this.one, match[+count]));
      let text = match[group];
      for (const read of readers) text &&= read(text, isPlural);
      return text;
    };
  }

  private reader(name: string, rule: WrittenRule): Reader {
    const { rules, tables, sets } = this.all;
    const table = tables.get(name);
    if (rules.has(`reading ${name}`)) return (text) => this.read(`reading ${name}`, text, rule);
    if (sets.has(name)) return this.numberReader(name);
    if (table) {
      const bare = (text: string): string => text.replace(/\.\s/g, ".").replace(/\s/g, " ");
      return (text, isPlural) => (table.get(text) ?? table.get(bare(text)))?.[+isPlural] ?? text;
    }
    const builtIn = BUILT_IN.get(name);
    if (!builtIn) throw new NormalizerError(rule, `"${name}" is no reading, table or set of number rules`);
    return builtIn;
  }

  /** It skips group separators. What the rules cannot spell is read digit by digit. */
  private numberReader(name: string): Reader {
    const kept = new Map<number, string>();
    return (text) => {
      const digits = text.replace(/\D/g, "");
      const number = Number(digits);
      if (!digits) return text;
      const { sets, language } = this.all;
      const words =
        digits.length > MAX_DIGITS ? undefined : (kept.get(number) ?? spellOut(sets, language, name, number));
      if (words && number < KEPT_NUMBERS) kept.set(number, words);
      return words ?? [...digits].map((digit) => this.digitName(digit)).join(" ");
    };
  }

  /** At each place the first rule that matches is applied. What no rule takes is copied. */
  private read(heading: string, text: string, caller: WrittenRule): string {
    const findMatch = this.readings.get(heading) as Matcher<Rule>;
    if (this.depth >= MAX_DEPTH) throw new NormalizerError(caller, `the ${heading} calls itself without end`);
    this.depth++;
    try {
      let words = "";
      for (let at = 0; at < text.length; ) {
        const found = findMatch(text, at);
        words += found ? found[0].say(found[1]) : text[at];
        at += found ? found[1][0].length : 1;
      }
      return words.trim();
    } finally {
      this.depth--;
    }
  }
}
