import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { FST_RUN, GREEK, workspace } from "../support/commands.js";

test("files and standard input are read in order, and a file's last line stays its own", () => {
  const { fstRun } = workspace({ "a.txt": "νερό", "empty.txt": "", "b.txt": "φως" });
  expect(fstRun([GREEK, "a.txt", "empty.txt", "-", "b.txt"], "όχι\n").stdout).toBe("neɾˈo\nˈoçi\nfos");
});

test("as a co-process it answers each line before the next is sent", async () => {
  const child = spawn(process.execPath, [FST_RUN, GREEK]);
  for (const [word, phones] of [
    ["ω", "o"],
    ["νερό", "neɾˈo"],
    ["φως", "fos"],
  ]) {
    child.stdin.write(`${word}\n`);
    expect(String(await once(child.stdout, "data"))).toBe(`${phones}\n`);
  }
  child.stdin.end();
  expect(await once(child, "close")).toEqual([0, null]);
});

test("a bad byte after lines that were answered one by one has its true line", async () => {
  const child = spawn(process.execPath, [FST_RUN, GREEK]);
  const messages = child.stderr.toArray();
  child.stdin.write("ναι\r\nναι\n");
  expect(String(await once(child.stdout, "data"))).toBe("ne\nne\n");
  child.stdin.end(Buffer.of(97, 0xff, 10));
  expect(String(await messages)).toContain("standard input:3:2: error");
});

test("a closed pipe ends it quietly", async () => {
  const { path } = workspace({ "big.txt": "καλημέρα κόσμε\n".repeat(200_000) });
  const child = spawn(process.execPath, [FST_RUN, GREEK, path("big.txt")]);
  const messages = child.stderr.toArray();
  await once(child.stdout, "data");
  child.stdout.destroy();
  expect(await once(child, "close")).toEqual([0, null]);
  expect(await messages).toEqual([]);
});

test("it needs neither the compiler nor Ohm", () => {
  expect(
    ["", "-flags", "-worker"]
      .map((part) => readFileSync(FST_RUN.replace(".cjs", `${part}.cjs`), "utf8"))
      .join("")
      .match(/ohm-js"\)|never-fires|unknown-class/),
  ).toBeNull();
});

test.each([
  [[], 2, "missing required argument"],
  [[GREEK, "--frobnicate"], 2, "unknown option"],
  [["gone.fst"], 1, "gone.fst: error: cannot read it"],
  [["cut.fst"], 1, "cut.fst: error: the table is damaged"],
  [[GREEK, "."], 1, "it is a folder"],
  [[GREEK, "old.txt"], 1, "byte 0xED"],
])("fst-run %j exits %i and says why", (args, status, message) => {
  const { fstRun } = workspace({
    "cut.fst": readFileSync(GREEK).subarray(0, 99),
    "old.txt": Buffer.from([0xed, 0xe5]),
  });
  expect(fstRun(args)).toMatchObject({ status, stderr: expect.stringContaining(message) });
});

const TEXT = "Άλλο νερό\r\nφως";
const WINDOWS_1253 = Buffer.from([0xa2, 0xeb, 0xeb, 0xef, 32, 0xed, 0xe5, 0xf1, 0xfc, 13, 10, 0xf6, 0xf9, 0xf2]);

test.each([
  ["UTF-8 with a mark", Buffer.from(`\ufeff${TEXT}`), ["--encoding", "latin1"]],
  ["UTF-16", Buffer.from(`\ufeff${TEXT}`, "utf16le"), []],
  ["big-endian UTF-16", Buffer.from(`\ufeff${TEXT}`, "utf16le").swap16(), []],
  ["UTF-16 without a mark", Buffer.from(TEXT, "utf16le"), []],
  ["windows-1253", WINDOWS_1253, ["--encoding", "windows-1253"]],
  ["ISO 8859-7", WINDOWS_1253.with(0, 0xb6), ["--encoding", "iso-8859-7"]],
])("%s reads as the clean text does", (_, bytes, flags) => {
  expect(workspace().fstRun([GREEK, ...flags], bytes)).toMatchObject({ status: 0, stdout: "ˈalo neɾˈo\nfos" });
});

test("a bad byte far into the input is placed by line and column", () => {
  const input = Buffer.concat([Buffer.from(`${"νερό\n".repeat(50_000)}ab`), WINDOWS_1253]);
  const { status, stderr } = workspace().fstRun([GREEK], input);
  expect(status).toBe(1);
  expect(stderr).toMatch(/^standard input:50001:3: error: byte 0xA2 .*--encoding windows-1253/);
});

test("flags choose the output, a lexicon overrides the rules, and unknown letters are listed", () => {
  const { fstRun } = workspace({
    "names.tsv": "wifi\tɣ u ˈa i\n",
    "map.txt": "// mine\nɣ\tG\r\nˈ\t∅\n",
    "in.txt": "WiFi 2 ж!\n",
  });
  const flags = ["--lexicon", "names.tsv", "--symbols", "map.txt", "--numbers", "--separator", "-", "--list-unknown"];
  expect(fstRun([GREEK, "in.txt", ...flags, "--unknown", "drop", "--no-punctuation"])).toMatchObject({
    stdout: "G-u-a-i ð-i-o\n",
    stderr: 'in.txt:1:8: unknown letter "ж" (U+0436)\n',
  });
});

test.each([
  [["--unknown", "refuse"], 1, 'standard input:1:3: error: no rule takes the letter "q" (U+0071)'],
  [["--symbols", "map.txt"], 1, "map.txt:2: error"],
  [["--encoding", "klingon"], 2, "Name an encoding"],
  [["--numbers", "--language", "tlh"], 2, "cannot be spelled"],
])("the flags %j exit %i and say why", (flags, status, message) => {
  const { fstRun } = workspace({ "map.txt": "a A\nb\n" });
  expect(fstRun([GREEK, ...flags], "ω q")).toMatchObject({ status, stderr: expect.stringContaining(message) });
});

test("with --end-line, a co-process hears of the end of every line, also of one without words", async () => {
  const child = spawn(process.execPath, [FST_RUN, GREEK, "--format", "lexicon", "--end-line", "<end>"]);
  const ask = async (line) => {
    child.stdin.write(line);
    return String(await once(child.stdout, "data"));
  };
  const answers = [await ask("...\n"), await ask("φως ναι\n"), await ask("\n")];
  child.stdin.end();
  expect(answers).toEqual(["<end>\n", "φως\tf o s\nναι\tn e\n<end>\n", "<end>\n"]);
});
