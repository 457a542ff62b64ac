import { chmodSync } from "node:fs";
import { type BuildOptions, build } from "esbuild";
import { embeddedRuntime } from "./embedded-runtime.js";
import { writeLanguageModules } from "./languages.js";
import { buildWorkbench } from "./workbench.js";

// package.json picks the build of csv-parse where the code runs: the one for Node needs `Buffer`.
const external = ["node:*", "#csv-parse"];
const common: BuildOptions = { bundle: true, packages: "external", external, target: "es2023", logLevel: "warning" };

await Promise.all([
  buildWorkbench("dist/workbench"),
  build({
    ...common,
    entryPoints: {
      index: "src/index.ts",
      runtime: "src/runtime/index.ts",
      rulec: "src/cli/rulec.ts",
      "rulec-commands": "src/cli/rulec-commands.ts",
    },
    outdir: "dist",
    chunkNames: "chunks/[name]-[hash]",
    format: "esm",
    platform: "neutral",
    splitting: true,
    define: embeddedRuntime(),
  }),
  // One CommonJS file starts sooner than any ES module, and for a word or two the start is all that counts.
  build({
    ...common,
    entryPoints: {
      "fst-run": "src/cli/fst-run/main.ts",
      "fst-run-flags": "src/cli/fst-run/flags.ts",
      "fst-run-worker": "src/cli/fst-run/worker.ts",
    },
    outdir: "dist",
    outExtension: { ".js": ".cjs" },
    format: "cjs",
    minify: true,
    platform: "node",
  }),
]);
writeLanguageModules();
for (const command of ["dist/rulec.js", "dist/fst-run.cjs"]) chmodSync(command, 0o755);
