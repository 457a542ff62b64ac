import { readdirSync, readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { expect, test } from "vitest";
import { inRepository } from "./support/commands.js";

/** A folder may import its own files, and those of a lower level. */
const LEVELS = {
  runtime: 0,
  support: 1,
  text: 2,
  lexicon: 3,
  rules: 4,
  dictionary: 4,
  compiler: 5,
  export: 5,
  learn: 6,
  speech: 6,
  evaluate: 7,
  "index.ts": 8,
  workbench: 9,
  cli: 10,
};

const MOST_FILES = 15;

const filesIn = (folder) =>
  readdirSync(inRepository(folder), { recursive: true, encoding: "utf8" })
    .map((name) => name.replaceAll("\\", "/"))
    .filter((file) => file.endsWith(".ts") && !file.endsWith(".generated.ts"));

/** Imports of types count too. `target` is a file under src/, or a package. */
const imports = filesIn("src").flatMap((file) => {
  const source = readFileSync(join(inRepository("src"), file), "utf8");
  return [...source.matchAll(/(?:^(?:import|export|\}).*from |^import |\b(?:import|require)\()["`]([^"`]+)/gm)].map(
    ([, path]) => {
      const target = path.startsWith(".") ? posix.join(posix.dirname(file), path).replace(/\.js$/, ".ts") : path;
      return { file, path, target, from: file.split("/")[0], to: path.startsWith(".") ? target.split("/")[0] : path };
    },
  );
});

/** Each import that leads back to a file on the way to it, as the circle that it closes. */
function circlesIn(edges) {
  const [circles, done] = [[], new Set()];
  const visit = (file, way) => {
    if (way.includes(file)) circles.push([...way.slice(way.indexOf(file)), file].join(" → "));
    else if (!done.has(file)) {
      for (const { target } of edges.filter((edge) => edge.file === file)) visit(target, [...way, file]);
      done.add(file);
    }
  };
  for (const { file } of edges) visit(file, []);
  return circles;
}

const breaking = (isWrong) => imports.filter(isWrong).map(({ file, path }) => `${file} imports ${path}`);

test("imports run one way", () => {
  expect(imports.length).toBeGreaterThan(500);
  expect(imports.filter(({ from }) => !(from in LEVELS))).toEqual([]);
  expect(breaking(({ from, to }) => to in LEVELS && to !== from && LEVELS[to] >= LEVELS[from])).toEqual([]);
});

test("the runtime imports nothing else, only the commands use Node, and only the parser uses Ohm", () => {
  expect(breaking(({ from, to }) => from === "runtime" && to !== "runtime")).toEqual([]);
  expect(breaking(({ from, to }) => from !== "cli" && to.startsWith("node:"))).toEqual([]);
  expect(breaking(({ from, path }) => from !== "rules" && /ohm/.test(path))).toEqual([]);
});

test("no file imports itself by way of others", () => {
  expect(circlesIn(imports)).toEqual([]);
  const back = { file: "runtime/errors.ts", target: "index.ts" };
  expect(circlesIn([...imports, back]).join()).toContain("runtime/errors.ts");
});

test("no command imports another", () => {
  expect(
    breaking(({ file, target }) => target.startsWith("cli/commands/") && file !== "cli/rulec-commands.ts"),
  ).toEqual([]);
});

test.each(["src", "test"])(`no folder of %s has more than ${MOST_FILES} files`, (root) => {
  const folders = filesIn(root).map((file) => posix.dirname(file));
  const isFull = (folder) => folders.filter((other) => other === folder).length > MOST_FILES;
  expect([...new Set(folders)].filter(isFull)).toEqual([]);
});
