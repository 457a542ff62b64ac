// What newcomers get wrong first, and what they are then told.
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { openKokoro, openPiper, toWav } from "../src/speech/index.js";
import { inRepository, workspace } from "./support/commands.js";

test.each([
  ["en", "g ˈi ɹ", /^mine.tsv:2: warning: the table never writes "g" \(did you mean ɡ\?\)/],
  ["en", "ˈn i v", /never writes "ˈn"/],
  ["en", "N IY1 V", /never writes "IY1"/],
  ["en", "n ˈi v ˌɚ", /^$/],
  ["fr", "n ˈi v", /^$/],
])("a lexicon for %s with the phones %s", (tag, phones, message) => {
  const { fstRun } = workspace({ "mine.tsv": `ok\tk i\nNiamh\t${phones}\n` });
  const { stdout, stderr } = fstRun([tag, "--lexicon", "mine.tsv"], "Niamh\n");
  expect([stdout, stderr]).toEqual([`${phones.replaceAll(" ", "")}\n`, expect.stringMatching(message)]);
});

test.each([
  [["en", "--voice", "af_heart"], /names a voice, which needs --wav/],
  [["en", "--voice", "en_US-john-medium"], /names a voice, which needs --wav/],
  [["en", "--normalizer", "my.nrm"], /compiled for C and Python/],
])("fst-run %j is refused with its remedy", (args, message) => {
  expect(workspace({ "my.nrm": readFileSync(inRepository("compiled/normalize/en.nrm")) }).fstRun(args).stderr).toMatch(
    message,
  );
});

test("a lexicon in the place of the rules gets a screenful of errors, not one for each row", () => {
  const { stderr } = workspace({ "words.csv": "cat;k a t\n".repeat(1000) }).rulec(["compile", "words.csv", "-o", "a"]);
  expect([stderr.match(/error:/g).length, stderr]).toEqual([200, expect.stringContaining("800 more problems")]);
});

test("a second default is told of the first, not of a rule for the end of a word", () => {
  const { rulec } = workspace({ "my.g2p": "y -> ∅\ny -> i / _ #\ny -> j\n" });
  expect(rulec(["compile", "my.g2p", "-o", "a"]).stderr).toMatch(/`y -> ∅`, is as strong.*move this rule up/s);
});

test("explain leaves out the phones that pass through a stage", () => {
  const { rulec } = workspace({ "my.g2p": "[ab] -> t a\nstage second phones\nt -> d\n" });
  expect(rulec(["explain", "my.g2p", "a"]).stdout).toMatch(/second phones: da\n +t +d +my.g2p:3 +t -> d\n$/);
});

const runtime = { InferenceSession: { create: async () => ({}) }, Tensor: class {} };
const style = new Uint8Array(510 * 256 * 4);
const piper = { audio: { sample_rate: 1 }, phoneme_id_map: { _: [0], "^": [1], $: [2] } };

test.each([
  ["model.vocab", () => openKokoro(runtime, "", style, { model: { vocab: { a: 1 } } })],
  ["model.vocab", () => openKokoro(runtime, "", style)],
  ["the bytes of its NAME.bin", () => openKokoro(runtime, "", "af_heart.bin", { a: 1 })],
  ["speaker.sentences", async () => (await openKokoro(runtime, "", style, { a: 1 })).say("Hello")],
  ["with({ voice })", async () => (await openPiper(runtime, "", piper)).say({ ids: [], phones: "a" })],
  ["[samples]", async () => toWav(new Float32Array(2), 1)],
])("a wrong argument for a voice is answered with %s", (remedy, call) =>
  expect(call()).rejects.toMatchObject({ code: "option", message: expect.stringContaining(remedy) }),
);
