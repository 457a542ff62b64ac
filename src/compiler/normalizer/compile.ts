// Compiles a normalizer for the C runtime. docs/normalizer-format.md describes the result.
import { type Allowed, checkArgument } from "../../runtime/arguments.js";
import { sealSections } from "../../support/seal-sections.js";
import {
  type Definitions,
  NormalizerError,
  readDefinitions,
  type WrittenRule,
} from "../../text/normalize/definitions.js";
import type { Normalizer } from "../../text/normalize/normalizer.js";
import { compileLet, compileRule } from "../../text/normalize/patterns.js";
import { wordsOf, writtenAt } from "../../text/normalize/rewriter.js";
import { type Call, COUNTING, leads, piecesOf } from "../../text/normalize/templates.js";
import { Code, writeInstructions } from "./code.js";
import { FORMAT_VERSION, NORMALIZER_MAGIC } from "./format.js";
import { Instructions } from "./instructions.js";
import { writeNumberRules } from "./number-rules.js";

const MAX_CLASSES = 2048;

const [READING, NUMBER, TABLE] = [0, 1, 2];
const BUILT_IN: Record<string, number> = { roman: 3, lower: 4, plain: 5 };
/** In place of the group that decides the number, plus 2. */
const [SINGULAR, PLURAL] = [0, 1];

const NORMALIZER: Allowed = { what: "a normalizer", test: (value) => Array.isArray(Object(value).files) };

const readingsOf = (all: Definitions): string[] =>
  [...all.rules.keys()].filter((heading) => heading.startsWith("reading "));

function writeReader(code: Code, all: Definitions, name: string): number {
  const [reading, set] = [readingsOf(all).indexOf(`reading ${name}`), [...all.sets.keys()].indexOf(name)];
  const rows = [...(all.tables.get(name) ?? [])];
  if (reading >= 0) return code.record([READING, reading]);
  if (set >= 0) return code.record([NUMBER, set]);
  if (!all.tables.has(name)) return code.record([BUILT_IN[name], 0]);
  const writeRow = ([key, [singular, plural]]: [string, string[]]): number =>
    code.record([key, singular, plural].map((text) => code.text(text)));
  return code.record([TABLE, code.list(rows.map(writeRow))]);
}

function writePiece(code: Code, all: Definitions, piece: string | Call): number {
  if (typeof piece === "string") return code.record([code.text(piece), 0, 0, 0]);
  const { names, group, count } = piece;
  const number = !count ? SINGULAR : count === "*" ? PLURAL : 2 + Number(count);
  return code.record([0, 1 + group, number, code.list(names.map((name) => writeReader(code, all, name)))]);
}

/** The bytes of an .nrm file. The same files give the same bytes. */
export function compileNormalizer(normalizer: Normalizer): Uint8Array {
  checkArgument("the normalizer", normalizer, NORMALIZER);
  const all = readDefinitions([...normalizer.files]);
  const instructions = new Instructions();
  const prepare = (rules: WrittenRule[], isWhole: boolean) =>
    rules.map((rule) => {
      const pattern = compileRule(all, rule, isWhole);
      return { rule, start: instructions.add(pattern), pieces: piecesOf(all, rule, pattern).filter(Boolean) };
    });
  const atTokens = ["digit", "word", "sign"].map((kind) => prepare(writtenAt(all, kind), true));
  const readings = readingsOf(all).map((heading) => prepare(all.rules.get(heading) ?? [], false));
  const lets = [compileLet(all, "next-sentence"), compileLet(all, "speech-tag"), compileLet(all, "one", "$")];
  const letStarts = lets.map((pattern) => instructions.add(pattern));

  const code = new Code();
  const { places, classes } = writeInstructions(code, instructions);
  if (classes.count > MAX_CLASSES) {
    const place = { file: normalizer.files.at(-1)?.name ?? "", line: 1 };
    throw new NormalizerError(place, `the patterns tell over ${MAX_CLASSES} characters apart. Shorten the tables.`);
  }
  const writeRules = (rules: ReturnType<typeof prepare>): number =>
    code.list(
      rules.map(({ rule, start, pieces }) =>
        code.record([places[start], code.list(pieces.map((piece) => writePiece(code, all, piece))), +leads(rule)]),
      ),
    );
  const { scanner, dotted } = wordsOf(all);
  const head = [
    ...atTokens.map(writeRules),
    code.list(readings.map(writeRules)),
    writeNumberRules(code, all),
    [...all.sets.keys()].indexOf(COUNTING),
    ...letStarts.map((start) => places[start]),
    code.list([...dotted].map((word) => code.text(word))),
  ];
  const hashes = Array.from(scanner.hashes).flatMap((flags, hash) => (flags ? [8 * hash + flags] : []));
  return sealSections(NORMALIZER_MAGIC, FORMAT_VERSION, [head, classes.starts, classes.classes, hashes, code.numbers]);
}
