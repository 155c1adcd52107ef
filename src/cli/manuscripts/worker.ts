// This is bundled alone, and loads the rest from the program's own bundle.

import { parentPort, threadId, workerData } from "node:worker_threads";
import { isolatedJudge } from "./judge";
import { take, type Answer, type Offer } from "./message";

const judge = isolatedJudge(__dirname);

parentPort?.on("message", (offer: Offer) => {
  if (!take(offer, threadId)) return;
  const answer: Answer = { index: offer.index, entry: judge(offer.candidate, workerData) };
  parentPort?.postMessage(answer);
});
