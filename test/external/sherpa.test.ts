import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import sherpa from "sherpa-onnx-node";
import { expect, test } from "vitest";
import { phonemize, speakerFor } from "../../dist/speech/all.js";
import { inRepository, workspace } from "../support/commands.js";
import { idsFor, voiceFor } from "../support/voices.js";

const varint = (number) => (number < 128 ? [number] : [(number & 127) | 128, ...varint(number >>> 7)]);

/** A protocol buffer from pairs of a field's number and its value: a number, a string, or a message. */
const message = (...fields) =>
  Buffer.from(
    fields.flatMap(([number, value]) =>
      typeof value === "number"
        ? [number << 3, ...varint(value)]
        : [...varint((number << 3) | 2), ...varint(Buffer.from(value).length), ...Buffer.from(value)],
    ),
  );

const [FLOAT, INT64, INT_ATTRIBUTE] = [1, 7, 2];

function tensor(name, type, ...sizes) {
  const shape = message(...sizes.map((size) => [1, message([typeof size === "number" ? 1 : 2, size])]));
  return message([1, name], [2, message([1, message([1, type], [2, shape])])]);
}

/** An ONNX model with a Piper voice's inputs, whose samples are the ids that it is given, divided by `scale`. The
 * id of a speaker is added to each. */
function echoModel(metadata, scale = 1, hasSpeakers = false) {
  const to = Buffer.concat([message([1, "to"], [3, FLOAT]), Buffer.from([...varint(20 << 3), INT_ATTRIBUTE])]);
  const graph = message(
    [
      1,
      hasSpeakers
        ? message([1, "input"], [1, "sid"], [2, "sum"], [4, "Add"])
        : message([1, "input"], [2, "sum"], [4, "Identity"]),
    ],
    [1, message([1, "sum"], [2, "cast"], [4, "Cast"], [5, to])],
    [1, message([1, "cast"], [1, "scale"], [2, "output"], [4, "Div"])],
    [2, "echo"],
    [5, message([2, FLOAT], [8, "scale"], [9, new Uint8Array(Float32Array.of(scale).buffer)])],
    [11, tensor("input", INT64, 1, "length")],
    [11, tensor("input_lengths", INT64, 1)],
    [11, tensor("scales", FLOAT, 3)],
    ...(hasSpeakers ? [[11, tensor("sid", INT64, 1)]] : []),
    [12, tensor("output", FLOAT, 1, "length")],
  );
  const entries = Object.entries(metadata).map(([key, value]) => [14, message([1, key], [2, `${value}`])]);
  return message([1, 8], [7, graph], [8, message([2, 13])], ...entries);
}

const metadataFor = (voice) => ({
  ...{ model_type: "vits", comment: "piper", language: voice, voice },
  ...{ has_espeak: 1, n_speakers: 1, sample_rate: 16_000 },
});

const TEXTS = {
  el: "Καλημέρα, κόσμε! Έχεις 3 παιδιά;",
  "en-us": "Hello, Dr. Smith! Do you have 3 children?",
  es: "¡Hola, señor! ¿Tienes 3 hijos?",
  fr: "Bonjour, les enfants ! Avez-vous 3 livres ?",
  pt: "Bom dia, senhor! Tem 3 irmãos?",
  sv: "Hej, världen! Har du 3 sjuka barn?",
};

test.each(Object.entries(TEXTS))("sherpa-onnx gives a voice for %s the ids that fst-run writes", (tag, text) => {
  const voice = voiceFor(tag);
  const { path, fstRun } = workspace({
    "echo.onnx": echoModel(metadataFor(tag)),
    "echo.onnx.json": JSON.stringify(voice),
    "tokens.txt": Object.entries(voice.phoneme_id_map)
      .map(([sign, id]) => `${sign} ${id}\n`)
      .join(""),
  });
  const vits = { model: path("echo.onnx"), tokens: path("tokens.txt") };
  const tts = new sherpa.OfflineTts({ model: { vits }, maxNumSentences: 1 });
  const generationConfig = new sherpa.GenerationConfig({ phonemeCodepoints: phonemize(text, tag), silenceScale: 1 });
  const { samples } = tts.generate({ text: "", generationConfig });

  const sentences = speakerFor(tag).sentences(text);
  expect(sentences.map(({ phones }) => phones.replace(/[^,!?]/g, ""))).toEqual([",!", "?"]);
  const expected = sentences.map(({ phones }) => idsFor(voice, phones));
  expect([...samples]).toEqual(expected.flat());
  const { stdout, stderr } = fstRun([tag, "--voice", "echo.onnx.json"], text);
  expect([JSON.parse(stdout), stderr]).toEqual([expected, ""]);
});

const WAV_HEADER_BYTES = 44;
const FULL_SCALE = 32_767;
/** Keeps samples within a WAV file's range, and well above what sherpa-onnx takes for silence. */
const SCALE = 512;

/** Runs the example script, and gives the ids that the model got. */
function speak(config, text, metadata = {}, hasSpeakers = false) {
  const { folder, path } = workspace({
    "echo.onnx": echoModel(metadata, SCALE, hasSpeakers),
    "echo.onnx.json": config,
  });
  const args = [inRepository("examples/speak.mjs"), "echo.onnx", "out.wav", text];
  const { status, stderr } = spawnSync(process.execPath, args, { cwd: folder, encoding: "utf8" });
  if (status !== 0) return { status, stderr };
  const samples = new Int16Array(Uint8Array.from(readFileSync(path("out.wav"))).buffer, WAV_HEADER_BYTES);
  return { stderr, ids: Array.from(samples, (sample) => Math.round((sample * SCALE) / FULL_SCALE)) };
}

test.each([
  ["as Piper ships it", {}],
  ["as sherpa-onnx ships it", { ...metadataFor("fr"), add_blank: 1 }],
])("the example script writes a WAV file with a voice %s", (_, metadata) => {
  const voice = voiceFor("fr");
  const ids = speakerFor("fr")
    .with({ voice })
    .sentences(TEXTS.fr)
    .flatMap((sentence) => sentence.ids);
  expect(speak(`\ufeff${JSON.stringify(voice)}`, TEXTS.fr, metadata)).toEqual({ stderr: "", ids });
});

const SMALL = {
  ...voiceFor("en-us"),
  phoneme_id_map: { _: [0], "^": [1], $: [2], h: [20, 21], ˈ: [30], a: [40], ɪ: [41], aɪ: [42], "!": [4] },
  vowel_clusters: [["a", "ɪ"]],
};
const HI = [1, 0, 20, 21, 0, 30, 0, 42, 0, 4, 0, 2];

test("the example script merges clusters, and gives all the ids of a sign", () => {
  expect(speak(JSON.stringify(SMALL), "Hi! Hi!")).toEqual({ stderr: "", ids: [...HI, ...HI] });
});

test.each([
  [undefined, 0],
  [3, 3],
])("with the default_speaker_id %s, the example script takes speaker %i", (given, sid) => {
  const config = JSON.stringify({ ...SMALL, num_speakers: 5, default_speaker_id: given });
  expect(speak(config, "Hi!", {}, true)).toEqual({ stderr: "", ids: HI.map((id) => id + sid) });
});

test.each([
  ['{\n"a": 1,\n}', "line 2: the voice is not JSON"],
  [JSON.stringify({ ...SMALL, audio: {} }), "audio.sample_rate must be"],
  [JSON.stringify({ ...SMALL, inference: { noise_w: "n/a" } }), "inference.noise_w must be"],
  [JSON.stringify({ ...SMALL, num_speakers: 2, default_speaker_id: 2 }), "default_speaker_id must be"],
])("the example script names the mistake in a voice: %#", (config, cause) => {
  expect(speak(config, "Hi!")).toEqual({
    status: 1,
    stderr: expect.stringContaining(`error: echo.onnx.json: ${cause}`),
  });
});
