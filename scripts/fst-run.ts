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

/** Puts a module in a file of its own, which is loaded when one of its names is first used. */
const onDemand = (filter: RegExp, file: string, names: string[]): Plugin => ({
  name: file,
  setup(bundler) {
    const getters = names.map((name) => `get ${name}() { return require("./${file}.cjs").${name}; }`);
    bundler.onResolve({ filter: /./, namespace: file }, ({ path }) => ({ path, external: true }));
    bundler.onResolve({ filter }, ({ path }) => ({ path, namespace: file }));
    bundler.onLoad({ filter: /./, namespace: file }, () => ({ contents: `module.exports = { ${getters} };` }));
  },
});

const numbersOnDemand = onDemand(/^#number-sources$/, "fst-run-numbers", ["NORMALIZERS", "N2WORDS"]);
const markdownOnDemand = onDemand(/^\.\/markdown\.js$/, "fst-run-markdown", ["markdown"]);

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
  const [program, markdown] = await Promise.all([
    build({
      ...options,
      entryPoints,
      plugins: [commanderInside, parsersOnDemand, numbersOnDemand, markdownOnDemand],
      metafile: true,
    }),
    // Older versions of Node cannot require micromark, so it is inside.
    build({
      ...options,
      entryPoints: { "fst-run-markdown": "src/speech/markup/markdown.ts" },
      packages: "bundle",
      metafile: true,
    }),
    build({ ...options, entryPoints: { "fst-run-numbers": "dist/numbers/index.js" } }),
    build({ ...options, entryPoints: { "fst-run-stream": "src/runtime/stream.ts" }, plugins: [errorsOfTheProgram] }),
  ]);
  writeFileSync(
    "dist/fst-run-licences.txt",
    licences(Object.keys({ ...program.metafile.inputs, ...markdown.metafile.inputs })),
  );
}
