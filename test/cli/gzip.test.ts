import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { constants, gzipSync } from "node:zlib";
import { expect, onTestFinished, test } from "vitest";
import { FST_RUN, GREEK, workspace } from "../support/commands.js";

const packed = gzipSync("νερό\n");

test.each([
  ["one member", packed, "neɾˈo\n"],
  [
    "members that part a letter, with zeros after",
    Buffer.concat([
      gzipSync(Buffer.from("φως").subarray(0, 3)),
      gzipSync(""),
      gzipSync(Buffer.from("φως").subarray(3)),
      Buffer.alloc(9),
    ]),
    "fos",
  ],
  ["UTF-16", gzipSync(Buffer.from("\ufeffφως\r\n", "utf16le")), "fos\n"],
  ["nothing", gzipSync(""), ""],
])("fst-run reads a gzip file of %s", (_, input, stdout) => {
  expect(workspace().fstRun(["greek"], input)).toMatchObject({ status: 0, stdout });
});

test.each([0, 9])("a text of many chunks, packed at level %i, is whole even where threads are asked for", (level) => {
  const { fstRun } = workspace({ "t.gz": gzipSync("νερό\n".repeat(200_000), { level }) });
  expect(fstRun(["greek", "t.gz", "--jobs", "2"]).stdout === "neɾˈo\n".repeat(200_000)).toBe(true);
});

test("a packed line is answered before the stream ends", async () => {
  const child = spawn(process.execPath, [FST_RUN, "greek"]);
  onTestFinished(() => void child.kill());
  child.stdin.write(gzipSync("φως\n", { finishFlush: constants.Z_SYNC_FLUSH }));
  expect(String(await once(child.stdout, "data"))).toBe("fos\n");
});

test.each([
  ["cut short", packed.subarray(0, -4)],
  ["damaged", packed.with(-5, packed.at(-5) ^ 1)],
  ["damaged", Buffer.concat([packed, Buffer.from("more text")])],
])("a file that is %s says so", (state, input) => {
  const stderr = expect.stringContaining(`t.gz: error: this gzip file is ${state}`);
  expect(workspace({ "t.gz": input }).fstRun(["greek", "t.gz"])).toMatchObject({ status: 1, stderr });
});

test("tables, lexicons, corpora and rules may be packed too", () => {
  const { rulec, fstRun } = workspace({
    "t.gz": gzipSync(readFileSync(GREEK)),
    "l.gz": gzipSync("ab\ta b\n"),
    "r.gz": gzipSync("a -> b\n"),
  });
  expect(fstRun(["t.gz", "--lexicon", "l.gz"], "φως ab").stdout).toBe("fos ab");
  expect(rulec(["convert", "l.gz", "--to", "kaldi"]).stdout).toBe("ab a b\n");
  expect(rulec(["vocab", "-"], packed).stdout).toBe("νερό\t1\n");
  expect(rulec(["predict", "r.gz"], "a\n").stdout).toBe("a\tb\n");
});

test("the limit on a file's size holds for what it unpacks to", () => {
  const { rulec } = workspace({ "l.gz": Buffer.concat(Array(4000).fill(gzipSync(Buffer.alloc(1 << 20, "a")))) });
  expect(rulec(["convert", "l.gz", "--to", "tsv"])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("larger than 256 MB"),
  });
});
