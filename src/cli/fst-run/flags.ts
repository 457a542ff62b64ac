import { type Command, InvalidArgumentError, Option } from "commander";
import { LEXICON_FORMATS } from "../../lexicon/formats.js";
import { FORMATS } from "../../runtime/options/options.js";
import { onlyFor, refuseSecondFiles } from "../idle-flags.js";
import { exitAtOnce, exitWith } from "../io/descriptors.js";
import { createProgram, examples, oneLine, positiveIntegerUpTo, withEncodingOption } from "../program.js";
import { FOREIGN_CHOICES } from "./foreign.js";
import { mayFillHeap } from "./heap.js";
import { type Flags, jobFor } from "./job.js";
import { transcribeFiles } from "./transcribe-files.js";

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
    .option("--symbols <name>", "ipa, x-sampa, espeak, kokoro, arpabet, a file of symbols, or a table over phones")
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
    .option("--wrapped", "for a voice, take a single line break as a space, as --format sentences does")
    .option("--voice <file>", "write the ids of a Piper voice, given its NAME.onnx.json")
    .option("--wav <file>", "speak into this file; --voice may then be a name, such as en_US-john-medium or af_heart")
    .option("--voice-folder <folder>", "where the files of that voice are (default: download them)")
    .option(
      "--max-signs <n>",
      "cut a longer sentence at a clause (default: 510 for a voice)",
      positiveIntegerUpTo(MAX_SIGNS),
    )
    .option("-j, --jobs <n>", "the most threads to use (default: 4, for large input)", positiveIntegerUpTo(MAX_JOBS));
  const inFormats = (names: (keyof Flags)[], ...formats: Flags["format"][]): Command =>
    onlyFor<Flags>(program, names, `--format ${formats.join(" or ")}`, ({ format = "text" }) =>
      formats.includes(format),
    );
  onlyFor<Flags>(program, ["wav"], "--voice", ({ voice }) => voice);
  onlyFor<Flags>(program, ["voiceFolder"], "--wav", ({ wav }) => wav);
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
      "fst-run en --voice en_US-john-medium --wav story.wav story.txt",
    ),
  );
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
  if (saysSentences(flags) || flags.markup)
    await (await import("../voices/speak.js")).speakFiles(job, flags, job.voice);
  else await transcribeFiles(job);
  exitAtOnce();
}

run().catch(exitWith);
