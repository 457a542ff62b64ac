import { defineConfig } from "vitest/config";

/** Tests that download real voices and recognisers. The first run also installs what runs them. */
export default defineConfig({
  test: {
    include: ["test/voices/*.test.ts"],
    globalSetup: "test/voices/setup.ts",
    // They share the downloads, and each recogniser takes gigabytes.
    fileParallelism: false,
    testTimeout: 900_000,
    hookTimeout: 1_800_000,
  },
});
