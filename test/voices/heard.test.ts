import { execFileSync } from "node:child_process";
import { afterAll, beforeAll, expect, test } from "vitest";
import { type Listener, openListener } from "../../bench/heard/tools.js";
import { inRepository, workspace } from "../support/commands.js";
import { filesOf } from "../support/manual.js";

const SENTENCE = "The water in the little house was very cold.";
let listener: Listener;
beforeAll(() => {
  listener = openListener();
});
afterAll(() => listener.close());

const run = (cwd, command, ...args) => execFileSync(command, args, { cwd, encoding: "utf8" });
const expectHeard = async (path) =>
  expect(await listener.spell(await listener.hear(path, "wav2vec2", "en"), "en")).toEqual(
    await listener.spell(SENTENCE, "en"),
  );

test("a Piper voice is understood on our phones, and on its own", () => {
  const { path } = workspace({
    "text.txt": `${SENTENCE}\nShe walked home before the rain began.\nWe paid $20 in 1999.\n`,
  });
  const row = run(inRepository(""), "npm", "run", "-s", "heard", "--", path("text.txt"), "--voice", "ljspeech");
  const [name, ...rates] = row.trimEnd().split("\t");
  expect([name, rates.length]).toEqual(["en_US-ljspeech-medium", 2]);
  expect(Math.max(...rates.map(Number))).toBeLessThan(20);
});

test("--wav speaks with a Kokoro voice", async () => {
  const { fstRun, path } = workspace();
  expect(fstRun(["en", "--voice", "af_heart", "--wav", "out.wav"], SENTENCE).status).toBe(0);
  await expectHeard(path("out.wav"));
});

test("kokoro-js speaks through rulec/phonemizer, set up as the manual says", async () => {
  const files = filesOf("docs/speech.md");
  const { path } = workspace({
    ...files,
    "package.json": files["app.package.json"].replace(/\.\/rulec-.*?\.tgz/, inRepository("")),
    "app.mjs": `import { writeFileSync } from "node:fs";
      import { KokoroTTS, TextSplitterStream } from "kokoro-js";
      import { toWav } from "rulec/speech";
      const tts = await KokoroTTS.from_pretrained("onnx-community/Kokoro-82M-v1.0-ONNX", { dtype: "q8" });
      const text = new TextSplitterStream();
      text.push(process.argv[2]);
      text.close();
      for await (const { phonemes, audio } of tts.stream(text, { voice: "af_heart" })) {
        console.log(phonemes);
        writeFileSync("out.wav", toWav([audio.audio], audio.sampling_rate));
      }`,
  });
  run(path(""), "npm", "install", "--ignore-scripts", "--silent");
  // espeak-ng would join the two small words.
  expect(run(path(""), process.execPath, "app.mjs", SENTENCE)).toContain("ɪn ðə lˈɪɾəl");
  await expectHeard(path("out.wav"));
});
