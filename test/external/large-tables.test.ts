import { test } from "vitest";
import { expectFresh, expectReleasedFresh, RELEASED_PATHS, tablesOfSize } from "../support/shipped.js";

// These take too long for the quick tests.
test.each(tablesOfSize("large"))("compiled/%s.fst is what its rules give, with no warning", expectFresh, 600_000);

test.each(tablesOfSize("large").filter((name) => RELEASED_PATHS.includes(`rules/${name}.g2p`)))(
  "the released path rules/%s.g2p gives the same table",
  expectReleasedFresh,
  600_000,
);
