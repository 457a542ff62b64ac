// An interpreter for CLDR's spell-out rules (rule-based number formats), for whole numbers. A set of rules reads:
//
//   %cardinal: 0: zero; 1: one; 20: twenty[->>]; 100: << hundred[ >>]; 1100/100: << >%%rest>;
//
// A number takes the last rule whose base it reaches. The rule's divisor is the highest power of ten, or of the radix
// after the slash, that is not above the base. `<<` spells the quotient, `>>` the remainder and `==` the number itself,
// each by the set that is named inside it, or else by the same set. `>>>` spells the remainder by the rule before.
// All of this follows ICU's RuleBasedNumberFormat.

export interface SpellOutRule {
  base: number;
  divisor: number;
  /** Every second piece is a substitution. */
  pieces: string[];
  /** The rule that was written before it. */
  before?: SpellOutRule;
}

export type RuleSets = Map<string, SpellOutRule[]>;

/** Up to this many digits, a number is exact as a double. */
export const MAX_DIGITS = 15;

const DESCRIPTOR = /^(\d[\d,. ]*)(?:\/([\d,. ]+))?(>*)$/;
const SUBSTITUTION = /(<[^<]*<|>[^>]*>>?|=[^=]*=|\$\(.*?\)\$)/;
const OPTIONAL = /\[([^|\]]*)\|?(.*?)\]/;
/** Sets call each other a few times for each digit. Deeper calls go in a circle. */
const MAX_DEPTH = 200;

export const nameOf = (written: string): string => written.replace(/^%+(spellout-)?/, "");

/** A rule without a base has the one after that of the rule before. */
function addRule(rules: SpellOutRule[], descriptor: string | undefined, words: string): void {
  const before = rules.at(-1);
  const [isNumber, digits, radixDigits = "10", lowered] =
    DESCRIPTOR.exec(descriptor ?? `${(before?.base ?? -1) + 1}`) ?? [];
  if (!isNumber) return;
  const [base, radix] = [digits, radixDigits].map((number) => +number.replace(/\D/g, ""));
  let divisor = 1;
  while (radix > 1 && divisor * radix ** (1 + lowered.length) <= base) divisor *= radix;
  const add = (base: number, kept: string): number =>
    rules.push({ base, divisor, pieces: words.replace(OPTIONAL, kept).split(SUBSTITUTION), before });
  // Brackets after a round base stand for two rules: one for the base, and one with their text for what follows.
  const isTwo = descriptor && base > 0 && base % divisor === 0 && OPTIONAL.test(words);
  add(base, isTwo ? "$2" : "$1");
  if (isTwo) add(base + 1, "$1");
}

/**
 * Adds the rules in some text to the sets, and gives the set that is open at its end. Rules for signs and fractions
 * are skipped: a normalizer reads those from the way that they are written.
 */
export function addRules(sets: RuleSets, text: string, open: SpellOutRule[] = []): SpellOutRule[] {
  let rules = open;
  for (const statement of text.replaceAll("\u00ad", "").split(";")) {
    const [, name, descriptor, words] = /^\s*(?:(%[^:]+):\s*)?(?:([^:]*):\s*)?(.*)/s.exec(statement) as RegExpExecArray;
    if (name) {
      rules = [];
      sets.set(nameOf(name), rules);
    }
    if (descriptor || words) addRule(rules, descriptor, words.replace(/^'/, ""));
  }
  return rules;
}

function ruleFor(rules: SpellOutRule[], number: number): SpellOutRule | undefined {
  let at = rules.length - 1;
  while (at >= 0 && rules[at].base > number) at--;
  if (at < 1) return rules[at];
  // A rule such as `101: << hundred and >>` leaves round numbers to the rule before it.
  const { base, divisor, pieces } = rules[at];
  return rules[at - +(number % divisor === 0 && base % divisor > 0 && pieces.some((piece) => piece[0] === ">"))];
}

/** Gives the words for a number by the set of that name, or `undefined` if the rules have none. */
export function spellOut(sets: RuleSets, language: string, name: string, number: number): string | undefined {
  const spell = (
    name: string,
    number: number,
    depth: number,
    rule = ruleFor(sets.get(name) ?? [], number),
  ): string | undefined => {
    if (!rule || depth > MAX_DEPTH) return undefined;
    const quotient = Math.floor(number / rule.divisor);
    let words = "";
    for (const [index, piece] of rule.pieces.entries()) {
      if (index % 2 === 0) words += piece;
      else if (piece[0] === "$") words += pluralForm(piece, language, quotient);
      else {
        const part = piece[0] === "<" ? quotient : piece[0] === ">" ? number % rule.divisor : number;
        const set = piece.length > ">>>".length ? nameOf(piece.slice(1, -1)) : name;
        const inner = spell(set, part, depth + 1, piece === ">>>" ? rule.before : undefined);
        if (inner === undefined) return undefined;
        words += inner;
      }
    }
    return words;
  };
  return spell(name, number, 0);
}

/** Chooses from `$(cardinal,one{milhão}other{milhões})$`. React Native lacks plural rules; the shipped files need only "one". */
export function pluralForm(forms: string, language: string, count: number): string {
  const form = (category: string): string | undefined => new RegExp(`${category} *{(.*?)}`).exec(forms)?.[1];
  const type = forms.startsWith("$(ordinal") ? "ordinal" : "cardinal";
  const plurals = globalThis.Intl?.PluralRules && new Intl.PluralRules(language, { type });
  return form(`=${count}`) ?? form(plurals?.select(count) ?? (count === 1 ? "one" : "other")) ?? form("other") ?? "";
}
