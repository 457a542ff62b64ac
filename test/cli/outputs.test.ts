import { execFileSync, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import {
  chmodSync,
  closeSync,
  lstatSync,
  mkdirSync,
  openSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
  writeSync,
} from "node:fs";
import { describe, expect, test } from "vitest";
import { FST_RUN, RULEC, workspace } from "../support/commands.js";

const CONVERT = [RULEC, "convert", "l.tsv", "--to", "kaldi", "-o"];

/** `before` is code that runs first, and may put its own functions in `fs`. */
function place(before = "") {
  const hook = `const fs = require("node:fs"); const real = { ...fs }; ${before}; require("node:module").syncBuiltinESMExports();`;
  const space = workspace({ "l.tsv": "a\tb\n", out: "old\n", "hook.cjs": hook });
  const node = (args, stdout = "pipe") =>
    spawnSync(process.execPath, ["-r", "./hook.cjs", ...args], {
      cwd: space.folder,
      encoding: "utf8",
      stdio: ["pipe", stdout],
    });
  return {
    ...space,
    node,
    convert: (output, stdout) => node([...CONVERT, output], stdout),
    read: (name) => readFileSync(space.path(name), "utf8"),
    drafts: () => readdirSync(space.folder).filter((name) => name.endsWith(".tmp")),
  };
}

test("the draft is closed before it is renamed", () => {
  const { convert, read } = place(`let draft;
    fs.fsyncSync = (descriptor) => { draft = descriptor; };
    fs.closeSync = (descriptor) => { if (descriptor === draft) draft = "closed"; real.closeSync(descriptor); };
    fs.renameSync = (...paths) => { if (draft === "closed") real.renameSync(...paths); }`);
  expect([convert("out").status, read("out")]).toEqual([0, "a b\n"]);
});

test("a full disk leaves the old file and no draft", () => {
  const { convert, read, drafts } = place('fs.fsyncSync = () => { throw { code: "ENOSPC" }; }');
  expect(convert("out")).toMatchObject({ status: 1, stderr: expect.stringContaining("the disk is full") });
  expect([read("out"), drafts()]).toEqual(["old\n", []]);
});

describe.skipIf(process.platform === "win32")("where there are modes, links and signals", () => {
  test.each(["/dev/stdout", "link"])("-o %s writes to the descriptor, and keeps the file behind it", (name) => {
    const { convert, read, path } = place();
    symlinkSync("/dev/fd/1", path("link"));
    const descriptor = openSync(path("out"), "w");
    writeSync(descriptor, "first\n");
    convert(name, descriptor);
    writeSync(descriptor, "last\n");
    closeSync(descriptor);
    expect(read("out")).toBe("first\na b\nlast\n");
  });

  test("a named pipe is written to, and stays one", async () => {
    const { convert, path } = place();
    execFileSync("mkfifo", [path("pipe")]);
    const reader = spawn("cat", [path("pipe")]);
    expect(convert("pipe").status).toBe(0);
    expect([String(await once(reader.stdout, "data")), statSync(path("pipe")).isFIFO()]).toEqual(["a b\n", true]);
  });

  test("a replaced file keeps a mode that the umask would narrow", () => {
    const { convert, path } = place();
    chmodSync(path("out"), 0o767);
    convert("out");
    expect(statSync(path("out"))).toMatchObject({ mode: 0o100767, size: "a b\n".length });
  });

  test.each(["out", "new"])("a link to the file %s stays a link", (target) => {
    const { convert, read, path } = place();
    mkdirSync(path("folder"));
    symlinkSync(`../${target}`, path("folder/link"));
    convert("folder/link");
    expect([lstatSync(path("folder/link")).isSymbolicLink(), read(target)]).toEqual([true, "a b\n"]);
  });

  test("links in a circle are refused", () => {
    const { convert, path } = place();
    symlinkSync("link", path("link"));
    expect(convert("link")).toMatchObject({ status: 1, stderr: expect.stringContaining("run in a circle") });
  });

  test.each(["SIGINT", "SIGTERM"])("%s as the draft is made ends the command, and leaves no draft", (signal) => {
    const { convert, read, drafts } = place(`
      const pause = () => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 200);
      fs.openSync = (path, ...rest) => {
        const descriptor = real.openSync(path, ...rest);
        if (String(path).endsWith(".tmp")) { process.kill(process.pid, "${signal}"); pause(); }
        return descriptor;
      }`);
    expect([convert("out").signal, drafts(), read("out")]).toEqual([signal, [], "a b\n"]);
  });

  test("Ctrl-C ends a command that waits for input", async () => {
    const child = spawn(process.execPath, [RULEC, "predict", "greek"]);
    child.stdin.write("φως\n");
    await once(child.stdout, "data");
    child.kill("SIGINT");
    expect(await once(child, "exit")).toEqual([null, "SIGINT"]);
  });

  test("fst-run does not append to its own input", () => {
    const { node, read, path } = place();
    const descriptor = openSync(path("out"), "a");
    const result = node([FST_RUN, "greek", "out"], descriptor);
    closeSync(descriptor);
    expect([result.status, result.stderr, read("out")]).toEqual([
      2,
      expect.stringContaining("also standard output"),
      "old\n",
    ]);
  });
});
