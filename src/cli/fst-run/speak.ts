// The outputs that need whole sentences or markup. They take text, not bytes, and one thread.
import { ByteWriter } from "../../runtime/formats/byte-writer.js";
import type { LineWriter } from "../../runtime/formats/formats.js";
import type { Model } from "../../runtime/model.js";
import { pipelineOf } from "../../runtime/options/pipeline.js";
import { createLineCutter } from "../../runtime/run/lines.js";
import { streamOf } from "../../runtime/stream.js";
import type { Markup } from "../../speech/markup/markup.js";
import { createSpeaker, type Sentence, type Speaker, type SpeakerOptions } from "../../speech/speaker.js";
import { checkNotFedBack } from "../call-checks.js";
import { blaming, FileFailure } from "../failure.js";
import { displayName, readChunks, STANDARD_INPUT, writeError, writeOut } from "../io/descriptors.js";
import { readText } from "../io/files.js";
import { createConverter, placeError } from "../io/text-input.js";
import type { Job } from "./transcribe-files.js";

export interface SpeechFlags {
  format?: string;
  voice?: string;
  maxSigns?: number;
  wrapped?: boolean;
  markup?: "markdown" | "ssml";
  encoding?: string;
}

type Write = (text: string) => void;

/** Takes one text. */
type TextWriter = Pick<LineWriter, "push" | "end">;

const onWarning = (message: string): void => writeError(`warning: ${message}\n`);

function openVoice(model: Model, path: string, options: SpeakerOptions, encoding?: string): Speaker {
  if (/\.onnx$/i.test(path))
    throw new FileFailure(path, `this is the voice's model. Give --voice its configuration, ${path}.json.`);
  const voice = readText(path, encoding);
  return blaming(displayName(path), () => createSpeaker(model, { ...options, voice }));
}

/**
 * Writes a JSON list of sentences for each line, and each sentence as its ids. Where sentences run over lines, a list
 * has those that its line completes. It stays open while the end of the text may complete another.
 */
function createIdWriter(speaker: Speaker, runsOverLines: boolean, write: Write): TextWriter {
  const stream = speaker.stream();
  let [count, isOpen, isPending] = [0, false, false];
  const put = (sentences: Sentence[]): void => {
    for (const { ids } of sentences) write(`${count++ > 0 ? "," : ""}[${ids.join(",")}]`);
  };
  const close = (): void => {
    if (isOpen) write("]\n");
    [count, isOpen] = [0, false];
  };
  let fed = 0;
  const lines = createLineCutter(({ text, from, to, ending }) => {
    if (ending === "" && text === "") return to;
    if (from === 0) {
      close();
      write("[");
      isOpen = true;
    }
    const piece = text.slice(from, to);
    const sentences = stream.push(piece + (ending ?? ""));
    put(sentences);
    isPending = /\S/.test(piece) ? sentences.at(-1)?.end !== fed + piece.trimEnd().length : isPending && count === 0;
    fed += piece.length + (ending ?? "").length;
    if (ending && !(runsOverLines && isPending)) close();
    return to;
  });
  const end = (): void => {
    lines.end();
    const rest = stream.end();
    if (rest.length > 0 && !isOpen) write("[");
    isOpen ||= rest.length > 0;
    put(rest);
    close();
  };
  return { push: lines.push, end };
}

const writerOf = <Output>(
  stream: { push(piece: string): Output; end(): Output },
  put: (output: Output) => void,
): TextWriter => ({
  push: (piece) => put(stream.push(piece)),
  end: () => put(stream.end()),
});

/** Gives a function that opens a writer for each file. */
async function writersFor(model: Model, flags: SpeechFlags, write: Write): Promise<() => TextWriter> {
  const { format, voice, maxSigns, wrapped, encoding } = flags;
  const markups = flags.markup && (await import("../../speech/markup/index.js"));
  const markup: Markup | undefined = flags.markup && markups?.[flags.markup];
  if (voice !== undefined) {
    const speaker = openVoice(model, voice, { maxSigns, wrapped, markup, onWarning }, encoding);
    return () => createIdWriter(speaker, !!(wrapped || markup), write);
  }
  if (markups && markup && format !== "sentences") {
    const { stream } = markups.withMarkup(model, markup);
    return () => writerOf(stream(), write);
  }
  const { stream } = createSpeaker(model, { maxSigns: maxSigns ?? Infinity, wrapped: true, markup, onWarning });
  const { form = "NFC" } = pipelineOf(model).options;
  const put = (sentences: Sentence[]): void =>
    write(sentences.map(({ phones }) => `${phones.trimEnd().normalize(form)}\n`).join(""));
  return () => writerOf(stream(), put);
}

export async function speakFiles({ model, paths, skipsCodes, onFile }: Job, flags: SpeechFlags): Promise<void> {
  const out = new ByteWriter();
  const open = await writersFor(model, flags, out.write);
  if (paths.length > 0) checkNotFedBack(paths);
  for (const path of paths.length > 0 ? paths : [STANDARD_INPUT]) {
    const { convert } = createConverter(flags.encoding, skipsCodes);
    const stream = streamOf({ ...open(), restart: () => {} }, out);
    onFile?.(displayName(path));
    blaming(displayName(path), () => {
      try {
        for (const chunk of readChunks(path)) stream.pushTo(convert(chunk), writeOut);
        stream.pushTo(convert(), writeOut);
        writeOut(stream.end());
      } catch (error) {
        throw placeError(error, displayName(path));
      }
    });
  }
}
