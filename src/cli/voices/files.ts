// Finds the files of a voice: on the disk, or by its name on Hugging Face.
import { existsSync, readdirSync, statSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { attempt, Failure, FileFailure } from "../failure.js";
import { download } from "./download.js";
import { kokoroLanguage, PIPER_NAME } from "./names.js";
import { findPackage } from "./runtime.js";

export interface VoiceFiles {
  model: string;
  /** Piper's NAME.onnx.json, or Kokoro's tokenizer.json. */
  config: string;
  /** Kokoro's NAME.bin. */
  style?: string;
}

const PIPER = "rhasspy/piper-voices";
const KOKORO = "onnx-community/Kokoro-82M-v1.0-ONNX";

/** The file in a folder, at any depth, that is or has one of some names. */
function findIn(folder: string, what: string, pattern?: RegExp): string {
  const paths = attempt("read", folder, () => readdirSync(folder, { recursive: true, encoding: "utf8" })).sort();
  const found = paths.find((path) => basename(path) === what) ?? paths.find((path) => pattern?.test(basename(path)));
  if (!found) throw new FileFailure(folder, `there is no ${what} in this folder. Put the voice's files there.`);
  return join(folder, found);
}

async function kokoroFiles(name: string, folder?: string): Promise<VoiceFiles> {
  const main = findPackage("kokoro-js");
  const packed = main && join(dirname(main), "../voices", `${name}.bin`);
  const own = packed && existsSync(packed) ? packed : undefined;
  if (folder !== undefined) {
    const model = findIn(folder, "model.onnx", /^(model|kokoro).*\.onnx$/);
    return { model, config: findIn(folder, "tokenizer.json"), style: own ?? findIn(folder, `${name}.bin`) };
  }
  const remedy = "Check the name, or run `npm install --ignore-scripts kokoro-js`, which has all of Kokoro's voices.";
  const style = own ?? (await download(KOKORO, `voices/${name}.bin`, remedy));
  const fetched = (file: string): Promise<string> => download(KOKORO, file, "Give --voice-folder Kokoro's files.");
  return { style, config: await fetched("tokenizer.json"), model: await fetched("onnx/model.onnx") };
}

/** `voice` is a name such as `en_US-john-medium` or `af_heart`, or a Piper voice's file or folder. */
export async function findVoice(voice: string, folder?: string): Promise<VoiceFiles> {
  if (kokoroLanguage(voice)) return kokoroFiles(voice, folder);
  const beside = (path: string): VoiceFiles => ({
    model: path.replace(/\.json$/, ""),
    config: path.replace(/(\.json)?$/, ".json"),
  });
  if (folder !== undefined) return beside(findIn(folder, `${voice}.onnx`));
  if (existsSync(voice))
    return beside(statSync(voice).isDirectory() ? findIn(voice, "NAME.onnx.json", /\.onnx\.json$/) : voice);
  const [, locale, language, speaker, quality] = PIPER_NAME.exec(voice) ?? [];
  if (!locale) {
    const problem = `${voice} is neither a file nor the name of a voice`;
    throw new Failure(`error: ${problem}. Piper's are like en_US-john-medium, and Kokoro's like af_heart.`, 2);
  }
  const path = `${language}/${locale}/${speaker}/${quality}/${voice}.onnx`;
  const remedy = `Choose one of the voices at https://huggingface.co/${PIPER}.`;
  return { config: await download(PIPER, `${path}.json`, remedy), model: await download(PIPER, path, remedy) };
}
