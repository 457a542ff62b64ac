import { execFileSync, spawnSync } from "node:child_process";
import { cpSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { inRepository, workspace } from "../support/commands.js";

const released = JSON.parse(readFileSync(inRepository("test/fixtures/release-0.1/interface.json"), "utf8"));

/** Names every value and type of the first release, so that none can go missing. */
const APP = Object.entries(released.exports)
  .map(([entry, values], index) => {
    const names = [...values, ...(released.types[entry] ?? [])];
    return `export type { ${names.map((name) => `${name} as ${name}${index}`).join(", ")} } from "${entry}";\n`;
  })
  .join("");

test("the declarations pass TypeScript 5.6 without skipLibCheck, and need no other package's types", () => {
  const { folder, path } = workspace({ "package.json": '{ "type": "module" }', "app.ts": APP });
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !/^npm_config_local/.test(name)));
  execFileSync("npm", ["install", "--prefer-offline", "typescript@5.6"], { cwd: folder, env, stdio: "pipe" });
  for (const part of ["package.json", "dist"])
    cpSync(inRepository(part), path(`node_modules/rulec/${part}`), { recursive: true });
  for (const modules of ["--module nodenext", "--module esnext --moduleResolution bundler"]) {
    const args = `--strict --noEmit --target es2022 ${modules} app.ts`.split(" ");
    const result = spawnSync(path("node_modules/.bin/tsc"), args, { cwd: folder, encoding: "utf8" });
    expect(result).toMatchObject({ status: 0, stdout: "" });
  }
});
