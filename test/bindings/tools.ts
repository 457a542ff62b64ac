import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";

const root = fileURLToPath(new URL("../..", import.meta.url));
export const BUILD = `${root}build`;
export const RULEC_RUN = `${BUILD}/rulec-run`;
export const PYTHON = `${BUILD}/python/bin/python`;
export const STRICT = ["-Wall", "-Wextra", "-Werror"];

export const run = (command, args, options = {}) =>
  execFileSync(command, args, { cwd: root, encoding: "utf8", maxBuffer: 1 << 30, ...options });
