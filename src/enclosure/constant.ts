import type { Expr } from "../expression/tree";
import { evaluateConstant, plainValue } from "../series/evaluate";
import type { Exact } from "../series/exact-number";
import { roughly } from "../series/refine";
import { intervalOf } from "./box";
import * as I from "./interval";
import type { Interval } from "./interval";

/** An interval about a real constant. */
export function enclosure(constant: Expr): Interval {
  return (
    plainInterval(constant) ?? intervalOf(roughly((bits) => evaluateConstant(constant, bits)).re)
  );
}

/** The same for a constant such as 0, 3/2 or 2π, whose sign is then that of both ends; or else null. */
export function plainInterval(constant: Expr): Interval | null {
  const exact = plainValue(constant);
  return exact && inDoubles(exact);
}

const LARGEST_EXACT = BigInt(Number.MAX_SAFE_INTEGER);

/** An interval about p/q or π·p/q, where p and q are exact in doubles; null for any other number. */
export function inDoubles(exact: Exact): Interval | null {
  if (exact.length !== 1) return exact.length === 0 ? I.ZERO : null;
  const { coefficient, piPower, imaginary } = exact[0];
  const { numerator, denominator } = coefficient;
  if (imaginary || piPower < 0 || piPower > 1) return null;
  if (numerator > LARGEST_EXACT || -numerator > LARGEST_EXACT || denominator > LARGEST_EXACT)
    return null;
  // One division is rounded once, and not at all by a power of two.
  const quotient = Number(numerator) / Number(denominator);
  const fraction = (denominator & (denominator - 1n)) === 0n ? I.of(quotient) : I.around(quotient);
  return piPower === 0 ? fraction : I.mul(fraction, I.PI);
}

/** A double close to a real constant. It may steer a search, but proves nothing. */
export function approximate(constant: Expr): number {
  return I.middle(enclosure(constant));
}
