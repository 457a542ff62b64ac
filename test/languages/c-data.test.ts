import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { shippedRows } from "../../scripts/c/shipped.js";
import { normalizerNames, readNormalizer } from "../../scripts/shipped.js";
import { compileNormalizer } from "../../src/index.js";
import { normalizerOf } from "../../src/text/normalize/index.js";
import { inRepository } from "../support/commands.js";

test.each(normalizerNames())("compiled/normalize/%s.nrm is what `npm run c` writes", (name) => {
  const fresh = compileNormalizer(normalizerOf(readNormalizer(name)));
  expect(readFileSync(inRepository(`compiled/normalize/${name}.nrm`)).equals(fresh)).toBe(true);
});

test("the C runtime lists every shipped file and tag", () => {
  expect(readFileSync(inRepository("bindings/c/generated/shipped.inc"), "utf8")).toBe(shippedRows());
});
