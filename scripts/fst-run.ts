// For a word or two the start is all that counts, so `fst-run` is several CommonJS files, and loads only what a call needs.
import { writeFileSync } from "node:fs";
import { type BuildOptions, build, type Plugin } from "esbuild";
import { licences } from "./licences.js";

/** The stream must throw the very classes that the program catches. */
const errorsOfTheProgram: Plugin = {
  name: "errors",
  setup: (bundler) => bundler.onResolve({ filter: /\/errors\.js$/ }, () => ({ path: "./fst-run.cjs", external: true })),
};

/** Loading commander's own files, and the module for subcommands that we do not have, is a quarter of a short run. */
const commanderInside: Plugin = {
  name: "commander",
  setup(bundler) {
    bundler.onResolve({ filter: /^commander$/ }, () => ({ path: `${process.cwd()}/node_modules/commander/index.js` }));
    bundler.onResolve({ filter: /^node:child_process$/ }, ({ path }) => ({ path, namespace: "unused" }));
    bundler.onLoad({ filter: /./, namespace: "unused" }, () => ({ contents: "" }));
  },
};

/** Only a lexicon in CSV or XML needs these packages, so each is loaded when one of its names is first used. */
const parsersOnDemand: Plugin = {
  name: "parsers",
  setup(bundler) {
    const names: Record<string, string[]> = {
      "#csv-parse": ["CsvError", "parse"],
      "fast-xml-parser": ["XMLParser", "XMLValidator"],
    };
    bundler.onResolve({ filter: /^(#csv-parse|fast-xml-parser)$/ }, ({ path, namespace }) =>
      namespace === "on-demand" ? { path, external: true } : { path, namespace: "on-demand" },
    );
    bundler.onLoad({ filter: /./, namespace: "on-demand" }, ({ path }) => ({
      contents: `module.exports = { ${names[path].map((name) => `get ${name}() { return require("${path}").${name}; }`)} };`,
    }));
  },
};

/** Only `--numbers` needs the number words, so they are a file of their own, loaded when first used. */
const numbersOnDemand: Plugin = {
  name: "numbers",
  setup(bundler) {
    const file = "./fst-run-numbers.cjs";
    const getters = ["NORMALIZERS", "N2WORDS"].map((name) => `get ${name}() { return require("${file}").${name}; }`);
    bundler.onResolve({ filter: /^#number-sources$/ }, ({ path }) => ({ path, namespace: "numbers" }));
    bundler.onResolve({ filter: /./, namespace: "numbers" }, ({ path }) => ({ path, external: true }));
    bundler.onLoad({ filter: /./, namespace: "numbers" }, () => ({ contents: `module.exports = { ${getters} };` }));
  },
};

export async function buildFstRun(common: BuildOptions): Promise<void> {
  const options: BuildOptions = {
    ...common,
    outdir: "dist",
    outExtension: { ".js": ".cjs" },
    format: "cjs",
    minify: true,
    platform: "node",
  };
  const entry = (name: string): string => `src/cli/fst-run/${name}.ts`;
  const entryPoints = {
    "fst-run": entry("main"),
    "fst-run-flags": entry("flags"),
    "fst-run-rules": entry("rules"),
    "fst-run-worker": entry("worker"),
  };
  const [{ metafile }] = await Promise.all([
    build({ ...options, entryPoints, plugins: [commanderInside, parsersOnDemand, numbersOnDemand], metafile: true }),
    build({ ...options, entryPoints: { "fst-run-numbers": "dist/numbers/index.js" } }),
    build({ ...options, entryPoints: { "fst-run-stream": "src/runtime/stream.ts" }, plugins: [errorsOfTheProgram] }),
  ]);
  writeFileSync("dist/fst-run-licences.txt", licences(Object.keys(metafile.inputs)));
}
