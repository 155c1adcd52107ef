import type { Assumed, Condition } from "../../../expression/condition";
import { number, symbol } from "../../../expression/tree";
import type { Sample } from "../../agreement";
import { simplestSamples } from "../claim-samples";
import { meetsAll } from "../meets-conditions";
import { isWholeIn } from "./draw";
import { failingLink, type Trial, type Trials } from "./trials";

const MOST_LISTED = 60;
const MOST_CHECKED = 8;

/** Whether each value is positive. */
function signsOf(sample: Sample): boolean[] {
  return [...sample.keys()].map((name) =>
    meetsAll([{ relation: ">", left: symbol(name), right: number(0) }], sample),
  );
}

/**
 * A simple sample at which the claim fails in the same link as at `found`; null if none is found soon.
 * @param holdsWith conditions under which the claim is known to hold, if any
 */
export function simpleCounterexample(
  trials: Trials,
  assumed: Assumed,
  found: Trial,
  holdsWith: readonly Condition[],
): Trial | null {
  // A wrong formula is best shown at positive values; a missing condition, with the signs that showed it.
  const wanted = holdsWith.length > 0 ? signsOf(found.sample) : found.values.map(() => true);
  const flaws = (sample: Sample): number =>
    2 * signsOf(sample).filter((sign, k) => sign !== wanted[k]).length +
    [...sample.keys()].filter((name) => !isWholeIn(sample, name)).length;
  const candidates = simplestSamples(trials.parameters, assumed, { count: MOST_LISTED })
    .filter((sample) => holdsWith.length === 0 || !meetsAll(holdsWith, sample))
    .sort((a, b) => flaws(a) - flaws(b));
  for (const sample of candidates.slice(0, MOST_CHECKED)) {
    const trial = trials.at(sample);
    if (trial.verdict === "differs" && failingLink(trial) === failingLink(found)) return trial;
    if (trials.isExhausted) break;
  }
  return null;
}
