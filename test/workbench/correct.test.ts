import { expect, test } from "vitest";
import { readProject } from "../../src/cli/workbench/file.js";
import { keepStress } from "../../src/workbench/worker/correct/stress.js";
import { createJobs } from "../../src/workbench/worker/jobs.js";
import { inRepository } from "../support/commands.js";
import { RELEASED_PATHS } from "../support/shipped.js";

const jobs = createJobs(() => {});
const STAGED = "a -> a\nb -> b\nv -> b\ns -> s\nstage voicing phones\ns -> z / a _ a\n";

const projectOf = (source, included = "") => ({
  file: "r.g2p",
  source,
  includes: [{ path: "b.g2p", file: "b.g2p", source: included }],
});
const propose = (project, word, phones, { text = "", ...more } = {}) =>
  jobs.correct({ project, text, correction: { kind: "word", word, phones: phones.match(/\S+/g) ?? [], ...more } });
const fix = (project, ...rest) => ({ ...project, source: propose(project, ...rest).source });
const say = (project, text) => jobs.trace({ project, text }).output;

test("a word takes one line in the first stage after which it comes out right", () => {
  expect(propose(projectOf(STAGED), "as", "e s")).toEqual({
    source: STAGED.replace("stage", "word as = e s\nstage"),
    line: 5,
  });
});

test("a word that a later stage would change is relayed past it, without its homophones", () => {
  const fixed = fix(projectOf(STAGED), "basa", "b a s a");
  expect(say(fixed, "basa vasa")).toBe("basa baza");
  expect(fix(fixed, "basa", "b a s a").source).toBe(fixed.source);
  expect(fix(fixed, "basa", "b a").source).toBe(STAGED.replace("stage", "word basa = b a\nstage"));
});

test("a stage over letters can have homophones too", () => {
  const fixed = fix(projectOf(STAGED.replace(" phones", "")), "basa", "b a s a");
  expect(say(fixed, "basa vasa")).toBe("basa baza");
});

test("a known word that is built from the fixed one stays as it is", () => {
  const project = projectOf("allow copies\ns -> ‧S / _ #\nstage stems\na -> e\n‧S -> z\n");
  expect(say(fix(project, "ba", "b a", { text: "bas" }), "ba bas")).toBe("ba bez");
});

test("a foreign letter is still folded in other words", () => {
  expect(say(fix(projectOf("fold foreign\ne -> e\nt -> t\n"), "té", "t i"), "té été")).toBe("ti ete");
});

test("a correction replaces the word's own line, and goes above an include that lists it", () => {
  const project = projectOf("a -> a\nword a = e\ntest a = e\n");
  expect(fix(project, "a", "o").source).toBe("a -> a\nword a = o\ntest a = e\n");
  expect(fix(project, "a", "o", { kind: "test" }).source).toBe("a -> a\nword a = e\ntest a = o\n");
  for (const head of ["// Rules\n", "// Rules\nstage first\n"]) {
    const including = projectOf(`${head}include "b.g2p"\na -> a\n`, "word a = e\n");
    expect(fix(including, "a", "o").source).toBe(`${head}word a = o\ninclude "b.g2p"\na -> a\n`);
  }
});

test("the stages of an included file are passed where lines can reach them, and otherwise the error says so", () => {
  expect(say(fix(projectOf('include "b.g2p"\n', STAGED), "asa", "a s a"), "asa basa")).toBe("asa baza");
  const closed = projectOf('include "b.g2p"\n', `stage letters\n${STAGED}`);
  expect(() => fix(closed, "asa", "a s a")).toThrow("Open the included file");
});

test.each([
  ["p ˈi θ a", "p i t s a", "p ˈi t s a"],
  ["p j ˈe", "p i e", "p i ˈe"],
  ["ˈi k o n", "j k o n", "j k ˈo n"],
  ["ˌa b ˈo", "a b", "ˈa b"],
  ["k a s a", "k a z a", "k a z a"],
])("the stress of %s makes %s into %s", (model, phones, stressed) => {
  expect(keepStress(model.split(" "), phones.split(" ")).join(" ")).toBe(stressed);
});

test("a sign is doubted only where the last stage that writes it has its look-alike", () => {
  const project = projectOf("a -> a\nj -> g\nstage sounds\ng -> ɡ\n");
  expect(propose(project, "ja", "g a").likelier).toEqual(["ɡ", "a"]);
  expect(say(fix(project, "ja", "ɡ ɡ"), "ja")).toBe("ɡɡ");
  expect(say(fix(project, "ja", "g a", { isConfirmed: true }), "ja")).toBe("ga");
});

/** A word, phones that some stage would change, and a word that sounds or is spelled alike. */
const HARD_WORDS = {
  english: ["one", "w ˈɑ n", "won"],
  french: ["vert", "v ɛ ʁ t", "verre"],
  greek: ["τοίχος", "t ˈy x o s", "τείχος"],
  portuguese: ["mal", "m ˈa l", "mau"],
  spanish: ["baca", "b ˈa ɡ a", "vaca"],
  sv: ["fars", "f ˈa r s", "hjul"],
  swedish: ["dem", "d E m", "de"],
};

const shipped = RELEASED_PATHS.flatMap((path) => /^rules\/(?!generated)(.+\.g2p)$/.exec(path)?.[1] ?? []);

test.each(shipped)("Fix changes one word of %s", (name) => {
  const [word, phones, other] = HARD_WORDS[name.split(/[-./]/)[0]] ?? ["pat", "p ˈa d", "pad"];
  const project = readProject(inRepository(`rules/${name}`));
  const before = say(project, other);
  const fixed = fix(project, word, phones, { isConfirmed: true });
  expect([say(fixed, word), say(fixed, other)]).toEqual([phones.replaceAll(" ", ""), before]);
});
