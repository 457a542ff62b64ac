import { spawnSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { compile } from "../src/index.js";
import { inRepository, workspace } from "./support/commands.js";
import { asTsv, toyLexicon, toyWords } from "./support/toy-language.js";

const pages = [
  "README.md",
  ...readdirSync(inRepository("docs"))
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
];
const read = (page) => readFileSync(inRepository(page), "utf8");
const blocks = (page, language) =>
  [...read(page).matchAll(new RegExp(`^\`\`\`${language}\n(.*?)^\`\`\``, "gms"))].map(([, text]) => text);
const having = (language) => pages.filter((page) => blocks(page, language).length > 0);

/** A folder with the files that the examples speak of. */
function readersFolder() {
  const lexicon = asTsv(toyLexicon(80, 1));
  const place = workspace({
    "lexicon.tsv": lexicon,
    "words.csv": lexicon.replaceAll("\t", ","),
    "cmudict.dict": "READ  R EH1 D\nREAD(1)  R IY1 D\n",
    "old.txt": Buffer.from("\xed\xe1 n a\n", "latin1"),
    "heard.txt": lexicon,
    "words.txt": toyWords(5, 2).join("\n"),
    "corpus.txt": `${toyWords(20, 1).join(" ")}\n`.repeat(5),
  });
  for (const folder of ["rules", "compiled"]) cpSync(inRepository(folder), place.path(folder), { recursive: true });
  mkdirSync(place.path("node_modules"));
  symlinkSync(inRepository(""), place.path("node_modules/rulec"), "junction");
  return place;
}

/** A call of one of our commands, perhaps with `echo` before it, and with what it prints in a comment after it. */
const CALL =
  /(?:echo "(.*)" \| |^)(?:npx )?(rulec|fst-run) ([^#<\n]*)(?:< (\S+))?(?:.*# .*prints: (.*)|\n# (?![A-Z])(.*))?/gm;

test.each(having("sh").filter((page) => blocks(page, "sh").join("").match(CALL)))("the commands in %s work", (page) => {
  const { rulec, fstRun, path } = readersFolder();
  for (const [line, echoed, command, words, inputFile, printed, printedBelow] of blocks(page, "sh")
    .join("")
    .matchAll(CALL)) {
    // That one would wait for a browser.
    if (words.startsWith("workbench") && !words.includes("--static")) continue;
    const input = inputFile ? readFileSync(path(inputFile)) : `${echoed ?? ""}\n`;
    const { status, stdout, stderr } = (command === "rulec" ? rulec : fstRun)(words.trim().split(/ +/), input);
    expect(status, `${line}\n${stderr}`).toBe(0);
    if (printed ?? printedBelow) expect(stdout).toBe(`${printed ?? printedBelow}\n`);
  }
});

test.each(having("js"))("the code in %s gives what its comments say", (page) => {
  const { folder, path } = readersFolder();
  for (const code of blocks(page, "js")) {
    const checked = code.replace(/^(.*); \/\/ ([["{\d].*)$/gm, "assert.deepStrictEqual($1, $2);");
    expect(checked).not.toBe(code);
    writeFileSync(path("example.mjs"), `import assert from "node:assert";\n${checked}`);
    expect(spawnSync(process.execPath, ["example.mjs"], { cwd: folder, encoding: "utf8" })).toMatchObject({
      status: 0,
      stderr: "",
    });
  }
});

test("the rules in the README compile without a warning", () => {
  expect(blocks("README.md", "g2p").map((source) => compile(source).warnings)).toEqual([[]]);
});

test("every link leads to a file, and the README lists every page", () => {
  const links = pages.flatMap((page) =>
    [...read(page).matchAll(/\]\((?!https?:|#)([^)#]+)/g)].map(([, path]) => join(dirname(page), path)),
  );
  expect(links.filter((link) => !existsSync(inRepository(link)))).toEqual([]);
  expect(pages.slice(1).filter((page) => !read("README.md").includes(`](${page})`))).toEqual([]);
});
