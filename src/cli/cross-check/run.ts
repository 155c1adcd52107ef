import { join } from "node:path";
import { Worker } from "node:worker_threads";
import type { DifferentiateResult } from "../../api/types";
import type { SecondOpinion } from "../../report/derivatives";

const WORKER_MEGABYTES = 512;

/**
 * One opinion for each order from 1. nerdamer cannot be interrupted and has global state, so it
 * runs in a worker that is stopped when time is up.
 */
export function runCrossCheck(
  result: DifferentiateResult,
  milliseconds: number,
): Promise<SecondOpinion[]> {
  const opinions: SecondOpinion[] = [];
  let reason = "the time for the cross-check ran out";
  const worker = new Worker(join(__dirname, "cross-check-worker.js"), {
    workerData: result,
    resourceLimits: { maxOldGenerationSizeMb: WORKER_MEGABYTES },
    // Nothing that nerdamer logs may reach our output.
    stdout: true,
    stderr: true,
  });
  const timer = setTimeout(() => void worker.terminate(), milliseconds);
  worker.on("message", (opinion: SecondOpinion) => opinions.push(opinion));
  worker.on(
    "error",
    (error) => (reason = `the cross-check failed: ${error.message.split("\n")[0]}`),
  );
  return new Promise((resolve) => {
    worker.on("exit", () => {
      clearTimeout(timer);
      resolve(
        result.derivatives
          .slice(1)
          .map(({ order }, index) => opinions[index] ?? { order, verdict: "no-answer", reason }),
      );
    });
  });
}
