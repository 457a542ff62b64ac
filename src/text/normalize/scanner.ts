// Finds the few places in a line at which rules are worth trying. Running text is mostly plain words, and for those
// this loop is all that normalizing costs: a look-up for each character, and one in a table of hashes for each word.

// The kinds of character. Those of a word are odd, so that one test keeps the loop in it.
const BLANK = 0;
const LOWER = 1;
const APOSTROPHE = 2;
const UPPER = 3;
/** Punctuation that is not spoken, unless it stands directly before something. */
const QUIET = 4;
/** Between two letters it only joins words. Elsewhere it is a sign. */
const HYPHEN = 6;
const DIGIT = 8;
const SIGN = 10;
const MARK = 12;
const IN_WORD = 1;

const KINDS: [number, RegExp][] = [
  [BLANK, /\s+/g],
  [LOWER, /[\p{Ll}\p{Lo}]+/gu],
  [UPPER, /[\p{Lu}\p{Lt}]+/gu],
  [APOSTROPHE, /['’]/g],
  [QUIET, /[.,;:!?"()[\]«»“”„‘…·¿¡—\u037e\u0387]/g],
  [HYPHEN, /-/g],
  [DIGIT, /\d+/g],
  [MARK, /[\u0300-\u036f]+/g],
];

const UNITS = 0x10000;
const MAX_ARGUMENTS = 4096;
const HASH_MASK = (1 << 18) - 1;
const HASH_FACTOR = 613;
const DOT = 46;
/** From a Latin or Greek capital to its small letter. */
const CASE_DISTANCE = 32;
/** The longest name before the @ of a mail address. */
const MAX_NAME = 64;
/** Letters up to here, the end of Cyrillic, are asked whether they are words. */
const ALPHABETS_END = 0x530;
/** What a hash may stand for: a word that some rule starts with, alone or before a dot; or a word of one letter. */
const ALONE = 1;
const DOTTED = 2;
const ONE_LETTER_WORD = 4;

/**
 * Whether rules are tried at a word: if one starts with it, if it has a capital inside or a letter three times in a
 * row, if it is a lone letter, or if it is joined to what follows, as in `mp3` and `example.org`.
 *
 * `known` is what its hash stands for. `first` is the kind of its first letter, and `inner` those of the others together.
 * `next` is the character after it; `following` is its kind, and `then` that of the one after.
 */
function isUnusual(
  known: number,
  first: number,
  inner: number,
  next: number,
  following: number,
  then: number,
): boolean {
  if (inner === BLANK && following === APOSTROPHE && (then & IN_WORD || first === LOWER)) return false;
  if (inner === UPPER || known & ALONE || (known & DOTTED && next === DOT)) return true;
  if (following >= DIGIT || (following === QUIET && then !== BLANK && then !== QUIET)) return true;
  return inner === BLANK && (next === DOT || following === APOSTROPHE || !(known & ONE_LETTER_WORD));
}

/** Whether the word from `start` to a hyphen may be a stammer, as in `W-what`, or the start of a mail address. */
const isJoined = (line: string, start: number, hyphen: number): boolean =>
  (line.charCodeAt(start) - line.charCodeAt(hyphen + 1)) % CASE_DISTANCE === 0 ||
  line.slice(hyphen, hyphen + MAX_NAME).includes("@");

function kindsOfUnits(): Uint8Array {
  const units = new Uint16Array(UNITS).map((_, unit) => unit);
  // Surrogates would pair up. The first of a pair counts as a sign, and the second as a blank.
  units.fill(32, 0xd800, 0xe000);
  let text = "";
  for (let at = 0; at < UNITS; at += MAX_ARGUMENTS)
    text += Reflect.apply(String.fromCharCode, null, units.subarray(at, at + MAX_ARGUMENTS));
  const kinds = new Uint8Array(UNITS).fill(SIGN);
  for (const [kind, pattern] of KINDS) {
    for (const { 0: run, index } of text.matchAll(pattern)) kinds.fill(kind, index, index + run.length);
  }
  return kinds.fill(SIGN, 0xd800, 0xdc00);
}

export type TokenKind = "digit" | "word" | "sign" | "mark";

/** `next` moves to a token. Then `start`, `end` and `kind` describe it. */
export class Scanner {
  start = 0;
  end = 0;
  kind: TokenKind = "word";
  private readonly kinds = kindsOfUnits();
  readonly hashes: Uint8Array = new Uint8Array(HASH_MASK + 1);

  /** Two words may share a hash, which only costs a try of the rules. */
  constructor(firstWords: string[], isOneLetterWord: (letter: string) => boolean) {
    for (let unit = 0; unit < ALPHABETS_END; unit++) {
      if (isOneLetterWord(String.fromCharCode(unit))) this.hashes[unit] = ONE_LETTER_WORD;
    }
    for (const word of firstWords) {
      let hash = 0;
      for (const letter of word.replace(".", "")) hash = (hash * HASH_FACTOR + letter.charCodeAt(0)) & HASH_MASK;
      this.hashes[hash] |= word.endsWith(".") ? DOTTED : ALONE;
    }
  }

  /** Whether a letter or a digit stands there. */
  isAlphanumeric(line: string, at: number): boolean {
    const kind = this.kindAt(line, at);
    return kind === DIGIT || (kind & IN_WORD) > 0;
  }

  /** Finds the next run of digits, sign, combining mark or unusual word. */
  next(line: string, from: number): boolean {
    const { kinds, hashes } = this;
    const { length } = line;
    for (let at = from; at < length; ) {
      const start = at;
      let unit = line.charCodeAt(at++);
      const first = kinds[unit];
      if (first & IN_WORD) {
        let hash = unit;
        let inner = BLANK;
        let kind = BLANK;
        let previous = 0;
        for (; at < length; at++) {
          const earlier = previous;
          previous = unit;
          unit = line.charCodeAt(at);
          kind = kinds[unit];
          if (!(kind & IN_WORD)) break;
          if (((unit ^ previous) | (unit ^ earlier)) === 0) inner = UPPER;
          hash = (hash * HASH_FACTOR + unit) & HASH_MASK;
          inner |= kind;
        }
        if (at === length) kind = BLANK;
        const then = kind === BLANK ? BLANK : this.kindAt(line, at + 1);
        if (isUnusual(hashes[hash], first, inner, unit, kind, then)) return this.found("word", start, at);
        if (kind === HYPHEN && isJoined(line, start, at)) return this.found("word", start, at);
        if (kind === BLANK || (kind === HYPHEN && then & IN_WORD)) at++;
      } else if (first === DIGIT) {
        while (this.kindAt(line, at) === DIGIT) at++;
        return this.found("digit", start, at);
      } else if (first === MARK) return this.found("mark", start, at);
      else if (first >= HYPHEN || (first !== BLANK && this.kindAt(line, at) === DIGIT))
        return this.found("sign", start, at);
    }
    return false;
  }

  private kindAt(line: string, at: number): number {
    return at >= 0 && at < line.length ? this.kinds[line.charCodeAt(at)] : BLANK;
  }

  private found(kind: TokenKind, start: number, end: number): true {
    this.kind = kind;
    this.start = start;
    this.end = end;
    return true;
  }
}
