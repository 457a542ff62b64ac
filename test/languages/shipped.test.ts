import { readFileSync } from "node:fs";
import { posix } from "node:path";
import { expect, test } from "vitest";
import { sourceOf, tableNames } from "../../scripts/shipped.js";
import { workspace } from "../support/commands.js";
import { expectFresh, expectReleasedFresh, RELEASED_PATHS, resolveExport, tablesOfSize } from "../support/shipped.js";

test.each(tablesOfSize("small"))("compiled/%s.fst is what its rules give, with no warning", expectFresh);

test.each(tablesOfSize("small").filter((name) => RELEASED_PATHS.includes(`rules/${name}.g2p`)))(
  "the released path rules/%s.g2p gives the same table",
  expectReleasedFresh,
);

test.each(RELEASED_PATHS.filter((path) => /^rules\/(?!.*(licence\.txt|words\.tsv))/.test(path)))(
  "%s names its source, and all that it includes is there",
  (path) => {
    const text = readFileSync(resolveExport(path), "utf8");
    const [, source] = /^\/\/ The build writes this file from (\S+)\. /.exec(text);
    expect(RELEASED_PATHS).not.toContain(source);
    const included = [...text.matchAll(/^(?:include|words|stems) "(.+?)"/gm)].map(([, file]) =>
      posix.join(path, "..", file),
    );
    for (const file of [source, ...included]) expect(() => resolveExport(file)).not.toThrow();
    if (/^rules\/(?!english)[\w-]+\.g2p/.test(path)) expect(included).toEqual([]);
  },
);

test("no table is compiled from a copy", () => {
  expect(tableNames().filter((name) => RELEASED_PATHS.includes(`rules/${sourceOf(name)}`))).toEqual([]);
});

test("explain cites the written file of a shipped language", () => {
  expect(workspace().rulec(["explain", "el", "και"]).stdout).toMatch(/rules.greek.base\.g2p:\d+/);
});
