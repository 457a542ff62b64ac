// The manual's examples are tests. What is checked depends on the language of the fenced block:
//
//   console     each `$` command prints the lines below it, where a line `…` stands for any lines
//   sh          each call of rulec or fst-run succeeds, and prints what its comment says
//   js          the code runs, and a statement followed by `// value` has that value
//   g2p         the rules compile without a warning, so their `test` lines hold
//   c, python   the program prints what its comments say; in test/bindings
//   bash        a shell runs the page's blocks in a fresh clone, and prints what their comments say; in test/voices
//   file=NAME   after any language: the text is added to that file, for the blocks that use it
import { spawnSync } from "node:child_process";
import {
  appendFileSync,
  closeSync,
  cpSync,
  mkdirSync,
  openSync,
  readdirSync,
  readFileSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { dirname, join } from "node:path";
import { FST_RUN, inRepository, RULEC } from "./commands.js";

export const PAGES = [
  "README.md",
  "CONTRIBUTING.md",
  ...readdirSync(inRepository("docs"))
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
];

/** The fenced blocks of a page. One that opens with `g2p file=my.g2p` is a part of that file. */
export const blocksOf = (page) =>
  [...readFileSync(inRepository(page), "utf8").matchAll(/^```(\w+)(?: file=(\S+))?\n(.*?)^```/gms)].map(
    ([, language, file, text]) => ({ language, file, text }),
  );

/** The files that a page has its reader write, by name. */
export const filesOf = (page) =>
  Object.fromEntries(blocksOf(page).flatMap(({ file, text }) => (file ? [[file, text]] : [])));

/** Gives a folder the package and the files that come with it, as a reader has them. */
export function furnish(folder) {
  for (const name of ["rules", "compiled"]) cpSync(inRepository(name), join(folder, name), { recursive: true });
  cpSync(inRepository("examples/italian.tsv"), join(folder, "italian.tsv"));
  mkdirSync(join(folder, "node_modules"));
  symlinkSync(inRepository(""), join(folder, "node_modules/rulec"), "junction");
  symlinkSync(inRepository("node_modules/cldr-rbnf"), join(folder, "node_modules/cldr-rbnf"), "junction");
}

const PROGRAMS = { rulec: [RULEC], "fst-run": [FST_RUN], node: [] };

/** What a terminal shows for a command, perhaps with `echo` before it. No shell is needed, so this runs on any system. */
function show(line, folder) {
  const [, echoed, call] = /^(?:echo "(.*)" \| )?(.*)/.exec(line);
  const [program, ...words] = call.match(/"[^"]*"|\S+/g).map((word) => word.replaceAll('"', ""));
  if (program === "head") {
    const [, count, file] = words;
    return readFileSync(join(folder, file), "utf8").match(/.*\n/g).slice(0, Number(count)).join("");
  }
  // Both streams go to one file, which keeps their order.
  const screen = join(folder, ".screen");
  const output = openSync(screen, "w");
  const options = { cwd: folder, input: `${echoed ?? ""}\n`, stdio: ["pipe", output, output] };
  spawnSync(process.execPath, [...PROGRAMS[program], ...words], options);
  closeSync(output);
  return readFileSync(screen, "utf8");
}

/** Follows a page as a reader would. Gives each `console` block as it is written, and as it comes out. */
export function follow(page, folder) {
  const transcripts = [];
  const started = new Set();
  for (const { language, file, text } of blocksOf(page)) {
    if (file) {
      mkdirSync(dirname(join(folder, file)), { recursive: true });
      (started.has(file) ? appendFileSync : writeFileSync)(join(folder, file), text);
      started.add(file);
    } else if (language === "console") {
      const commands = [...text.matchAll(/^\$ (.*)/gm)];
      const shown = commands.map(([prompt, line]) => `${prompt}\n${show(line, folder)}`).join("");
      transcripts.push({ written: text, shown });
    }
  }
  return transcripts;
}

/** Matches a transcript, in which a line `…` stands for any lines. */
export function transcriptPattern(written) {
  const pieces = written.split(/^…\n/m).map((piece) => piece.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&"));
  return new RegExp(`^${pieces.join("(?:.*\\n)*?")}$`);
}
