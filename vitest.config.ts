import { defineConfig } from "vitest/config";
import { embeddedRuntime } from "./scripts/embedded-runtime.js";

export default defineConfig({
  test: {
    include: ["test/**/*.test.ts"],
    exclude: ["test/external/**"],
    testTimeout: 120_000,
    // Vite's runner reads every import through a getter, which slows the compiler's loops severalfold. So Node loads the
    // modules itself, and once for each core.
    experimental: { viteModuleRunner: false, nodeLoader: false },
    execArgv: ["--import", "tsx"],
    isolate: false,
    maxWorkers: "100%",
    setupFiles: ["test/support/setup.ts"],
    // Reading extra certificates would be half the start of each command.
    env: { ...embeddedRuntime(), NODE_EXTRA_CA_CERTS: "" },
  },
});
