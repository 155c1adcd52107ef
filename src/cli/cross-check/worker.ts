import { parentPort, workerData } from "node:worker_threads";
import { secondOpinions } from "./second-opinions";

for (const opinion of secondOpinions(workerData)) parentPort?.postMessage(opinion);
