import { execFile } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { promisify } from "node:util";
import { expect, onTestFinished, test, vi } from "vitest";
import { lostWords, score } from "../../bench/heard/score.js";
import { toWav } from "../../dist/speech.js";
import { loadRuntime } from "../../src/cli/voices/runtime.js";
import { FST_RUN, workspace } from "../support/commands.js";
import { idsFor, voiceFor } from "../support/voices.js";

/** In place of the ONNX runtime: a model whose samples are its ids. */
const RUNTIME = {
  "node_modules/onnxruntime-node/index.js": `
    exports.Tensor = class { constructor(type, data) { this.data = data; } };
    exports.InferenceSession = { async create(path) {
      const input = require("fs").readFileSync(path, "utf8");
      if (!input) throw new Error("empty");
      const run = async (given) => ({ out: { data: Float32Array.from(given[input].data, (id) => Number(id) / 32767) } });
      return { inputNames: [input], outputNames: ["out"], run };
    } };`,
};
const voice = { ...voiceFor("es", [..."ˈolas."]), audio: { sample_rate: 10 } };
const PIPER = { "v/a.onnx": "input", "v/a.onnx.json": JSON.stringify(voice) };
const samplesOf = (path) => [...new Int16Array(Uint8Array.from(readFileSync(path).subarray(44)).buffer)];
const OLA = [...idsFor(voice, "ˈola."), 0, 0];

test("a WAV file has its header, and clips what is too loud", () => {
  const bytes = Buffer.from(toWav([Float32Array.of(2), Float32Array.of(-1)], 8000));
  expect(bytes.toString("hex")).toBe(
    "524946462800000057415645666d74201000000001000100401f0000803e0000020010006461746104000000ff7f0180",
  );
});

test.each([[["v"]], [["v/a.onnx"]], [["v/a.onnx.json"]], [["a", "--voice-folder", "v"]]])(
  "--wav takes the voice %j",
  (named) => {
    const { fstRun, path } = workspace({ ...RUNTIME, ...PIPER });
    expect(fstRun(["es", "--wav", "o.wav", "--voice", ...named], "Hola. Ola.")).toMatchObject({
      status: 0,
      stdout: "",
      stderr: "",
    });
    expect(samplesOf(path("o.wav"))).toEqual([...OLA, ...OLA]);
  },
);

test("a Kokoro voice gets Kokoro's signs", () => {
  const { fstRun, path } = workspace({
    ...RUNTIME,
    "k/onnx/model.onnx": "input_ids",
    "k/tokenizer.json": JSON.stringify({ model: { vocab: { a: 1, ˈ: 2, I: 3 } } }),
    "k/voices/ef_test.bin": Buffer.alloc(510 * 1024),
  });
  expect(fstRun(["es", "--voice", "ef_test", "--voice-folder", "k", "--wav", "o.wav"], "aire").stderr).toBe("");
  expect(samplesOf(path("o.wav"))).toEqual([0, 2, 3, 0]);
});

test.each([
  [{}, "nobody", "Hola", /neither a file nor the name of a voice/],
  [{}, "v", "...", /nothing to say/],
  [{ "v/a.onnx": "" }, "v", "Hola", /^v.a.onnx: error: the voice's model does not load/],
  [{ "v/a.onnx.json": JSON.stringify({ ...voice, audio: {} }) }, "v", "Hola", /audio.sample_rate must be a number/],
])("nothing is written after an error: %#", (files, name, text, message) => {
  const { fstRun, path } = workspace({ ...RUNTIME, ...PIPER, ...files });
  expect(fstRun(["es", "--voice", name, "--wav", "o.wav"], text).stderr).toMatch(message);
  expect(existsSync(path("o.wav"))).toBe(false);
});

test("a voice is downloaded by its name once, and a broken download leaves nothing", async () => {
  const asked = [];
  const server = createServer(({ url }, response) => {
    asked.push(url);
    if (asked.length === 2) response.writeHead(200, { "content-length": 99 }).write("in", () => response.destroy());
    else response.end(PIPER[url.endsWith(".json") ? "v/a.onnx.json" : "v/a.onnx"]);
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  onTestFinished(() => void server.close());
  const { path } = workspace({ ...RUNTIME, "t.txt": "Hola." });
  const env = { HF_ENDPOINT: `http://127.0.0.1:${server.address().port}`, XDG_CACHE_HOME: path("cache") };
  const call = [FST_RUN, "es", "t.txt", "--voice", "es_ES-ana-low", "--wav", "o.wav"];
  const speak = () => promisify(execFile)(process.execPath, call, { cwd: path(""), env });
  await expect(speak()).rejects.toThrow("cannot download");
  await speak();
  await speak();
  const model = "/rhasspy/piper-voices/resolve/main/es/es_ES/ana/low/es_ES-ana-low.onnx";
  expect(asked).toEqual([`${model}.json`, model, model]);
  expect(samplesOf(path("o.wav"))).toEqual(OLA);
});

test("without the ONNX runtime, the message says what to install", () => {
  const { path } = workspace({ "app.js": "" });
  const mocks = [
    vi.spyOn(process, "cwd").mockReturnValue(path("")),
    vi.spyOn(process, "argv", "get").mockReturnValue(["", path("app.js")]),
  ];
  onTestFinished(() => {
    for (const mock of mocks) mock.mockRestore();
  });
  expect(loadRuntime).toThrow("npm install --ignore-scripts onnxruntime-node");
});

test("both front ends are scored on their best reference, and a word that only we lose is named", () => {
  const trial = {
    references: [
      ["a", "b"],
      ["a", "c"],
    ],
    ours: ["x", "b"],
    peer: ["a", "c"],
  };
  expect(score([trial, trial])).toEqual({ words: 4, ours: 50, peer: 0, interval: [50, 50] });
  expect(lostWords(trial)).toEqual(["a"]);
});
