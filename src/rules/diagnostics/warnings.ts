import { codePointName } from "../characters.js";
import type { Span } from "../model.js";
import { printPattern } from "../print.js";
import { brief, count, place, quote, warning } from "./entry.js";

/** The part of the catalogue for lines that have a meaning, but probably not the one intended. */
export const warnings = {
  // Phones
  curlyQuotes: warning("curly-quotes", () => [
    "curly quotes do not quote a phone; they are read as part of it",
    'Write straight ones: "/". If they do belong to the phone, put straight quotes around it all.',
  ]),
  hashAmongPhones: warning("hash-among-phones", () => [
    "`#` and the words after it are read as phones",
    'Start a comment with `//`. If it is a phone, quote it: "#"',
  ]),
  classLikePhone: warning("class-like-phone", (name: string, nearest: string | undefined) => [
    `there is no class ${quote(name)}, so <${brief(name)}> is written out as a phone`,
    `${nearest ? `Did you mean <${brief(nearest)}>?` : "Define the class."} If it is a phone, put it in double quotes.`,
  ]),

  // Habits from textbooks and regular expressions
  zeroForNothing: warning("zero-for-nothing", (sign: string, meant: string) => [
    `${quote(sign)} is read as itself, not as nothing`,
    `For silence or an insertion, write ∅ (U+2205). If you mean this character, write ${meant}`,
  ]),
  regexSign: warning("regex-sign", (sign: string) => [
    `${quote(sign)} matches only the character itself`,
    `${sign === "." ? "For any letter, write a class or [^…]" : "For the edge of a word, write `#`"}. If you mean this character, write \\${sign}`,
  ]),
  features: warning("features", () => [
    "there are no features: this is read as its characters",
    "List the sounds in a class, and name that: class Voiceless = p t k, then <Voiceless>.",
  ]),
  setAmongPhones: warning("set-among-phones", () => [
    "brackets among the phones are written out as they stand",
    "Write phones without brackets. To map several at once, make each side a set or class of the same length: <Voiced> -> <Voiceless>",
  ]),
  slashedPhones: warning("slashed-phones", () => [
    "these slashes are written out as part of the phones",
    "Write phones without slashes, with spaces between. If a slash belongs to a phone, put that in double quotes.",
  ]),

  groupsInSet: warning("groups-in-set", () => [
    "a set matches one character, so its spaces and commas do not part its members",
    "For one of several strings, write (cz|sz). For one of several letters, write [ptk]. A comma itself is \\,",
  ]),
  hashAfterContext: warning("hash-after-context", () => [
    "this `#` and the letters after it are read as more of the context",
    "Start a comment with `//`. If you mean two word edges, write #{2}",
  ]),

  // Declarations with an arrow
  declarationAsRule: warning("declaration-as-rule", (target: string, meant: string) => [
    `because of its arrow, this line is read as a rule whose target is ${quote(target)}`,
    `Write it like this: ${meant}\nIf it is meant as a rule, put its first word in round brackets.`,
  ]),
  arrowInWordLine: warning("arrow-in-word-line", (meant: string) => [
    "the `>` of this arrow is read as a phone",
    `Write it like this: ${meant}\nIf it is a phone, put a space before it.`,
  ]),

  // Stages
  edgeInsideWord: warning("edge-inside-word", (unnamed: string[], isLater: boolean) => [
    `\`#\` also matches inside words here: it takes ${unnamed.length > 0 ? `${brief(unnamed.join(" "))} and any other` : "any"} letter that the file does not name for a word edge`,
    isLater
      ? "Let the stage read whole phones: stage NAME phones. Or list every character of the phones in a class."
      : "List every letter of the language in a class: class Letter = a b c …",
  ]),
  phonesRunTogether: warning("phones-run-together", (written: string, parts: string[]) => [
    `${quote(written)} is read as one phone, which no earlier stage writes`,
    `Put spaces between phones: ${parts.join(" ")}`,
  ]),
  lookalikePhone: warning("lookalike-phone", (typed: string, meant: string) => [
    `no rule writes ${quote(typed)}, but some write ${quote(meant)}, which only looks the same`,
    `Write ${meant} (${[...meant].map(codePointName).join(" ")}) here, or in the class that this names.`,
  ]),
  spellingAmongPhones: warning("spelling-among-phones", () => [
    "this looks like a spelling, but its stage reads phones, and no earlier stage writes it",
    "Move the line above the `stage` line, among the rules that read letters.",
  ]),
  stageNamedPhones: warning("stage-named-phones", () => [
    "`phones` is read as the name of this stage, so it reads single characters",
    "To read whole phones, give it a name first: stage NAME phones",
  ]),

  // Listed words
  skippedWord: warning("skipped-word", (reason: string) => [
    "this entry is left out",
    reason[0].toUpperCase() + reason.slice(1),
  ]),
  manySkippedWords: warning("many-skipped-words", (more: number) => [
    `${count(more)} more rows of this file are left out`,
    "Correct those above, or run `rulec convert` on the file to see them all.",
  ]),
  repeatedWord: warning("repeated-word", (word: string, first: Span) => [
    `${quote(word)} is already listed at ${place(first)}, and the first entry wins`,
    "Move this line above that one, or above its `words` line; or give it a context.",
  ]),

  // Classes and letters
  bareClassName: warning("bare-class-name", (name: string) => [
    `${quote(name)} is read as letters; did you mean <${brief(name)}>?`,
    `Write <${brief(name)}> for the class, or use lower case for the letters.`,
  ]),
  commaInClass: warning("comma-in-class", () => [
    "this comma is read as part of the member",
    "Separate members with spaces alone. If the comma belongs to the member, write \\,",
  ]),
  noDefault: warning("no-default", (char: string) => {
    const letter = printPattern({ kind: "char", char });
    return [
      `the letter ${quote(letter)} (${codePointName(char)}) has no default rule`,
      `Where no rule matches, it is copied to the output. Add a rule without a context: ${letter} -> …`,
    ];
  }),
};
