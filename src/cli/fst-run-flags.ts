import { exitWith } from "./failure.js";
import { jobFromArguments } from "./run-arguments.js";
import { transcribeFiles } from "./transcribe-files.js";

jobFromArguments().then(transcribeFiles).catch(exitWith);
