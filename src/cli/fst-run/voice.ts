import { ByteWriter } from "../../runtime/formats/byte-writer.js";
import type { Model } from "../../runtime/model.js";
import { createLineCutter, type StretchReader } from "../../runtime/run/lines.js";
import { streamOf } from "../../runtime/stream.js";
import { createSpeaker, type Speaker } from "../../speech/speaker.js";
import { checkNotFedBack } from "../call-checks.js";
import { blaming, FileFailure } from "../failure.js";
import { displayName, readChunks, STANDARD_INPUT, writeError, writeOut } from "../io/descriptors.js";
import { readText } from "../io/files.js";
import { createConverter, placeError } from "../io/text-input.js";

export function openSpeaker(model: Model, path: string, maxSigns?: number, encoding?: string): Speaker {
  if (/\.onnx$/i.test(path))
    throw new FileFailure(path, `this is the voice's model. Give --voice its configuration, ${path}.json.`);
  const voice = readText(path, encoding);
  const onWarning = (message: string): void => writeError(`warning: ${message}\n`);
  return blaming(displayName(path), () => createSpeaker(model, { voice, maxSigns, onWarning }));
}

/** Writes a JSON list of sentences for each line, and each sentence as its ids. */
function createIdWriter(speaker: Speaker, write: (text: string) => void): StretchReader {
  const { push, end } = speaker.stream();
  let count = 0;
  return ({ text, from, to, ending }) => {
    if (ending === "" && text === "") return to;
    if (from === 0) write("[");
    const sentences = [...push(text.slice(from, to)), ...(ending === undefined ? [] : end())];
    for (const { ids } of sentences) write(`${count++ > 0 ? "," : ""}[${ids.join(",")}]`);
    if (ending !== undefined) {
      write("]\n");
      count = 0;
    }
    return to;
  };
}

export function speakFiles(speaker: Speaker, paths: string[], encoding?: string): void {
  const out = new ByteWriter();
  const lines = streamOf(createLineCutter(createIdWriter(speaker, out.write)), out);
  if (paths.length > 0) checkNotFedBack(paths);
  for (const path of paths.length > 0 ? paths : [STANDARD_INPUT]) {
    const { convert } = createConverter(encoding);
    try {
      for (const chunk of readChunks(path)) lines.pushTo(convert(chunk), writeOut);
      lines.pushTo(convert(), writeOut);
      writeOut(lines.end());
    } catch (error) {
      throw placeError(error, displayName(path));
    }
  }
}
