#!/usr/bin/env node
import { addAlign } from "./align.js";
import { addAudit } from "./audit.js";
import { addCompile } from "./compile.js";
import { addConvert } from "./convert.js";
import { addDict } from "./dict.js";
import { addEval } from "./eval.js";
import { addExplain } from "./explain.js";
import { addExport } from "./export.js";
import { exitWith } from "./failure.js";
import { addInduce } from "./induce.js";
import { addInfo } from "./info.js";
import { addPredict } from "./predict.js";
import { createProgram, examples } from "./program.js";
import { addTrain } from "./train.js";
import { addVocab } from "./vocab.js";
import { addWorkbench } from "./workbench.js";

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
program.parseAsync().catch(exitWith);
