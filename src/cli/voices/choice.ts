import { existsSync } from "node:fs";
import { readVoice } from "../../speech/voice.js";
import { checkFiles } from "../call-checks.js";
import { blaming, Failure, FileFailure } from "../failure.js";
import { displayName } from "../io/descriptors.js";
import { readText } from "../io/files.js";
import type { VoiceFiles } from "./files.js";
import { kokoroLanguage, PIPER_NAME } from "./names.js";
import { loadRuntime } from "./runtime.js";

export interface VoiceFlags {
  voice?: string;
  voiceFolder?: string;
  wav?: string;
  encoding?: string;
}

/** What --voice names. */
export interface VoiceChoice {
  /** Without --wav there is no model. */
  files: VoiceFiles;
  language: string;
  /** The text of a Piper voice's configuration. */
  piper?: string;
}

export async function chooseVoice(
  { voice = "", voiceFolder, wav, encoding }: VoiceFlags,
  inputs: string[],
): Promise<VoiceChoice> {
  let files: VoiceFiles = { model: "", config: voice };
  if (wav !== undefined) {
    // Nothing is downloaded in vain.
    checkFiles(inputs, [wav]);
    loadRuntime();
    files = await (await import("./files.js")).findVoice(voice, voiceFolder);
    checkFiles(Object.values(files), [wav]);
  } else if (/\.onnx$/i.test(voice)) {
    throw new FileFailure(
      voice,
      `this is the voice's model. Give --voice its configuration, ${voice}.json, or add --wav.`,
    );
  } else if ((kokoroLanguage(voice) || PIPER_NAME.test(voice)) && !existsSync(voice)) {
    throw new Failure(
      `error: ${voice} names a voice, which needs --wav FILE. For ids, give --voice a NAME.onnx.json.`,
      2,
    );
  }
  if (files.style) return { files, language: kokoroLanguage(voice) ?? "" };
  const piper = readText(files.config, encoding);
  return { files, language: blaming(displayName(files.config), () => readVoice(piper)).language, piper };
}
