/** What a rule file says about the characters of its language. */
export interface Spelling {
  /** Every character that a pattern or class names. The letters and marks among them are the file's letters. */
  named: { has(char: string): boolean; keys(): Iterable<string> };
  /** A lower-case character or a mark, and what replaces it. */
  folds: Map<string, string>;
  /** A character, in its own case, and the letter that it stands for inside a word. */
  lookalikes: Map<string, string>;
  /** Capitals are lowered by Unicode's default unless they are kept, or lowered as in Turkish. */
  casing?: "keep" | "tr";
  /** A letter that the file does not name is read as its compatibility form, or else as its base. */
  foldsForeign?: boolean;
}

/** Takes one code point and its place in the source. The empty string ends the text. */
export type Sink = (char: string, at: number) => void;

/** The most marks on one base, and look-alikes in one run, that are held back. It keeps memory constant. */
const MAX_HELD = 32;
const MAX_REMEMBERED = 1 << 14;

/** Marks, and the Hangul vowels and finals: all that NFC can join to the character before. */
export const JOINING = /[\p{M}\u1160-\u11ff]/u;
const INVISIBLE = /[\p{Cf}\p{DI}]/u;
/** Joiners, variation selectors and tags are part of an emoji, so there they stay. */
const EMOJI_GLUE = /^\p{Emoji}.*(\u200d|\ufe0e|\ufe0f|[\u{e0020}-\u{e007f}])$/u;
const SPACE = /\p{Zs}/u;
const LETTER = /[\p{L}\p{M}]|\u200c|\u200d/u;

/** Whether Unicode calls the character a letter or a mark. The two joiners count, for the files that name them. */
export const isAlphabetic = (char: string): boolean => LETTER.test(char);

/** Puts a base with its marks in NFC and lower case, and folds it. What the file does not know keeps its case. */
export function respell(spelling: Spelling, cluster: string): string {
  const { named, folds, casing } = spelling;
  const lower = [
    ...(casing === "keep" ? cluster : casing ? cluster.toLocaleLowerCase(casing) : cluster.toLowerCase()).normalize(),
  ];
  const foldParts = (char: string): string =>
    [...char.normalize("NFD")].map((part) => folds.get(part) ?? part).join("");
  const folded = lower
    .map((char) => folds.get(char) ?? (named.has(char) ? char : foldParts(char)))
    .join("")
    .normalize();
  if (folds.has(lower[0]) || named.has([...folded][0])) return folded;
  // A file that names only the parts, such as the jamo of Hangul, reads the parts.
  const forms = [folded.normalize("NFD")];
  if (spelling.foldsForeign && isAlphabetic(cluster)) {
    const plain = [cluster.normalize("NFKC"), cluster.normalize("NFKD").replace(/\p{M}/gu, "")];
    for (const form of plain) forms.push(respell({ ...spelling, foldsForeign: false }, form));
  }
  return forms.find((form) => form && [...form].every((char) => named.has(char))) ?? cluster.normalize();
}

/** The letter that a base with its marks looks like, or the empty string. */
function unmask(spelling: Spelling, cluster: string): string {
  const [base, ...marks] = cluster.normalize("NFD");
  const letter = spelling.lookalikes.get(base);
  return letter ? respell(spelling, letter + marks.join("")) : "";
}

/**
 * What a character becomes when that depends on none of its neighbours, or else the empty string. Between two such
 * plain characters, unless both become spaces, text can be cut and its parts prepared apart. The walkers rely on that to
 * put plain characters in their class maps and to call the preparer for the rare rest.
 */
export function plainForm(spelling: Spelling, char: string): string {
  if (/[\r\p{Cs}]/u.test(char) || JOINING.test(char) || INVISIBLE.test(char) || unmask(spelling, char)) return "";
  const form = SPACE.test(char) ? " " : respell(spelling, char);
  return form.length === 1 ? form : "";
}

const OUTSIDE = 0;
const IN_WORD = 1;
const IN_FOREIGN_WORD = 2;

/** What a base with its marks becomes: as it is, and as a letter if it is a look-alike; and where that puts it. */
interface Reading {
  form: string[];
  letter: string[];
  kind: number;
}

/** Turns text into what rules read, a character at a time. After the empty string it starts afresh. */
export function createPreparer(spelling: Spelling, sink: Sink): Sink {
  const remembered = new Map<string, Reading>();
  /** Look-alikes that wait for the end of their run, and their places. */
  let run: [Reading, number][] = [];
  let beforeRun = OUTSIDE;
  let cluster = "";
  /** That of the cluster, where it is known already. */
  let reading: Reading | undefined;
  let clusterAt = 0;
  let lastIn = "";
  let afterSpace = false;

  const emit = (chars: string[], at: number): void => {
    for (const char of chars) {
      if (char !== " " || !afterSpace) sink(char, at);
      afterSpace = char === " ";
    }
  };

  // A run of look-alikes is read as letters when it touches a letter of the file and no foreign one.
  const endRun = (after: number): void => {
    if (run.length) {
      for (const [held, at] of run) emit((beforeRun | after) === IN_WORD ? held.letter : held.form, at);
      run = [];
    }
    beforeRun = after;
  };

  const endCluster = (): void => {
    if (!cluster) return;
    reading ??= remembered.get(cluster);
    if (!reading) {
      const form = [...respell(spelling, cluster.replace(SPACE, " "))];
      const kind = isAlphabetic(form[0] ?? "") ? (spelling.named.has(form[0]) ? IN_WORD : IN_FOREIGN_WORD) : OUTSIDE;
      reading = { form, letter: [...unmask(spelling, cluster)], kind };
      if (remembered.size < MAX_REMEMBERED && !JOINING.test([...cluster][0]) && !INVISIBLE.test(cluster))
        remembered.set(cluster, reading);
    }
    cluster = "";
    const { form, letter, kind } = reading;
    if (letter.length && run.length < MAX_HELD) run.push([reading, clusterAt]);
    else if (form.length) {
      endRun(letter.length ? IN_FOREIGN_WORD : kind);
      emit(form, clusterAt);
    }
  };

  return (char, at) => {
    const afterReturn = lastIn === "\r";
    lastIn = char;
    if (!char || char === "\n" || char === "\r") {
      endCluster();
      endRun(OUTSIDE);
      afterSpace = false;
      if (char === "\r" || (char && !afterReturn)) sink("\n", at);
      return;
    }
    // Only what starts with a base is remembered, so a known character needs no look at its properties.
    const known = remembered.get(char);
    const invisible = !known && INVISIBLE.test(char) && !spelling.named.has(char);
    if (invisible && !EMOJI_GLUE.test(cluster + char)) return;
    if (!known && cluster && cluster.length < MAX_HELD && (invisible || JOINING.test(char))) cluster += char;
    else {
      endCluster();
      cluster = char;
      clusterAt = at;
    }
    reading = known;
  };
}

/** The whole of a text as rules read it. */
export function prepare(spelling: Spelling, text: string): string {
  let prepared = "";
  const push = createPreparer(spelling, (char) => {
    prepared += char;
  });
  for (const char of text) push(char, 0);
  push("", 0);
  return prepared;
}
