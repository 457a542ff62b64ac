import { defineConfig } from "vitest/config";
import { embeddedRuntime } from "./scripts/embedded-runtime.js";

export default defineConfig({
  define: embeddedRuntime(),
  test: { include: ["test/**/*.test.ts"], exclude: ["test/external/**"], testTimeout: 120_000 },
});
