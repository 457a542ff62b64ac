/** The rule language at a glance. Every example is a whole line, and a test reads them all. */
export const CHEAT_SHEET: Record<string, [example: string, meaning: string][]> = {
  Rules: [
    ["x -> k s", "A default. Spaces separate phones."],
    ["s -> z / a _ e", "Only after a and before e. Either side may be empty."],
    ["h -> ∅", "Silent."],
    ["∅ -> e / # _ sp", "Inserts a phone."],
    ["word chef = ʃ e f", "A listed word, which beats the rules of its stage."],
    ["test casa = k a z a", "Must hold, or the file does not compile."],
  ],
  Classes: [
    ["class V = a e i o u", "Names a list. Type < to choose among the names."],
    ["<V> -> <V>", "Each member gives itself."],
    ["<Voiced> -> <Voiceless> / _ #", "Member to member, in order."],
  ],
  Patterns: [
    ["e -> ∅ / _ #", "# is the edge of a word."],
    ["s -> z / _ ~ <V>", "~ is a space, so this looks at the next word."],
    ["c -> s / _ [ei]", "One of these letters. [^ei] is any other."],
    ["t -> s / _ (ia|io)", "Either alternative."],
    ["a -> ˈa / # <C>* _", "Any number. Also ? (optional), + and {1,3}."],
    ["\\+ -> p l u s", "A backslash makes a sign stand for itself."],
  ],
  "Stages and syllables": [
    ["stage sounds", "The rules below read the output of those above."],
    ["stage stress phones reversed", "Reads whole phones, and from the right. Either word may be left out."],
    ["˘a -> ə", "Over phones: ˈa has stress, ˘a has none, and a is either."],
    ["nuclei <V> aɪ", "The phones that carry a syllable."],
    ["onsets p r, s t r", "The clusters that can start one."],
  ],
  "The file": [
    ["// a comment", "Runs to the end of the line."],
    ["language es", "Names the language, for spelling out numbers."],
    ["fold à -> a", "Replaces a character before any rule reads it."],
    ['include "base.g2p"', "Reads another rule file here."],
    ['words "names.tsv"', "Lists the words of a lexicon."],
    ["prefix un = ə n", "Splits a word into this and a listed stem."],
    ["suffix iness for y = n ə s", "The same for an ending; for restores the stem's last letters."],
    ["link ∅ = ∅", "Allows compounds of listed stems."],
    ['stems "spellings.txt"', "More stems, which the rules read."],
    ["allow copies", "Letters without a rule are copied as phones."],
    ["allow ties", "Line order may decide without a warning."],
  ],
};

export const PRIORITIES =
  "Of the rules that match, a listed word wins, then the longer target, the longer context, the context with more " +
  "letters outside classes and sets, and last the earlier line. Contexts see what the stage reads, never what it writes.";
