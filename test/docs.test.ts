import { spawnSync } from "node:child_process";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import * as library from "../src/index.js";
import { inRepository, workspace } from "./support/commands.js";
import { blocksOf, filesOf, follow, furnish, PAGES, transcriptPattern } from "./support/manual.js";
import { asTsv, toyLexicon, toyWords } from "./support/toy-language.js";

const read = (page) => readFileSync(inRepository(page), "utf8");
const blocks = (page, language) =>
  blocksOf(page)
    .filter((block) => block.language === language && !block.file)
    .map(({ text }) => text);
const having = (language) => PAGES.filter((page) => blocks(page, language).length > 0);

/** A folder with the files that the examples speak of. */
function readersFolder(page) {
  const lexicon = asTsv(toyLexicon(80, 1));
  const place = workspace({
    "lexicon.tsv": lexicon,
    "heard.txt": lexicon,
    "corpus.txt": `${toyWords(20, 1).join(" ")}\n`.repeat(5),
    ...filesOf(page),
  });
  furnish(place.folder);
  return place;
}

/** A call of one of our commands, perhaps with `echo` before it, and with what it prints in a comment after it. */
const CALL =
  /(?:echo "(.*)" \| |^)(?:npx )?(rulec|fst-run) ([^#<\n]*)(?:< (\S+))?(?:.*# .*prints: (.*)|\n# (?![A-Z])(.*))?/gm;

test.each(having("sh"))("the commands in %s work", (page) => {
  const { rulec, fstRun, path } = readersFolder(page);
  for (const [line, echoed, command, words, inputFile, printed, printedBelow] of blocks(page, "sh")
    .join("")
    .matchAll(CALL)) {
    const input = inputFile ? readFileSync(path(inputFile)) : `${echoed ?? ""}\n`;
    const { status, stdout, stderr } = (command === "rulec" ? rulec : fstRun)(words.trim().split(/ +/), input);
    expect(status, `${line}\n${stderr}`).toBe(0);
    if (printed ?? printedBelow) expect(stdout).toBe(`${printed ?? printedBelow}\n`);
  }
});

test.each(having("console"))("the commands in %s print what it shows", (page) => {
  for (const { written, shown } of follow(page, readersFolder(page).folder)) {
    if (!transcriptPattern(written).test(shown)) expect(shown).toBe(written);
  }
});

test.each(having("js"))("the code in %s gives what its comments say", (page) => {
  const { folder, path } = readersFolder(page);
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

test.each(having("g2p"))("the rules in %s compile without a warning", (page) => {
  expect(blocks(page, "g2p").flatMap((source) => library.compile(source).warnings)).toEqual([]);
});

test("no example is of a kind that nothing runs", () => {
  const prose = (page) => read(page).replace(/^```.*?^```/gms, "");
  expect(PAGES.filter((page) => /\n\n {4}|```/.test(prose(page)))).toEqual([]);
  const kinds = ["console", "sh", "js", "g2p", "c", "python", "bash"];
  const others = PAGES.filter((page) =>
    blocksOf(page).some(({ language, file }) => !file && !kinds.includes(language)),
  );
  // That page has an algorithm in pseudocode.
  expect(others).toEqual(["docs/table-format.md"]);
  const lines = PAGES.flatMap(
    (page) =>
      blocks(page, "sh")
        .join("")
        .match(/^[^#\n].*/gm) ?? [],
  );
  expect(lines.filter((line) => !line.match(CALL))).toEqual([expect.stringContaining("npm ci && npm test")]);
});

test("no page holds the marks of a merge conflict", () => {
  expect(PAGES.filter((page) => /^<{7} |^(> ?){7}/m.test(read(page)))).toEqual([]);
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
  const broken = PAGES.flatMap((page) =>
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
  expect(PAGES.slice(1).filter((page) => !read("README.md").includes(`](${page})`))).toEqual([]);
});
