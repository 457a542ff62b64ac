// Assembles the self-contained rule files, and rebuilds compiled/ from rules/: all of it, or the tables that are named.
import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { assemble, generatedNames, tableNames } from "./shipped.js";

for (const name of process.argv.length > 2 ? process.argv.slice(2) : tableNames()) {
  if (generatedNames().includes(name)) writeFileSync(`rules/${name}.g2p`, assemble(name));
  const call = ["dist/rulec.js", "compile", `rules/${name}.g2p`, "-o", `compiled/${name}.fst`];
  execFileSync(process.execPath, call, { stdio: "inherit" });
}
