import { big, shift } from "../mantissa";
import * as F from "./real";
import { SLACK, twoTo, type Fixed, type Format } from "./real";
import { SERIES_ERROR, type Series } from "./series";
import { tablesOf, type Turn } from "./tables";

// Each function gives null for an argument that is wide, huge, or near a cut. Errors are in units of
// the last place. A function of doubles only guesses, and the guess is checked.

export type Pair = readonly [odd: Fixed, even: Fixed];

/** The series, and 3.1 for each of 6 entries, all grown by a factor of at most 2.01. */
const EXP_ERROR = 48;
/** 7 for the two series, and 3√2 for each of 4 entries. */
const TURN_ERROR = 25;
/** Below 2^−this, an odd function is x times a series, which keeps its relative accuracy. */
const SMALL_GAIN = 8;
const MOST_ARGUMENT = 2 ** 28;
/** Taken from a quotient in doubles, so that the remainder is positive. */
const MARGIN = 2 ** -10;

/** A g with |x| < 2^−g throughout. */
function gainOf(x: Fixed, format: Format): number {
  return Math.clz32(F.reach(x, format) * 0x100000 + 1) - 12 - x.scale;
}

/** Of x in plain fixed point, less 2 units for the multiple of a constant. */
function reducedError(x: Fixed): number {
  return x.error * twoTo(x.scale) + 3;
}

/** x as a double, or NaN unless it is moderate and known to 2⁻²⁰. */
function moderateValue(x: Fixed, { unit }: Format): number {
  const value = x.near * twoTo(x.scale);
  return Math.abs(value) < MOST_ARGUMENT && reducedError(x) * unit * 0x100000 < 1 ? value : NaN;
}

/** A series in sign·x² for a small x. Its slope in x is below 1, and the square errs by a unit. */
function ofSquare(series: Series, sign: 1 | -1, x: Fixed, format: Format): Fixed {
  const square = (x.mantissa * x.mantissa) >> big(format.width - 2 * x.scale);
  const sum = series.at(sign > 0 ? square : -square, 2 * gainOf(x, format));
  return F.of(sum, 0, SERIES_ERROR + reducedError(x), format);
}

function pairOfSmall(sign: 1 | -1, x: Fixed, format: Format): Pair {
  const { sinc, cos } = tablesOf(format);
  return [F.mul(x, ofSquare(sinc, sign, x, format), format), ofSquare(cos, sign, x, format)];
}

export function one(format: Format): Fixed {
  return { mantissa: tablesOf(format).one, scale: 0, near: 1, error: 1 };
}

/** 2ⁿ·eᵗ with 0 ≤ t < 0.698, so that the slope in t is below 2.02. */
export function exp(x: Fixed, format: Format): Fixed | null {
  const value = moderateValue(x, format);
  if (Number.isNaN(value)) {
    const isFarLeft = F.isNarrow(x, format) && x.near * twoTo(x.scale) <= -MOST_ARGUMENT;
    return isFarLeft ? F.below(-MOST_ARGUMENT, format) : null;
  }
  const { exp: series, log2, powers } = tablesOf(format);
  const error = EXP_ERROR + 2.02 * reducedError(x);
  const argument = shift(x.mantissa, x.scale);
  const gain = gainOf(x, format);
  if (gain >= powers.bits) return F.of(series.at(argument, gain), 0, error, format);
  const n = Math.floor(value / Math.LN2 - MARGIN) | 0;
  const t = n === 0 ? argument : argument - log2.times(n);
  const restBits = format.width - powers.bits;
  const rest = series.at(BigInt.asUintN(restBits, t), powers.bits);
  return F.of(powers.times(rest, Number(t >> big(restBits))), n, error, format);
}

/** The point of the unit circle at the angle x, and its error. */
export function turnBy(x: Fixed, format: Format): (Turn & { readonly error: number }) | null {
  const value = moderateValue(x, format);
  if (Number.isNaN(value)) return null;
  const { cos: cosine, sinc, halfPi, turns } = tablesOf(format);
  const { point } = format;
  const quadrant = Math.floor(value / (Math.PI / 2) - MARGIN) | 0;
  const t = shift(x.mantissa, x.scale) - halfPi.times(quadrant);
  const restBits = format.width - turns.bits;
  const rest = BigInt.asUintN(restBits, t);
  const square = -((rest * rest) >> point);
  const gain = 2 * turns.bits;
  const start = { cos: cosine.at(square, gain), sin: (rest * sinc.at(square, gain)) >> point };
  const turn = turns.times(start, Number(t >> big(restBits)));
  const cos = quadrant & 1 ? -turn.sin : turn.cos;
  const sin = quadrant & 1 ? turn.cos : turn.sin;
  const error = TURN_ERROR + reducedError(x) * SLACK;
  return quadrant & 2 ? { cos: -cos, sin: -sin, error } : { cos, sin, error };
}

export function sinCos(x: Fixed, format: Format): Pair | null {
  if (gainOf(x, format) >= SMALL_GAIN) return pairOfSmall(-1, x, format);
  const turn = turnBy(x, format);
  return turn && [F.of(turn.sin, 0, turn.error, format), F.of(turn.cos, 0, turn.error, format)];
}

export function sinhCosh(x: Fixed, format: Format): Pair | null {
  if (gainOf(x, format) >= SMALL_GAIN) return pairOfSmall(1, x, format);
  const rising = exp(x, format);
  if (rising === null || !F.isNarrow(rising, format)) return null;
  return halfDifferenceAndSum(rising, F.div(one(format), rising, format), format);
}

export function halfDifferenceAndSum(a: Fixed, b: Fixed, format: Format): Pair {
  return [F.mul2exp(F.sub(a, b, format), -1), F.mul2exp(F.add(a, b, format), -1)];
}

/** atanh s or atan s, within 2 units, if |s| < 2^−gain. */
function smallArctangent(s: bigint, sign: 1 | -1, gain: number, format: Format): bigint | null {
  const { point, width } = format;
  if (BigInt.asIntN(width - gain + 1, s) !== s) return null;
  const square = (s * s) >> point;
  return (s * tablesOf(format).atanc.at(sign > 0 ? square : -square, 2 * gain)) >> point;
}

export function isPositive(x: Fixed, format: Format): boolean {
  return x.near > 0 && F.isNarrow(x, format);
}

/**
 * With x = 2ⁿ·u, 0.499 < u < 1, and p = u·eʸ near 1, log x = n·log 2 − y + 2·atanh((p − 1)/(p + 1)).
 * The error is that of p, 6 for the last term and 2 for the first; and |x − m|/min x for x itself.
 */
export function log(x: Fixed, format: Format): Fixed | null {
  if (!isPositive(x, format)) return null;
  const { one: unity, log2, powers } = tablesOf(format);
  const twos = Math.ceil(Math.log2(x.near) + MARGIN) | 0;
  const guess = Math.round(Math.abs(Math.log(x.near * twoTo(-twos))) * twoTo(powers.bits));
  const p = powers.times(shift(x.mantissa, -twos), guess);
  const ratio = ((p - unity) << format.point) / (p + unity);
  const half = smallArctangent(ratio, 1, powers.bits, format);
  if (half === null) return null;
  const rest = half + half - (BigInt(guess) << big(format.width - powers.bits));
  const error = EXP_ERROR + 9 + (x.error / x.near) * SLACK;
  return F.of(log2.times(x.scale + twos) + rest, 0, error, format);
}

/**
 * The argument of x + iy. The point is reflected into the first quadrant and turned back by a guess.
 * The error is that of the turn, 2 for the tangent left, 2 for its series and 2 for π; and moving the
 * point by d, without crossing the cut, changes the angle by at most d over its least distance from 0.
 */
export function angle(y: Fixed, x: Fixed, format: Format): Fixed | null {
  const isRight = isPositive(x, format);
  if (!isRight && !F.isNarrow(y, format)) return null;
  const { one: unity, atanc, halfPi, turns } = tablesOf(format);
  if (isRight && y.scale < x.scale) {
    const slope = F.div(y, x, format);
    if (gainOf(slope, format) >= SMALL_GAIN)
      return F.mul(slope, ofSquare(atanc, -1, slope, format), format);
  }
  const scale = Math.max(x.scale, y.scale);
  const [xFactor, yFactor] = [twoTo(x.scale - scale), twoTo(y.scale - scale)];
  const [base, height] = [Math.abs(x.near) * xFactor, Math.abs(y.near) * yFactor];
  const distance = Math.sqrt(base * base + height * height);
  const moved = x.error * xFactor + y.error * yFactor + 2;
  if (!(distance > 1 / 32 && (moved + 2) * format.unit * 0x100000 < distance)) return null;
  const a = shift(x.mantissa < 0n ? -x.mantissa : x.mantissa, x.scale - scale);
  const b = shift(y.mantissa < 0n ? -y.mantissa : y.mantissa, y.scale - scale);
  const guess = Math.round(Math.atan2(height, base) * twoTo(turns.bits));
  const { cos, sin } = turns.times({ cos: unity, sin: 0n }, guess);
  const tangent = (b * cos - a * sin) / ((a * cos + b * sin) >> format.point);
  const rest = smallArctangent(tangent, -1, turns.bits, format);
  if (rest === null) return null;
  const acute = (BigInt(guess) << big(format.width - turns.bits)) + rest;
  const upper = x.mantissa < 0n ? halfPi.times(2) - acute : acute;
  const error = TURN_ERROR + 6 + (moved / distance) * SLACK;
  return F.of(y.mantissa < 0n ? -upper : upper, 0, error, format);
}

/** atanh x = log((1 + x)/(1 − x))/2, which would lose the relative accuracy of a small x. */
export function atanh(x: Fixed, format: Format): Fixed | null {
  if (gainOf(x, format) >= SMALL_GAIN)
    return F.mul(x, ofSquare(tablesOf(format).atanc, 1, x, format), format);
  const [above, below] = [F.add(one(format), x, format), F.sub(one(format), x, format)];
  const twice = isPositive(below, format) ? log(F.div(above, below, format), format) : null;
  return twice && F.mul2exp(twice, -1);
}

const DOUBLE_ROOT_BITS = 48;

/** The slope of √u is 1/(2√u). */
export function sqrt(x: Fixed, format: Format): Fixed | null {
  if (!isPositive(x, format)) return null;
  const odd = x.scale & 1;
  const guess = Math.sqrt(x.near * (1 + odd));
  const root = rootTo(format.width, x.mantissa, format.width - odd, guess);
  return F.of(root, x.scale >> 1, 2 + ((x.error * (1 + odd)) / (2 * guess)) * SLACK, format);
}

/**
 * √u to within 2·2^−bits, for u = mantissa·2^−point from 0.06 to 33. From an error of 2·2⁻ᵖ, Newton's
 * step overshoots by at most 4·2⁻²ᵖ/(2√u) < 9·2⁻²ᵖ, and its truncation loses under one unit.
 */
function rootTo(bits: number, mantissa: bigint, point: number, guess: number): bigint {
  if (bits <= DOUBLE_ROOT_BITS) return BigInt(Math.round(guess * twoTo(bits)));
  const known = (bits + 4) >> 1;
  const root = rootTo(known, mantissa, point, guess);
  return (root << big(bits - known - 1)) + shift(mantissa, bits + known - 1 - point) / root;
}
