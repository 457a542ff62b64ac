import { checkArgument, MODEL, TEXT } from "../arguments.js";
import { withInlinePhones } from "../inline.js";
import type { Model } from "../model.js";
import { createKernelTranscriber } from "../walk/transcriber.js";
import { ByteWriter } from "./bytes/byte-writer.js";
import { createJsonWriter } from "./jsonl.js";
import { createLineCutter, type StretchReader } from "./lines.js";
import { checkRunOptions, type RunOptions } from "./options.js";
import { createPipeline, type Pipeline, pipelineOf } from "./pipeline.js";
import { createRowWriter, createTextChecker, createWordWriter, reportsUnknown } from "./readers.js";
import { layoutPasses } from "./render.js";
import { type Word, WordCursor } from "./words.js";

/**
 * Gives a function from a whole text to all that a reader of its lines puts out. It keeps the reader between calls,
 * since its rows are worth keeping; but a call from inside another, or after an error, gets a new one.
 */
function collecting<Item>(create: (put: (item: Item) => void) => StretchReader): (text: string) => Item[] {
  const start = (): ((text: string) => Item[]) => {
    let items: Item[] = [];
    const lines = createLineCutter(create((item) => items.push(item)));
    return (text) => {
      items = [];
      lines.push(text);
      lines.end();
      return items;
    };
  };
  let idle: ReturnType<typeof start> | undefined;
  return (text) => {
    checkArgument("the text", text, TEXT);
    const run = idle ?? start();
    idle = undefined;
    const items = run(text);
    idle = run;
    return items;
  };
}

function jsonAsText(pipeline: Pipeline, put: (text: string) => void): StretchReader {
  const out = new ByteWriter();
  const decoder = new TextDecoder();
  out.sink = (bytes) => put(decoder.decode(bytes));
  const read = createJsonWriter(pipeline, out);
  return (stretch) => {
    const stop = read(stretch);
    out.flush();
    return stop;
  };
}

function transcriberFor(pipeline: Pipeline): Model["transcribe"] {
  const joining = (create: typeof createRowWriter): Model["transcribe"] => {
    const collect = collecting<string>((put) => create(pipeline, put));
    return (text) => collect(text).join("");
  };
  if (pipeline.options.format === "jsonl") return joining(jsonAsText);
  if (pipeline.options.format === "lexicon") return joining(createRowWriter);
  if (pipeline.options.format === "words") return joining(createWordWriter);
  const walk = createKernelTranscriber(pipeline.intake, [...pipeline.passes, ...layoutPasses(pipeline)]);
  if (!pipeline.rewrite && !reportsUnknown(pipeline)) return walk;
  const check = joining(createTextChecker);
  return (text) => walk(check(text));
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
    transcriber ??= transcriberFor(pipeline);
    return transcriber(text);
  };
  return { table: model.table, transcribe, configuration: pipeline };
}

/** Gives a function from a text to its words: their places in that very string, and the letters behind each phone. */
export function createAnalyzer(model: Model): (text: string) => Word[] {
  checkArgument("the model", model, MODEL);
  const pipeline = pipelineOf(model);
  return collecting<Word>((put) => {
    const cursor = new WordCursor(pipeline);
    return (stretch) => {
      for (cursor.open(stretch); cursor.next(); ) put(cursor.toWord(stretch.offset));
      return cursor.stop;
    };
  });
}
