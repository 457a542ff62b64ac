import { expect, test } from "vitest";
import el from "../../dist/speech/el.js";
import { workspace } from "../support/commands.js";
import { idsFor, voiceFor } from "../support/voices.js";

const voice = voiceFor("el");
const files = { "el.json": `\ufeff${JSON.stringify(voice)}` };

test("--voice writes a list of sentences for each line, as the library gives them", () => {
  const lines = ["Έχω 3 [[kˈats]]. Εσύ;", "", "ναι, ".repeat(8000)];
  const { stdout, stderr } = workspace(files).fstRun(
    ["el", "--voice", "el.json", "--max-signs", "99"],
    lines.join("\r\n"),
  );
  const speaker = el.with({ voice, maxSigns: 99 });
  const expected = lines.map((line) => speaker.sentences(line).map(({ ids }) => ids));
  expect(expected[0]).toHaveLength(2);
  expect([stdout, stderr]).toEqual([expected.map((line) => `${JSON.stringify(line)}\n`).join(""), ""]);
});

test("it warns once of a sign that the voice lacks, and of a voice for another language", () => {
  const small = voiceFor("sv", "n");
  const { fstRun } = workspace({ "sv.json": JSON.stringify(small), "names.tsv": "ναι\tn k\n" });
  const { stdout, stderr, status } = fstRun(["el", "--voice", "sv.json", "--lexicon", "names.tsv"], "ναι\nναι\n");
  expect([status, stdout]).toEqual([0, `${JSON.stringify([idsFor(small, "n")])}\n`.repeat(2)]);
  expect(stderr).toMatch(/^warning: .*another language.*\nwarning: the voice lacks the sign "k".*\n$/);
});

test.each([
  [["--voice", "cut.json"], 1, /^cut.json: error: the voice is not JSON/],
  [["--voice", "comma.json"], 1, /^comma.json:2: error: the voice is not JSON: a comma/],
  [["--voice", "v.onnx"], 1, /^v.onnx: error: .*v.onnx.json/],
  [["--voice", "el.json", "latin1.txt"], 1, /^latin1.txt:1:1: error: /],
  [["--voice", "el.json", "--format", "jsonl"], 2, /--format is only for output without --voice/],
  [["--max-signs", "50"], 2, /--max-signs is only for --voice/],
  [["--voice", "el.json", "--max-signs", "1"], 2, /--max-signs must be/],
])("%j is refused", (args, status, message) => {
  const bad = {
    "comma.json": '{\n"a": 1,\n}',
    "cut.json": '{"audio":',
    "v.onnx": "\b\b",
    "latin1.txt": Buffer.from("\xe9t\xe9\n", "latin1"),
  };
  const { fstRun } = workspace({ ...files, ...bad });
  expect(fstRun(["el", ...args])).toMatchObject({ status, stdout: "", stderr: expect.stringMatching(message) });
});

test("a table of another language gives its own phones", () => {
  const { fstRun } = workspace({ ...files, "own.g2p": "a -> ɑ\n" });
  const { stdout, stderr } = fstRun(["own.g2p", "--voice", "el.json"], "a!\n");
  expect(JSON.parse(stdout)).toEqual([idsFor(voice, "ɑ!")]);
  expect(stderr).toMatch(/^warning: .*the table's own phones.*\n$/);
});

test("--inline works without a voice", () => {
  expect(workspace().fstRun(["el", "--inline"], "Ναι [[Ναι]]\n").stdout).toBe("ne Ναι\n");
});
