import { readFileSync } from "node:fs";
import { type Command, Option } from "commander";
import { type AttOptions, DIALECTS, exportAtt } from "../../export/att.js";
import { exportDot } from "../../export/dot.js";
import { exportModule } from "../../export/module.js";
import { ExportError } from "../../export/network.js";
import { checkFiles } from "../call-checks.js";
import { Failure } from "../failure.js";
import { writeError } from "../io/descriptors.js";
import { writeAtomically } from "../io/files.js";
import { inPackage } from "../io/installation.js";
import { findModel, loadTableFile, readTableFile } from "../io/tables.js";
import { examples, positiveInteger } from "../program.js";

interface Flags extends AttOptions {
  to: "att" | "js" | "dot";
  output: string;
  symbolTable?: string;
}

function checkCall({ to, dialect, machine, symbolTable, output }: Flags): void {
  const wrong = [
    dialect && to !== "att" && "--dialect is only for --to att.",
    machine && to === "js" && "--machine is not for --to js, which holds the whole table.",
    symbolTable && dialect !== "openfst" && "--symbol-table is only for --dialect openfst.",
    dialect === "openfst" &&
      output === "-" &&
      !symbolTable &&
      "OpenFst needs a symbol table too. Add -o or --symbol-table.",
  ].find(Boolean);
  if (wrong) throw new Failure(`error: ${wrong}`, 2);
}

/** The files to write, the main one first. */
function filesFor(path: string, flags: Flags): [path: string, text: string][] {
  const { to, output, dialect, symbolTable = `${output.replace(/\.att$/, "")}.syms` } = flags;
  const table = readTableFile(path);
  const model = loadTableFile(path, table);
  if (to === "dot") return [[output, exportDot(model, flags)]];
  if (to === "att") {
    const { text, symbols } = exportAtt(model, flags);
    return dialect === "openfst"
      ? [
          [output, text],
          [symbolTable, symbols],
        ]
      : [[output, text]];
  }
  const { text, types } = exportModule(table, readFileSync(inPackage("dist", "embedded-runtime.js"), "utf8"));
  return /\.m?js$/.test(output)
    ? [
        [output, text],
        [output.replace(/\.(m?)js$/, ".d.$1ts"), types],
      ]
    : [[output, text]];
}

export function addExport(program: Command): void {
  program
    .command("export")
    .description("write a table for another toolkit, as a graph, or as a JavaScript module")
    .argument("<model>", "an .fst file, or the name of a shipped table")
    .addOption(new Option("--to <format>", "the format to write").choices(["att", "js", "dot"]).makeOptionMandatory())
    .option("-o, --output <file>", "where to write it", "-")
    .addOption(new Option("--dialect <name>", "of att (default: foma)").choices(DIALECTS))
    .option("--symbol-table <file>", "where to write OpenFst's (default: the output's name with .syms)")
    .option("--machine <n>", "which one, of a table with stages", positiveInteger)
    .addHelpText(
      "after",
      examples(
        "rulec export greek.fst --to js -o greek.js",
        "rulec export greek.fst --to att --dialect hfst -o greek.att",
      ),
    )
    .action((path: string, flags: Flags) => {
      checkCall(flags);
      try {
        const files = filesFor(path, flags);
        checkFiles(
          [findModel(path)],
          files.map(([output]) => output),
        );
        for (const [output, text] of files) writeAtomically(output, text);
        for (const [output] of files.slice(1)) writeError(`also wrote ${output}\n`);
      } catch (error) {
        throw error instanceof ExportError ? new Failure(`${path}: error: ${error.message}.`) : error;
      }
    });
}
