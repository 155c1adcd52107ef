import type { Candidate } from "../../syntax/manuscript/candidate";
import type { Entry } from "./entry";

/** Every thread is offered every claim, and the first that is free takes it. */
export interface Offer {
  /** Its place among all the formulas of the run. */
  readonly index: number;
  readonly candidate: Candidate;
  /** One cell of shared memory: NOBODY, or the number of the thread that has taken it. */
  readonly taker: Int32Array;
}

export interface Answer {
  readonly index: number;
  readonly entry: Entry;
}

export const NOBODY = -1;

/** Whether this thread, and no other, gets the claim. */
export function take({ taker }: Offer, threadId: number): boolean {
  return Atomics.compareExchange(taker, 0, NOBODY, threadId) === NOBODY;
}
