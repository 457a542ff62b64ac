// The manual's recipes for kokoro-onnx and piper-tts, with real voices.
import { execFileSync } from "node:child_process";
import { readFileSync, symlinkSync } from "node:fs";
import { afterAll, beforeAll, expect, test } from "vitest";
import { type Listener, openListener } from "../../bench/heard/tools.js";
import { findVoice } from "../../src/cli/voices/files.js";
import { inRepository, workspace } from "../support/commands.js";
import { blocksOf } from "../support/manual.js";

const SENTENCE = "The water in the little house was very cold.";
/** kokoro-onnx brings a fork of phonemizer, so the hosts have an environment of their own. */
const HOSTS = inRepository("build/hosts");
const python = (cwd, ...args) => execFileSync(`${HOSTS}/bin/python`, args, { cwd, encoding: "utf8" });

let listener: Listener;
beforeAll(() => {
  execFileSync("python3", ["-m", "venv", HOSTS]);
  python(
    inRepository(""),
    "-m",
    "pip",
    "install",
    "--quiet",
    "-r",
    "test/voices/requirements.txt",
    "./bindings/python",
  );
  listener = openListener();
});
afterAll(() => listener.close());

/** Runs a recipe between two more pieces of Python, and checks that no espeak-ng was loaded. */
async function expectUnderstood(name, links, before, after) {
  const { text } = blocksOf("docs/python.md").find(({ file }) => file === `${name}.py`);
  const check =
    'maps = open("/proc/self/maps").read()\nprint("libespeak-ng" in maps, "espeakbridge" in maps, "rulec" in maps)';
  const { folder, path } = workspace({ "recipe.py": [before, text, after, check].join("\n") });
  for (const [link, target] of Object.entries(links)) symlinkSync(target, path(link));
  expect(python(folder, "recipe.py")).toBe("False False True\n");
  const heard = await listener.hear(path(`${name.split("_")[0]}.wav`), "wav2vec2", "en");
  expect(await listener.spell(heard, "en")).toEqual(await listener.spell(SENTENCE, "en"));
}

test("piper-tts is understood on rulec's signs", async () => {
  const { model, config } = await findVoice("en_US-ljspeech-medium");
  const { inference, ...rest } = JSON.parse(readFileSync(config, "utf8"));
  const steady = JSON.stringify({ ...rest, inference: { ...inference, noise_scale: 0, noise_w: 0 } });
  await expectUnderstood(
    "piper_voice",
    { "voice.onnx": model, "voice.onnx.json": workspace({ steady }).path("steady") },
    "",
    "",
  );
});

test("kokoro-onnx is understood on the drop-in", async () => {
  const { model, style } = await findVoice("af_heart");
  const pack =
    'import numpy\nnumpy.savez("voices.npz", af_heart=numpy.fromfile("style.bin", "float32").reshape(-1, 1, 256))';
  const save = `import wave
with wave.open("kokoro.wav", "wb") as sound:
    sound.setparams((1, 2, rate, 0, "NONE", ""))
    sound.writeframes((samples.clip(-1, 1) * 32767).astype("<i2").tobytes())`;
  await expectUnderstood("kokoro", { "kokoro.onnx": model, "style.bin": style }, pack, save);
});
