// Rebuilds compiled/ from rules/: all of it, or the tables that are named.
import { execFileSync } from "node:child_process";
import { sourceOf, tableNames } from "./shipped.js";

for (const name of process.argv.length > 2 ? process.argv.slice(2) : tableNames()) {
  const call = ["dist/rulec.js", "compile", `rules/${sourceOf(name)}`, "-o", `compiled/${name}.fst`];
  execFileSync(process.execPath, call, { stdio: "inherit" });
}
