import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { compileNormalizer } from "../../src/index.js";
import { createNormalizer } from "../../src/text/normalize/index.js";
import { inRepository, workspace } from "../support/commands.js";
import { blocksOf } from "../support/manual.js";
import { BUILD, RULEC_RUN, run, STRICT } from "./tools.js";

const SOURCES = readdirSync(inRepository("bindings/c/src")).flatMap((file) =>
  file.endsWith(".c") ? `bindings/c/src/${file}` : [],
);
const LIBRARY = [
  ...SOURCES,
  "-Ibindings/c/include",
  `-DRULEC_COMPILED="${inRepository("compiled")}"`,
  "-g",
  "-O1",
  ...STRICT,
];
const SANITIZED = ["-fsanitize=address,undefined", "-fno-sanitize-recover=all"];
const bytesOf = (path) => readFileSync(inRepository(path));

test("any allocation may fail: there is an error, nothing leaks, and the reader goes on", () => {
  const { path } = workspace();
  run("cc", ["-c", "test/bindings/strain.c", "-Ibindings/c/include", ...STRICT, "-o", path("strain.o")]);
  const strained = ["-Dmalloc=strained_malloc", "-Dcalloc=strained_calloc", "-DRULEC_CHUNK=256"];
  run("cc", [...LIBRARY, ...SANITIZED, ...strained, path("strain.o"), "-o", path("strain")]);
  expect(Number(run(path("strain"), []))).toBeGreaterThan(40);
});

test("two threads share a table and a normalizer", () => {
  const { path } = workspace();
  run("cc", [...LIBRARY, "-fsanitize=thread", "test/bindings/strain.c", "-o", path("strain")]);
  // Where addresses are very random, ThreadSanitizer may not start.
  const [command, ...prefix] =
    spawnSync("setarch", ["-R", "true"]).status === 0 ? ["setarch", "-R", path("strain")] : [path("strain")];
  expect(run(command, [...prefix, "threads"])).toBe("0\n");
});

test("the loaders and the text path survive libFuzzer", () => {
  const numbers =
    "%numbering: 0: o; 1: $(cardinal,one{a}other{b})$; 10: <<x[>>];\nlet letter = [a-z]\nlet one = 1\nlet next-sentence = ~";
  const rules =
    "table unit\n  a = b(s)\nreading it\n  \\d -> {numbering 0}\nat digit word sign\n  (\\d+?)(<unit>|.)\\1? -> {it 1} {unit 2 1} {roman lower plain 0} / !x _";
  const seeds = [
    ...[1, 2, 3].map((format) => ["T", bytesOf(`test/fixtures/format-${format}.fst`)]),
    ["T", bytesOf("compiled/spanish.fst")],
    ["N", compileNormalizer(createNormalizer(`${numbers}\n${rules}`))],
    ...["greek/cases/el", "spanish/cases/es"].flatMap((file, at) =>
      String(bytesOf(`rules/${file}.txt`))
        .split("\n")
        .map((line, index) => [String.fromCharCode(1 - at + 2 * (index % 9)), Buffer.from(line)]),
    ),
  ];
  const { path } = workspace(
    Object.fromEntries(seeds.map(([kind, bytes], at) => [`seeds/${at}`, Buffer.concat([Buffer.from(kind), bytes])])),
  );
  run("clang", [
    ...LIBRARY,
    ...SANITIZED,
    "-fsanitize=fuzzer",
    "-DRULEC_CHUNK=0",
    "test/bindings/fuzz.c",
    "-o",
    path("fuzz"),
  ]);
  const runs = process.env.FUZZ_RUNS ?? "4000";
  const flags = [`-seed=${process.env.SEED ?? 1}`, `-runs=${runs}`, "-timeout=20", `-artifact_prefix=${BUILD}/`];
  const { status, stderr } = spawnSync(path("fuzz"), [...flags, path("seeds")], {
    encoding: "utf8",
    maxBuffer: 1 << 28,
  });
  expect(status, stderr.slice(-4000)).toBe(0);
  expect(stderr).toContain(`Done ${runs} runs`);
});

test("the manual's programs build against the installed library, by pkg-config", () => {
  const programs = ["README.md", "docs/c.md"].flatMap(blocksOf).filter(({ language }) => language === "c");
  const { path } = workspace(Object.fromEntries(programs.map(({ text }, at) => [`${at}.c`, text])));
  run("cmake", ["--install", BUILD, "--prefix", path("usr")]);
  const env = { ...process.env, PKG_CONFIG_PATH: path("usr/lib/pkgconfig"), LD_LIBRARY_PATH: path("usr/lib") };
  const flags = run("pkg-config", ["--cflags", "--libs", "rulec"], { env }).trim().split(" ");
  expect(programs.length).toBeGreaterThan(0);
  programs.forEach(({ text }, at) => {
    run("cc", ["-std=c99", ...STRICT, path(`${at}.c`), ...flags, "-o", path("program")]);
    expect(run(path("program"), [], { env })).toBe(`${text.match(/(?<=\/\/ prints: ).*/g).join("\n")}\n`);
  });
});

test.each([
  [["klingon"], "", /^klingon: no such file is shipped/],
  [["el", "--symbols", "kokoro"], "", /^kokoro: no such file is shipped/],
  [["README.md"], "", /^README.md: this is not the kind of file/],
  [["el", "--normalizer", "compiled/greek.fst"], "", /not the kind of file/],
  [["en"], Buffer.from("a\nb\nc\xe9\n", "latin1"), /^<stdin>:3: the text is not UTF-8/],
  [["en", "--loud"], "", /^usage/],
])("rulec-run %j says what is wrong", (args, input, message) => {
  const { status, stderr } = spawnSync(RULEC_RUN, args, { cwd: inRepository(""), input, encoding: "utf8" });
  expect([status, stderr]).toEqual([1, expect.stringMatching(message)]);
});

test("a user's own language runs in C, and a rule that explodes is refused quickly", () => {
  const numbers = "include common\n%numbering: 0: a; 1: ab;\nat word\n  (b*)* c -> a\n";
  const { rulec, folder } = workspace({ "my.g2p": "a -> x\nb -> y\n", "my.txt": numbers });
  expect(rulec(["compile", "my.g2p", "-o", "my.fst"]).status).toBe(0);
  expect(rulec(["compile", "my.txt", "-o", "my.nrm"]).status).toBe(0);
  const say = (input) =>
    spawnSync(RULEC_RUN, ["my.fst", "--normalizer", "my.nrm"], { cwd: folder, input, encoding: "utf8" });
  expect(say("1 a\n").stdout).toBe("xy x\n");
  expect(say(`${"b".repeat(60)}\n`).stderr).toMatch(/too many steps/);
});

test("a normalizer of format 1 still opens", () => {
  const args = ["es", "--normalizer", "test/fixtures/normalizer-1.nrm"];
  expect(run(RULEC_RUN, args, { input: "0x 2x\n" })).toBe(run(RULEC_RUN, ["es"], { input: "a es c es\n" }));
});
