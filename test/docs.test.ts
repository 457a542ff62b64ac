import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import * as library from "../src/index.js";
import { inRepository, workspace } from "./support/commands.js";
import { blocksOf, follow, furnish, transcriptPattern } from "./support/manual.js";
import { asTsv, toyLexicon, toyWords } from "./support/toy-language.js";

const pages = [
  "README.md",
  "CONTRIBUTING.md",
  ...readdirSync(inRepository("docs"))
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
];
const read = (page) => readFileSync(inRepository(page), "utf8");
const blocks = (page, language) =>
  blocksOf(page)
    .filter((block) => block.language === language && !block.file)
    .map(({ text }) => text);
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
  furnish(place.folder);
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

test.each(having("console"))("the commands in %s print what it shows", (page) => {
  for (const { written, shown } of follow(page, readersFolder().folder)) {
    if (!transcriptPattern(written).test(shown)) expect(shown).toBe(written);
  }
});

test.each(having("js"))("the code in %s gives what its comments say", (page) => {
  const { folder, path } = readersFolder();
  for (const code of blocks(page, "js")) {
    const checked = code.replace(/^(.*); \/\/ ([["{\d].*|true|false)$/gm, "assert.deepStrictEqual($1, $2);");
    expect(checked).not.toBe(code);
    writeFileSync(path("example.mjs"), `import assert from "node:assert";\n${checked}`);
    expect(spawnSync(process.execPath, ["example.mjs"], { cwd: folder, encoding: "utf8" })).toMatchObject({
      status: 0,
      stderr: "",
    });
  }
});

test("the rules in the README compile without a warning", () => {
  expect(blocks("README.md", "g2p").map((source) => library.compile(source).warnings)).toEqual([[]]);
});

test("no page holds the marks of a merge conflict", () => {
  expect(pages.filter((page) => /^<{7} |^(> ?){7}/m.test(read(page)))).toEqual([]);
});

test("the library's reference names every export", () => {
  const reference = new Set(read("docs/library.md").match(/\w+/g));
  expect(Object.keys(library).filter((name) => !reference.has(name))).toEqual([]);
});

/** The anchors that GitHub gives to a page's headings. */
const anchorsOf = (page) =>
  [...read(page).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, "")
      .replaceAll(" ", "-"),
  );

test("every link leads to a file or a heading, and the README lists every page", () => {
  const broken = pages.flatMap((page) =>
    [
      ...read(page)
        .replace(/`\[.*?`/g, "")
        .matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g),
    ]
      .filter(([, path, anchor]) => {
        const target = path ? join(dirname(page), path) : page;
        return !existsSync(inRepository(target)) || (anchor && !anchorsOf(target).includes(anchor));
      })
      .map(([link]) => `${page}: ${link}`),
  );
  expect(broken).toEqual([]);
  expect(pages.slice(1).filter((page) => !read("README.md").includes(`](${page})`))).toEqual([]);
});
