import { spawnSync } from "node:child_process";
import Big from "big.js";
import { median } from "./measure";
import type { Job } from "./peers/peer";

export type Value = readonly [re: Big, im: Big];

export interface Timing {
  /** Milliseconds; Infinity if the call did not end within the cap. */
  readonly first: number;
  /** The median of the calls after the first. */
  readonly later: number;
  /** One for each call that ended. */
  readonly values: readonly Value[];
}

/** A value counts as right if at most this many of its last digits are not. */
const FORGIVEN_DIGITS = 3;

export interface Call {
  readonly time: number;
  readonly value: Value;
}

/** The calls that a job finishes in a process of its own, within `cap` seconds. */
export function callsOf({ command, args, input }: Job, cap: number): Call[] {
  const options = { input, encoding: "utf8", timeout: 1000 * cap, maxBuffer: 1 << 28 } as const;
  const { stdout, stderr, signal } = spawnSync(command, args, {
    ...options,
    killSignal: "SIGKILL",
  });
  // gp puts a space before an exponent.
  const lines = stdout
    .replaceAll(" e", "e")
    .split("\n")
    .slice(0, -1)
    .map((line) => line.split(" "));
  if (lines.length === 0 && signal === null) throw new Error(`${command} failed: ${stderr}`);
  return lines.map(([time, re, im]) => ({ time: Number(time), value: [decimal(re), decimal(im)] }));
}

export function timeJob(job: Job, cap: number): Timing {
  const calls = callsOf(job, cap);
  const [first = Infinity, ...later] = calls.map(({ time }) => time);
  return { first, later: median(later) ?? Infinity, values: calls.map(({ value }) => value) };
}

/** A time or a ratio, to two digits or more. */
export function figure(x: number): string {
  return x >= 99.5 ? x.toFixed(0) : x.toPrecision(2);
}

function decimal(text: string): Big {
  return new Big(/inf|nan/i.test(text) ? 0 : text);
}

/** The leading digits that two values share, relative to the size of the second. */
function sharedDigits(value: Value, truth: Value): number {
  const size = (parts: readonly Big[]): number =>
    Math.max(...parts.map((part) => (part.eq(0) ? -Infinity : part.e)));
  return Math.max(0, size(truth) - size(value.map((part, k) => part.minus(truth[k]))));
}

/** The fewest right digits of a call that both programs made, if they are too few. */
export function shortOf(
  values: readonly Value[],
  truths: readonly Value[],
  digits: number,
): number | null {
  const shared = values.slice(0, truths.length).map((value, k) => sharedDigits(value, truths[k]));
  const fewest = Math.min(...shared);
  return fewest < digits - FORGIVEN_DIGITS ? fewest : null;
}

/** The best times among the jobs that give the right digits, or else the most accurate job. */
export function bestTiming(
  jobs: readonly Job[],
  truths: readonly Value[],
  digits: number,
  cap: number,
): Timing {
  const accuracy = ({ values }: Timing): number => shortOf(values, truths, digits) ?? Infinity;
  const timings: Timing[] = [];
  for (const job of jobs) {
    const isSettled = timings.some((one) => accuracy(one) === Infinity);
    if (!(job.isFallback && isSettled)) timings.push(timeJob(job, cap));
  }
  const right = timings.filter((one) => one.values.length > 0 && accuracy(one) === Infinity);
  if (right.length === 0) return timings.reduce((a, b) => (accuracy(b) > accuracy(a) ? b : a));
  const least = (call: "first" | "later"): number => Math.min(...right.map((one) => one[call]));
  return { first: least("first"), later: least("later"), values: right[0].values };
}
