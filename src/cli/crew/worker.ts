import { parentPort } from "node:worker_threads";
import type { Complex } from "../../ball/complex";
import { shareOfSum } from "../../quadrature/node-sum";
import { STATE, revived, take, type Assignment } from "./message";

parentPort?.on("message", (assignment: Assignment) => {
  if (!take(assignment)) return;
  const { job, share, state, reply } = assignment;
  let sum: Complex | null = null;
  try {
    sum = shareOfSum(revived(job), share);
  } catch {
    // The main thread repeats the share, and so meets the error itself.
  }
  reply.postMessage(sum);
  Atomics.store(state, 0, STATE.answered);
  Atomics.notify(state, 0);
});
