import { type Command, InvalidArgumentError, Option } from "commander";
import type { Entry } from "../../lexicon/entry.js";
import { LEXICON_FORMATS, type LexiconFormat } from "../../lexicon/formats.js";
import { configure } from "../../runtime/configure.js";
import { nameChar, type UnknownLetter } from "../../runtime/errors.js";
import type { Model } from "../../runtime/model.js";
import { FORMATS, type RunOptions } from "../../runtime/options/options.js";
import { createByteStream } from "../../runtime/stream.js";
import { tableInfo } from "../../runtime/table/info.js";
import { resolveTag, SHIPPED_LANGUAGES } from "../../support/shipped.js";
import { checkInputs } from "../call-checks.js";
import { Failure } from "../failure.js";
import { onlyFor, refuseSecondFiles } from "../idle-flags.js";
import { exitAtOnce, exitWith, STANDARD_INPUT, writeError, writeListing } from "../io/descriptors.js";
import { readNormalizer, readShippedNormalizer } from "../io/normalizers.js";
import { findNotation, isRuleFile, loadTableFile, readTableOrRules, shippedNotation } from "../io/tables.js";
import { createProgram, examples, oneLine, positiveIntegerUpTo, withEncodingOption } from "../program.js";
import { FOREIGN_CHOICES, foreignSettings } from "./foreign.js";
import { mayFillHeap } from "./heap.js";
import { applySettings, type Settings } from "./settings.js";
import { skippingCodes } from "./skip-codes.js";
import type { SpeechFlags } from "./speak.js";
import { type Job, transcribeFiles } from "./transcribe-files.js";

interface Flags
  extends SpeechFlags,
    Pick<RunOptions, "separator" | "wordSeparator" | "endLine" | "unknown" | "form" | "syllables"> {
  format?: RunOptions["format"] | "sentences";
  punctuation: boolean;
  stress: boolean;
  acrossWords: boolean;
  symbols?: string;
  listUnknown?: boolean;
  lexicon?: string[];
  lexiconFormat?: LexiconFormat;
  numbers?: boolean;
  normalize?: boolean;
  normalizer?: string;
  language?: string;
  foreign?: (typeof FOREIGN_CHOICES)[number];
  inline?: boolean;
  jobs?: number;
}

const MAX_JOBS = 64;
const MAX_SIGNS = 1_000_000;

function normalForm(text: string): string {
  if (!/^nf[cd]$/i.test(text)) throw new InvalidArgumentError("Choose nfc or nfd.");
  return text.toUpperCase();
}

const saysSentences = ({ voice, format }: Flags): boolean => voice !== undefined || format === "sentences";

function createRunProgram(): Command {
  const spaced = { format: "phones" };
  const program = createProgram("fst-run")
    .description("Turn text into phones with a compiled table: a line out for each line in.")
    .argument("<model>", "a table from `rulec compile`, a .g2p file, or a shipped language, such as el")
    .argument("[files...]", "text files; none, or -, for standard input")
    .addOption(new Option("--format <name>", "what to write (default: text)").choices([...FORMATS, "sentences"]))
    .addOption(new Option("--separator <text>", "between phones (default: a space)").argParser(oneLine).implies(spaced))
    .addOption(
      new Option("--word-separator <text>", 'between words (default: " | ")').argParser(oneLine).implies(spaced),
    )
    .option("--end-line <text>", "with --format lexicon, a row to write after the rows of each line", oneLine)
    .option("--symbols <name>", "ipa, x-sampa, arpabet (English), a file of symbols, or a table over phones")
    .option("--form <name>", "write in the normal form nfc or nfd", normalForm)
    .option("--syllables", "write dots between syllables, and stress before its syllable")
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
    .addOption(new Option("--lexicon-format <name>", "its format (default: detected)").choices(LEXICON_FORMATS))
    .option("--normalize", "say numbers, dates, signs and abbreviations as words")
    .addOption(new Option("--normalizer <file>", "normalize by this data file").implies({ normalize: true }))
    .option("--numbers", "spell numbers out, as cardinals alone")
    .option("--language <tag>", "the language of --normalize or --numbers (default: the table's)")
    .addOption(
      new Option("--foreign <tag>", "read English words as such (default: en with --normalize)").choices(
        FOREIGN_CHOICES,
      ),
    )
    .option("--inline", "take what stands in [[ ]] as phones")
    .addOption(new Option("--markup <name>", "what the text is written in").choices(["markdown", "ssml"]))
    .option("--wrapped", "for sentences, take a single line break as a space")
    .option("--voice <file>", "write the ids of a Piper voice, given its NAME.onnx.json")
    .option("--max-signs <n>", "cut a longer sentence at a clause (default: 510)", positiveIntegerUpTo(MAX_SIGNS))
    .option("-j, --jobs <n>", "the most threads to use (default: 4, for large input)", positiveIntegerUpTo(MAX_JOBS));
  const inFormats = (names: (keyof Flags)[], ...formats: Flags["format"][]): Command =>
    onlyFor<Flags>(program, names, `--format ${formats.join(" or ")}`, ({ format = "text" }) =>
      formats.includes(format),
    );
  onlyFor<Flags>(program, ["maxSigns", "wrapped"], "--voice or --format sentences", saysSentences);
  onlyFor<Flags>(program, ["format", "form"], "output without --voice", ({ voice }) => voice === undefined);
  onlyFor<Flags>(
    program,
    ["separator", "wordSeparator", "endLine", "punctuation", "unknown", "listUnknown"],
    "output without --voice or --format sentences",
    (flags) => !saysSentences(flags),
  );
  inFormats(["separator"], "phones", "lexicon");
  inFormats(["wordSeparator"], "phones");
  inFormats(["endLine"], "lexicon");
  onlyFor<Flags>(program, ["lexiconFormat"], "the files of --lexicon", ({ lexicon }) => lexicon);
  onlyFor<Flags>(
    program,
    ["language"],
    "--numbers, or --normalize without a file",
    (flags) => !flags.normalizer && (flags.numbers || flags.normalize || flags.voice),
  );
  inFormats(["symbols", "syllables", "stress"], "text", "phones", "lexicon", "jsonl", "sentences");
  refuseSecondFiles(program);
  // Without an action, no check would run.
  program.action(() => {});
  return withEncodingOption(program).addHelpText(
    "after",
    examples(
      "fst-run greek.fst < corpus.txt",
      "fst-run greek.fst --format phones --symbols x-sampa --no-punctuation corpus.txt",
      "fst-run greek.fst --normalize --lexicon names.tsv --format jsonl corpus.txt",
      "fst-run en --normalize --markup markdown --format sentences reply.md",
      "fst-run el --voice voice.onnx.json corpus.txt",
    ),
  );
}

async function userLexicon(flags: Flags): Promise<Pick<Settings, "lexicon" | "aliases">> {
  if (!flags.lexicon) return {};
  const { readLexiconFiles } = await import("../io/lexicon-files.js");
  const aliases: Settings["aliases"] = [];
  return { lexicon: readLexiconFiles(flags.lexicon, flags, aliases), aliases };
}

async function userSymbols(flags: Flags, model: Model, lexicon: Entry[] = []): Promise<Settings> {
  if (flags.symbols === undefined) return {};
  const stages =
    /\.fst$/i.test(flags.symbols) || isRuleFile(flags.symbols)
      ? flags.symbols
      : findNotation(flags.symbols, model.table.language);
  if (stages) {
    const notation = readTableOrRules(stages, flags.encoding);
    // ARPAbet cannot be read without spaces.
    const isSpaced = loadTableFile(stages, notation).table.declared.notation === "arpabet";
    return isSpaced && !flags.format ? { notation, format: "phones" } : { notation };
  }
  const { openSymbols } = await import("../io/symbol-files.js");
  const phones = [...tableInfo(model).phones, ...lexicon.flatMap((entry) => entry.phones)];
  return { symbols: openSymbols(flags.symbols, phones, flags.encoding) };
}

const normalizerFiles = ({ normalizer, encoding }: Flags, language: string): Settings["normalize"] =>
  normalizer === undefined ? readShippedNormalizer(language) : readNormalizer(normalizer, encoding);

/** What --voice implies. A table of a language that we do not ship is taken as it is. */
function impliedByVoice({ symbols, numbers }: Flags, { table }: Model): Partial<Flags> {
  const [language] = table.language.toLowerCase().split("-");
  if (Object.hasOwn(SHIPPED_LANGUAGES, language))
    return { symbols: shippedNotation(language, "espeak"), normalize: !numbers };
  if (symbols === undefined) {
    writeError(
      "warning: espeak-ng's notation is not shipped for this table's language, so the voice gets the table's own phones. Give --symbols a notation, or ipa to keep them.\n",
    );
  }
  return {};
}

async function jobFor([path, ...paths]: string[], given: Flags): Promise<Job> {
  checkInputs([
    path,
    given.symbols,
    given.normalizer,
    given.voice,
    ...(given.lexicon ?? []),
    ...(paths.length > 0 ? paths : [STANDARD_INPUT]),
  ]);
  const { encoding } = given;
  const table = readTableOrRules(path, encoding);
  const plain = loadTableFile(path, table);
  const flags = given.voice === undefined ? given : { ...impliedByVoice(given, plain), ...given };
  const { separator, wordSeparator, endLine, punctuation, form, acrossWords, stress, unknown, syllables } = flags;
  const format = flags.format === "sentences" ? "text" : flags.format;
  const { lexicon, aliases } = await userLexicon(flags);
  // `fst-run pt-BR` has only the table of Portugal, but Brazil's own number words.
  const language = flags.language ?? (resolveTag(path).warning ? path.replace("_", "-") : plain.table.language);
  const settings: Settings = {
    ...{ format, separator, wordSeparator, endLine, punctuation, form, acrossWords, stress, unknown, syllables },
    ...(await userSymbols(flags, plain, lexicon)),
    lexicon,
    aliases,
    inline: flags.inline,
    foreign: foreignSettings(flags, plain),
    numbers: flags.numbers && !flags.normalize ? language : undefined,
    normalize: flags.normalize ? normalizerFiles(flags, language) : undefined,
  };
  if (settings.numbers === "") {
    throw new Failure(
      `error: ${path} names no language. With --numbers, give --language a tag such as el, sv or en-GB.`,
      2,
    );
  }
  const applied = await applySettings(plain, settings, (message) => writeError(`warning: ${message}\n`));
  const skipsCodes = format === "jsonl" || flags.listUnknown;
  const model = skipsCodes ? skippingCodes(applied) : applied;

  // A listing goes out as letters are met, so only one thread keeps it in order.
  const jobs = flags.listUnknown ? 1 : flags.jobs;
  const job: Job = { model, createStream: createByteStream, table, settings, paths, encoding, skipsCodes, jobs };
  if (!flags.listUnknown) return job;
  let file = "";
  const onUnknown = ({ char, line, column }: UnknownLetter): void =>
    writeListing(`${file}:${line}:${column}: unknown letter ${nameChar(char)}\n`);
  const onFile = (name: string): void => {
    file = name;
  };
  return { ...job, model: configure(model, { onUnknown }), onFile };
}

async function run(): Promise<void> {
  const program = createRunProgram().parse();
  const flags = program.opts<Flags>();
  const isLarge = mayFillHeap(program.args[0], [flags.symbols, flags.normalizer, ...(flags.lexicon ?? [])]);
  if (isLarge && (await import("node:worker_threads")).isMainThread) {
    (await import("../watch.js")).runWatched(__filename);
    return;
  }
  const job = await jobFor(program.args, flags);
  if (saysSentences(flags) || flags.markup) await (await import("./speak.js")).speakFiles(job, flags);
  else await transcribeFiles(job);
  exitAtOnce();
}

run().catch(exitWith);
