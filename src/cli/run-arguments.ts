import { createProgram, examples } from "./program.js";

export function parseRunArguments(): string[] {
  return createProgram("fst-run")
    .description("Turn text into phones with a compiled table: a line out for each line in.")
    .argument("<model>", "a table from `rulec compile`")
    .argument("[files...]", "text files; none, or -, for standard input")
    .addHelpText("after", examples("fst-run greek.fst < corpus.txt"))
    .parse().args;
}
