import { execFileSync } from "node:child_process";
import { cpSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { promisify } from "node:util";
import * as esbuild from "esbuild";
import * as vite from "vite";
import { describe, expect, test } from "vitest";
import webpack from "webpack";
import { inRepository, workspace } from "../support/commands.js";

/** Each builds `main.js` for browsers into `out/main.js`, with its chunks beside it, and gives its warnings and errors. */
const BUNDLERS = {
  async webpack(folder) {
    const stats = await promisify(webpack)({
      mode: "production",
      context: folder,
      entry: "./main.js",
      experiments: { outputModule: true },
      output: { path: `${folder}/out`, module: true, filename: "main.js", chunkFilename: "[id].js" },
      optimization: { minimize: false },
      // The English table alone is over the size at which webpack advises splitting.
      performance: false,
    });
    return [...stats.compilation.errors, ...stats.compilation.warnings].map(String);
  },
  async Vite(root) {
    const problems = [];
    const report = (message) => problems.push(message);
    await vite.build({
      root,
      customLogger: { ...vite.createLogger("silent"), warn: report, warnOnce: report, error: report },
      logLevel: "warn",
      build: {
        outDir: "out",
        assetsDir: "",
        modulePreload: false,
        chunkSizeWarningLimit: Infinity,
        rolldownOptions: { input: `${root}/main.js`, output: { entryFileNames: "main.js" } },
      },
    });
    return problems;
  },
  async esbuild(absWorkingDir) {
    const options = { entryPoints: ["main.js"], outdir: "out", bundle: true, format: "esm", logLevel: "silent" };
    return (await esbuild.build({ ...options, absWorkingDir })).warnings;
  },
};

/** Builds an app beside a copy of what is packed, and runs the result where it can import nothing else. */
async function buildAndRun(bundler, program) {
  const [app, host] = [{ "main.js": program }, {}].map((files) =>
    workspace({ ...files, "package.json": '{ "type": "module" }' }),
  );
  mkdirSync(app.path("node_modules/rulec"), { recursive: true });
  for (const part of ["package.json", "dist", "src/lexicon/read/csv-parse"])
    cpSync(inRepository(part), app.path(`node_modules/rulec/${part}`), { recursive: true });
  symlinkSync(inRepository("node_modules"), app.path("node_modules/rulec/node_modules"));
  expect(await BUNDLERS[bundler](app.folder)).toEqual([]);
  cpSync(app.path("out"), host.path("out"), { recursive: true });
  return {
    printed: JSON.parse(execFileSync(process.execPath, ["out/main.js"], { cwd: host.folder, encoding: "utf8" })),
    files: readdirSync(host.path("out")).filter((file) => file.endsWith(".js")),
    code: readFileSync(host.path("out/main.js"), "utf8"),
  };
}

describe.each(Object.keys(BUNDLERS))("%s", (bundler) => {
  test("builds every entry without a warning, and the result runs", async () => {
    const { printed } = await buildAndRun(
      bundler,
      `import { compile, loadNumbers, readLexicon } from "rulec";
      import en from "rulec/en";
      import normalize from "rulec/normalize/en";
      import { phonemize } from "rulec/phonemizer";
      import { configure, load } from "rulec/runtime";
      import speaker from "rulec/speech/en";
      const inWords = async (tag) => configure(en, { numbers: await loadNumbers(tag), format: "words" }).transcribe("101");
      Promise.all([
        load(compile("a -> b").bytes).transcribe("a"),
        configure(en, { lexicon: readLexicon("word,ipa\\ncat,/kot/") }).transcribe("cat"),
        configure(en, { normalize, format: "words" }).transcribe("$2"),
        speaker.sentences("Hi!")[0].phones,
        phonemize("Hi!"),
        ...["en_GB", "fr", "de"].map(inWords),
      ]).then((all) => console.log(JSON.stringify(all)));`,
    );
    const numbers = ["one hundred and one", "cent un", "einhunderteins"];
    expect(printed).toEqual(["b", "kot", "two dollars", "hˈaɪ!", ["hˈaɪ"], ...numbers]);
  });

  test("leaves all number words out of an app that does not load them", async () => {
    const { printed, files, code } = await buildAndRun(
      bundler,
      `import { compile, load } from "rulec";
      console.log(JSON.stringify(load(compile("a -> b").bytes).transcribe("a")));`,
    );
    expect([printed, files]).toEqual(["b", ["main.js"]]);
    expect(code.match(/toCardinal|de-DE|quatre-vingt|no number words for/)?.[0]).toBeUndefined();
  });
});

test("every entry of `imports` is a file of the package, as Metro demands", () => {
  const { imports } = JSON.parse(readFileSync(inRepository("package.json"), "utf8"));
  const targets = (value) => (typeof value === "string" ? value : Object.values(value).flatMap(targets));
  expect(targets(imports).filter((target) => !target.startsWith("./"))).toEqual([]);
});
