import { expect, test } from "vitest";
import { inRepository, workspace } from "../../support/commands.js";

const run = (call, input, files = {}) => workspace(files).fstRun(call.split(" "), input);

test.each([
  ["es --normalize", "2 Skype", "dˈos eskˈai̯p"],
  ["es --foreign en", "2 Skype", "2 eskˈai̯p"],
  ["es --numbers --foreign en", "2 Skype", "dˈos eskˈai̯p"],
  ["es --normalize --foreign none", "Skype", "eskˈipe"],
  ["es", "Skype", "eskˈipe"],
  ["es --normalize --format words", "2 Skype", "dos Skype"],
  ["es --normalize --format sentences", "Es Skype.", "ˈes eskˈai̯p."],
  ["en --foreign en", "Skype", "skˈaɪp"],
])("fst-run %s", (call, text, output) =>
  expect(run(call, `${text}\n`)).toMatchObject({ stdout: `${output}\n`, stderr: "" }),
);

test("the rows of a lexicon keep their words", () =>
  expect(run("es --normalize --format lexicon", "Skype\n").stdout).toMatch(/^Skype\t/));

test("a user's lexicon wins", () =>
  expect(run("es --normalize --lexicon u.tsv", "Skype\n", { "u.tsv": "Skype\ts k ˈi p\n" }).stdout).toBe("skˈip\n"));

test("a table that builds on a shipped one reads English words, but for those that it lists", () => {
  const { fstRun, rulec } = workspace({
    "own.g2p": `word skype = s k ˈi p\ninclude "${inRepository("rules/spanish/spanish.g2p").replaceAll("\\", "/")}"\n`,
  });
  rulec(["compile", "own.g2p", "-o", "own.fst"]);
  expect(fstRun(["own.fst", "--normalize"], "Skype, iPod\n").stdout).toBe("skˈip, ˈai̯poð\n");
});

test("a table with other letters or phones is left alone, and refused only if the flag is given", () => {
  const files = { "own.g2p": "language es\nallow copies\ns -> S\ny -> I\n" };
  expect(run("own.g2p --normalize", "skype\n", files)).toMatchObject({ stdout: "SkIpe\n", status: 0 });
  const { status, stderr } = run("own.g2p --foreign en", "skype\n", files);
  expect(status).toBe(2);
  expect(stderr).toMatch(/--foreign en needs the letters and phones of the shipped table of es/);
});

test("the flag is refused for a language that has no data", () => {
  const { status, stderr } = run("own.g2p --foreign en", "a\n", { "own.g2p": "language fi\na -> a\n" });
  expect(status).toBe(2);
  expect(stderr).toMatch(/--foreign en is for tables of de, el, es, .*and this one is of fi/);
});

test("threads read English words too", () => {
  const { stdout } = run("el --normalize -j 2", "το iPhone της Apple\n".repeat(100_000));
  expect(stdout === "to ˈaifon tis ˈapl\n".repeat(100_000)).toBe(true);
});
