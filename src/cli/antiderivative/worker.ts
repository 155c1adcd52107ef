import { parentPort, workerData } from "node:worker_threads";
import { askNerdamer } from "../cross-check/nerdamer";
import { TimeLimit } from "../time-limit";
import type { Assignment } from "./questions";

// Only text comes and goes, which keeps this bundle small and quick to start. The worker keeps its own
// time, as the main thread may be computing for much longer.
const { questions, seconds } = workerData as Assignment;
const limit = new TimeLimit(seconds);

for (const question of questions) {
  if (limit.millisecondsLeft() === 0) break;
  try {
    parentPort?.postMessage(limit.enforce(() => askNerdamer(question)));
  } catch {
    parentPort?.postMessage(null);
  }
}
