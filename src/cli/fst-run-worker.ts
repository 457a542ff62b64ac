import { workerData } from "node:worker_threads";
import { createByteStream } from "../runtime/bytes/stream.js";
import { load } from "../runtime/model.js";
import { transcribeBlocks } from "./blocks.js";
import { applySettings } from "./run-settings.js";
import type { WorkerData } from "./threads.js";
import { Turns } from "./turns.js";

const { table, settings = {}, memory, source }: WorkerData = workerData;
applySettings(load(table), settings).then((model) =>
  transcribeBlocks(new Turns(memory), createByteStream(model), source),
);
