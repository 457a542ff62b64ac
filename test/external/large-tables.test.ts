import { test } from "vitest";
import { expectFresh, tablesOfSize } from "../support/shipped.js";

// These take too long for the quick tests.
test.each(tablesOfSize("large"))("compiled/%s.fst is what its rules give, with no warning", expectFresh, 600_000);
