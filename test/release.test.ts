// What was written against version 0.1, or stored with it, must keep working. That version wrote or read every file in
// the folder, and printed what outputs.json holds, so none of them may be made again.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { compile, configure, createByteStream, load } from "../src/index.js";
import { FST_RUN, inRepository, RULEC } from "./support/commands.js";
import { flagsInHelp } from "./support/help.js";
import { RELEASED_PATHS } from "./support/shipped.js";

const folder = inRepository("test/fixtures/release-0.1");
const read = (name) => readFileSync(`${folder}/${name}`, "utf8");
const [released, outputs] = ["interface.json", "outputs.json"].map((name) => JSON.parse(read(name)));
const { resolve } = createRequire(import.meta.url);

function run(call) {
  const [command, ...args] = call.split(" ");
  return spawnSync(process.execPath, [command === "rulec" ? RULEC : FST_RUN, ...args], {
    cwd: folder,
    encoding: "utf8",
  });
}

test.each(Object.entries(outputs))("`%s` prints what it did", (call, stdout) => {
  expect(run(call)).toMatchObject({ status: 0, stdout });
});

test.each(["letters", "stages", "reversed"])("%s.g2p and its stored table mean what they meant", (name) => {
  const include = (file) => ({ file, source: read(file) });
  const text = read("text.txt");
  const stored = readFileSync(`${folder}/${name}.fst`);
  for (const bytes of [compile(read(`${name}.g2p`), { include }).bytes, stored]) {
    const model = load(bytes);
    const call = `fst-run ${name}.fst text.txt`;
    expect(model.transcribe(text)).toBe(outputs[call]);
    expect(Buffer.from(createByteStream(model).push(Buffer.from(text))).toString()).toBe(outputs[call]);
    // Compiled anew, a file with `allow copies` gives each copied letter as a phone, where the release joined them.
    const separates = bytes !== stored && /^allow copies/m.test(read(`${name}.g2p`));
    const comparable = (phones) => (separates ? phones.replaceAll(" ", "") : phones);
    const phones = configure(model, { format: "phones" }).transcribe(text);
    expect(comparable(phones)).toBe(comparable(outputs[`${call} --format phones`]));
  }
});

test.each(Object.entries(released.exports))("%s exports all that it did", async (entry, names) => {
  const module = await import(pathToFileURL(resolve(entry)));
  expect(names.filter((name) => module[name] === undefined)).toEqual([]);
});

test("the package has every path that it had", () => {
  expect([...released.paths, ...RELEASED_PATHS].filter((path) => !existsSync(resolve(`rulec/${path}`)))).toEqual([]);
});

test.each(Object.entries(released.flags))("%s takes every flag and choice that it took", (command, flags) => {
  const now = flagsInHelp(run(`${command} --help`).stdout);
  expect(flags.filter((flag) => !now.includes(flag))).toEqual([]);
});
