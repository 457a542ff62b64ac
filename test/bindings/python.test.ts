import { readdirSync } from "node:fs";
import { expect, test } from "vitest";
import { workspace } from "../support/commands.js";
import { blocksOf } from "../support/manual.js";
import { PYTHON, run } from "./tools.js";

test("the package's own tests pass", () => {
  expect(run(PYTHON, ["-m", "pytest", "--quiet", "-p", "no:cacheprovider", "test/bindings"])).toMatch(/\d+ passed/);
});

// The recipes that need a voice are marked with a file name, and run among the tests of voices.
const examples = ["README.md", "docs/python.md"]
  .flatMap(blocksOf)
  .filter(({ language, file }) => language === "python" && !file);

test.each(examples.map(({ text }) => [text.split("\n").at(-2), text]))("the manual's example works: %s", (_, text) => {
  const corpus = "Dr. Lee paid $5.\n\nThe end, in 1984\n".repeat(500);
  const { folder, fstRun } = workspace({ "example.py": text, "corpus.txt": corpus });
  const printed = run(PYTHON, ["example.py"], { cwd: folder });
  if (text.includes("corpus.txt")) expect(printed).toBe(fstRun(["en", "--normalize"], corpus).stdout);
  else expect(printed).toBe(`${text.match(/(?<=# prints: ).*/g).join("\n")}\n`);
});

test("a wheel builds from the source archive alone, and works", () => {
  const { path } = workspace();
  run(PYTHON, ["-m", "build", "--outdir", path("dist"), "bindings/python"], { stdio: "pipe" });
  const wheel = readdirSync(path("dist")).find((file) => file.endsWith(".whl"));
  run(PYTHON, ["-m", "pip", "install", "--quiet", "--target", path("site"), path(`dist/${wheel}`)]);
  const program = "import os, rulec; print(rulec.load('es').transcribe('hola'), os.path.relpath(rulec.__file__))";
  expect(run(PYTHON, ["-c", program], { cwd: path("site") })).toBe("ˈola rulec/__init__.py\n");
});
