import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { createNormalizer } from "../../dist/normalize.js";
import es from "../../dist/speech/es.js";
import { workspace } from "../support/commands.js";

const RULES = "class L = a d e n o s t u\n<L> -> <L>\n";
const NUMBERS = "include common\n%numbering: 0: nada; 1: uno; 2: dos;\n";

async function exported(flags, files = {}) {
  const { rulec, path } = workspace({ "my.g2p": RULES, "my.txt": NUMBERS, ...files });
  const { status, stderr } = rulec(["export", ...flags, "--to", "js", "-o", "out.mjs"]);
  expect(status, stderr).toBe(0);
  return { ...(await import(pathToFileURL(path("out.mjs")).href)), text: readFileSync(path("out.mjs"), "utf8") };
}

test("a shipped language, exported with its normalizer and notation, speaks as its own module does", async () => {
  const { default: speaker } = await exported(["es", "--normalizer", "es", "--symbols", "espeak"]);
  const text = "El Dr. Ruiz pagó 21 €. ¿Y la ONG?";
  expect(speaker.sentences(text)).toEqual(es.sentences(text));
});

test.each([
  ["my-voice.g2p", "stage signs phones\no -> ɔ\n"],
  ["my.tsv", "o\tɔ\n"],
])("a user's rules, normalizer and %s make one speaker", async (name, text) => {
  const module = await exported(["my.g2p", "--normalizer", "my.txt", "--symbols", name], { [name]: text });
  expect(module.default.sentences("1 tos. 2!").map(({ phones }) => phones)).toEqual(["unɔ tɔs.", "dɔs!"]);
  expect(module.transcribe("2")).toBe("dɔs");
});

test("a normalizer's text stays text in the module", async () => {
  const files = { "my.txt": `${NUMBERS}table abbreviation\n  ud. = </script>\`"+usted\n` };
  const { text, transcribe } = await exported(["my.g2p", "--normalizer", "my.txt"], files);
  expect(text).not.toContain("</script>");
  expect(transcribe("ud. a")).toContain("usted");
});

test("a mistake in the normalizer names its line, and its files are never overwritten", () => {
  const { rulec } = workspace({ "my.g2p": RULES, "bad.txt": "include common\nnonsense\n", "my.txt": NUMBERS });
  expect(rulec(["export", "my.g2p", "--to", "js", "--normalizer", "bad.txt"]).stderr).toMatch(/^bad\.txt:2: /);
  expect(rulec(["export", "my.g2p", "--to", "js", "--normalizer", "my.txt", "-o", "my.txt"]).status).toBe(2);
});

test("createNormalizer finds `include common`", () => {
  expect(createNormalizer(NUMBERS)("a 2")).toEqual([{ start: 2, end: 3, text: "dos" }]);
});
