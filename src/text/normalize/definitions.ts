// Reads a normalizer's data files. docs/normalization.md describes their syntax.
import { RulecError } from "../../runtime/errors.js";
import { addRules, type RuleSets, type SpellOutRule } from "./spell-out.js";

export interface DataFile {
  name: string;
  text: string;
}

/** Gives the file that an `include` line in the file `from` names, or `undefined` if there is none. */
export type Includer = (name: string, from: string) => DataFile | undefined;

export interface Place {
  file: string;
  line: number;
}

/** A data file of a normalizer has a mistake. */
export class NormalizerError extends RulecError<"normalizer"> {
  override name = "NormalizerError";
  file: string;
  line: number;

  constructor({ file, line }: Place, reason: string) {
    super("normalizer", `${file}:${line}: ${reason}`);
    this.wording = reason;
    this.file = file;
    this.line = line;
  }
}

/** `target -> template / left _ right` */
export interface WrittenRule extends Place {
  target: string;
  template: string;
  left: string;
  right: string;
}

export interface Definitions {
  language: string;
  lets: Map<string, Place & { text: string }>;
  /** Each key has its singular and its plural. */
  tables: Map<string, Map<string, string[]>>;
  /** The lists of rules by their headings, such as `reading time`, `at digit` and `last digit`. */
  rules: Map<string, WrittenRule[]>;
  sets: RuleSets;
}

const INCLUDE = /^include\s+(.*\S)/;
/** The first line of a `let`, a table or a reading, and the `language`. */
export const STATEMENT = /^(\w+)\s+([\p{L}\d-]+)(?:\s+=(?:\s(.*))?)?$/u;

/** Each line without its comment. Editors save with any line ends and normal form, and some with a byte order mark. */
export const linesOf = (text: string): string[] =>
  text
    .normalize()
    .split(/\r\n?|\n/)
    .map((line) => line.replace(/^\ufeff|(^|\s)\/\/(\s.*|$)/g, "").trimEnd());

/** A file after all that it includes, each once. Files that are `known` are not read again. */
export function withIncluded(file: DataFile, include?: Includer, known: readonly DataFile[] = []): DataFile[] {
  const files = [...known];
  const seen = new Set(known.map(({ name }) => name));
  const visit = ({ name, text }: DataFile): void => {
    seen.add(name);
    for (const [index, line] of linesOf(text).entries()) {
      const wanted = INCLUDE.exec(line)?.[1];
      if (!wanted || seen.has(wanted)) continue;
      const found = include?.(wanted, name);
      if (!found) throw new NormalizerError({ file: name, line: index + 1 }, `there is no file "${wanted}" to include`);
      if (!seen.has(found.name)) visit(found);
    }
    files.push({ name, text });
  };
  visit(file);
  return files;
}

/**
 * Reads `km|kms = kilometer(s); ft = foot, feet`. A key of several letters may also start with a capital, and one of five
 * may be all capitals.
 */
function addRows(table: Map<string, string[]>, line: string, place: Place, language: string): void {
  for (const row of line.replace(/\s/g, " ").split(/(?<=\S); +/)) {
    const [, keys, value] = /^(.+?) += +(.+)/.exec(row) ?? [];
    if (!keys) throw new NormalizerError(place, `"${row}" is no row of a table. Write it as in: km = kilometer(s)`);
    const forms = value.includes(", ") ? value.split(", ") : ["", "$1"].map((end) => value.replace(/\((.*?)\)/g, end));
    for (const key of keys.split(/(?<=.)\|(?=.)/)) {
      const others = /^\p{L}.*\p{L}/u.test(key) ? [key[0].toUpperCase() + key.slice(1)] : [];
      if (/\p{Ll}{5}/u.test(key)) others.push(key.toLocaleUpperCase(language));
      for (const other of others) if (table.get(other) === table.get(key)) table.set(other, forms);
      table.set(key, forms);
    }
  }
}

function readRule(line: string, place: Place): WrittenRule {
  const [, target, template, context = "_"] = /^(.+?)\s+->\s+(.+?)(?:\s+\/\s+(.*))?$/.exec(line) ?? [];
  const [whole, left = "", right = ""] = /^(?:(.*)\s)?_(?:\s+(.*))?$/.exec(context) ?? [];
  if (!target || !whole) {
    throw new NormalizerError(
      place,
      `"${line}" is no rule. Write: pattern -> words, or: pattern -> words / left _ right`,
    );
  }
  return { ...place, target, template: template.replace(/^"(.*)"$/, "$1"), left, right };
}

function isLanguage(tag: string): boolean {
  try {
    globalThis.Intl?.getCanonicalLocales?.(tag);
    return true;
  } catch {
    return false;
  }
}

/** What a later file defines replaces what an earlier one does, and its rules are tried first. */
export function readDefinitions(files: DataFile[]): Definitions {
  const all: Definitions = { language: "und", lets: new Map(), tables: new Map(), rules: new Map(), sets: new Map() };
  for (const { name: file, text } of files) {
    const own = new Map<string, WrittenRule[]>();
    let addToBlock: ((line: string, place: Place) => void) | undefined;
    let set: SpellOutRule[] | undefined;
    for (const [index, line] of linesOf(text).entries()) {
      const place = { file, line: index + 1 };
      if (!line || INCLUDE.test(line)) continue;
      if (/^\s/.test(line) && addToBlock) {
        addToBlock(line.trim(), place);
        continue;
      }
      addToBlock = undefined;
      const [, keyword, name, value] = STATEMENT.exec(line) ?? [];
      if (keyword === "let") {
        const definition = { ...place, text: value ?? "" };
        all.lets.set(name, definition);
        addToBlock = (more) => {
          definition.text += ` ${more}`;
        };
      } else if (keyword === "language" && isLanguage(name)) all.language = name;
      else if (keyword === "table") {
        const table = all.tables.get(name) ?? new Map();
        all.tables.set(name, table);
        addToBlock = (row, at) => addRows(table, row, at, all.language);
      } else if (keyword === "reading" || /^(at|last)(\s+(digit|word|sign))+$/.test(line)) {
        const [kind, ...names] = line.split(/\s+/);
        const headings = names.map((each) => `${kind} ${each}`);
        for (const heading of headings) own.set(heading, own.get(heading) ?? []);
        addToBlock = (row, at) => {
          for (const heading of headings) own.get(heading)?.push(readRule(row, at));
        };
      } else if (line[0] === "%" || (set && line.endsWith(";"))) set = addRules(all.sets, line, set);
      else {
        const remedy =
          "Start it with language, include, let, table, reading, at, last or %, or indent it under a heading";
        throw new NormalizerError(place, `"${line.trim()}" is no statement. ${remedy}.`);
      }
    }
    for (const [heading, rules] of own) all.rules.set(heading, [...rules, ...(all.rules.get(heading) ?? [])]);
  }
  return all;
}
