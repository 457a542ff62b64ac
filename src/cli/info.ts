import { statSync } from "node:fs";
import type { Command } from "commander";
import { tableInfo } from "../runtime/index.js";
import { alignColumns } from "./columns.js";
import { writeOut } from "./descriptors.js";
import { examples } from "./program.js";
import { loadTableFile } from "./tables.js";

export function addInfo(program: Command): void {
  program
    .command("info")
    .description("show a table's states, arcs, sizes, alphabet and phones")
    .argument("<model>", "an .fst file")
    .option("--json", "print JSON")
    .addHelpText("after", examples("rulec info greek.fst"))
    .action((path: string, { json }: { json?: boolean }) => {
      const info = { ...tableInfo(loadTableFile(path)), bytes: statSync(path).size };
      const list = (items: string[]): string => `${items.length}${items.length > 0 ? ": " : ""}${items.join(" ")}`;
      const rows = [
        ["format", `version ${info.formatVersion}`],
        ["size", `${info.bytes} bytes`],
        ["states", `${info.states}`],
        ["classes", `${info.classes}`],
        ["arcs", `${info.arcs}, of which ${info.storedArcs} are stored`],
        ["letters", list(info.letters)],
        ["punctuation", list(info.punctuation)],
        ["folds", `${info.folds}`],
        ["phones", list(info.phones)],
      ];
      writeOut(json ? `${JSON.stringify(info)}\n` : alignColumns(rows));
    });
}
