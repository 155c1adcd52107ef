import type { Expr } from "../../../expression/tree";
import { children } from "../../../expression/walk";
import type { ClaimOutcome } from "../../../results/claim-outcome";
import type { Reason } from "../../../results/reason";

/** A shorter decimal, such as 0.25, is more likely meant exactly. */
const LEAST_DIGITS = 3;
const MOST_PLACES = 1000n;

/** The significant digits of each decimal in an expression. A fraction is a quotient, and no number. */
function decimalLengths(expr: Expr): number[] {
  if (expr.kind !== "number") return children(expr).flatMap(decimalLengths);
  const { numerator, denominator } = expr.value;
  const scaled = numerator * 10n ** MOST_PLACES;
  if (denominator === 1n || scaled % denominator !== 0n) return [];
  return [String(scaled / denominator).replace(/^-|0+$/g, "").length];
}

/**
 * A decimal inside a formula is computed with exactly, but may have been rounded. This gives the reason
 * why a difference is too small to count, if it is.
 */
export function roundingExcuse(exprs: readonly Expr[]): (outcome: ClaimOutcome) => Reason | null {
  const lengths = exprs.flatMap(decimalLengths).filter((length) => length >= LEAST_DIGITS);
  const digits = Math.min(...lengths);
  return ({ comparisons }) =>
    comparisons.every(
      ({ verdict, matchingDigits }) => verdict !== "differs" || (matchingDigits ?? 0) >= digits - 1,
    )
      ? { code: "differs-by-rounding", digits }
      : null;
}
