import { existsSync, mkdirSync } from "node:fs";
import { join } from "node:path";
import { type Command, Option } from "commander";
import { NO_FILE_YET } from "../../workbench/protocol.js";
import { attempt, Failure } from "../failure.js";
import { writeError, writeOut } from "../io/descriptors.js";
import { readText } from "../io/files.js";
import { inPackage } from "../io/installation.js";
import { writeAtomically } from "../io/outputs.js";
import { examples, positiveIntegerUpTo } from "../program.js";
import { readProject } from "./file.js";

/** The build puts the site beside the command. */
const readBuilt = (name: string): string => readText(inPackage("dist", "workbench", name));

function writeSite(folder: string): void {
  const page = join(folder, "index.html");
  if (existsSync(page) && !readText(page).includes("<title>rulec workbench</title>"))
    throw new Failure(`${page}: error: this is another page, and would be lost. Choose another folder.`);
  attempt("write", folder, () => mkdirSync(folder, { recursive: true }));
  writeAtomically(page, readBuilt("index.html"));
  writeAtomically(join(folder, "workbench-licences.txt"), readBuilt("licences.txt"));
  writeError(`Open ${page} in a browser.\n`);
}

export function addWorkbench(program: Command): void {
  program
    .command("workbench")
    .description("edit, trace and score rules in a browser")
    .argument("[rules]", "the .g2p file to edit or to start; without it, the page opens with an example")
    .option("--port <n>", "the port on 127.0.0.1 (default: any free one)", positiveIntegerUpTo(65535))
    .addOption(new Option("--static <dir>", "write the page as a site that needs no server").conflicts("port"))
    .addHelpText(
      "after",
      examples("rulec workbench new.g2p", "rulec workbench rules/greek/base.g2p", "rulec workbench --static site"),
    )
    .action(async (path: string | undefined, { port = 0, static: folder }: { port?: number; static?: string }) => {
      if (folder !== undefined) {
        if (path) throw new Failure("error: --static takes no rule file. Open the file from the page.", 2);
        return writeSite(folder);
      }
      if (path !== undefined && readProject(path).version === NO_FILE_YET)
        writeError(`${path} is a new file. Save creates it.\n`);
      // Other commands should not pay for loading the HTTP module.
      const { serveWorkbench } = await import("./server.js");
      writeOut(`${await serveWorkbench(readBuilt("index.html"), path, port)}\n`);
      writeError("Open this address in a browser. Ctrl+C stops the workbench.\n");
    });
}
