import type { Input, Job, JobName, Output, Reply } from "../protocol.js";

/** A worker in which only the newest job counts. The promise of a job that is replaced or stopped never settles. */
export interface Lane {
  /** A running job with the same `key` is doing work that this one needs, and is left to finish. */
  run<Name extends JobName>(name: Name, input: Input<Name>, key?: unknown): Promise<Output<Name>>;
  stop(): void;
}

interface Task {
  job: Job;
  key: unknown;
  resolve(output: never): void;
  reject(error: Error): void;
}

/** A new worker starts cold, so a stale job gets this long to finish before its worker is ended. */
const GRACE_MS = 250;

export function createLane(script: string, onProgress?: (text: string) => void): Lane {
  let worker: Worker | undefined;
  let running: Task | undefined;
  let wanted: Task | undefined;
  let deadline: number | undefined;

  function advance(): void {
    clearTimeout(deadline);
    deadline = undefined;
    running = wanted;
    if (!running) return;
    if (!worker) {
      worker = new Worker(script);
      worker.onmessage = ({ data }: MessageEvent<Reply>) => receive(data);
      worker.onerror = () => {
        discard();
        receive({ error: "The worker stopped, perhaps for lack of memory. Try a smaller file." });
      };
    }
    worker.postMessage(running.job);
  }

  function discard(): void {
    if (worker) worker.onmessage = null;
    worker?.terminate();
    worker = undefined;
  }

  function receive(reply: Reply): void {
    const task = running === wanted ? running : undefined;
    if ("progress" in reply) {
      if (task) onProgress?.(reply.progress);
      return;
    }
    if (task) wanted = undefined;
    advance();
    if ("error" in reply) task?.reject(new Error(reply.error));
    else task?.resolve(reply.output as never);
  }

  function hurry(): void {
    deadline ??= window.setTimeout(() => {
      discard();
      advance();
    }, GRACE_MS);
  }

  return {
    run: (name, input, key) =>
      new Promise((resolve, reject) => {
        wanted = { job: { name, input }, key, resolve, reject };
        if (!running) advance();
        else if (key === undefined || key !== running.key) hurry();
      }),
    stop() {
      wanted = undefined;
      if (running) hurry();
    },
  };
}
