import { checkArgument, MODEL, TEXT } from "./arguments.js";
import { ByteWriter } from "./formats/byte-writer.js";
import { createJsonWriter } from "./formats/jsonl.js";
import { createRowWriter, createTextChecker, createWordWriter } from "./formats/readers.js";
import { reportsUnknown, type Word, WordCursor } from "./formats/words.js";
import type { Model } from "./model.js";
import { withInlinePhones } from "./options/inline.js";
import { withLayout } from "./options/layout.js";
import { checkRunOptions, type RunOptions } from "./options/options.js";
import { createPipeline, type Pipeline, pipelineOf } from "./options/pipeline.js";
import { createLineCutter, type LineCutter, type StretchReader } from "./run/lines.js";
import { createTranscriber } from "./run/transcriber.js";

/**
 * Gives a function from a whole text to all that a reader of its lines puts out. It keeps the reader between calls,
 * since its steps are costly to open; but a call from inside another, or after an error, gets a new one.
 */
function collecting<Item>(create: (put: (item: Item) => void) => StretchReader): (text: string) => Item[] {
  let idle: { lines: LineCutter; items: Item[] } | undefined;
  return (text) => {
    checkArgument("the text", text, TEXT);
    const items = idle?.items ?? [];
    const lines = idle?.lines ?? createLineCutter(create((item) => items.push(item)));
    idle = undefined;
    lines.push(text);
    lines.end();
    lines.restart();
    idle = { lines, items };
    return items.splice(0);
  };
}

function createJsonTextWriter(pipeline: Pipeline, write: (text: string) => void): StretchReader {
  const [out, decoder] = [new ByteWriter(), new TextDecoder()];
  out.sink = (bytes) => write(decoder.decode(bytes));
  const read = createJsonWriter(pipeline, out);
  return (stretch) => {
    const stop = read(stretch);
    out.flush();
    return stop;
  };
}

function transcriberFor(pipeline: Pipeline): Model["transcribe"] {
  const { format = "text" } = pipeline.options;
  const writers = { jsonl: createJsonTextWriter, lexicon: createRowWriter, words: createWordWriter };
  const isWalked = format === "text" || format === "phones";
  const collect = collecting<string>((put) => (isWalked ? createTextChecker : writers[format])(pipeline, put));
  const walk = isWalked ? createTranscriber(withLayout(pipeline)) : undefined;
  if (walk && !pipeline.rewrite && !reportsUnknown(pipeline)) return walk;
  return (text) => (walk ?? String)(collect(text).join(""));
}

/** A model with other options, for `transcribe`, `createByteStream` and `createAnalyzer`. The first model stays as it is. */
export function configure(model: Model, changes: RunOptions = {}): Model {
  checkArgument("the model", model, MODEL);
  const earlier = (model.configuration as Pipeline | undefined)?.options;
  const plain = createPipeline(model.table, { ...earlier, ...checkRunOptions(changes) });
  const pipeline = plain.options.inline ? withInlinePhones(plain) : plain;
  // A model that only feeds a stream never needs it.
  let transcriber: Model["transcribe"] | undefined;
  const transcribe: Model["transcribe"] = (text) => {
    checkArgument("the text", text, TEXT);
    transcriber ??= transcriberFor(pipeline);
    return transcriber(text);
  };
  return { table: model.table, transcribe, configuration: pipeline };
}

/**
 * Gives a function from a text to its words: their places in that very string, and the letters behind each phone. A run
 * of over 1,024 letters is several words, and in a line of over 32,768 characters a context reaches only 4,096.
 */
export function createAnalyzer(model: Model): (text: string) => Word[] {
  checkArgument("the model", model, MODEL);
  const pipeline = pipelineOf(model);
  return collecting<Word>((put) => {
    const cursor = new WordCursor(pipeline);
    return (stretch) => {
      for (cursor.open(stretch); cursor.next(); ) put(cursor.toWord(stretch.offset + stretch.inLine));
      return cursor.stop;
    };
  });
}
