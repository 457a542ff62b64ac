import { type Command, InvalidArgumentError } from "commander";
import { buildDictionary, type DictionaryWord, entriesToWrite, type WeightOptions } from "../../dictionary/build.js";
import { DEFAULT_MIN_PROBABILITY, reviewDictionary, writeReview } from "../../dictionary/review.js";
import type { ListedWord } from "../../dictionary/word-counts.js";
import type { PredictOptions } from "../../lexicon/pronouncer.js";
import { WRITERS } from "../../lexicon/write/writers.js";
import { nameChar } from "../../runtime/errors.js";
import { checkFiles } from "../call-checks.js";
import { checkKind, type KindFlags, readSources, reportFiltering, withKindOptions } from "../dict-kind.js";
import { Failure } from "../failure.js";
import { onlyFor } from "../idle-flags.js";
import { displayName, writeError } from "../io/descriptors.js";
import { withLexiconOptions } from "../io/lexicon-files.js";
import { type OutputFlags, withOutputOptions, writeLexiconFile } from "../io/lexicon-output.js";
import { modelFiles, openModel } from "../io/models.js";
import { writeAtomically } from "../io/outputs.js";
import { readVocabularyFile } from "../io/word-files.js";
import { withNbestOptions } from "../learning.js";
import { examples } from "../program.js";
import { withProgress } from "../progress.js";

interface Flags extends PredictOptions, KindFlags, OutputFlags, WeightOptions {
  model: string;
  review?: string;
  secondModel?: string;
  minProbability?: number;
}

type Dictionary = DictionaryWord<ListedWord>[];

function probability(text: string): number {
  if (text.trim() === "" || !(Number(text) >= 0 && Number(text) <= 1))
    throw new InvalidArgumentError("Give a number from 0 to 1, such as 0.9.");
  return Number(text);
}

function checkCall(path: string, flags: Flags): void {
  const { model, expert = [], attested = [], secondModel, output, review } = flags;
  checkKind(flags);
  checkFiles([path, ...expert, ...attested, ...[model, secondModel].flatMap(modelFiles)], [output, review]);
}

function reportGaps(dictionary: Dictionary, file: string): void {
  const messages = dictionary.map(({ word, line, variants, unknown }) => {
    const letters = unknown.map(nameChar).join(", ");
    if (variants.length === 0) {
      const cause = letters && `, and does not know ${letters}`;
      return `${file}:${line}: skipped: the model gives "${word}" no phones${cause}. Give the word in --expert.\n`;
    }
    return letters && `${file}:${line}: warning: the model does not know ${letters} in "${word}". Check its phones.\n`;
  });
  writeError(messages.join(""));
}

function writeDictionary(dictionary: Dictionary, file: string, flags: Flags): void {
  const entries = entriesToWrite(dictionary, flags.to, { rawProbabilities: flags.rawProbabilities });
  if (entries.length === 0)
    throw new Failure(
      `${file}: error: ${flags.model} can pronounce none of its words. Check the list and the model's language.`,
    );
  writeLexiconFile(entries, flags, ({ line }) => `${file}:${line}`);
}

function summary(dictionary: Dictionary): string {
  const expert = dictionary.filter(({ source }) => source === "expert").length;
  const silent = dictionary.filter(({ variants }) => variants.length === 0).length;
  const guessed = dictionary.length - expert - silent;
  return `words: ${dictionary.length}; ${expert} from experts, ${guessed} from the model, ${silent} without phones\n`;
}

function run(path: string, flags: Flags): void {
  checkCall(path, flags);
  const { nbest, mass, minProbability } = flags;
  const vocabulary = readVocabularyFile(path, flags.encoding);
  const sources = readSources(flags);
  const model = openModel(flags.model);
  const secondModel = flags.secondModel === undefined ? undefined : openModel(flags.secondModel);

  const dictionary = withProgress((progress) =>
    buildDictionary(vocabulary, model, { ...sources, nbest, mass, progress }),
  );
  reportGaps(dictionary, displayName(path));
  writeDictionary(dictionary, displayName(path), flags);
  writeError(summary(dictionary));
  reportFiltering(dictionary);
  if (flags.review === undefined) return;
  const doubts = withProgress((progress) => reviewDictionary(dictionary, { secondModel, minProbability, progress }));
  writeAtomically(flags.review, writeReview(doubts));
  writeError(`words to check: ${doubts.length}\n`);
}

export function addDict(program: Command): void {
  const command = program
    .command("dict")
    .description("build a pronunciation dictionary for a vocabulary")
    .argument("<vocabulary>", "a word a line, with or without counts, or - for standard input")
    .requiredOption("--model <file>", "a file from `rulec train`, a table or a rule file");
  withOutputOptions(withNbestOptions(withKindOptions(command)))
    .option("--raw-probabilities", "in lexiconp and mfa, do not scale a word's best variant to 1")
    .option("--review <file>", "also write the words most worth a check, as a lexicon to correct")
    .option("--second-model <file>", "review the words that this model pronounces otherwise")
    .option(
      "--min-probability <p>",
      `review the words whose best pronunciation is less likely (default: ${DEFAULT_MIN_PROBABILITY})`,
      probability,
    )
    .setOptionValueWithSource("to", "tsv", "default");
  command.options.find(({ long }) => long === "--to")?.default("tsv");
  onlyFor<Flags>(command, ["rawProbabilities"], "--to lexiconp or mfa", ({ to }) => WRITERS[to].scalesToBest);
  onlyFor<Flags>(command, ["secondModel", "minProbability"], "--review", ({ review }) => review !== undefined);
  onlyFor<Flags>(command, ["lexiconFormat"], "--expert", ({ expert }) => expert);
  withLexiconOptions(command)
    .addHelpText(
      "after",
      examples(
        "rulec dict vocabulary.tsv --model language.model --nbest 3 --to lexiconp -o lexiconp.txt",
        "rulec dict vocabulary.tsv --model language.model --expert lexicon.tsv -o dict.tsv --review review.tsv",
        "rulec dict vocabulary.tsv --model language.model --expert lexicon.tsv --attested pron_counts.txt -o union.tsv",
      ),
    )
    .action(run);
}
