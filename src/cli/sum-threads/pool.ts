import type { MessagePort, Worker } from "node:worker_threads";
import { join } from "node:path";
import type { Complex } from "../../ball/complex";
import { Singularity } from "../../ball/singularity";
import { checkDeadline, spend } from "../../base/budget";
import { userProblems } from "../../functions/user-functions";
import { ALONE, type SumThreads, type NodeJob, type Share } from "../../quadrature/nodes/threads";
import { startThread, threadCount, threads } from "../threads";
import { STATE, take, type Answer, type Assignment } from "./message";

// The sums lie deep inside a synchronous call. The usual pool libraries answer with promises, so this
// one waits on shared memory.

/** Microseconds of work that repay starting the threads, and using those that have started. */
const WORTH = { starting: 600_000, using: 50_000 };
const POLL_MILLISECONDS = 20;
/**
 * A thread that dies, as when its heap is full, cannot tell a thread that is waiting. Shares are
 * alike, so the wait ends after a multiple of the time that this thread's own took.
 */
const PATIENCE = { factor: 2, milliseconds: 500 };

/** Threads that each sum every n-th node. They start with the first long sum. */
export class Pool {
  private workers: Worker[] = [];

  constructor(private readonly script: string = join(__dirname, "sum-worker.js")) {}

  readonly threads: SumThreads = (job, cost, compute) => {
    const worth = this.workers.length > 0 ? WORTH.using : WORTH.starting;
    if (cost() >= worth && this.startWorkers()) {
      try {
        return this.sumInShares(job, compute);
      } catch (error) {
        // Each share stops at its own first singular node. The one to name is the first of all.
        if (!(error instanceof Singularity)) throw error;
      }
    }
    return ALONE(job, cost, compute);
  };

  stop(): void {
    for (const worker of this.workers.splice(0)) void worker.terminate();
  }

  /** Starts the threads that are missing, and tells whether there are any. */
  private startWorkers(): boolean {
    while (this.workers.length < threadCount() - 1) {
      const worker = startThread(this.script);
      if (worker === null) break;
      // A worker that cannot load never takes a share, and this thread then sums it.
      worker.on("error", () => {}).unref();
      this.workers.push(worker);
    }
    return this.workers.length > 0;
  }

  private sumInShares(job: NodeJob, compute: (share: Share) => Complex): Complex[] {
    const count = this.workers.length + 1;
    const remotes = this.workers.map(
      (worker, k) => new RemoteShare(worker, job, { index: k + 1, count }),
    );
    try {
      const start = performance.now();
      const own = compute({ index: 0, count });
      const end = performance.now();
      const waitUntil = end + PATIENCE.factor * (end - start) + PATIENCE.milliseconds;
      return [own, ...remotes.map((remote) => remote.sum(waitUntil) ?? compute(remote.share))];
    } finally {
      for (const remote of remotes) remote.close();
    }
  }
}

/** The share of one worker. It has a channel of its own, so a late answer reaches no other job. */
class RemoteShare {
  private readonly state = new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT));
  private readonly inbox: MessagePort;

  constructor(
    worker: Worker,
    job: NodeJob,
    readonly share: Share,
  ) {
    const { port1: inbox, port2: reply } = new (threads().MessageChannel)();
    this.inbox = inbox;
    const assignment: Assignment = {
      job,
      share,
      problems: userProblems(),
      state: this.state,
      reply,
    };
    worker.postMessage(assignment, [reply]);
  }

  /** Null if the worker has not begun, has failed or is late: the main thread then sums it. */
  sum(waitUntil: number): Complex | null {
    if (take({ state: this.state })) return null;
    while (Atomics.wait(this.state, 0, STATE.taken, POLL_MILLISECONDS) === "timed-out") {
      checkDeadline();
      if (performance.now() > waitUntil) return null;
    }
    const answer: Answer | null = threads().receiveMessageOnPort(this.inbox)?.message ?? null;
    if (answer === null) return null;
    // A limit on work must not depend on which thread did it.
    spend(answer.work);
    return answer.sum;
  }

  /** Withdraws the share, unless the worker has begun. */
  close(): void {
    take({ state: this.state });
    this.inbox.close();
  }
}
