import { createHash } from "node:crypto";
import { appendFileSync, chmodSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { type BuildOptions, build, type Plugin } from "esbuild";
import { embeddedTexts } from "./embedded.js";
import { writeForeignModules } from "./foreign.js";
import { buildFstRun } from "./fst-run.js";
import { writeLanguageModules } from "./languages.js";
import { writeNormalizerModules } from "./normalizers.js";
import { writeNumberSources } from "./number-sources.js";
import { writeReleasedPaths } from "./released-paths.js";
import { writeSpeakerModules } from "./speakers.js";
import { buildWorkbench } from "./workbench.js";

// package.json picks the build of csv-parse where the code runs: the one for Node needs `Buffer`.
const external = ["node:*", "#csv-parse"];
const plain: BuildOptions = { bundle: true, packages: "external", external, target: "es2023", logLevel: "warning" };

/** What another compiler has kept is never used. */
async function compilerDigest(): Promise<string> {
  const { outputFiles } = await build({ ...plain, entryPoints: ["src/compiler/compile.ts"], write: false });
  return createHash("sha256").update(outputFiles[0].contents).digest("hex");
}

const define = { ...(await embeddedTexts()), COMPILER_DIGEST: JSON.stringify(await compilerDigest()) };
const common: BuildOptions = { ...plain, define };

const LIBRARY = {
  index: "src/index.ts",
  runtime: "src/runtime/index.ts",
  wasm: "src/runtime/wasm.ts",
  normalize: "src/text/normalize/index.ts",
  // As an entry it gets a chunk of its own, which an app's bundler drops, with all that it imports, unless it is used.
  "load-numbers": "src/text/numbers/numbers.ts",
  foreign: "src/text/foreign/foreign.ts",
  speech: "src/speech/index.ts",
  markup: "src/speech/markup/index.ts",
  "stand-ins": "src/speech/stand-ins.ts",
};

/**
 * `load` gets WebAssembly from a module that has no exports and is only re-exported. Node and pages run that module, but
 * an app's bundler drops it, since package.json declares no side effects. Either way the results are the same.
 */
const binaryIfUnbundled: Plugin = {
  name: "binary",
  setup: (bundler) => bundler.onResolve({ filter: /\/at-hand\.js$/ }, () => ({ path: "./at-hand.js", external: true })),
};

function writeBinaryModules(): void {
  const setter = "export let WASM_AT_HAND = null;\nexport function bring(wasm) { WASM_AT_HAND = wasm; }\n";
  writeFileSync("dist/chunks/at-hand.js", setter);
  const imports = 'import { bring } from "./chunks/at-hand.js";\nimport { inWebAssembly } from "./wasm.js";\n';
  writeFileSync("dist/bring-wasm.js", `${imports}bring(inWebAssembly);\nexport {};\n`);
  for (const entry of ["dist/index.js", "dist/runtime.js"]) appendFileSync(entry, 'export * from "./bring-wasm.js";\n');
}

// Chunks are named by their content, so those of earlier builds would stay, and be packed.
rmSync("dist/chunks", { recursive: true, force: true });
writeNumberSources();

await Promise.all([
  buildWorkbench("dist/workbench"),
  build({
    ...common,
    entryPoints: { ...LIBRARY, rulec: "src/cli/rulec.ts" },
    external: [...external, "#number-sources"],
    outdir: "dist",
    chunkNames: "chunks/[name]-[hash]",
    format: "esm",
    platform: "neutral",
    splitting: true,
    // Writes constants in place, which an app's bundler could no longer do.
    minifySyntax: true,
    plugins: [binaryIfUnbundled],
  }),
  // The commands are CommonJS, which starts sooner and can load a package in the middle of synchronous work.
  build({
    ...common,
    entryPoints: ["src/cli/rulec-commands.ts"],
    outfile: "dist/rulec-commands.cjs",
    format: "cjs",
    platform: "node",
  }),
  buildFstRun(common),
]);
// esbuild has an entry import some chunks only for their order. None has a side effect, and apps' bundlers would warn.
for (const entry of Object.keys(LIBRARY).map((name) => `dist/${name}.js`)) {
  writeFileSync(entry, readFileSync(entry, "utf8").replace(/^import "\.\/chunks\/.*\n/gm, ""));
}
writeBinaryModules();
writeLanguageModules();
writeNormalizerModules();
writeForeignModules();
writeSpeakerModules();
writeReleasedPaths();
for (const command of ["dist/rulec.js", "dist/fst-run.cjs"]) chmodSync(command, 0o755);
