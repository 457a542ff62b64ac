// An interpreter for CLDR's spell-out rules (rule-based number formats), for whole numbers. A set of rules reads:
//
//   %cardinal: 0: zero; 1: one; 20: twenty[->>]; 100: << hundred[ >>]; 1100/100: << >%%rest>;
//
// A number takes the last rule whose base it reaches. The rule's divisor is the highest power of ten, or of the radix
// after the slash, that is not above the base. `<<` spells the quotient, `>>` the remainder and `==` the number itself,
// each by the set that is named inside it, or else by the same set. What is in brackets needs a remainder.

export interface SpellOutRule {
  base: number;
  divisor: number;
  /** The rule's text for a number without a remainder, and with one. In each, every second piece is a substitution. */
  pieces: [round: string[], other: string[]];
}

export type RuleSets = Map<string, SpellOutRule[]>;

/** Up to this many digits, a number is exact as a double. */
export const MAX_DIGITS = 15;

const SUBSTITUTION = /(<[^<]*<|>[^>]*>>?|=[^=]*=|\$\(.*?\)\$)/;
const OPTIONAL = /\[([^|\]]*)\|?(.*?)\]/;
/** Sets call each other a few times for each digit. Deeper calls go in a circle. */
const MAX_DEPTH = 200;

const nameOf = (written: string): string => written.replace(/^%+(spellout-)?/, "");

/**
 * Adds the rules in some text to the sets, and gives the set that is open at its end. Rules for signs and fractions
 * are skipped: a normalizer reads those from the way that they are written.
 */
export function addRules(sets: RuleSets, text: string, open: SpellOutRule[] = []): SpellOutRule[] {
  let rules = open;
  for (const statement of text.replaceAll("\u00ad", "").split(";")) {
    const [, name, body] = /^\s*(?:(%[^:]+):\s*)?(.*)/s.exec(statement) as RegExpExecArray;
    if (name) {
      rules = [];
      sets.set(nameOf(name), rules);
    }
    const [, digits, radix = 10, words] = /^(\d+)(?:\/(\d+))?: *'?(.*)/.exec(body) ?? [];
    if (!digits || digits.length > MAX_DIGITS) continue;
    const base = Number(digits);
    let divisor = 1;
    while (+radix > 1 && divisor * +radix <= base) divisor *= +radix;
    const [round, other] = ["$2", "$1"].map((kept) => words.replace(OPTIONAL, kept).split(SUBSTITUTION));
    rules.push({ base, divisor, pieces: [round, other] });
  }
  return rules;
}

/** Gives the words for a number by the set of that name, or `undefined` if the rules have none. */
export function spellOut(
  sets: RuleSets,
  language: string,
  name: string,
  number: number,
  depth = 0,
): string | undefined {
  const rules = sets.get(name) ?? [];
  let at = rules.length - 1;
  while (at >= 0 && rules[at].base > number) at--;
  if (at < 0 || depth > MAX_DEPTH) return undefined;
  // A rule such as `101: << hundred and >>` leaves round numbers to the rule before it.
  const isRound = number % rules[at].divisor === 0;
  const needsRest = rules[at].base % rules[at].divisor > 0 && rules[at].pieces[0].some((piece) => piece[0] === ">");
  const { divisor, pieces } = rules[isRound && needsRest && at > 0 ? at - 1 : at];
  const quotient = Math.floor(number / divisor);
  let words = "";
  for (const [index, piece] of pieces[isRound ? 0 : 1].entries()) {
    if (index % 2 === 0) words += piece;
    else if (piece[0] === "$") words += pluralForm(piece, language, quotient);
    else {
      const part = piece[0] === "<" ? quotient : piece[0] === ">" ? number % divisor : number;
      const set = piece.length > ">>>".length ? nameOf(piece.slice(1, -1)) : name;
      const inner = spellOut(sets, language, set, part, depth + 1);
      if (inner === undefined) return undefined;
      words += inner;
    }
  }
  return words;
}

/** Chooses from `$(cardinal,one{milhão}other{milhões})$`. */
function pluralForm(forms: string, language: string, count: number): string {
  const form = (category: string): string | undefined => new RegExp(`${category}{(.*?)}`).exec(forms)?.[1];
  return form(new Intl.PluralRules(language).select(count)) ?? form("other") ?? "";
}
