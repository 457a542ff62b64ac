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
/** The most clusters whose forms the preparer keeps. */
const MAX_REMEMBERED = 10_000;
/** Where a character puts the preparer. */
const [OUTSIDE, IN_WORD, IN_FOREIGN_WORD] = [0, 1, 2];

/** Marks, and the Hangul vowels and finals: all that NFC can join to the character before. */
export const JOINING = /[\p{M}\u1160-\u11ff]/u;
const INVISIBLE = /[\p{Cf}\p{DI}]/u;
/** Joiners, variation selectors and tags are part of an emoji, so there they stay. */
const EMOJI_GLUE = /^\p{Emoji}.*[\ufe0e-\ufe0f\u{e0020}-\u{e007f}\u200d]$/u;
const SPACE = /\p{Zs}/u;

/** Whether Unicode calls the character a letter or a mark. The two joiners count, for the files that name them. */
export const isAlphabetic = (char: string): boolean => /[\p{L}\p{M}\u200c-\u200d]/u.test(char);

/** Puts a base with its marks in NFC and lower case, and folds it. What the file does not know keeps its case. */
export function respell({ named, folds, lookalikes, casing, foldsForeign }: Spelling, cluster: string): string {
  const lower = (text: string): string =>
    casing === "keep" ? text : casing ? text.toLocaleLowerCase("tr") : text.toLowerCase();
  const fold = (text: string, otherwise: (char: string) => string): string =>
    [...text].map((char) => folds.get(char) ?? otherwise(char)).join("");
  const chars = lower(cluster).normalize();
  const folded = fold(chars, (char) => (named.has(char) ? char : fold(char.normalize("NFD"), String))).normalize();
  if (folds.has([...chars][0]) || named.has([...folded][0])) return folded;
  // A look-alike, such as the µ of µm, is a letter only inside a word.
  const isForeign = foldsForeign && isAlphabetic(cluster) && !lookalikes.has(cluster);
  // A file that names only the parts, such as the jamo of Hangul, reads the parts.
  const plain = isForeign ? fold(lower(cluster.normalize("NFKC")), String) : "";
  const forms = [folded.normalize("NFD"), plain, plain.normalize("NFD").replace(/\p{M}/gu, "")];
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
 * plain characters, unless both become spaces, text can be cut and its parts prepared apart. The readers rely on that to
 * look plain characters up in a table, and to call the preparer only for the rare rest.
 */
export function plainForm(spelling: Spelling, char: string): string {
  if (/[\r\p{Cs}]/u.test(char) || JOINING.test(char) || INVISIBLE.test(char) || unmask(spelling, char)) return "";
  const form = respell(spelling, char.replace(SPACE, " "));
  return form.length === 1 ? form : "";
}

/** What a base with its marks becomes: as it is, and as a letter if it is a look-alike; and where that puts the preparer. */
type Forms = [form: string, letter: string, kind: number];

function formsOf(spelling: Spelling, cluster: string): Forms {
  const form = respell(spelling, cluster.replace(SPACE, " "));
  const [first = ""] = form;
  const kind = isAlphabetic(first) ? (spelling.named.has(first) ? IN_WORD : IN_FOREIGN_WORD) : OUTSIDE;
  return [form, unmask(spelling, cluster), kind];
}

/** Turns text into what rules read, a character at a time. After the empty string it starts afresh. */
export function createPreparer(spelling: Spelling, sink: Sink): Sink {
  const known = new Map<string, Forms>();
  /** Look-alikes that wait for the end of their run. */
  let run: [form: string, letter: string, at: number][] = [];
  let beforeRun = OUTSIDE;
  let cluster = "";
  let clusterAt = 0;
  let lastIn = "";
  let lastOut = "";

  const emit = (text: string, at: number): void => {
    for (const char of text) {
      if (char !== " " || char !== lastOut) sink(char, at);
      lastOut = char;
    }
  };

  // A run of look-alikes is read as letters when it touches a letter of the file and no foreign one.
  const endRun = (after: number): void => {
    for (const [form, letter, at] of run) emit((beforeRun | after) === IN_WORD ? letter : form, at);
    run = [];
    beforeRun = after;
  };

  return (char, at) => {
    const endsLine = !char || char === "\n" || char === "\r";
    const invisible = INVISIBLE.test(char) && !spelling.named.has(char);
    const isSecondHalf = lastIn + char === "\r\n";
    lastIn = char;
    if (isSecondHalf || (invisible && !EMOJI_GLUE.test(cluster + char))) return;
    if (cluster && cluster.length < MAX_HELD && (invisible || JOINING.test(char))) {
      cluster += char;
      return;
    }
    if (known.size > MAX_REMEMBERED) known.clear();
    if (!known.has(cluster)) known.set(cluster, formsOf(spelling, cluster));
    const [form, letter, kind] = known.get(cluster) as Forms;
    if (letter && run.length < MAX_HELD) run.push([form, letter, clusterAt]);
    else if (form) {
      endRun(letter ? IN_FOREIGN_WORD : kind);
      emit(form, clusterAt);
    }
    cluster = endsLine ? "" : char;
    clusterAt = at;
    if (endsLine) {
      endRun(OUTSIDE);
      emit(char && "\n", at);
      lastOut = "";
    }
  };
}

/** Gives a function from a whole text to what rules read of it. All its texts share one preparer. */
export function createTextPreparer(spelling: Spelling): (text: string) => string {
  let prepared = "";
  const push = createPreparer(spelling, (char) => {
    prepared += char;
  });
  return (text) => {
    prepared = "";
    for (const char of text) push(char, 0);
    push("", 0);
    return prepared;
  };
}

export const prepare = (spelling: Spelling, text: string): string => createTextPreparer(spelling)(text);
