import { putInWords, RulecError, type Wording } from "../../runtime/errors.js";
import { codePointName } from "../characters.js";
import { LIMITS } from "../limits.js";
import type { Diagnostic, Span } from "../model.js";
import { brief, count, error, place, quote } from "./entry.js";
import { formatDiagnostic } from "./format.js";
import { partProblems } from "./parts.js";
import { warnings } from "./warnings.js";

export { formatDiagnostic };

/** More would hide the first ones, and mostly come from a file that is no rule file. */
const MOST_SHOWN = 200;

/** Rules that cannot be used. The message is the diagnostics, formatted; or, of very many, the first errors. */
export class RuleError extends RulecError<"rules"> {
  override readonly name = "RuleError";
  readonly diagnostics: Diagnostic[];

  constructor(diagnostics: Diagnostic[]) {
    const errors = diagnostics.filter(({ severity }) => severity === "error");
    const shown = diagnostics.length > MOST_SHOWN ? errors.slice(0, MOST_SHOWN) : diagnostics;
    const more = diagnostics.length - shown.length;
    super("rules", (name) =>
      shown
        .map((problem) => formatDiagnostic({ ...problem, remedy: putInWords(problem.wording ?? problem.remedy, name) }))
        .concat(
          more > 0
            ? `${more} more problems are not shown. Check that this is a rule file, and not a lexicon or a text.`
            : [],
        )
        .join("\n\n"),
    );
    this.diagnostics = diagnostics;
  }
}

export const isError = ({ severity }: Diagnostic): boolean => severity === "error";

/** A diagnostic whose remedy names an option, which a command will name as a flag. */
export const withRemedy = (problem: Omit<Diagnostic, "remedy">, wording: Wording): Diagnostic =>
  Object.defineProperty({ ...problem, remedy: putInWords(wording) }, "wording", { value: wording });

const RULE_FORM = "A rule reads: target -> phones / left _ right";
const FORMS: Record<string, string> = {
  class: "class Name = a e ou   (the name is letters, digits, `_` and `-`)",
  fold: "fold ς -> σ   (one or more characters, then one replacement without spaces, or ∅; or: fold foreign)",
  lookalike: "lookalike K k -> κ   (one or more characters, then one letter)",
  include: 'include "file.g2p"',
  language: "language pt-BR   (one BCP 47 tag)",
  test: "test text = p h o n e s",
  allow: "allow ties   (or: allow copies)",
  stage: "stage NAME   (then, if you like: phones, reversed)",
  word: "word monsieur = m ə s j ø   (then any contexts: / left _ right)",
  words: 'words "names.tsv"',
  prefix: "prefix un = ə n",
  suffix: "suffix ness = n ə s   (or, to look the piece before up with y restored: suffix iness for y = n ə s)",
  link: "link s = s   (or, for compounds with no letter between: link ∅ = ∅)",
  stems: 'stems "spellings.txt"   (or, for the fewest letters of a stem: stems min 3)',
  case: "case sensitive",
  notation: "notation x-sampa   (or, for one phone and its IPA: notation rs = ʂ)",
  nuclei: "nuclei a e <Diphthong>",
  onsets: "onsets <Stop> <Liquid>, s t ɾ   (phones with spaces between, and a comma after each onset)",
};
const SIGN_HINTS: Record<string, string> = {
  "|": "Alternatives stand in a pattern, in round brackets: (a|b). ",
  "#": "A comment starts with `//`, and a word edge is an alternative of its own: (#|a). ",
  "/": "A rule has one context; give another its own rule. ",
};

/** Every problem that reading a rule file can find. */
export const problems = {
  ...warnings,

  // Files and lines
  invisibleCharacter: error("invisible-character", (char: string) => [
    `the invisible character ${codePointName(char)} stands outside a comment`,
    "Delete it.",
  ]),
  lineTooLong: error("line-too-long", () => [
    `this line has more than ${count(LIMITS.lineLength)} characters`,
    "Split it. A class can be made of others: class All = <First> <Second>",
  ]),
  tooManyRules: error("too-many-rules", () => [
    `there are more than ${count(LIMITS.statements)} rules and other statements`,
    "Merge rules with classes, or keep exceptional words in a dictionary.",
  ]),
  unreadableInclude: error("unreadable-include", (path: string, cause: string) => [
    `cannot include ${quote(path)}: ${cause}`,
    "Check the path. It is relative to the file that holds this line.",
  ]),
  includeCycle: error("include-cycle", (chain: string[]) => [
    `a file includes itself: ${chain.join(" → ")}`,
    "Remove one of these `include` lines. Classes and folds hold in all files, wherever they stand.",
  ]),
  includeTooDeep: error("include-too-deep", () => [
    `includes nest more than ${LIMITS.includeDepth} deep`,
    "Include the files from the main file.",
  ]),
  malformedStatement: error("malformed-statement", (keyword: string, meant?: string) => [
    `this ${quote(keyword)} line has the wrong form`,
    `Write it like this: ${meant ?? FORMS[keyword]}`,
  ]),
  tooManyStages: error("too-many-stages", () => [
    `the rules have more than ${LIMITS.stages} stages`,
    "Join stages whose rules do not need each other's output.",
  ]),
  badLanguage: error("bad-language", (written: string) => [
    `${quote(written)} is not a BCP 47 language tag`,
    "Write the language's code of two or three letters, and any subtags after hyphens: el, pt-BR, sr-Latn.",
  ]),
  conflictingLanguage: error("conflicting-language", (tag: string, first: Span) => [
    `the language is already ${quote(tag)} at ${place(first)}`,
    "Keep one of the two. A file and all that it includes have one language.",
  ]),

  // The outline of a rule
  hashComment: error("hash-comment", () => ["`#` does not start a comment", "Start the comment with `//`."]),
  missingArrow: error("missing-arrow", () => [
    "this line has no `->` and starts with no keyword",
    `${RULE_FORM}\nThe keywords are ${Object.keys(FORMS).join(", ")}. A comment starts with \`//\`.`,
  ]),
  wrongArrow: error("wrong-arrow", (arrow: string) => [`${quote(arrow)} is not the arrow`, "Write `->`."]),
  secondArrow: error("second-arrow", () => [
    "this rule has a second `->`",
    'Write one rule a line. As a phone, quote it: "->"',
  ]),
  contextBeforeArrow: error("context-before-arrow", () => [
    "a target cannot hold `/` or `_`",
    `${RULE_FORM}\nFor the characters themselves, write \\/ and \\_.`,
  ]),
  missingSlash: error("missing-slash", () => [
    "`_` stands among the phones",
    'Put `/` before the context: target -> phones / left _ right\nAs a phone, quote it: "_"',
  ]),
  crampedSlash: error("cramped-slash", () => [
    "without spaces around it, this `/` is part of a phone",
    "Put a space on both sides of it. If it does belong to the phone, put the phone in double quotes.",
  ]),
  missingPlace: error("missing-place", () => [
    "this context has no `_`",
    'Mark the place of the target: / left _ right\nAs a phone, quote the slash: "/"',
  ]),
  secondPlace: error("second-place", () => [
    "this context has more than one `_`",
    "Keep one, at the place of the target, and give another context its own rule.",
  ]),

  // Phones
  missingPhones: error("missing-phones", () => ["the phones are missing", "Write them, or ∅ for silence."]),
  nothingAmongPhones: error("nothing-among-phones", () => [
    "`∅` means no phones, but there are others beside it",
    'Remove it. The rounded vowel is ø; for the sign itself as a phone, quote it: "∅"',
  ]),
  badPhone: error("bad-phone", (char: string) => [
    `a phone cannot hold the space or control character ${codePointName(char)}`,
    "Remove it, or write two phones.",
  ]),
  tooManyPhones: error("too-many-phones", () => [
    `a rule gives at most ${LIMITS.phones} phones, of ${LIMITS.phoneUnits} UTF-16 units in all`,
    "Split the target among several rules.",
  ]),

  unboundClass: error("unbound-class", (name: string) => [
    `<${brief(name)}> stands among the phones, but the target has no class for it to follow`,
    `Write one in the target, outside brackets and repeats: <Other> -> <${brief(name)}>\nAs a phone, quote it: "<${brief(name)}>"`,
  ]),
  unequalClasses: error("unequal-classes", (from: string, members: number, to: string, results: number) => [
    `<${brief(from)}> has ${members} members, but <${brief(to)}> has ${results}`,
    "Members are paired in order, so list as many in each. The class among the phones may repeat a member.",
  ]),
  tooManyVariants: error("too-many-variants", () => [
    `with its classes and stress marks, this target matches in more than ${count(LIMITS.variants)} ways`,
    "Move the parts that do not change into the context.",
  ]),

  // Listed words
  badWordFile: error("bad-word-file", (where: string, cause: string) => [
    `cannot read the words of ${where}: ${cause}`,
    "Give each word a line, with a tab and then its phones. `rulec convert` can write that from other formats.",
  ]),
  wordsOverPhones: error("words-over-phones", () => [
    "a file of words lists spellings, but this stage reads phones",
    "Move this line above the `stage` line.",
  ]),
  ...partProblems,
  onsetsWithoutNuclei: error("onsets-without-nuclei", () => [
    "the file lists onsets, but no nuclei",
    "List the phones that can be the heart of a syllable: nuclei a e i o u",
  ]),

  // Targets
  insertionEverywhere: error("insertion-everywhere", () => [
    "this insertion needs no context, so it would apply at every place",
    "Say where it belongs: ∅ -> e / # _ s",
  ]),
  emptyTarget: error("empty-target", () => [
    "the target can be empty",
    "A rule must consume a character. To insert a phone, write ∅ alone as the target: ∅ -> e / # _ s",
  ]),
  unboundedTarget: error("unbounded-target", () => [
    "the target has no longest match",
    "Give the repeat a bound, such as {1,3}, or move it into a context.",
  ]),
  boundaryInTarget: error("boundary-in-target", (sign: string) => [
    `a target cannot hold ${quote(sign)}`,
    `Move it into the context: a -> b / ${sign} _${sign === "#" ? "\nA comment starts with `//`." : ""}`,
  ]),
  targetTooLong: error("target-too-long", () => [
    `the target can be longer than ${LIMITS.targetLength} characters`,
    "Split it among several rules.",
  ]),

  // Patterns
  straySign: error("stray-sign", (sign: string) => [
    `${quote(sign)} has no meaning here`,
    `${SIGN_HINTS[sign] ?? "Remove it. "}For the character itself, write \\${sign}`,
  ]),
  unclosedBracket: error("unclosed-bracket", (open: string, close: string) => [
    `this ${quote(open)} is not closed`,
    `Add ${quote(close)}. For the character itself, write \\${open}`,
  ]),
  nestedTooDeep: error("nested-too-deep", (what: "brackets" | "classes") => [
    `${what} nest more than ${LIMITS.nesting} deep`,
    "Write the alternatives side by side.",
  ]),
  badEscape: error("bad-escape", (written: string) => [
    `${quote(written)} is not an escape`,
    "A backslash goes before a sign, as in \\#, or gives a character by its code point, as in \\u{301}.",
  ]),
  unmatchableCharacter: error("unmatchable-character", (char: string) => [
    `${codePointName(char)} cannot be named: rules do not see it as a character`,
    "Write `~` for a space and `#` for a line end. Invisible characters are removed from text before rules read it.",
  ]),
  nothingToRepeat: error("nothing-to-repeat", () => [
    "this repeat follows nothing that it could repeat",
    "Put it after a letter, class, set or group: a?, (a+)?. For the character itself, put a backslash before it.",
  ]),
  badRepeat: error("bad-repeat", (written: string) => [
    `${quote(written)} is not a repeat`,
    "Write {2}, {2,} or {1,3}, the smaller number first. Alternatives stand in round brackets: (a|b).",
  ]),
  repeatTooLarge: error("repeat-too-large", () => [
    `a repeat counts to at most ${LIMITS.repeatCount}`,
    "Lower the count. In a left context, `*` and `+` repeat without bound.",
  ]),
  tooLarge: error("too-large", (what: string) => [
    `written out in full, ${brief(what)} has more than ${count(LIMITS.size)} positions`,
    "Use smaller classes or fewer repeats.",
  ]),
  emptySet: error("empty-set", () => ["this set is empty", "List its characters: [abc] or [^abc]."]),
  rangeInSet: error("range-in-set", (range: string) => [
    `a set has no ranges such as ${quote(range)}`,
    "List every character. For the hyphen itself, write \\-",
  ]),
  longMemberInSet: error("long-member-in-set", (member: string) => [
    `\`[^…]\` matches one character, so it cannot leave out the member ${quote(member)}`,
    "Use a class of single characters here, or add that member's characters to the set.",
  ]),
  badSetMember: error("bad-set-member", (written: string, spelled: string) => [
    `a set holds single characters, but ${quote(written)} is read as ${quote(spelled || "∅")}`,
    "Take it out of the set. Longer alternatives stand in round brackets: (ab|c).",
  ]),

  // Classes
  unknownClass: error("unknown-class", (name: string, nearest: string | undefined) => [
    `there is no class ${quote(name)}`,
    nearest ? `Did you mean <${brief(nearest)}>?` : `Define it: class ${brief(name) || "Name"} = …`,
  ]),
  duplicateClass: error("duplicate-class", (name: string, first: Span) => [
    `the class ${quote(name)} is already defined at ${place(first)}`,
    "Rename one of the two, or list all members on one line.",
  ]),
  emptyClass: error("empty-class", (name: string) => [
    `the class ${quote(name)} has no members`,
    "List them after `=`, with spaces between. A member that is folded to nothing does not count.",
  ]),
  classCycle: error("class-cycle", (chain: string[]) => [
    `a class contains itself: ${chain.map(brief).join(" → ")}`,
    "Remove one of these members.",
  ]),
  misplacedClass: error("misplaced-class", () => [
    "a class cannot stand here",
    "Write the characters out. A class can be part of a pattern or set, or a whole member of another class.",
  ]),

  // Spelling
  badFoldSource: error("bad-fold-source", (written: string) => [
    `a fold replaces single characters, and ${quote(written)} is several`,
    "Put spaces between the characters. A longer sequence needs a rule.",
  ]),
  conflictingMapping: error("conflicting-mapping", (char: string, first: Span) => [
    `${quote(char)} (${codePointName(char)}) already has another replacement at ${place(first)}`,
    "Keep one of the two.",
  ]),
  foldCycle: error("fold-cycle", (chain: string[]) => [
    `a fold leads back to its own character: ${chain.map(brief).join(" → ")}`,
    "Fold towards one spelling, and leave that one unfolded.",
  ]),
  foldTooLong: error("fold-too-long", () => [
    `a fold gives at most ${LIMITS.foldLength} characters, in at most ${LIMITS.foldSteps} steps`,
    "Fold straight to the final spelling, or give the character a rule of its own.",
  ]),
  badLookalikeSource: error("bad-lookalike-source", (written: string) => [
    `a look-alike is one character without marks, which ${quote(written)} is not`,
    "List the bare characters, with spaces between. Marks in the text carry over to the letter.",
  ]),
  badLookalikeResult: error("bad-lookalike-result", (written: string) => [
    `${quote(written)} is not one letter of these rules`,
    "After the arrow, write a letter that a rule or class names.",
  ]),
};
