import { join } from "node:path";
import { setImmediate } from "node:timers/promises";
import type { Worker } from "node:worker_threads";
import { reasonOf, uncomputed } from "../../api/check";
import type { SourceLine } from "../../results/manuscript-outcome";
import type { Reason } from "../../results/reason";
import { startThread, threadCount } from "../threads";
import { entryOf, type CheckFlags, type Entry } from "./entry";
import { isolatedJudge } from "./judge";
import { NOBODY, take, type Answer, type Offer } from "./message";
import type { Statement } from "./statements";

/** The formulas that may be read and not yet printed. Threads go on this far past a slow claim. */
const LOOK_AHEAD = 1024;
/** A new thread is slow until its code is optimised, so a manuscript that is soon done gets none. */
const MILLISECONDS_ALONE = 500;
const MAIN_THREAD = 0;

/** A formula that has been read: its entry, or else the offer of it. */
type Slot = SourceLine & { entry: Entry | null; readonly offer: Offer | null };

/** Judges claims on this thread and, once that has taken a while, on others too. */
export class ClaimPool {
  /** By index, in order. */
  private readonly slots = new Map<number, Slot>();
  private readonly workers = new Set<Worker>();
  private readonly judge: ReturnType<typeof isolatedJudge>;
  private threadsDueAt = Infinity;
  private wake = (): void => {};

  constructor(
    private readonly flags: CheckFlags,
    /** Called now and then with the first formula that is not done. */
    private readonly onProgress: (place: SourceLine) => void,
    /** Where the bundles are. */
    private readonly folder: string = __dirname,
  ) {
    this.judge = isolatedJudge(folder);
  }

  /** An entry for each statement, in their order. */
  async *entries(statements: Iterator<Statement>): AsyncGenerator<Entry, void> {
    this.threadsDueAt = Date.now() + MILLISECONDS_ALONE;
    try {
      for (let [first, end] = [0, 0]; ; first++) {
        for (let next; end < first + LOOK_AHEAD && !(next = statements.next()).done; end++) {
          this.add(end, next.value);
        }
        const slot = this.slots.get(first);
        if (slot === undefined) return;
        while (slot.entry === null) await this.advance(slot);
        this.slots.delete(first);
        yield slot.entry;
      }
    } finally {
      this.slots.clear();
      for (const worker of this.workers) void worker.terminate();
    }
  }

  private add(index: number, statement: Statement): void {
    const { file, line } = statement;
    if (statement.kind === "skip") {
      this.slots.set(index, { file, line, entry: entryOf(statement, this.flags), offer: null });
      return;
    }
    const taker = new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT)).fill(NOBODY);
    const offer = { index, candidate: statement, taker };
    this.slots.set(index, { file, line, entry: null, offer });
    for (const worker of this.workers) worker.postMessage(offer);
  }

  /** The offers that this thread has, or that nobody has, and that are not answered. */
  private *heldBy(threadId: number): Generator<Offer, void> {
    for (const { offer, entry } of this.slots.values()) {
      if (offer && !entry && Atomics.load(offer.taker, 0) === threadId) yield offer;
    }
  }

  /** Judges one claim here or, if all are taken, waits for another thread. */
  private async advance(awaited: SourceLine): Promise<void> {
    this.onProgress(awaited);
    for (const offer of this.heldBy(NOBODY)) {
      if (!take(offer, MAIN_THREAD)) continue;
      const meanwhile = (): void => {
        this.startThreadsIfDue();
        this.onProgress(awaited);
      };
      meanwhile();
      this.accept({
        index: offer.index,
        entry: this.judge(offer.candidate, this.flags, meanwhile),
      });
      // Answers arrive only between turns of the event loop.
      return setImmediate();
    }
    return new Promise((resolve) => (this.wake = resolve));
  }

  private accept({ index, entry }: Answer): void {
    const slot = this.slots.get(index);
    if (slot) slot.entry = entry;
    this.wake();
  }

  private startThreadsIfDue(): void {
    if (Date.now() < this.threadsDueAt) return;
    this.threadsDueAt = Infinity;
    const wanted = Math.min(threadCount(this.flags.threads) - 1, [...this.heldBy(NOBODY)].length);
    for (let k = 0; k < wanted; k++) this.startWorker();
  }

  private startWorker(): void {
    const worker = startThread(join(this.folder, "check-worker.js"), { workerData: this.flags });
    if (worker === null) return;
    const { threadId } = worker;
    let cause: Reason = { code: "internal-error", detail: "a thread ended" };
    worker
      .on("message", (answer: Answer) => this.accept(answer))
      .on("error", (error: NodeJS.ErrnoException) => {
        const isFull = error.code === "ERR_WORKER_OUT_OF_MEMORY";
        cause = isFull ? { code: "claim-out-of-memory" } : reasonOf(error);
      })
      .on("exit", () => {
        this.workers.delete(worker);
        // What killed it would kill this thread too, so the claim is not tried again.
        for (const { index, candidate } of [...this.heldBy(threadId)]) {
          this.accept({ index, entry: entryOf(uncomputed(candidate, cause), this.flags) });
          this.startWorker();
        }
      });
    this.workers.add(worker);
    for (const offer of this.heldBy(NOBODY)) worker.postMessage(offer);
  }
}
