import type { Node } from "ohm-js";
import grammar from "../../../grammar/rules.ohm-bundle.js";
import type { Extent } from "../diagnostics/line.js";
import { matchPlainLine } from "./plain-lines.js";
import type { AffixSyntax, ContextSyntax, Match, Piece, Pieces, RuleSyntax, Syntax, Token } from "./syntax.js";

const extent = ({ source }: Node): Extent => ({ from: source.startIdx, to: source.endIdx });
const token = ({ source }: Node): Token => ({ from: source.startIdx, to: source.endIdx, text: source.contents });
const present = (optional: Node): boolean => optional.numChildren > 0;
const tokens = (list: Node): Token[] => list.children.map(token).filter(({ text }) => text !== " ");
const words = (node: Node): Pieces[] => node.child(0).children.flatMap((word) => (word.isTerminal() ? [] : run(word)));

function beforeEquals({ source }: Node): Token {
  const text = source.contents.slice(0, source.contents.lastIndexOf("=")).trimEnd();
  return { from: source.startIdx, to: source.startIdx + text.length, text };
}

function pieces(list: Node): Piece[] {
  const found: Piece[] = [];
  for (const child of list.children) {
    const piece: Piece | undefined = child.piece();
    if (piece) found.push(piece);
  }
  return found;
}

function run(node: Node): Pieces {
  const found = pieces(node.child(0));
  return { from: found[0]?.from ?? node.source.startIdx, to: found.at(-1)?.to ?? node.source.endIdx, pieces: found };
}

const sign = (kind: "edge" | "space" | "nothing" | "stray" | "tooDeep", node: Node): Piece => ({
  kind,
  ...extent(node),
});
const repeat = (node: Node, min: number, max: number): Piece => ({ kind: "repeat", min, max, ...extent(node) });

/** The pieces that are one terminal. The only other terminal among pieces is the space, which means nothing. */
const SIGNS: Partial<Record<string, "edge" | "space" | "nothing">> = { "#": "edge", "~": "space", "∅": "nothing" };

const semantics = grammar.createSemantics();

semantics.addOperation<Piece | undefined>("piece", {
  _terminal() {
    const kind = SIGNS[this.sourceString];
    return kind && sign(kind, this);
  },
  letters(_) {
    const { startIdx: from, endIdx: to, contents: text } = this.source;
    return { kind: "letters", text, from, to };
  },
  escape_codePoint(_open, digits, _close) {
    return { kind: "escape", char: "", hex: digits.sourceString, ...extent(this) };
  },
  escape_character(_backslash, _char) {
    return { kind: "escape", char: this.sourceString.slice(1), ...extent(this) };
  },
  classReference(_open, _name, close) {
    const closed = present(close);
    return { kind: "class", name: this.sourceString.slice(1, closed ? -1 : undefined), closed, ...extent(this) };
  },
  set(_open, caret, members, close) {
    return { kind: "set", negated: present(caret), members: pieces(members), closed: present(close), ...extent(this) };
  },
  group(_open, first, _bars, others, close) {
    const options = [first, ...others.children].map((option) => pieces(option.child(0)));
    return { kind: "group", options, closed: present(close), ...extent(this) };
  },
  repeat_optional: (mark) => repeat(mark, 0, 1),
  repeat_any: (mark) => repeat(mark, 0, Infinity),
  repeat_some: (mark) => repeat(mark, 1, Infinity),
  repeat_exactly(_open, count, _close) {
    return repeat(this, Number(count.sourceString), Number(count.sourceString));
  },
  repeat_between(_open, min, _comma, max, _close) {
    // A number too long for a double must not pass for "no bound".
    const bound = max.ctorName === "blank" ? Infinity : Math.min(Number(max.sourceString), Number.MAX_VALUE);
    return repeat(this, Number(min.sourceString), bound);
  },
  repeat_malformed(_open, _inside, _close) {
    return { kind: "malformedRepeat", ...extent(this) };
  },
  stray: (mark) => sign("stray", mark),
  unopened: (mark) => sign("stray", mark),
  outsideGroup: (mark) => sign("stray", mark),
  outerGroup: (_ahead, group) => group.piece(),
  tooDeep: (open, _rest) => sign("tooDeep", open),
});

semantics.addOperation<Pick<RuleSyntax, "arrow" | "phones" | "context">>("outcome", {
  outcome: (arrow, phones, context) => ({
    arrow: token(arrow),
    phones: tokens(phones.child(0)),
    context: context.children[0]?.context(),
  }),
});

semantics.addOperation<ContextSyntax>("context", {
  context(_slash, left, _places, others) {
    return { sides: [left, ...others.children].map(run), ...extent(this) };
  },
});

semantics.addOperation<Syntax>("syntax", {
  rule: (target, outcome, rest) => ({
    kind: "rule",
    target: run(target),
    phones: [],
    rest: token(rest),
    ...outcome.children[0]?.outcome(),
  }),
  declaration: (_initial, _keyword, line) => line.syntax(),
  classLine: (_keyword, _before, name, _after, equals, members, rest) => ({
    kind: "class",
    name: token(name),
    members: words(members),
    wellFormed: present(equals) && !rest.sourceString,
  }),
  mappingLine: (keyword, sources, arrow, results, _end) => ({
    kind: keyword.sourceString === "fold" ? "fold" : "lookalike",
    sources: words(sources),
    arrow: token(arrow),
    results: words(results),
  }),
  includeLine: (_keyword, _spaces, _open, path, _close, _end) => ({ kind: "include", path: token(path) }),
  languageLine: (_keyword, _spaces, tag, _end) => ({ kind: "language", tag: token(tag) }),
  testLine: (_keyword, _spaces, input, phones) => ({
    kind: "test",
    input: beforeEquals(input).text,
    phones: tokens(phones),
  }),
  allowLine: (_keyword, _spaces, what, _end) => ({ kind: "allow", ties: what.sourceString === "ties" }),
  stageLine: (_keyword, _spaces, name, _more, ways, _end) => ({
    kind: "stage",
    name: name.sourceString,
    reversed: ways.children.some((way) => way.sourceString === "reversed"),
    overPhones: ways.children.some((way) => way.sourceString === "phones"),
  }),
  switchLine: (keyword, _spaces, _what, _end) => ({
    kind: keyword.sourceString === "case" ? "keepCase" : "foldForeign",
  }),
  wordLine: (_keyword, _spaces, input, phones, contexts, _end) => ({
    kind: "word",
    word: beforeEquals(input),
    phones: tokens(phones.child(0)),
    contexts: contexts.children.map((context) => context.context()),
  }),
  wordsLine: (_keyword, _spaces, _open, path, _close, _end) => ({ kind: "words", path: token(path) }),
  affixLine: (role, _spaces, letters, restoring, _before, _equals, phones, _end) => ({
    kind: "affix",
    role: role.sourceString as AffixSyntax["role"],
    letters: token(letters),
    restored: restoring.children.map((one) => token(one.child(one.numChildren - 1)))[0],
    phones: tokens(phones.child(0)),
  }),
  stemsLine: (_keyword, _spaces, _open, path, _close, _end) => ({ kind: "stems", path: token(path) }),
  shortestLine: (_keyword, _spaces, _min, _more, digits, _end) => ({ kind: "shortestStem", count: token(digits) }),
  notationLine: (_keyword, _spaces, name, _end) => ({ kind: "notation", name: token(name) }),
  toIpaLine: (_keyword, _spaces, phone, _before, _equals, _after, ipa, _end) => ({
    kind: "toIpa",
    phone: token(phone),
    ipa: token(ipa),
  }),
  syllableLine: (keyword, _spaces, phones) => ({
    kind: keyword.sourceString === "nuclei" ? "nuclei" : "onsets",
    phones: tokens(phones),
  }),
  otherLine: (keyword, _rest) => ({ kind: "other", keyword: keyword.sourceString.trimEnd() }),
});

semantics.addOperation<Match>("statement", {
  statement(_indent, body, _comment) {
    const { from, to, text } = token(body);
    return { syntax: body.syntax(), from, to: from + text.trimEnd().length, commentAt: to };
  },
});

/** The grammar takes any line, so this cannot fail. */
export const matchByGrammar = (text: string): Match => semantics(grammar.match(text)).statement();

/** Matches the `text` of a line. */
export const matchStatement = (text: string): Match => matchPlainLine(text) ?? matchByGrammar(text);
