import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";
import { dictionaryWords } from "../../scripts/data.js";
import { GREEK, workspace } from "../support/commands.js";

const words = dictionaryWords().filter((word, index) => index % 200 === 0 && /^[Ά-ώ]+$/.test(word));
const LINKS = ["της ", "τον ", "δεν ", "τους, ", "«", "σ' ", "απ’ το ", "(3) "];
const phrases = words.slice(0, 600).map((word, index) => `${LINKS[index % LINKS.length]}${word} ${words.at(-index)}!`);
const lines = [...words, ...phrases];

function setUp(dialect, table = GREEK, ...flags) {
  const place = workspace({
    "r.g2p": "class C = p t\nstage s reversed\na -> ˈa / _ <C>* a <C>* #\np -> b / # # _\nstage t\nˈa -> A\nt -> d",
  });
  const run = (command, args, input = "") =>
    execFileSync(command, args, { cwd: place.folder, input, encoding: "utf8", maxBuffer: 1 << 28, stdio: "pipe" });
  place.rulec(["compile", "r.g2p", "-o", "staged.fst"]);
  expect(place.rulec(["export", table, "--to", "att", "--dialect", dialect, "-o", "t.att", ...flags]).status).toBe(0);
  const expected = (some) => place.fstRun([table], some.join("\n")).stdout.split("\n");
  return { ...place, run, expected };
}

test("foma gives what fst-run gives", () => {
  const { run, expected } = setUp("foma");
  run("foma", ["-e", "read att t.att", "-e", "save stack t.foma", "-s"]);
  const all = [...lines, "ж νερό 🙂"];
  expect(words.length).toBeGreaterThan(3000);
  expect(
    run("flookup", ["-i", "-x", "t.foma"], `${all.join("\n")}\n`)
      .trimEnd()
      .split("\n\n"),
  ).toEqual(expected(all));
});

test("HFST gives what fst-run gives", () => {
  const { run, expected } = setUp("hfst");
  run("hfst-txt2fst", ["-i", "t.att", "-o", "t.hfst"]);
  run("hfst-fst2fst", ["-O", "-i", "t.hfst", "-o", "t.hfstol"]);
  const answers = run("hfst-optimized-lookup", ["t.hfstol"], `${lines.join("\n")}\n`)
    .trimEnd()
    .split("\n\n");
  expect(answers.map((answer) => answer.slice(answer.indexOf("\t") + 1))).toEqual(expected(lines));
});

/** Composes one acceptor of all the lines with the machines, and reads each line's output back by its path's weight. */
function throughOpenFst(run, machines, some) {
  const spell = (char) => (char === " " ? "<space>" : char);
  let states = 0;
  const acceptor = some.map((line, index) => {
    const arcs = [...line].map((char, at) => `${at === 0 ? 0 : states} ${++states} ${spell(char)} ${spell(char)}\n`);
    return `${arcs.join("")}${states} ${index + 1}\n`;
  });
  const symbols = "--isymbols=t.syms --osymbols=t.syms";
  const steps = machines.map((name) => `fstcompose - <(fstcompile ${symbols} ${name} | fstarcsort)`);
  const script = [
    `cat | fstcompile ${symbols}`,
    ...steps,
    "fstproject --project_type=output",
    `fstprint --acceptor --isymbols=t.syms`,
  ];
  const rows = run("bash", ["-o", "pipefail", "-c", script.join(" | ")], acceptor.join(""))
    .trimEnd()
    .split("\n")
    .map((row) => row.split("\t"));
  const leaving = rows.reduce((map, row) => map.set(row[0], [...(map.get(row[0]) ?? []), row]), new Map());
  const outputs = some.map(() => []);
  const follow = (state, text) => {
    for (const [, next, symbol] of leaving.get(state)) {
      if (symbol === undefined) outputs[next - 1].push(text);
      else follow(next, text + ({ "<eps>": "", "<space>": " " }[symbol] ?? symbol));
    }
  };
  follow(rows[0][0], "");
  return outputs.map((found) => found.join("|"));
}

test("OpenFst gives what fst-run gives", () => {
  const { run, expected } = setUp("openfst");
  expect(throughOpenFst(run, ["t.att"], lines)).toEqual(expected(lines));
});

test("the machines of a table with stages, a reversed one too, compose to the whole", () => {
  const { run, rulec, expected } = setUp("openfst", "staged.fst", "--machine", "1");
  for (const machine of ["2", "3"])
    rulec([
      "export",
      "staged.fst",
      "--to",
      "att",
      "--dialect",
      "openfst",
      "--machine",
      machine,
      "-o",
      `${machine}.att`,
    ]);
  const some = ["patata", "Tapptat, pa", "a!?pata"];
  expect(throughOpenFst(run, ["t.att", "2.att", "3.att"], some)).toEqual(expected(some));
});

test("Graphviz reads the graph, whatever signs the rules use", () => {
  const { rulec } = workspace({ "r.g2p": 'a -> "a s\\ &lt;\na -> b / _ \\\\' });
  rulec(["compile", "r.g2p", "-o", "t.fst"]);
  const svg = execFileSync("dot", ["-Tsvg"], {
    input: rulec(["export", "t.fst", "--to", "dot"]).stdout,
    encoding: "utf8",
  });
  expect(svg).toContain("a : &quot;as\\&amp;lt;");
});
