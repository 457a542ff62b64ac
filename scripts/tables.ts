// Assembles the self-contained rule files, and rebuilds compiled/ from rules/.
import { execFileSync } from "node:child_process";
import { readdirSync, writeFileSync } from "node:fs";
import { assemble, generatedNames } from "./shipped.js";

for (const name of generatedNames()) writeFileSync(`rules/${name}.g2p`, assemble(name));
for (const table of readdirSync("compiled")) {
  const rules = `rules/${table.replace(".fst", ".g2p")}`;
  execFileSync(process.execPath, ["dist/rulec.js", "compile", rules, "-o", `compiled/${table}`], { stdio: "inherit" });
}
