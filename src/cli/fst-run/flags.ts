import { exitWith } from "../failure.js";
import { jobFromArguments } from "./arguments.js";
import { transcribeFiles } from "./transcribe-files.js";

jobFromArguments().then(transcribeFiles).catch(exitWith);
