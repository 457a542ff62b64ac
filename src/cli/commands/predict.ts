import type { Command } from "commander";
import type { PredictOptions, Pronunciation } from "../../lexicon/pronouncer.js";
import { nameChar } from "../../runtime/errors.js";
import { checkInputs, checkNotFedBack } from "../call-checks.js";
import { Failure } from "../failure.js";
import { displayName, STANDARD_INPUT, writeError, writeOut } from "../io/descriptors.js";
import { readLines } from "../io/lines.js";
import { openModel } from "../io/models.js";
import { withNbestOptions } from "../learning.js";
import { examples, oneLine, withEncodingOption } from "../program.js";

const MAX_LINE = 10_000;

function spell({ phones, wordStarts }: Pronunciation, wordSeparator: string): string {
  const words = [0, ...wordStarts].map((start, index) => phones.slice(start, wordStarts[index]).join(" "));
  return words.filter(Boolean).join(wordSeparator);
}

interface Flags extends PredictOptions {
  wordSeparator: string;
  encoding?: string;
}

function predictFile(
  path: string,
  model: ReturnType<typeof openModel>,
  { nbest, mass, wordSeparator, encoding }: Flags,
): void {
  const isRanked = nbest !== undefined || mass !== undefined;
  for (const { lines, first } of readLines(path, encoding)) {
    let output = "";
    try {
      lines.forEach((line, index) => {
        const place = `${displayName(path)}:${first + index}`;
        if (line.length > MAX_LINE)
          throw new Failure(`${place}: error: longer than ${MAX_LINE} characters. Give a word or a phrase a line.`);
        // A tab would shift the columns of the output.
        const input = line.replaceAll("\t", " ");
        const { pronunciations, unknown } = model.predict(input, { nbest, mass });
        for (const letter of unknown) writeError(`${place}: warning: the model does not know ${nameChar(letter)}\n`);
        for (const one of pronunciations) {
          output += `${input}\t${isRanked ? `${Number(one.probability.toPrecision(6))}\t` : ""}${spell(one, wordSeparator)}\n`;
        }
      });
    } finally {
      writeOut(output);
    }
  }
}

const NOTES = `
Each line of output has the input, a tab and its phones. With --nbest or --mass,
each pronunciation has a line, with its probability before the phones.`;

export function addPredict(program: Command): void {
  const command = program
    .command("predict")
    .description("pronounce a word or phrase on each line, with any kind of model")
    .argument("<model>", "a file from `rulec train`, a table or a rule file")
    .argument("[files...]", "text files; none, or -, for standard input")
    .option("--word-separator <text>", "between the words of a phrase", oneLine, "  ");
  withEncodingOption(withNbestOptions(command))
    .addHelpText("after", NOTES)
    .addHelpText("after", examples("rulec predict language.model --nbest 3 < words.txt"))
    .action((path: string, paths: string[], flags: Flags) => {
      const inputs = paths.length > 0 ? paths : [STANDARD_INPUT];
      checkInputs([path, ...inputs]);
      checkNotFedBack(paths);
      const model = openModel(path);
      for (const input of inputs) predictFile(input, model, flags);
    });
}
