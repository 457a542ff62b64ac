import { TableError } from "../errors.js";
import { memo } from "../memo.js";
import type { Spelling } from "../prepare.js";
import { COPY, FORMAT_VERSION, HAS_WORDS, LINE_END, MAGIC, OVER_PHONES, REVERSED, SPACE } from "./format.js";
import { type Arcs, readArcs, type Unit } from "./machine.js";
import { type Numbers, readSections } from "./sections.js";
import type { CodedList } from "./word-list.js";

/** One stage of a table. */
export interface Machine {
  classCount: number;
  unitList: Unit[];
  /** Only the first call does the work. */
  decodeArcs(): Arcs;
  /** The sections of its arcs in format 2, which the kernel decodes for itself. */
  packed?: Numbers[] | false;
  /** It reads each line from its end. */
  reversed: boolean;
  /** It reads whole phones, not their characters. */
  overPhones: boolean;
  /** The class of each character or phone that it names. */
  classOf: Map<string, number>;
  /** Words that beat its rules. */
  wordList?: CodedList;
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

function check(holds: unknown): void {
  if (!holds) throw new TableError("damaged", "the table is damaged: copy or compile it again");
}

/**
 * The checksum finds damage. Numbers that pass it may still be nonsense, but `arc` gives a state and units for any of
 * them, so no walker has to check. docs/table-format.md has the details.
 *
 *     table     alphabet, folds, look-alikes, settings, then the machines
 *     machine   flags and count of classes, its own alphabet if it is over phones, classes, arcs, and perhaps a word list
 */
export function readTable(source: Uint8Array | ArrayBuffer): Table {
  const [magic, version, sections] = readSections(source);
  if (magic !== MAGIC) throw new TableError("not-a-table", "not a table: make one with `rulec compile`");
  check(sections.length && version > 0);
  if (version > FORMAT_VERSION) throw new TableError("version", `the table has format ${version}: update rulec`);

  const section = (): Numbers => {
    check(sections.length);
    return sections.shift() as Numbers;
  };
  const text = (): string => new TextDecoder().decode(section());
  const lines = (): string[] => text().split("\n");
  const pairs = (): Map<string, string> => new Map(lines().map(([from, ...to]) => [from, to.join("")]));

  const alphabet = [...text()];
  const folds = pairs();
  const lookalikes = pairs();
  const [language, casing, foldsForeign, declared] = lines();
  const machines: Machine[] = [];
  do {
    const [flags, classCount] = section();
    const named = flags & OVER_PHONES ? lines() : alphabet;
    const classOf = new Map([...section()].map((value, index) => [named[index], value]));
    const texts = lines();
    const unitList = [...section()].map((letters, unit): Unit => [letters, texts[unit - 1] ?? COPY]);
    const arcSections = [...Array(9)].map(section);
    machines.push({
      classOf: classOf.set("\n", LINE_END).set(" ", SPACE),
      classCount,
      unitList,
      decodeArcs: memo<Arcs, void>(() => readArcs(arcSections, unitList.length, version > 1)),
      packed: version > 1 && arcSections,
      reversed: !!(flags & REVERSED),
      overPhones: !!(flags & OVER_PHONES),
      wordList: flags & HAS_WORDS ? [lines(), lines(), lines()] : undefined,
    });
  } while (sections.length);
  return {
    version,
    spelling: { named: new Set(alphabet), folds, lookalikes, casing, foldsForeign: !!foldsForeign } as Spelling,
    language,
    declared,
    machines,
  };
}

export function declarationsOf({ declared }: Table): Declarations {
  try {
    return { ...JSON.parse(declared || "{}") };
  } catch {
    return check(false) as never;
  }
}
