import { WASM_AT_HAND } from "../at-hand.js";
import { TableError } from "../errors.js";
import { Kernel, type Wasm } from "../host.js";
import { COPY as COPY_SLOT } from "../kernel/layout.js";
import type { Spelling } from "../prepare.js";
import {
  COPY,
  FORMAT_VERSION,
  HAS_PARTS,
  HAS_WORDS,
  INSERTION,
  LINE_END,
  MAGIC,
  MAX_RESTORATIONS,
  OVER_PHONES,
  REVERSED,
  SPACE,
} from "./format.js";
import { check, type Machine, openMachine, type Parts, slotOfUnit, type Unit } from "./machine.js";
import { type Numbers, readSections } from "./sections.js";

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
  declared: Declarations;
  machines: Machine[];
  /** All its models share these. */
  kernels: Map<Wasm, Kernel>;
}

function readDeclarations(json: string): Declarations {
  try {
    const declared: Declarations = JSON.parse(json || "{}");
    const { notation = "", toIpa = {}, syllables = { nuclei: [], onsets: [] } } = declared;
    const texts = [[notation], Object.values(toIpa), syllables.nuclei, syllables.onsets];
    if (texts.every((list) => list.every((text) => typeof text === "string"))) return declared;
  } catch {}
  check(false);
}

function readParts([shortestStem, ...rows]: string[]): Parts {
  const affixes = rows.map((row) => row.split("\t"));
  check(rows.every((row) => /^[0-2](\t[^\t]*){3}$/.test(row)));
  check(new Set(affixes.map(([, , restored]) => restored)).size <= MAX_RESTORATIONS + 1);
  return { shortestStem: +shortestStem, affixes };
}

/**
 * The checksum finds damage, but numbers that pass it may still be nonsense. So every shape and range is checked here or
 * in `checkMachine`, and no walk has to. docs/table-format.md has the details.
 *
 *     table     alphabet, folds, look-alikes, settings, then the machines
 *     machine   flags and count of classes, its own alphabet if it is over phones, classes, arcs, and perhaps words and parts
 */
export function readTable(source: Uint8Array | ArrayBuffer): Table {
  const kernel = new Kernel();
  const [magic, version, sections] = readSections(source, kernel);
  if (magic !== MAGIC) throw new TableError("not-a-table", "not a table: make one with `rulec compile`");
  check(sections.length && version > 0);
  if (version > FORMAT_VERSION) throw new TableError("version", `the table has format ${version}: update rulec`);

  const section = (): Numbers => {
    check(sections.length);
    return sections.shift() as Numbers;
  };
  const bytes = (): Uint8Array => {
    check(sections[0] instanceof Uint8Array);
    return section() as Uint8Array;
  };
  const text = (): string => new TextDecoder().decode(bytes());
  const lines = (): string[] => text().split("\n");
  const pairs = (): Map<string, string> => new Map(lines().map(([from = "", ...to]) => [from, to.join("")]));

  const alphabet = [...text()];
  const folds = pairs();
  const lookalikes = pairs();
  const [language, casing, foldsForeign, declared] = lines();
  check(![...folds.keys(), ...lookalikes.keys()].includes(" "));

  function readMachine(): Machine {
    const [flags, classCount] = section();
    const overPhones = !!(flags & OVER_PHONES);
    const named = overPhones ? lines() : alphabet;
    const classes = [...section()];
    const texts = [COPY, ...lines()];
    const units = [...section()].map((letters, unit): Unit => [letters, texts[unit]]);
    check([0, REVERSED, OVER_PHONES, REVERSED | OVER_PHONES, HAS_WORDS, HAS_WORDS | HAS_PARTS].includes(flags));
    check(classCount > SPACE + +overPhones && classCount <= SPACE + 2 + named.length);
    check(classes.length === named.length && classes.every((one) => one < classCount && one !== LINE_END));
    check(units[0]?.[0] === 0 && units.length <= texts.length && units.every(([letters]) => letters <= INSERTION));
    return {
      classOf: new Map(named.map((symbol, index) => [symbol, classes[index]])).set("\n", LINE_END).set(" ", SPACE),
      classCount,
      units,
      letters: units.map(([letters]) => letters || 1),
      slots: units.map(([letters], unit) => (letters ? slotOfUnit(unit) : COPY_SLOT)),
      arcs: [...Array(9)].map(version > 1 ? bytes : section),
      isPacked: version > 1,
      reversed: !!(flags & REVERSED),
      overPhones,
      wordList: flags & HAS_WORDS ? { phones: lines(), spellings: bytes(), pronunciations: bytes() } : undefined,
      parts: flags & HAS_PARTS ? readParts(lines()) : undefined,
    };
  }

  const machines = [readMachine()];
  while (sections.length) machines.push(readMachine());
  for (const machine of machines) openMachine(kernel, machine);
  const spelling = { named: new Set(alphabet), folds, lookalikes, casing, foldsForeign: !!foldsForeign } as Spelling;
  const kernels = new Map([[WASM_AT_HAND, kernel]]);
  return { version, spelling, language, declared: readDeclarations(declared), machines, kernels };
}
