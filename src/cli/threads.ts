import type { Worker, WorkerOptions } from "node:worker_threads";
import { once } from "../base/group";
import { Rational } from "../exact/rational";
import { freeAddressSpace, MAIN_THREAD_ROOM } from "./address-space";

export const threads = once(
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- short commands never need it
  () => require("node:worker_threads") as typeof import("node:worker_threads"),
);

const MOST_THREADS = 8;

// eslint-disable-next-line @typescript-eslint/no-require-imports -- short commands never need it
const cores = once(() => (require("node:os") as typeof import("node:os")).availableParallelism());

/** The threads to work with, the main one included. */
export function threadCount(asked: number = Number(process.env.TRAPEX_THREADS)): number {
  return Math.min(MOST_THREADS, Number.isInteger(asked) && asked > 0 ? asked : cores());
}

/** Bytes of address space. A thread reserves about 850 MB as it starts, and then its heap grows. */
const THREAD_ROOM = 1.5 * 2 ** 30;

/** Found before any starts, since a thread takes its room only some time after the call. */
const mostThreads = once(() => Math.floor((freeAddressSpace() - MAIN_THREAD_ROOM) / THREAD_ROOM));

let running = 0;

/** Null if there is no room for another thread, or the system refuses one. */
export function startThread(script: string, options?: WorkerOptions): Worker | null {
  if (running >= mostThreads()) return null;
  try {
    const worker = new (threads().Worker)(script, options);
    running++;
    return worker.once("exit", () => running--);
  } catch {
    return null;
  }
}

/** A message loses the class of its fractions, and this gives it back. Shared subtrees stay shared. */
export function revived<T>(value: T, seen: Set<unknown> = new Set()): T {
  if (typeof value !== "object" || value === null || seen.has(value)) return value;
  seen.add(value);
  if ("numerator" in value && typeof value.numerator === "bigint") {
    return Object.setPrototypeOf(value, Rational.prototype);
  }
  for (const part of Object.values(value)) revived(part, seen);
  return value;
}
