// The outputs that need whole sentences or markup: ids, sentences and sound. They take text, not bytes, and one thread.
import { ByteWriter } from "../../runtime/formats/byte-writer.js";
import type { LineWriter } from "../../runtime/formats/formats.js";
import type { Model } from "../../runtime/model.js";
import { pipelineOf } from "../../runtime/options/pipeline.js";
import { createLineCutter } from "../../runtime/run/lines.js";
import { streamOf } from "../../runtime/stream.js";
import type { Markup } from "../../speech/markup/markup.js";
import { mismatch } from "../../speech/mismatch.js";
import { createSpeaker, type Sentence, type Speaker, type SpeakerOptions } from "../../speech/speaker.js";
import { checkNotFedBack } from "../call-checks.js";
import { blaming } from "../failure.js";
import type { Job } from "../fst-run/transcribe-files.js";
import { displayName, readChunks, STANDARD_INPUT, writeError, writeOut } from "../io/descriptors.js";
import { createConverter, placeError } from "../io/text-input.js";
import type { VoiceChoice, VoiceFlags } from "./choice.js";

export interface SpeechFlags extends VoiceFlags {
  format?: string;
  maxSigns?: number;
  wrapped?: boolean;
  markup?: "markdown" | "ssml";
}

type Write = (text: string) => void;

/** Takes one text. */
type TextWriter = Pick<LineWriter, "push" | "end">;

const onWarning = (message: string): void => writeError(`warning: ${message}\n`);

function openSpeaker(model: Model, { language, piper }: VoiceChoice, options: SpeakerOptions): Speaker {
  const warning = !piper && mismatch({ language }, model.table.language);
  if (warning) onWarning(warning);
  return createSpeaker(model, { ...options, voice: piper });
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

/** Reads each file into a writer of its own. */
function readFiles({ paths, skipsCodes, onFile, encoding }: Job, open: (write: Write) => TextWriter): void {
  const out = new ByteWriter();
  if (paths.length > 0) checkNotFedBack(paths);
  for (const path of paths.length > 0 ? paths : [STANDARD_INPUT]) {
    const { convert } = createConverter(encoding, skipsCodes);
    const stream = streamOf({ ...open(out.write), restart: () => {} }, out);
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

export async function speakFiles(job: Job, flags: SpeechFlags, voice?: VoiceChoice): Promise<void> {
  const { model } = job;
  const { format, wav, maxSigns, wrapped } = flags;
  const markups = flags.markup && (await import("../../speech/markup/index.js"));
  const markup: Markup | undefined = flags.markup && markups?.[flags.markup];
  const options = { maxSigns, wrapped, markup, onWarning };
  if (voice && wav !== undefined) {
    const { stream } = openSpeaker(model, voice, options);
    const sentences: Sentence[][] = [];
    readFiles(job, () => writerOf(stream(), (ready) => sentences.push(ready)));
    await (await import("./record.js")).record(voice.files, sentences.flat(), wav);
  } else if (voice) {
    const speaker = openSpeaker(model, voice, options);
    readFiles(job, (write) => createIdWriter(speaker, !!(wrapped || markup), write));
  } else if (markups && markup && format !== "sentences") {
    const { stream } = markups.withMarkup(model, markup);
    readFiles(job, (write) => writerOf(stream(), write));
  } else {
    const { stream } = createSpeaker(model, { ...options, maxSigns: maxSigns ?? Infinity, wrapped: true });
    const { form = "NFC" } = pipelineOf(model).options;
    const lineOf = ({ phones }: Sentence): string => `${phones.trimEnd().normalize(form)}\n`;
    readFiles(job, (write) => writerOf(stream(), (ready) => write(ready.map(lineOf).join(""))));
  }
}
