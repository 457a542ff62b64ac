import { isatty, WriteStream } from "node:tty";
import cliProgress from "cli-progress";
import type { Progress } from "../support/progress.js";
import { writeError } from "./io/descriptors.js";

const STANDARD_ERROR = 2;
const REDRAW_MILLISECONDS = 100;

/** Work that ends sooner leaves nothing in a log but its own messages. */
const QUIET_SECONDS = 10;
const REPEAT_SECONDS = 30;

/** A line for each phase, with the time since the start, and more lines while a phase lasts. */
export function createPhaseLog(write: (line: string) => void, seconds: () => number, quietSeconds: number): Progress {
  let phase: string | undefined;
  let writtenAt = 0;
  let waiting = "";
  return (step, done, total) => {
    const now = seconds();
    if (step !== phase || now - writtenAt >= REPEAT_SECONDS) {
      const share = step === phase ? `, ${Math.floor((100 * done) / total)} %` : "";
      waiting += `[${Math.floor(now)} s] ${step}${share}\n`;
      [phase, writtenAt] = [step, now];
    }
    if (!waiting || now < quietSeconds) return;
    write(waiting);
    waiting = "";
  };
}

/**
 * Shows on standard error how far some work is: at a terminal as a bar, which leaves the line empty, and elsewhere as lines.
 * Work that is known to be long gets them from the start.
 */
export function openProgress(isLong = false): { progress: Progress; stop(): void } {
  if (!isatty(STANDARD_ERROR))
    return { progress: createPhaseLog(writeError, process.uptime, isLong ? 0 : QUIET_SECONDS), stop: () => {} };
  // On the command's thread, `process.stderr` is not the terminal.
  const stream = new WriteStream(STANDARD_ERROR);
  // Most work is synchronous. So the bar is drawn from here, not by its timer, and it sets no signal handler,
  // which would hold Ctrl-C back, and no terminal mode, which Ctrl-C would leave behind.
  const bar = new cliProgress.SingleBar({
    stream,
    format: "{bar} {percentage}% {step}",
    barsize: 24,
    linewrap: true,
    gracefulExit: false,
    clearOnComplete: true,
  });
  let shown: string | undefined;
  let drawnAt = 0;
  const progress: Progress = (step, done, total) => {
    if (step === shown && Date.now() - drawnAt < REDRAW_MILLISECONDS) return;
    if (shown === undefined) bar.start(total, done, { step });
    bar.setTotal(total);
    bar.update(done, { step });
    bar.render();
    shown = step;
    drawnAt = Date.now();
  };
  return { progress, stop: () => bar.stop() };
}

export function withProgress<T>(work: (progress: Progress) => T, isLong = false): T {
  const { progress, stop } = openProgress(isLong);
  try {
    return work(progress);
  } finally {
    stop();
  }
}
