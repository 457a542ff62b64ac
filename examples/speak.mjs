// Turns text into a WAV file with a Piper voice, through sherpa-onnx and without espeak-ng.
//
//   npm install PATH-TO-THE-CLONE/rulec-0.1.0.tgz sherpa-onnx-node   (after `npm ci && npm pack` in the clone)
//   node node_modules/rulec/examples/speak.mjs VOICE.onnx OUT.wav "Some text."
//
// VOICE.onnx.json must stand beside the model. Without a text, standard input is read.
import { appendFileSync, copyFileSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { speakerFor } from "rulec/speech/all";
import sherpa from "sherpa-onnx-node";

const varint = (number) => (number < 128 ? [number] : [(number & 127) | 128, ...varint(number >>> 7)]);
const field = (number, bytes) => Buffer.from([(number << 3) | 2, ...varint(bytes.length), ...bytes]);
const METADATA_FIELD = 14;

/**
 * sherpa-onnx takes no ids, and those that it makes of phones know no clusters and one id for a sign. So it is told that
 * the voice reads plain characters, with nothing added, and each id is written as a character of the private use area.
 */
const READS_CHARACTERS = { frontend: "characters", has_espeak: 0, add_blank: 0, use_eos_bos: 0 };
const characterFor = (id) => String.fromCodePoint(0xe000 + id);

const languageOf = (config) => config.espeak?.voice ?? config.language?.code;

/**
 * sherpa-onnx wants the voice's settings inside the model, and its signs in a list. An ONNX file is a protocol buffer,
 * to which fields can be appended, so a copy of the model gets them at its end.
 */
function convertVoice(path, config, folder) {
  const [model, tokens] = ["model.onnx", "tokens.txt"].map((name) => join(folder, name));
  const metadata = {
    model_type: "vits",
    comment: "piper",
    language: config.language?.name_english ?? languageOf(config),
    ...READS_CHARACTERS,
    n_speakers: config.num_speakers ?? 1,
    sample_rate: config.audio.sample_rate,
  };
  copyFileSync(path, model);
  for (const [key, value] of Object.entries(metadata)) {
    const entry = Buffer.concat([field(1, Buffer.from(key)), field(2, Buffer.from(`${value}`))]);
    appendFileSync(model, field(METADATA_FIELD, entry));
  }
  const ids = new Set(Object.values(config.phoneme_id_map).flat());
  writeFileSync(tokens, Array.from(ids, (id) => `${characterFor(id)} ${id}\n`).join(""));
  return { model, tokens };
}

/** Checks the settings that sherpa-onnx gets, since it ends the process over a wrong one. */
function readConfig(path) {
  const text = new TextDecoder().decode(readFileSync(path));
  try {
    // The speaker names the line of a mistake, which JSON.parse does not.
    speakerFor("en").with({ voice: text });
    const config = JSON.parse(text);
    const { audio, num_speakers: speakers = 1, inference } = config;
    const speaker = config.default_speaker_id ?? 0;
    if (!Number.isInteger(audio?.sample_rate))
      throw new Error("audio.sample_rate must be a whole number, such as 22050.");
    if (!Number.isInteger(speakers)) throw new Error("num_speakers must be a whole number.");
    if (speakers > 1 && !(Number.isInteger(speaker) && speaker >= 0 && speaker < speakers))
      throw new Error(`default_speaker_id must be a whole number from 0 to ${speakers - 1}.`);
    const wrong = ["noise_scale", "noise_w", "length_scale"].find((key) => typeof (inference?.[key] ?? 0) !== "number");
    if (wrong) throw new Error(`inference.${wrong} must be a number.`);
    return config;
  } catch (error) {
    throw new Error(`${path}: ${error.message}`);
  }
}

function speak(path, filename, text, folder) {
  const config = readConfig(`${path}.json`);
  const speaker = speakerFor(languageOf(config)).with({ voice: config, onWarning: console.warn });
  const sentences = speaker.sentences(text).filter(({ codePoints }) => codePoints.length > 0);
  if (sentences.length === 0) throw new Error("the text has nothing to say.");

  const { noise_scale, noise_w, length_scale } = config.inference ?? {};
  const scales = { noiseScale: noise_scale ?? 0.667, noiseScaleW: noise_w ?? 0.8, lengthScale: length_scale ?? 1 };
  const tts = new sherpa.OfflineTts({
    model: { vits: { ...convertVoice(path, config, folder), ...scales } },
    maxNumSentences: 1,
  });
  const audio = tts.generate({
    // A full stop only tells sherpa-onnx where a sentence ends.
    text: sentences.map(({ ids }) => ids.map(characterFor).join("")).join("."),
    generationConfig: new sherpa.GenerationConfig({
      sid: config.num_speakers > 1 ? (config.default_speaker_id ?? 0) : 0,
    }),
  });
  if (!sherpa.writeWave(filename, audio)) throw new Error(`cannot write ${filename}.`);
}

const [path, filename, ...words] = process.argv.slice(2);
if (!filename) {
  console.error('usage: node speak.mjs VOICE.onnx OUT.wav ["Some text."]');
  process.exit(2);
}
const folder = mkdtempSync(join(tmpdir(), "voice-"));
try {
  speak(path.replace(/\.json$/, ""), filename, words.length > 0 ? words.join(" ") : readFileSync(0, "utf8"), folder);
} catch (error) {
  console.error(`error: ${error.message}`);
  process.exitCode = 1;
} finally {
  rmSync(folder, { recursive: true });
}
