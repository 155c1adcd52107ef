import type { Assumed, Condition } from "../../../expression/condition";
import { simplestSamples } from "../claim-samples";
import { meetsAll } from "../sample-space";
import { failingLink, type Trial, type Trials } from "./trials";

const MOST_CHECKED = 8;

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
  const candidates = simplestSamples(trials.parameters, assumed).filter(
    (sample) => holdsWith.length === 0 || !meetsAll(holdsWith, sample),
  );
  for (const sample of candidates.slice(0, MOST_CHECKED)) {
    const trial = trials.at(sample);
    if (trial.verdict === "differs" && failingLink(trial) === failingLink(found)) return trial;
    if (trials.isExhausted) break;
  }
  return null;
}
