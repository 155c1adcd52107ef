import * as C from "../../ball/complex";
import * as R from "../../ball/real";
import { hasCode } from "../../base/error";
import type { Comparison, Condition } from "../../expression/condition";
import { difference, symbol } from "../../expression/tree";
import { substitute } from "../../expression/walk";
import { evaluateConstant } from "../../series/evaluate";
import { canonical } from "../../symbolic/canonical";
import { RELATION_SIGNS, signsOfNumber } from "../../symbolic/region/fact";
import type { Sample } from "../agreement";

const BITS = 96;

/** Null where the expression has no value. */
export function unlessUndefined<T>(task: () => T): T | null {
  try {
    return task();
  } catch (error) {
    if (!hasCode(error, "singular", "undecided", "limit", "unsupported")) throw error;
    return null;
  }
}

/** An order holds only between real numbers, and an equality only if it is exact. */
export function isProved({ left, relation, right }: Comparison, sample: Sample): boolean {
  const gap = substitute(difference(left, right), sample);
  const ball = unlessUndefined(() => evaluateConstant(gap, BITS));
  if (ball === null) return false;
  if (relation === "!=") return !C.containsZero(ball);
  if (C.containsZero(ball))
    return relation.endsWith("=") && unlessUndefined(() => canonical(gap).isZero()) === true;
  return (
    C.isReal(ball) &&
    (RELATION_SIGNS[relation] & signsOfNumber(R.isPositive(ball.re) ? 1 : -1)) !== 0
  );
}

export function comparisonsIn(condition: Condition): Comparison[] {
  if (condition.relation === "integer") return [];
  const { lower, ...last } = condition;
  return lower ? [{ left: lower.bound, relation: lower.relation, right: last.left }, last] : [last];
}

/** Whether a sample is proved to meet conditions on its own parameters. Residues are not looked at. */
export function meetsAll(conditions: readonly Condition[], sample: Sample): boolean {
  return conditions.every((condition) =>
    condition.relation === "integer"
      ? canonical(substitute(symbol(condition.name), sample))
          .toRational()
          ?.isInteger()
      : comparisonsIn(condition).every((comparison) => isProved(comparison, sample)),
  );
}
