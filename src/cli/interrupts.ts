// A signal ends a command at once, unless the command has a draft on the disk. Then it waits for the draft to be renamed
// or removed. The command's thread and the one that hears signals share one word, which holds one of these states.
import { workerData } from "node:worker_threads";

const FREE = 0;
const HELD = 1;
const ENDING = 2;

const INTERRUPTS = ["SIGINT", "SIGTERM", "SIGHUP", "SIGQUIT"] as const;

/** For the main thread. Gives the `workerData` of the command's thread. */
export function watchInterrupts(): Int32Array {
  const state = new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT));
  for (const signal of INTERRUPTS) {
    process.once(signal, () => {
      while (Atomics.compareExchange(state, 0, FREE, ENDING) === HELD) Atomics.wait(state, 0, HELD);
      // The listener is gone, so the process now ends as the signal ends any other.
      process.kill(process.pid, signal);
    });
  }
  return state;
}

/** For the command's thread. The work is done whole, or not begun. */
export function withoutInterrupts(work: () => void): void {
  const state: Int32Array = workerData ?? new Int32Array(1);
  if (Atomics.compareExchange(state, 0, FREE, HELD) === ENDING) Atomics.wait(state, 0, ENDING);
  try {
    work();
  } finally {
    Atomics.store(state, 0, FREE);
    Atomics.notify(state, 0);
  }
}
