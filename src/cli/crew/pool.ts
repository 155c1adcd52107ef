import type { Worker } from "node:worker_threads";
import { join } from "node:path";
import type { Complex } from "../../ball/complex";
import { checkDeadline } from "../../base/budget";
import { once } from "../../base/group";
import { ALONE, type Crew, type NodeJob, type Share } from "../../quadrature/crew";
import { threads } from "../threads";
import { STATE, take, type Assignment } from "./message";

// The sums lie deep inside a synchronous call. The usual pool libraries answer with promises, so this
// one waits on shared memory.

/** Microseconds of work that repay starting the threads, and using those that have started. */
const WORTH = { starting: 600_000, using: 50_000 };
const MOST_THREADS = 8;
const POLL_MILLISECONDS = 20;

// eslint-disable-next-line @typescript-eslint/no-require-imports -- short commands never need it
const cores = once(() => (require("node:os") as typeof import("node:os")).availableParallelism());

function threadCount(): number {
  const asked = Number(process.env.TRAPEX_THREADS);
  return Math.min(MOST_THREADS, Number.isInteger(asked) && asked > 0 ? asked : cores());
}

/** Threads that each sum every n-th node. They start with the first long sum. */
export class Pool {
  private workers: Worker[] = [];

  constructor(private readonly script: string = join(__dirname, "sum-worker.js")) {}

  readonly crew: Crew = (job, cost, compute) => {
    const worth = this.workers.length > 0 ? WORTH.using : WORTH.starting;
    if (cost() < worth || threadCount() === 1) return ALONE(job, cost, compute);
    const count = threadCount();
    while (this.workers.length < count - 1) this.workers.push(this.start());
    const answers = this.workers.map((worker, k) => assign(worker, job, { index: k + 1, count }));
    return [
      compute({ index: 0, count }),
      ...answers.map((answer, k) => answer() ?? compute({ index: k + 1, count })),
    ];
  };

  stop(): void {
    for (const worker of this.workers.splice(0)) void worker.terminate();
  }

  private start(): Worker {
    // A worker that cannot start never takes a share, and this thread then sums it.
    const worker = new (threads().Worker)(this.script).on("error", () => {});
    worker.unref();
    return worker;
  }
}

/** Gives a function that waits for the sum, which is null if this thread must find it. */
function assign(worker: Worker, job: NodeJob, share: Share): () => Complex | null {
  const { port1: inbox, port2: reply } = new (threads().MessageChannel)();
  const state = new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT));
  worker.postMessage({ job, share, state, reply } satisfies Assignment, [reply]);
  return () => {
    if (take({ state })) return null;
    while (Atomics.wait(state, 0, STATE.taken, POLL_MILLISECONDS) === "timed-out") checkDeadline();
    const sum = threads().receiveMessageOnPort(inbox)?.message ?? null;
    inbox.close();
    return sum;
  };
}
