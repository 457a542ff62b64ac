import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { expect, onTestFinished, test } from "vitest";
import { inRepository, workspace } from "../support/commands.js";
import { RELEASED_PATHS } from "../support/shipped.js";

const APP = `import { compile, load as loadAll } from "rulec";
import { greek } from "rulec/greek";
import { configure, type Model } from "rulec/runtime";
import { transcribe } from "./exported.js";

const model: Model = loadAll(compile("a -> b").bytes);
// @ts-expect-error The types are real ones, so a number is refused.
export const wrong = () => transcribe(1) + model.transcribe(1);
console.log(model.transcribe("a"), configure(greek, { stress: false }).transcribe("νερό"), transcribe("φως"));
`;

const sources = {
  "npm pack": (run, folder) => {
    run("npm", "pack", "--ignore-scripts", inRepository(""));
    return `./${readdirSync(folder).find((name) => name.endsWith(".tgz"))}`;
  },
  "a git URL": () => `git+${pathToFileURL(inRepository(""))}`,
};

test.each(Object.keys(sources))(
  "installed from %s, the commands, library, types, tables and workbench work",
  async (source) => {
    const { folder, path } = workspace({
      "package.json": '{ "type": "module" }',
      "app.ts": APP,
      "in.txt": "Καλημέρα 2\n",
    });
    const env = Object.fromEntries(
      Object.entries(process.env).filter(([name]) => !/^npm_(package|lifecycle|config_local)/.test(name)),
    );
    const run = (command, ...args) =>
      execFileSync(command, args, { cwd: folder, env, encoding: "utf8", stdio: "pipe" });
    run("npm", "install", "--prefer-offline", sources[source](run, folder));
    const [rulec, fstRun] = ["rulec", "fst-run"].map((name) => path(`node_modules/.bin/${name}`));

    expect(RELEASED_PATHS.filter((file) => !existsSync(path(`node_modules/rulec/${file}`)))).toEqual([]);
    expect(run(fstRun, "greek", "in.txt")).toBe("kalimˈeɾa 2\n");
    run(rulec, "compile", "node_modules/rulec/rules/greek.g2p", "-o", "own.fst");
    expect(run(fstRun, "own.fst", "--numbers", "in.txt")).toBe("kalimˈeɾa ðˈio\n");
    run(rulec, "export", "greek", "--to", "js", "-o", "exported.js");
    run(inRepository("node_modules/.bin/tsc"), "--strict", "--module", "nodenext", "--target", "es2023", "app.ts");
    expect(run(process.execPath, "app.js")).toBe("b neɾo fos\n");
    const required =
      'require("rulec").readLexicon("word,ipa\\na,/b/").format + require("rulec/es").default.transcribe(" sí")';
    expect(run(process.execPath, "-p", required)).toBe("csv sˈi\n");

    const server = spawn(rulec, ["workbench"], { cwd: folder });
    onTestFinished(() => void server.kill());
    const [address] = String(await once(server.stdout, "data")).match(/http:\S+/);
    expect(await (await fetch(address)).text()).toContain("<title>");
  },
);

test("the manual installs the file that npm pack writes, and no published package", () => {
  const { name, version } = JSON.parse(readFileSync(inRepository("package.json"), "utf8"));
  const pages = readdirSync(inRepository("docs")).filter((page) => page.endsWith(".md"));
  const text = ["README.md", "examples/speak.mjs", ...pages.map((page) => `docs/${page}`)]
    .map((file) => readFileSync(inRepository(file), "utf8"))
    .join("\n");
  expect(new Set(text.match(/[\w.-]+\.tgz/g))).toEqual(new Set([`${name}-${version}.tgz`]));
  expect(text.match(/npm (i|install) (\S+ )*rulec(?![\w-])/)).toBeNull();
});
