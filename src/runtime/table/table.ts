import { TableError } from "../errors.js";
import type { Spelling } from "../prepare.js";
import { type Arcs, check, LINE_END, type NextSection, readArcs, SPACE } from "./machine.js";
import { type Numbers, readSections } from "./sections.js";
import { readWordList, type WordList } from "./word-list.js";

/** "RFST", read as a little-endian word. */
export const MAGIC = 0x54534652;
/** The newest format. Format 1 is format 2 without settings, and with no machine flag but REVERSED. */
export const FORMAT_VERSION = 2;

/** A machine's flags. */
export const REVERSED = 1;
export const OVER_PHONES = 2;
export const HAS_WORDS = 4;

/** One stage of a table. */
export interface Machine extends Arcs {
  /** It reads each line from its end. */
  reversed: boolean;
  /** It reads whole phones, not their characters. */
  overPhones: boolean;
  /** The class of each character or phone that it names. */
  classes: Map<string, number>;
  /** Words that beat its rules. */
  words?: WordList;
}

/** What a rule file declares that only some output options need. */
export interface Declarations {
  /** Copied letters are phones. */
  copies?: boolean;
  /** The name of the table's own notation, where that is not IPA. */
  notation?: string;
  toIpa?: Record<string, string>;
  /** An onset is phones separated by spaces. */
  syllables?: { nuclei: string[]; onsets: string[] };
}

export interface Table {
  version: number;
  spelling: Spelling;
  /** A BCP 47 tag, or empty. */
  language: string;
  /** `Declarations` as JSON, or nothing. */
  declared?: string;
  machines: Machine[];
}

/** `Math.max` takes this many arguments safely. */
const MAX_ARGUMENTS = 8192;

/**
 * Reads a table and checks every index in it, so that no walker has to. docs/table-format.md has the details.
 *
 *     table     alphabet, folds, look-alikes, settings, then the machines
 *     machine   flags and sizes, its own alphabet if it is over phones, classes, arcs, and perhaps a word list
 */
export function readTable(source: Uint8Array | ArrayBuffer): Table {
  const { magic, version, sections = [] } = readSections(source);
  if (magic !== MAGIC) throw new TableError("not-a-table", "not a table: make one with `rulec compile`");
  check(sections.length && version);
  if (version >>> 0 > FORMAT_VERSION) throw new TableError("version", `the table has format ${version}: update rulec`);

  const section: NextSection = (limit, count) => {
    const numbers = sections.shift() as Numbers;
    check(numbers && numbers.length === (count ?? numbers.length));
    // A loop of our own would run cold, and take several times as long.
    for (let from = 0; limit !== undefined && from < numbers.length; from += MAX_ARGUMENTS) {
      check(Reflect.apply(Math.max, 0, numbers.subarray(from, from + MAX_ARGUMENTS)) < limit);
    }
    return numbers;
  };
  const text = (): string => new TextDecoder().decode(section());
  const lines = (): string[] => text().split("\n");
  const pairs = (): Map<string, string> => new Map(lines().map(([from, ...to]) => [from, to.join("")]));

  const alphabet = [...text()];
  const [folds, lookalikes, [language, casing, foldsForeign, declared]] = [pairs(), pairs(), lines()];
  const machines: Machine[] = [];
  do {
    const [flags, classCount, outputs, states] = section(2 ** 30, 4);
    const named = flags & OVER_PHONES ? lines() : alphabet;
    const classes = new Map(Array.from(section(classCount, named.length), (value, index) => [named[index], value]));
    machines.push({
      ...readArcs(section, lines(), classCount, outputs, states),
      reversed: !!(flags & REVERSED),
      overPhones: !!(flags & OVER_PHONES),
      classes: classes.set("\n", LINE_END).set(" ", SPACE),
      words: flags & HAS_WORDS ? readWordList(lines(), text(), text()) : undefined,
    });
  } while (sections.length);
  const spelling = { named: new Set(alphabet), folds, lookalikes, casing, foldsForeign: !!foldsForeign } as Spelling;
  return { version, spelling, language, declared, machines };
}

export function declarationsOf({ declared }: Table): Declarations {
  try {
    return { ...JSON.parse(declared || "{}") };
  } catch {
    return check(false) as never;
  }
}
