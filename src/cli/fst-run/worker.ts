import { workerData } from "node:worker_threads";
import { load } from "../../runtime/model.js";
import { createByteStream } from "../../runtime/stream.js";
import { transcribeBlocks } from "./blocks.js";
import { applySettings } from "./settings.js";
import { skippingCodes } from "./skip-codes.js";
import type { WorkerData } from "./threads.js";
import { Turns } from "./turns.js";

const WARM_UP_MILLISECONDS = 30;

async function work({ table, settings = {}, sample, memory, source }: WorkerData): Promise<void> {
  const model = await applySettings(load(table), settings);
  const stream = createByteStream(source.numbersLines ? skippingCodes(model) : model);
  // Output is in order, so a thread with cold code and empty rows would hold all others up.
  for (const until = Date.now() + WARM_UP_MILLISECONDS; Date.now() < until; ) stream.pushTo(sample, () => {});
  stream.end();
  transcribeBlocks(new Turns(memory), stream, source);
}

work(workerData);
