import { chmodSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { type BuildOptions, build, type Plugin } from "esbuild";
import { embeddedRuntime, NONE_AT_HAND } from "./embedded-runtime.js";
import { buildEnglish } from "./english/build.js";
import { buildFstRun } from "./fst-run.js";
import { writeLanguageModules } from "./languages.js";
import { writeNormalizerModules } from "./normalizers.js";
import { writeSpeakerModules } from "./speakers.js";
import { buildWorkbench } from "./workbench.js";

// package.json picks the build of csv-parse where the code runs: the one for Node needs `Buffer`.
const external = ["node:*", "#csv-parse"];
const common: BuildOptions = { bundle: true, packages: "external", external, target: "es2023", logLevel: "warning" };
const define = await embeddedRuntime();

/** package.json gives Node the module that has the binary, and bundlers one that is empty. */
const binaryByCondition: Plugin = {
  name: "binary",
  setup: (bundler) => bundler.onResolve({ filter: /\/at-hand\.js$/ }, () => ({ path: "#at-hand", external: true })),
};

// Chunks are named by their content, so those of earlier builds would stay, and be packed.
rmSync("dist/chunks", { recursive: true, force: true });

await Promise.all([
  buildWorkbench("dist/workbench"),
  build({
    ...common,
    entryPoints: {
      index: "src/index.ts",
      runtime: "src/runtime/index.ts",
      "at-hand": "src/runtime/at-hand.ts",
      normalize: "src/text/normalize/index.ts",
      speech: "src/speech/index.ts",
      "stand-ins": "src/speech/stand-ins.ts",
      rulec: "src/cli/rulec.ts",
    },
    outdir: "dist",
    chunkNames: "chunks/[name]-[hash]",
    format: "esm",
    platform: "neutral",
    splitting: true,
    // Writes constants in place, which an app's bundler could no longer do.
    minifySyntax: true,
    define,
    plugins: [binaryByCondition],
  }),
  // The commands are CommonJS, which starts sooner and can load a package in the middle of synchronous work.
  build({
    ...common,
    entryPoints: ["src/cli/rulec-commands.ts"],
    outfile: "dist/rulec-commands.cjs",
    format: "cjs",
    platform: "node",
    define,
  }),
  buildFstRun(common),
]);
await buildEnglish();
// esbuild has an entry import some chunks only for their order. None has a side effect, and apps' bundlers would warn.
for (const entry of ["index", "runtime", "at-hand", "normalize", "speech", "stand-ins"].map(
  (name) => `dist/${name}.js`,
)) {
  writeFileSync(entry, readFileSync(entry, "utf8").replace(/^import "\.\/chunks\/.*\n/gm, ""));
}
writeFileSync("dist/none-at-hand.js", NONE_AT_HAND);
writeLanguageModules();
writeNormalizerModules();
writeSpeakerModules();
for (const command of ["dist/rulec.js", "dist/fst-run.cjs"]) chmodSync(command, 0o755);
