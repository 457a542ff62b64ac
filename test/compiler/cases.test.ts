import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { compile, RuleError } from "../../src/index.js";
import { parseRules } from "../../src/rules/parse/parse.js";
import { enginesFor } from "../support/engines.js";

/*
 * A case file holds cases. Each is a line `=== name`, then rules, then `---`, then expectations:
 *
 *     input => output         either side may be a JSON string
 *     ! LINE CODE text        a problem on that line whose message has the text; all must be listed
 */
const folder = new URL("../cases/", import.meta.url);
const unquote = (text) => (text.startsWith('"') ? JSON.parse(text) : text);

function problemsOf(source) {
  try {
    return compile(source).warnings;
  } catch (error) {
    if (!(error instanceof RuleError)) throw error;
    return error.diagnostics;
  }
}

function runCase(source, expectations) {
  const problems = expectations.filter((line) => line.startsWith("! ")).map((line) => line.split(" "));
  if (problems.length > 0) {
    const found = problemsOf(source).filter(({ code }) => code !== "no-default");
    expect(found.map(({ span, code }) => `${span.line} ${code}`)).toEqual(
      problems.map(([, line, code]) => `${line} ${code}`),
    );
    found.forEach(({ message, remedy }, index) => {
      expect(`${message}\n${remedy}`).toContain(problems[index].slice(3).join(" "));
    });
  }
  const pairs = expectations.filter((line) => !line.startsWith("! ")).map((line) => line.split(" => ").map(unquote));
  if (pairs.length === 0) return;
  const { ruleSet, diagnostics } = parseRules(source);
  expect(diagnostics.filter(({ severity }) => severity === "error")).toEqual([]);
  for (const [name, run] of Object.entries(enginesFor(ruleSet))) {
    for (const [input, output] of pairs) expect(run(input), `${name}: ${input}`).toBe(output);
  }
}

for (const file of readdirSync(folder).filter((name) => name.endsWith(".txt"))) {
  describe(file, () => {
    for (const text of readFileSync(new URL(file, folder), "utf8").split(/^=== /m).slice(1)) {
      const [, name, source, expectations] = text.match(/^(.*?)\n(.*?)^---\n(.+)$/ms);
      test(name, () => runCase(source, expectations.trim().split("\n")));
    }
  });
}
