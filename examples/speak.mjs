// Turns text into a WAV file with a Piper voice, through sherpa-onnx and without espeak-ng.
//
//   npm install rulec sherpa-onnx-node
//   node speak.mjs VOICE.onnx OUT.wav "Some text."
//
// VOICE.onnx.json must stand beside the model. Without a text, standard input is read.
import { appendFileSync, copyFileSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { phonemize, speakerFor } from "rulec/speech/all";
import sherpa from "sherpa-onnx-node";

const varint = (number) => (number < 128 ? [number] : [(number & 127) | 128, ...varint(number >>> 7)]);
const field = (number, bytes) => Buffer.from([(number << 3) | 2, ...varint(bytes.length), ...bytes]);
const METADATA_FIELD = 14;

/**
 * sherpa-onnx wants the voice's settings inside the model, and its signs in a list. An ONNX file is a protocol buffer,
 * to which fields can be appended, so a copy of the model gets them at its end.
 */
function convertVoice(path, config, folder) {
  const [model, tokens] = ["model.onnx", "tokens.txt"].map((name) => join(folder, name));
  const metadata = {
    model_type: "vits",
    comment: "piper",
    language: config.language?.name_english ?? config.espeak.voice,
    voice: config.espeak.voice,
    has_espeak: 1,
    n_speakers: config.num_speakers ?? 1,
    sample_rate: config.audio.sample_rate,
  };
  copyFileSync(path, model);
  for (const [key, value] of Object.entries(metadata)) {
    const entry = Buffer.concat([field(1, Buffer.from(key)), field(2, Buffer.from(`${value}`))]);
    appendFileSync(model, field(METADATA_FIELD, entry));
  }
  const signs = Object.entries(config.phoneme_id_map).filter(([sign]) => /^.$/u.test(sign));
  writeFileSync(tokens, signs.map(([sign, [id]]) => `${sign} ${id}\n`).join(""));
  return { model, tokens };
}

function speak(path, filename, text, folder) {
  const config = JSON.parse(readFileSync(`${path}.json`, "utf8"));
  const speaker = speakerFor(config.espeak?.voice).with({ voice: config, onWarning: console.warn });
  const phonemeCodepoints = phonemize(text, speaker);
  if (phonemeCodepoints.length === 0) throw new Error("the text has nothing to say.");

  const { noise_scale = 0.667, noise_w = 0.8, length_scale = 1 } = config.inference ?? {};
  const scales = { noiseScale: noise_scale, noiseScaleW: noise_w, lengthScale: length_scale };
  const tts = new sherpa.OfflineTts({
    model: { vits: { ...convertVoice(path, config, folder), ...scales } },
    maxNumSentences: 1,
  });
  const audio = tts.generate({ text: "", generationConfig: new sherpa.GenerationConfig({ phonemeCodepoints }) });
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
