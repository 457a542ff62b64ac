// Finds the few places in a line at which rules are worth trying. Running text is mostly plain words, and for those
// this loop is all that normalizing costs: a look-up for each character, and one in a table of hashes for each word.

// The kinds of character. Those of a word are odd, so that one test keeps the loop in it.
const BLANK = 0;
const LOWER = 1;
const APOSTROPHE = 2;
const UPPER = 3;
/** Punctuation that is not spoken, unless it stands directly before something. */
const QUIET = 4;
const DIGIT = 6;
const SIGN = 8;
const MARK = 10;
const IN_WORD = 1;

const KINDS: [number, RegExp][] = [
  [BLANK, /\s+/g],
  [LOWER, /[\p{Ll}\p{Lo}]+/gu],
  [UPPER, /[\p{Lu}\p{Lt}]+/gu],
  [APOSTROPHE, /['’]/g],
  [QUIET, /[.,;:!?"()[\]«»“”„‘…·¿¡—\u037e\u0387]/g],
  [DIGIT, /\d+/g],
  [MARK, /[\u0300-\u036f]+/g],
];

const UNITS = 0x10000;
const HASH_MASK = UNITS - 1;
const HASH_FACTOR = 31;
const DOT = 46;
/** What a hash may stand for: a word that some rule starts with, alone or before a dot. */
const ALONE = 1;
const DOTTED = 2;

function kindsOfUnits(): Uint8Array {
  const units = new Uint16Array(UNITS).map((_, unit) => unit);
  // Surrogates cannot be decoded alone. The first of a pair counts as a sign, and the second as a blank.
  const text = new TextDecoder("utf-16le").decode(units.fill(32, 0xd800, 0xe000));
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
  private readonly hashes = new Uint8Array(UNITS);
  private readonly isOneLetterWord: (letter: string) => boolean;

  /** Two words may share a hash, which only costs a try of the rules. */
  constructor(firstWords: string[], isOneLetterWord: (letter: string) => boolean) {
    this.isOneLetterWord = isOneLetterWord;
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

  /**
   * Finds the next run of digits, sign, combining mark or unusual word. A word is unusual if a rule starts with it, if
   * it is a lone letter or has a capital inside, or if it is joined to what follows, as in `mp3` and `example.org`.
   */
  next(line: string, from: number): boolean {
    const { kinds, hashes } = this;
    const { length } = line;
    for (let at = from; at < length; ) {
      const start = at;
      let unit = line.charCodeAt(at++);
      let kind = kinds[unit];
      if (kind & IN_WORD) {
        let hash = unit;
        let inner = LOWER;
        for (kind = BLANK; at < length; at++) {
          unit = line.charCodeAt(at);
          kind = kinds[unit];
          if (!(kind & IN_WORD)) break;
          hash = (hash * HASH_FACTOR + unit) & HASH_MASK;
          inner |= kind;
        }
        if (at === length) kind = BLANK;
        const known = hashes[hash];
        if (inner === UPPER || known & ALONE || (known && unit === DOT)) return this.found("word", start, at);
        if (kind === BLANK && at - start > 1) at++;
        else if (this.isUnusual(line, start, at, kind)) return this.found("word", start, at);
      } else if (kind === DIGIT) {
        while (this.kindAt(line, at) === DIGIT) at++;
        return this.found("digit", start, at);
      } else if (kind === MARK) return this.found("mark", start, at);
      else if (kind === SIGN || (kind !== BLANK && this.kindAt(line, at) === DIGIT))
        return this.found("sign", start, at);
    }
    return false;
  }

  private isUnusual(line: string, start: number, end: number, following: number): boolean {
    if (following >= DIGIT) return true;
    const afterNext = this.kindAt(line, end + 1);
    if (following === QUIET && afterNext !== BLANK && afterNext !== QUIET) return true;
    if (end - start > 1 || (following === APOSTROPHE && afterNext & IN_WORD)) return false;
    return following === QUIET || !this.isOneLetterWord(line[start]);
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
