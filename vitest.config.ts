import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";
import { embeddedTexts } from "./scripts/embedded.js";

export default defineConfig({
  test: {
    include: ["test/**/*.test.ts"],
    exclude: ["test/external/**", "test/voices/**", "test/bindings/**"],
    testTimeout: 120_000,
    experimental: { viteModuleRunner: false, nodeLoader: false },
    execArgv: ["--import", new URL("test/support/loader.mjs", import.meta.url).href],
    isolate: false,
    maxWorkers: "100%",
    // Reading extra certificates would be half the start of each command.
    env: {
      ...(await embeddedTexts()),
      NODE_EXTRA_CA_CERTS: "",
      XDG_CACHE_HOME: fileURLToPath(new URL("node_modules/.cache", import.meta.url)),
    },
  },
});
