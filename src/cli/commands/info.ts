import type { Command } from "commander";
import { tableInfo } from "../../runtime/index.js";
import { alignColumns } from "../columns.js";
import { readBytes, writeOut } from "../io/descriptors.js";
import { openStatisticalModel } from "../io/models.js";
import { findModel, loadTableFile } from "../io/tables.js";
import { examples } from "../program.js";

function show(value: unknown): string {
  if (Array.isArray(value)) return `${value.length}${value.length > 0 ? ": " : ""}${value.join(" ")}`;
  if (typeof value !== "object" || value === null) return `${value}`;
  return Object.entries(value)
    .map((pair) => pair.join(" "))
    .join(", ");
}

export function addInfo(program: Command): void {
  program
    .command("info")
    .description("show the sizes, alphabet and phones of a table or a trained model")
    .argument("<model>", "an .fst file, or a file from `rulec train`")
    .option("--json", "print JSON")
    .addHelpText("after", examples("rulec info greek.fst"))
    .action((path: string, { json }: { json?: boolean }) => {
      const bytes = readBytes(findModel(path));
      const info = {
        bytes: bytes.length,
        ...(openStatisticalModel(path, bytes)?.info ?? tableInfo(loadTableFile(path, bytes))),
      };
      const rows = Object.entries(info).map(([name, value]) => [
        name.replace(/[A-Z]/g, " $&").toLowerCase(),
        show(value),
      ]);
      writeOut(json ? `${JSON.stringify(info)}\n` : alignColumns(rows));
    });
}
