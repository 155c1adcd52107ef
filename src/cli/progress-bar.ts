import { isatty } from "node:tty";
import type { SingleBar } from "cli-progress";
import type { Progress } from "../base/budget";

export const QUIET_MILLISECONDS = 1000;
export const STANDARD_ERROR = 2;

/** Runs a task. If it is long and standard error is a terminal, a bar shows until it ends. */
export function withProgressBar<T>(task: (onProgress?: (progress: Progress) => void) => T): T {
  // Asking process.stderr would build the stream, which a short command never needs.
  if (!isatty(STANDARD_ERROR)) return task();
  const start = Date.now();
  let bar: SingleBar | undefined;
  try {
    return task(({ stage, done, total }) => {
      if (Date.now() - start < QUIET_MILLISECONDS) return;
      const fraction = total > 0 ? done / total : 0;
      if (bar === undefined) (bar = createBar()).start(1, fraction, { stage });
      else bar.update(fraction, { stage });
    });
  } finally {
    bar?.stop();
  }
}

function createBar(): SingleBar {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- a running call cannot await
  const { SingleBar } = require("cli-progress") as typeof import("cli-progress");
  return new SingleBar({
    format: "[{bar}] {percentage}% {stage}",
    barsize: 30,
    clearOnComplete: true,
    // No timer or signal handler runs during a call. So each update draws at once, and no mode of
    // the terminal is changed that an interrupt would leave behind.
    synchronousUpdate: true,
    fps: 25,
    gracefulExit: false,
    hideCursor: false,
    linewrap: true,
  });
}
