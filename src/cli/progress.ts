import { isatty, WriteStream } from "node:tty";
import cliProgress from "cli-progress";
import type { Progress } from "../support/progress.js";

const STANDARD_ERROR = 2;
const REDRAW_MILLISECONDS = 100;

/** Shows a bar on standard error while `work` runs, if that is a terminal, and leaves the line empty. */
export function withProgress<T>(work: (progress: Progress) => T): T {
  if (!isatty(STANDARD_ERROR)) return work(() => {});
  // On the command's thread, `process.stderr` is not the terminal.
  const stream = new WriteStream(STANDARD_ERROR);
  // The work is synchronous. So the bar is drawn from here, not by its timer, and it sets no signal handler,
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
  try {
    return work((step, done, total) => {
      if (step === shown && Date.now() - drawnAt < REDRAW_MILLISECONDS) return;
      if (shown === undefined) bar.start(total, done, { step });
      bar.setTotal(total);
      bar.update(done, { step });
      bar.render();
      shown = step;
      drawnAt = Date.now();
    });
  } finally {
    bar.stop();
  }
}
