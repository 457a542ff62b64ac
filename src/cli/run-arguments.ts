import { type Command, InvalidArgumentError, Option } from "commander";
import type { Entry } from "../lexicon/entry.js";
import { loadNumbers } from "../lexicon/numbers.js";
import { configure, type RunOptions } from "../runtime/configure.js";
import { nameChar } from "../runtime/errors.js";
import { FORMATS } from "../runtime/formats.js";
import type { Rewriter } from "../runtime/tokens.js";
import type { UnknownLetter } from "../runtime/words.js";
import { writeError } from "./descriptors.js";
import { Failure } from "./failure.js";
import { createProgram, examples, withEncodingOption } from "./program.js";
import { openSymbols } from "./symbol-files.js";
import { loadTableFile } from "./tables.js";
import type { Job } from "./transcribe-files.js";

interface Flags extends Pick<RunOptions, "format" | "separator" | "wordSeparator" | "unknown" | "form"> {
  punctuation: boolean;
  stress: boolean;
  acrossWords: boolean;
  symbols?: string;
  listUnknown?: boolean;
  lexicon?: string[];
  numbers?: boolean;
  language?: string;
  encoding?: string;
}

function oneLine(text: string): string {
  if (/[\r\n]/.test(text)) throw new InvalidArgumentError("A separator cannot hold a line end.");
  return text;
}

function normalForm(text: string): string {
  if (!/^nf[cd]$/i.test(text)) throw new InvalidArgumentError("Choose nfc or nfd.");
  return text.toUpperCase();
}

function createRunProgram(): Command {
  const spaced = { format: "phones" };
  const program = createProgram("fst-run")
    .description("Turn text into phones with a compiled table: a line out for each line in.")
    .argument("<model>", "a table from `rulec compile`")
    .argument("[files...]", "text files; none, or -, for standard input")
    .addOption(new Option("--format <name>", "what to write (default: text)").choices(FORMATS))
    .addOption(new Option("--separator <text>", "between phones (default: a space)").argParser(oneLine).implies(spaced))
    .addOption(
      new Option("--word-separator <text>", 'between words (default: " | ")').argParser(oneLine).implies(spaced),
    )
    .option("--symbols <name>", "ipa, x-sampa, or a file with a phone and its symbol on each line")
    .option("--form <name>", "write in the normal form nfc or nfd", normalForm)
    .option("--no-stress", "drop stress marks")
    .option("--no-punctuation", "drop punctuation")
    .option("--no-across-words", "read each word alone")
    .addOption(
      new Option("--unknown <action>", "for letters without a rule (default: keep)").choices([
        "keep",
        "drop",
        "refuse",
      ]),
    )
    .option("--list-unknown", "list such letters on standard error, with code point and position")
    .option(
      "--lexicon <file>",
      "pronunciations that override the rules; may be repeated",
      (path: string, paths: string[] = []) => [...paths, path],
    )
    .option("--lexicon-format <name>", "its format (default: detected)")
    .option("--numbers", "spell numbers out")
    .option("--language <tag>", "the language of --numbers (default: the table's)");
  return withEncodingOption(program).addHelpText(
    "after",
    examples(
      "fst-run greek.fst < corpus.txt",
      "fst-run greek.fst --format phones --symbols x-sampa --no-punctuation corpus.txt",
      "fst-run greek.fst --numbers --lexicon names.tsv --format jsonl corpus.txt",
    ),
  );
}

async function numbersFor(language: string, table: string): Promise<Rewriter> {
  if (!language)
    throw new Failure(
      `${table}: error: its rules name no language for --numbers. Add --language, as in --language el.`,
      2,
    );
  return loadNumbers(language).catch(() => {
    throw new Failure(
      `error: numbers cannot be spelled in "${language}". Give --language a tag such as el, sv or en-GB.`,
      2,
    );
  });
}

async function userLexicon(flags: Flags): Promise<Entry[] | undefined> {
  if (!flags.lexicon) return undefined;
  const { readLexiconFiles } = await import("./lexicon-files.js");
  return readLexiconFiles(flags.lexicon, flags);
}

export async function jobFromArguments(): Promise<Job> {
  const program = createRunProgram().parse();
  const [table, ...paths] = program.args;
  const flags = program.opts<Flags>();
  const plain = loadTableFile(table);
  let file = "";
  const list = ({ char, line, column }: UnknownLetter): void =>
    writeError(`${file}:${line}:${column}: unknown letter ${nameChar(char)}\n`);
  const model = configure(plain, {
    ...flags,
    symbols: flags.symbols === undefined ? undefined : openSymbols(flags.symbols, flags.encoding),
    lexicon: await userLexicon(flags),
    numbers: flags.numbers ? await numbersFor(flags.language ?? plain.table.language, table) : undefined,
    onUnknown: flags.listUnknown ? list : undefined,
  });
  const onFile = (name: string): void => {
    file = name;
  };
  return { model, paths, encoding: flags.encoding, onFile };
}
