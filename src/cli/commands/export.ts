import { type Command, Option } from "commander";
import { type AttOptions, DIALECTS, exportAtt } from "../../export/att.js";
import { exportDot } from "../../export/dot.js";
import { exportModule } from "../../export/module.js";
import { exportSpeaker, type SpeakerModuleOptions } from "../../export/speaker-module.js";
import { type Model, tableInfo } from "../../runtime/index.js";
import type { Normalizer } from "../../text/normalize/normalizer.js";
import { checkFiles } from "../call-checks.js";
import { blaming, Failure } from "../failure.js";
import { onlyFor } from "../idle-flags.js";
import { displayName, writeError } from "../io/descriptors.js";
import { openNormalizer, readNormalizer } from "../io/normalizers.js";
import { destinationOf, writeAtomically } from "../io/outputs.js";
import { openSymbols } from "../io/symbol-files.js";
import { findModel, loadTableFile, notationFile, readTableOrRules } from "../io/tables.js";
import { examples, positiveInteger, withEncodingOption } from "../program.js";

interface Flags extends AttOptions {
  to: "att" | "js" | "dot";
  output: string;
  symbolTable?: string;
  normalizer?: string;
  symbols?: string;
  encoding?: string;
}

function symbolsFor(model: Model, { symbols, encoding }: Flags): SpeakerModuleOptions["symbols"] {
  if (symbols === undefined) return undefined;
  const file = notationFile(symbols, model.table.language);
  if (!file) return openSymbols(symbols, tableInfo(model).phones, encoding);
  const bytes = readTableOrRules(file, encoding);
  loadTableFile(file, bytes);
  return bytes;
}

/** The files to write, the main one first. */
function filesFor(path: string, flags: Flags, normalize?: Normalizer): [path: string, text: string][] {
  const { to, output, dialect, machine, symbolTable = `${output.replace(/\.att$/, "")}.syms` } = flags;
  const table = readTableOrRules(path, flags.encoding);
  const model = loadTableFile(path, table);
  if (to === "dot") return [[output, exportDot(model, { machine })]];
  if (to === "att") {
    const { text, symbols } = exportAtt(model, { dialect, machine });
    return dialect === "openfst"
      ? [
          [output, text],
          [symbolTable, symbols],
        ]
      : [[output, text]];
  }
  const symbols = symbolsFor(model, flags);
  const { text, types } = normalize || symbols ? exportSpeaker(table, { normalize, symbols }) : exportModule(table);
  return /\.m?js$/.test(output)
    ? [
        [output, text],
        [output.replace(/\.(m?)js$/, ".d.$1ts"), types],
      ]
    : [[output, text]];
}

function run(path: string, flags: Flags): void {
  if (flags.dialect === "openfst" && !flags.symbolTable && destinationOf(flags.output).kind !== "file")
    throw new Failure("error: OpenFst needs a symbol table too. Add --symbol-table, or name a file after -o.", 2);
  const normalize =
    flags.normalizer === undefined ? undefined : openNormalizer(readNormalizer(flags.normalizer, flags.encoding));
  const files = blaming(displayName(path), () => filesFor(path, flags, normalize));
  checkFiles(
    [findModel(path, false), flags.symbols ?? [], normalize?.files.map(({ name }) => name) ?? []].flat(),
    files.map(([output]) => output),
  );
  for (const [output, text] of files) writeAtomically(output, text);
  for (const [output] of files.slice(1)) writeError(`also wrote ${output}\n`);
}

export function addExport(program: Command): void {
  const command = withEncodingOption(program.command("export"))
    .description("write a table for another toolkit, as a graph, or as a JavaScript module")
    .argument("<model>", "an .fst or .g2p file, or the name of a shipped table")
    .addOption(new Option("--to <format>", "the format to write").choices(["att", "js", "dot"]).makeOptionMandatory())
    .option("-o, --output <file>", "where to write it", "-")
    .addOption(new Option("--dialect <name>", "of att (default: foma)").choices(DIALECTS))
    .option("--symbol-table <file>", "where to write OpenFst's (default: the output's name with .syms)")
    .option("--machine <n>", "which one, of a table with stages", positiveInteger)
    .option("--normalizer <file>", "export a speaker, with this normalizer or that of a tag")
    .option("--symbols <name>", "export a speaker, with these symbols: as for fst-run")
    .addHelpText(
      "after",
      examples(
        "rulec export greek.fst --to js -o greek.js",
        "rulec export mine.g2p --to js --normalizer mine.txt --symbols mine-espeak.g2p -o speaker.js",
        "rulec export greek.fst --to att --dialect hfst -o greek.att",
      ),
    )
    .action(run);
  onlyFor<Flags>(command, ["dialect"], "--to att", ({ to }) => to === "att");
  onlyFor<Flags>(command, ["normalizer", "symbols"], "--to js", ({ to }) => to === "js");
  onlyFor<Flags>(command, ["machine"], "--to att or dot", ({ to }) => to !== "js");
  onlyFor<Flags>(command, ["symbolTable"], "--dialect openfst", ({ dialect }) => dialect === "openfst");
}
