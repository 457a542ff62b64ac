import { expect, test } from "vitest";
import { createCodeFilter } from "../../src/cli/io/text-input.js";
import { readLexicon, readVocabulary } from "../../src/index.js";
import { workspace } from "../support/commands.js";

const red = (text) => `\x1b[01;31m\x1b[K${text}\x1b[m\x1b[K`;
const LINK = "\x1b]8;;file:///φως\x1b\\link\x1b]8;;\x07";

test("codes go from a stream wherever it is cut, and other escapes stay", () => {
  const bytes = Buffer.from(`${red("φως")} ${LINK} \x1b[38:5:1mc\x1b(B\x1b[mat \x1b\n\x1b[1`);
  for (let size = 1; size <= bytes.length; size++) {
    const { filter } = createCodeFilter();
    const pieces = [];
    for (let at = 0; at < bytes.length; at += size) pieces.push(filter(bytes.subarray(at, at + size), false));
    expect(Buffer.concat([...pieces, filter(new Uint8Array(), true)]).toString()).toBe("φως link cat \x1b\n\x1b[1");
  }
});

test("lexicons and word lists are read without them", () => {
  expect(readLexicon(`${red("cat")}\tk ${red("æ")} t\n`).entries).toMatchObject([
    { word: "cat", phones: ["k", "æ", "t"] },
  ]);
  expect(readVocabulary(`${red("cat")} 2\ndog ${red("1")}\n`)).toMatchObject([
    { word: "cat", count: 2 },
    { word: "dog", count: 1 },
  ]);
});

test("the commands read text without them, on any number of threads", () => {
  const { fstRun, rulec } = workspace();
  const line = `το ${red("νε")}ρό\n`;
  expect(fstRun(["el"], line).stdout).toBe("to neɾˈo\n");
  expect(fstRun(["el", "-j", "2"], line.repeat(40_000)).stdout === "to neɾˈo\n".repeat(40_000)).toBe(true);
  expect(rulec(["vocab", "-"], line).stdout).toBe("νερό\t1\nτο\t1\n");
});

test("places still index the line as it was given", () => {
  const { fstRun } = workspace();
  const line = `a ${red("1")}2 ${red("cat")} ${red("ж")}`;
  const { stdout, stderr } = fstRun(["en", "--normalize", "--format", "jsonl", "--list-unknown"], `${line}\n`);
  expect(JSON.parse(stdout).words.slice(1, 3)).toMatchObject([
    { start: line.indexOf("1\x1b"), end: line.indexOf("2") + 1, phones: ["t", "w", "ˈɛ", "l", "v"] },
    { start: line.indexOf("cat"), phones: ["k", "ˈæ", "t"] },
  ]);
  expect(stderr).toContain(`:1:${line.indexOf("ж") + 1}: unknown letter`);
});
