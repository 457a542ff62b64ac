import { defineConfig } from "vitest/config";

/** Tests that need programs beyond Node. .ci/run installs those. */
export default defineConfig({
  test: { include: ["test/external/*.test.ts"], testTimeout: 300_000, hookTimeout: 300_000 },
});
