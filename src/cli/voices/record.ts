// `--wav`: from a voice's files and some sentences to sound.
import { readFileSync, statSync } from "node:fs";
import type { Sentence } from "../../speech/speaker.js";
import { openKokoro, openPiper, type Synthesiser } from "../../speech/synthesis.js";
import { readSound } from "../../speech/voice.js";
import { toWav } from "../../speech/wav.js";
import { attempt, blaming, Failure, FileFailure } from "../failure.js";
import { readText } from "../io/files.js";
import { writeAtomically } from "../io/outputs.js";
import { openProgress } from "../progress.js";
import type { VoiceFiles } from "./files.js";
import { loadRuntime } from "./runtime.js";

/** Piper's models end a sentence at once. Kokoro's have their own silence. */
const PIPER_PAUSE_SECONDS = 0.2;
/** The sound is held in memory. */
const MAX_SIGNS = 200_000;

function readSigns(path: string): Record<string, number> {
  const text = readText(path);
  try {
    const { vocab } = JSON.parse(text).model;
    if (Number.isInteger(vocab.a)) return vocab;
  } catch {}
  throw new FileFailure(path, "this is not the tokenizer.json of Kokoro. Download it again.");
}

/** `voice` takes the place of Piper's configuration. */
export function openSynthesiser({ model, config, style }: VoiceFiles, voice?: object): Promise<Synthesiser> {
  attempt("read", model, () => statSync(model));
  if (style)
    return openKokoro(
      loadRuntime(),
      model,
      attempt("read", style, () => readFileSync(style)),
      readSigns(config),
    );
  const text = voice ?? readText(config);
  blaming(config, () => readSound(text));
  return openPiper(loadRuntime(), model, text);
}

export async function record(files: VoiceFiles, sentences: Sentence[], path: string): Promise<void> {
  if (sentences.length === 0) throw new Failure("error: the text has nothing to say, so no sound was written.");
  if (sentences.reduce((sum, { phones }) => sum + phones.length, 0) > MAX_SIGNS)
    throw new Failure(`error: the text has over ${MAX_SIGNS} signs, which is some three hours of sound. Split it.`);
  const blame = (error: unknown): never =>
    blaming(files.model, () => {
      throw error;
    });
  const { sampleRate, say } = await openSynthesiser(files).catch(blame);
  const pause = new Float32Array(files.style ? 0 : Math.round(PIPER_PAUSE_SECONDS * sampleRate));
  const runs: Float32Array[] = [];
  const { progress, stop } = openProgress();
  try {
    for (const [index, sentence] of sentences.entries()) {
      progress("speaking", index, sentences.length);
      runs.push(await say(sentence).catch(blame), pause);
    }
  } finally {
    stop();
  }
  writeAtomically(path, toWav(runs, sampleRate));
}
