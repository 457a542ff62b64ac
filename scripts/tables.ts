// Rebuilds compiled/ from rules/.
import { execFileSync } from "node:child_process";
import { readdirSync } from "node:fs";

for (const table of readdirSync("compiled")) {
  const rules = `rules/${table.replace(".fst", ".g2p")}`;
  execFileSync(process.execPath, ["dist/rulec.js", "compile", rules, "-o", `compiled/${table}`], { stdio: "inherit" });
}
