import type { Rational } from "../exact/rational";
import {
  aroundZero,
  type Ball,
  fromInteger,
  fromMagnitude,
  isExact,
  isWide,
  isZero,
  length,
  midpoint,
  mul2exp,
  neg,
  ONE,
  round,
  rounded,
  shortened,
  toFixed,
  widen,
  withRadius,
  ZERO,
} from "./ball";
import { containsZero, ends, isNegative, lowerBound, upperBound } from "./bounds";
import * as Mag from "./magnitude";
import type { Magnitude } from "./magnitude";
import { shift, sqrtWithRemainder } from "./mantissa";
import { divisionByZero, Singularity } from "./singularity";

export * from "./ball";
export * from "./bounds";

/** Enough for a result that is only known to a few bits. */
export const COARSE_BITS = 64;

export function fromRational(q: Rational, bits: number): Ball {
  const numerator = fromInteger(q.numerator);
  return q.isInteger() ? round(numerator, bits) : divInteger(numerator, q.denominator, bits);
}

export function add(a: Ball, b: Ball, bits: number): Ball {
  if (a.size.exponent < b.size.exponent) return add(b, a, bits);
  const top = a.size.exponent;
  if (b.mantissa === 0n || b.size.exponent < Math.min(a.exponent, top - bits) - 4) {
    return widen(round(a, bits), upperBound(b));
  }
  const gap = a.exponent - b.exponent;
  const sum = gap > 0 ? shift(a.mantissa, gap) + b.mantissa : a.mantissa + shift(b.mantissa, -gap);
  const unit = gap > 0 ? b.exponent : a.exponent;
  return rounded(sum, unit, Mag.add(a.radius, b.radius), top - unit, bits);
}

export function sub(a: Ball, b: Ball, bits: number): Ball {
  return add(a, neg(b), bits);
}

/** Drops digits that cannot reach the result, so that a long operand costs no more. */
function trimmed(a: Ball, bits: number): Ball {
  return a.size.exponent - a.exponent > bits + 256 ? round(a, bits + 32) : a;
}

/** Adds |xy − ab| ≤ |a|s + |b|r + rs, for x in a ± r and y in b ± s. */
function addProductError(sum: Magnitude, a: Ball, b: Ball): Magnitude {
  const linear = Mag.addProduct(Mag.addProduct(sum, a.size, b.radius), b.size, a.radius);
  return Mag.addProduct(linear, a.radius, b.radius);
}

export function mul(x: Ball, y: Ball, bits: number): Ball {
  // The error term is the exact reach of the product unless both factors are wide and off centre.
  const isLoose = isWide(x) && isWide(y) && x.mantissa !== 0n && y.mantissa !== 0n;
  if (isLoose) return overEnds(x, (end) => mul(end, y, bits), bits);
  const a = trimmed(x, bits);
  const b = x === y ? a : trimmed(y, bits);
  const radius = addProductError(Mag.ZERO, a, b);
  const product = a.mantissa * b.mantissa;
  return rounded(product, a.exponent + b.exponent, radius, length(a) + length(b), bits);
}

export function square(a: Ball, bits: number): Ball {
  if (!isWide(a)) return mul(a, a, bits);
  return overAbsolute(a, (end) => mul(end, end, bits), bits);
}

export function mulInteger(a: Ball, n: number | bigint, bits: number): Ball {
  return mul(a, fromInteger(n), bits);
}

/** Σ xs[k]·ys[k], rounded once. Only what lies 2·bits below the largest term is cut before. */
export function dot(xs: readonly Ball[], ys: readonly Ball[], bits: number): Ball {
  let top = -Infinity;
  let lowest = Infinity;
  let radius = Mag.ZERO;
  for (let k = 0; k < xs.length; k++) {
    radius = addProductError(radius, xs[k], ys[k]);
    const size = xs[k].size.exponent + ys[k].size.exponent;
    if (size === -Infinity) continue;
    top = Math.max(top, size);
    lowest = Math.min(lowest, xs[k].exponent + ys[k].exponent);
  }
  if (top === -Infinity) return aroundZero(radius);
  const unit = Math.max(lowest, top - 2 * Math.ceil(bits) - 64);
  let sum = 0n;
  for (let k = 0; k < xs.length; k++) {
    const product = xs[k].mantissa * ys[k].mantissa;
    if (product === 0n) continue;
    const gap = xs[k].exponent + ys[k].exponent - unit;
    sum += shift(product, gap);
    // The shift is a floor, which loses under one unit.
    if (gap < 0) radius = Mag.addPowerOfTwo(radius, unit);
  }
  return rounded(sum, unit, radius, top - unit, bits);
}

/** With shorter parts, a product is too cheap to be worth three sums. */
const THREE_PRODUCTS_BITS = 1000;

/**
 * [ac − bd, ad + bc], the second as (a + b)(c + d) − ac − bd. That is exact on the midpoints, so the
 * radii are those of four products. Null where it would gain nothing.
 */
export function complexProduct(
  [a, b]: readonly Ball[],
  [c, d]: readonly Ball[],
  bits: number,
): [re: Ball, im: Ball] | null {
  const shortest = Math.min(length(a), length(b), length(c), length(d));
  const gap = Math.max(Math.abs(a.exponent - b.exponent), Math.abs(c.exponent - d.exponent));
  if (shortest < THREE_PRODUCTS_BITS || gap > shortest / 8) return null;
  const [left, right] = [Math.min(a.exponent, b.exponent), Math.min(c.exponent, d.exponent)];
  const [p, q] = [toFixed(a, -left), toFixed(b, -left)];
  const [r, s] = [toFixed(c, -right), toFixed(d, -right)];
  const [pr, qs] = [p * r, q * s];
  const part = (mantissa: bigint, radius: Magnitude): Ball =>
    rounded(mantissa, left + right, radius, length(a) + length(c), bits);
  return [
    part(pr - qs, addProductError(addProductError(Mag.ZERO, a, c), b, d)),
    part((p + q) * (r + s) - pr - qs, addProductError(addProductError(Mag.ZERO, a, d), b, c)),
  ];
}

/** @throws Singularity if the divisor contains zero. */
export function div(x: Ball, y: Ball, bits: number): Ball {
  if (containsZero(y)) throw divisionByZero(isZero(y));
  if (isWide(y)) return overEnds(y, (end) => div(x, end, bits), bits);
  // An exact quotient may be short although both operands are long.
  const areExact = isExact(x) && isExact(y);
  const a = areExact ? x : trimmed(x, bits);
  const b = areExact ? y : trimmed(y, bits);
  const scale = Math.max(0, Math.ceil(bits) + 4 + length(b) - length(a));
  const dividend = shift(a.mantissa, scale);
  const quotient = dividend / b.mantissa;
  const unit = a.exponent - b.exponent - scale;
  if (areExact && quotient * b.mantissa === dividend) {
    return shortened(rounded(quotient, unit, Mag.ZERO, bits, bits));
  }
  // |x/y − a/b| ≤ (r + s·|a/b|)/(|b| − s), for x in a ± r and y in b ± s.
  const least = lowerBound(b);
  const spread = Mag.div(Mag.addProduct(a.radius, b.radius, Mag.div(a.size, least)), least);
  if (a.mantissa === 0n) return aroundZero(spread);
  return rounded(quotient, unit, Mag.addPowerOfTwo(spread, unit), bits, bits);
}

export function inverse(a: Ball, bits: number): Ball {
  return div(ONE, a, bits);
}

export function divInteger(a: Ball, n: number | bigint, bits: number): Ball {
  return div(a, fromInteger(n), bits);
}

/** @throws Singularity unless the ball is positive or exactly zero. */
export function sqrt(a: Ball, bits: number): Ball {
  if (isNegative(a))
    throw new Singularity("branch-cut", true, {
      code: "real-function-of-negative",
      operation: "root",
    });
  if (containsZero(a) && !isZero(a)) throw new Singularity("branch-point", false);
  return sqrtOfPositivePart(a, bits);
}

/** √max(x, 0). */
export function sqrtOfPositivePart(x: Ball, bits: number): Ball {
  if (isWide(x)) return overEnds(x, (end) => sqrtOfPositivePart(end, bits), bits);
  if (x.mantissa <= 0n) return ZERO;
  const a = trimmed(x, 2 * bits);
  const unit = Math.floor((a.exponent - Math.max(0, 2 * bits + 4 - length(a))) / 2);
  const scale = a.exponent - 2 * unit;
  const [root, remainder] = sqrtWithRemainder(shift(a.mantissa, scale), length(a) + scale);
  if (remainder === 0n && isExact(a)) return shortened(rounded(root, unit, Mag.ZERO, bits, bits));
  // |√x − √a| ≤ r/(2√(a − r)).
  const spread = Mag.div(a.radius, Mag.justBelow(Mag.sqrt(Mag.mul2exp(lowerBound(a), 2))));
  return rounded(root, unit, Mag.addPowerOfTwo(spread, unit), bits, bits);
}

export function abs(a: Ball): Ball {
  if (containsZero(a)) return fromZeroTo(upperBound(a));
  return a.mantissa < 0n ? neg(a) : a;
}

export function fromZeroTo(bound: Magnitude): Ball {
  const half = Mag.mul2exp(bound, -1);
  return widen(fromMagnitude(half), half);
}

/** A ball that contains both, and so all that lies between them. */
export function union(a: Ball, b: Ball, bits: number): Ball {
  const precision = Math.max(bits, COARSE_BITS);
  const [lowerA, upperA] = ends(a, precision);
  const [lowerB, upperB] = ends(b, precision);
  const lower = isBelow(lowerA, lowerB) ? lowerA : lowerB;
  const upper = isBelow(upperA, upperB) ? upperB : upperA;
  const centre = midpoint(add(mul2exp(lower, -1), mul2exp(upper, -1), precision));
  const reach = (end: Ball): Magnitude => upperBound(sub(end, centre, COARSE_BITS));
  return withRadius(centre, Mag.max(reach(lower), reach(upper)));
}

function isBelow(a: Ball, b: Ball): boolean {
  return sub(a, b, COARSE_BITS).mantissa < 0n;
}

/** The part of the ball within ±bound, for a quantity that is known to lie there. */
export function clamp(a: Ball, bound: Magnitude): Ball {
  if (Mag.compare(upperBound(a), bound) <= 0) return a;
  const limit = fromMagnitude(bound);
  const [lower, upper] = ends(a, COARSE_BITS);
  const floor = isBelow(lower, neg(limit)) ? neg(limit) : lower;
  return union(floor, isBelow(limit, upper) ? limit : upper, COARSE_BITS);
}

/** The range of a function that is monotone on the ball, from its values at exact points. */
export function overEnds(a: Ball, valueAt: (end: Ball) => Ball, bits: number): Ball {
  const [lower, upper] = ends(a, bits);
  return union(valueAt(lower), valueAt(upper), bits);
}

/** The range of an even function that is monotone in |x|. */
export function overAbsolute(a: Ball, valueAt: (end: Ball) => Ball, bits: number): Ball {
  const [lower, upper] = ends(a.mantissa < 0n ? neg(a) : a, bits);
  return union(valueAt(lower.mantissa < 0n ? ZERO : lower), valueAt(upper), bits);
}
