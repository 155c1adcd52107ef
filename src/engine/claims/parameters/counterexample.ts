import { Rational } from "../../../exact/rational";
import type { Condition } from "../../../expression/condition";
import type { Point } from "../../../symbolic/region/points";
import { meeting, type Trial, type Trials } from "./trials";

/** From the simplest on. Zero comes late, since many a right formula needs a limit there. */
const SIMPLE_VALUES = [
  ...[1, 2, -1, 3].map((n) => Rational.of(n)),
  Rational.of(1, 2),
  Rational.of(-2),
  Rational.of(-1, 2),
  ...[4, 5, -3].map((n) => Rational.of(n)),
  ...[Rational.of(3, 2), Rational.of(1, 3), Rational.of(1, 4), Rational.of(-3, 2)],
  ...[10, 0].map((n) => Rational.of(n)),
];
const MOST_LISTED = 600;
const MOST_CHECKED = 10;

/** The lists of `length` ranks that add up to `total`. */
function* ranksAddingTo(total: number, length: number): Generator<number[]> {
  if (length === 0) {
    if (total === 0) yield [];
    return;
  }
  const highest = SIMPLE_VALUES.length - 1;
  for (let rank = Math.min(total, highest); rank >= 0; rank--) {
    if (total - rank > highest * (length - 1)) return;
    for (const rest of ranksAddingTo(total - rank, length - 1)) yield [rank, ...rest];
  }
}

function* simplestPoints(parameters: readonly string[]): Generator<Point> {
  let listed = 0;
  for (let total = 0; total < SIMPLE_VALUES.length * parameters.length; total++) {
    for (const ranks of ranksAddingTo(total, parameters.length)) {
      if (listed++ === MOST_LISTED) return;
      yield new Map(ranks.map((rank, k) => [parameters[k], SIMPLE_VALUES[rank]]));
    }
  }
}

/** A simple point at which the claim fails in the same link as it does at `found`; null if none is found soon. */
export function simpleCounterexample(
  trials: Trials,
  conditions: readonly Condition[],
  found: Trial,
): Trial | null {
  const meets = meeting(conditions);
  const agreeing = new Set<string>();
  const signsOf = (point: Point): string =>
    trials.parameters.map((name) => point.get(name)?.sign).join();
  let checked = 0;
  for (const point of simplestPoints(trials.parameters)) {
    // With many parameters, the positive points alone would use up the search.
    const isLikeAgreeing = agreeing.has(signsOf(point)) && signsOf(point) !== signsOf(found.point);
    if (isLikeAgreeing || !meets(point)) continue;
    const trial = trials.at(point);
    if (trial.verdict === "differs" && failingLink(trial) === failingLink(found)) return trial;
    if (trial.verdict === "agrees") agreeing.add(signsOf(point));
    if (++checked === MOST_CHECKED || trials.isExhausted) break;
  }
  return null;
}

export function failingLink({ outcome }: Trial): number {
  return outcome?.comparisons.indexOf(outcome.decisive) ?? -1;
}
