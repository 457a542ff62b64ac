import type { Job, Reply } from "../protocol.js";
import { createJobs } from "./jobs.js";
import { describeError } from "./wording.js";

const PROGRESS_INTERVAL_MS = 100;
const reply = (message: Reply): void => postMessage(message);

function serve(): void {
  let reportedAt = 0;
  const jobs = createJobs((step, done, total) => {
    if (Date.now() - reportedAt < PROGRESS_INTERVAL_MS) return;
    reportedAt = Date.now();
    reply({ progress: `${step}: ${Math.round((100 * done) / Math.max(1, total))} %` });
  });
  addEventListener("message", ({ data: { name, input } }: MessageEvent<Job>) => {
    try {
      reply({ output: jobs[name](input as never) });
    } catch (error) {
      reply({ error: describeError(error) });
    }
  });
}

serve();
