import { addAlign } from "./commands/align.js";
import { addAudit } from "./commands/audit.js";
import { addCompile } from "./commands/compile.js";
import { addConvert } from "./commands/convert.js";
import { addDict } from "./commands/dict.js";
import { addEval } from "./commands/eval.js";
import { addExplain } from "./commands/explain.js";
import { addExport } from "./commands/export.js";
import { addInduce } from "./commands/induce.js";
import { addInfo } from "./commands/info.js";
import { addPredict } from "./commands/predict.js";
import { addTrain } from "./commands/train.js";
import { addVocab } from "./commands/vocab.js";
import { refuseSecondFiles } from "./idle-flags.js";
import { exitWith } from "./io/descriptors.js";
import { createProgram, examples } from "./program.js";
import { addWorkbench } from "./workbench/command.js";

const program = createProgram("rulec")
  .description("Write or learn pronunciation rules, and compile them into tables for fst-run.")
  .addHelpText("after", examples("rulec compile rules/greek.g2p -o greek.fst", "fst-run greek.fst < corpus.txt"));
for (const add of [
  addCompile,
  addExplain,
  addInfo,
  addAlign,
  addInduce,
  addTrain,
  addPredict,
  addVocab,
  addDict,
  addAudit,
  addEval,
  addConvert,
  addExport,
  addWorkbench,
])
  add(program);
refuseSecondFiles(program);
program.parseAsync().catch(exitWith);
