import { defineConfig } from "vitest/config";
import base from "../../vitest.config.js";

/** Tests that need a C compiler, clang, CMake and Python. */
export default defineConfig({
  test: {
    ...base.test,
    include: ["test/bindings/*.test.ts"],
    exclude: [],
    testTimeout: 600_000,
  },
});
