import { join } from "node:path";
import type { Worker } from "node:worker_threads";
import { threads } from "../threads";

const WORKER_MEGABYTES = 512;

/** nerdamer cannot be interrupted and has global state, so it runs in a worker that can be stopped. */
export class NerdamerThread<Answer> {
  /** The first line of the error that ended the worker, if one did. */
  failure: string | null = null;

  private readonly worker: Worker;
  private readonly inbox: Answer[] = [];
  private hasEnded = false;
  private wake = (): void => {};

  /** Starts at once, and runs on while this thread computes. */
  constructor(script: string, workerData: unknown) {
    this.worker = new (threads().Worker)(join(__dirname, script), {
      workerData,
      resourceLimits: { maxOldGenerationSizeMb: WORKER_MEGABYTES },
      // Nothing that nerdamer logs may reach our output.
      stdout: true,
      stderr: true,
    });
    this.worker.on("error", (error) => (this.failure = error.message.split("\n")[0]));
    this.worker.on("message", (answer: Answer) => {
      this.inbox.push(answer);
      this.wake();
    });
    this.worker.on("exit", () => {
      this.hasEnded = true;
      this.wake();
    });
  }

  /** All that the worker posts, until it ends or this much more time has passed. */
  async *answers(milliseconds: number): AsyncGenerator<Answer> {
    const timer = setTimeout(() => this.stop(), milliseconds);
    try {
      while (this.inbox.length > 0 || !this.hasEnded) {
        if (this.inbox.length > 0) yield this.inbox.shift() as Answer;
        else await new Promise<void>((resolve) => (this.wake = resolve));
      }
    } finally {
      clearTimeout(timer);
      this.stop();
    }
  }

  stop(): void {
    void this.worker.terminate();
  }
}
