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

const imports = readdirSync(inRepository("src"), { recursive: true, encoding: "utf8" })
  .filter((file) => file.endsWith(".ts"))
  .flatMap((name) => {
    const file = name.replaceAll("\\", "/");
    const source = readFileSync(join(inRepository("src"), file), "utf8");
    return [...source.matchAll(/(?:^(?:import|export|\}).*from |^import |\b(?:import|require)\()["`]([^"`]+)/gm)].map(
      ([, path]) => ({
        file,
        from: file.split("/")[0],
        to: path.startsWith(".")
          ? posix
              .join(posix.dirname(file), path)
              .replace(/^index\.js/, "index.ts")
              .split("/")[0]
          : path,
        path,
      }),
    );
  });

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
