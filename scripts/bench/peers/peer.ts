import type { Problem } from "../problems";

/**
 * A process that computes one integral for one value of the parameter after another. After each call it
 * prints a line with the milliseconds, the real part and the imaginary part. It stops after `MOST_CALLS`,
 * or once its later calls have taken `repeatMilliseconds`.
 */
export interface Job {
  readonly command: string;
  readonly args: readonly string[];
  readonly input?: string;
  /** Run only if the jobs before it finished and gave wrong digits. */
  readonly isFallback?: boolean;
}

export interface Peer {
  readonly name: string;
  /** What to install. */
  readonly needs: string;
  isInstalled(): boolean;
  /** Its ordinary ways of doing the job, of which the fastest counts. None if it has no way. */
  jobs(problem: Problem, digits: number): Job[];
}

/** At 10,000 digits there is time for the first call only. */
export function repeatMilliseconds(digits: number): number {
  return digits < 10_000 ? 1000 : 0;
}

/** Peers that do not control their error get these beyond the digits asked. */
export const SPARE_DIGITS = 3;
