import * as C from "./complex";
import type { Complex } from "./complex";
import * as Mag from "./magnitude";
import type { Magnitude } from "./magnitude";
import * as R from "./real";
import type { Ball } from "./real";

/** The true value lies within `radius` of `re + i·im`. All three are decimal strings. */
export interface Numeric {
  readonly re: string;
  readonly im: string;
  readonly radius: string;
}

const LOG10_OF_2 = Math.LN2 / Math.LN10;
const RADIUS_DIGITS = 2;
const SMALLEST_PLAIN_EXPONENT = -6;
const HALF = Mag.powerOfTwo(-1);
const JUST_UNDER_ONE_TWENTIETH = Mag.fromNumber(0.0499999999);
const FIVE = C.real(R.fromInteger(5));

/** The bits that hold as much as this many decimal digits. */
export function bitsForDigits(digits: number): number {
  return Math.ceil(digits / LOG10_OF_2);
}

/** x·10ⁿ; exact if the result is an integer that fits. */
function timesPowerOfTen(x: Ball, n: number, bits: number): Ball {
  const fives = C.powInteger(FIVE, BigInt(Math.abs(n)), bits).re;
  return R.mul2exp(n < 0 ? R.div(x, fives, bits) : R.mul(x, fives, bits), n);
}

/** A positive ball written as `scaled`·10^unit, where `scaled` rounds to the integer `figures`. */
interface Rounding {
  readonly figures: string;
  readonly unit: number;
  /** scaled − figures. */
  readonly residue: Ball;
}

function nearestEven(x: Ball): bigint {
  const up = (R.toFixed(x, 1) + 1n) >> 1n;
  const isTie = R.shortened(x).exponent === -1;
  return isTie ? up & ~1n : up;
}

function ceilingOfBall(x: Ball): bigint {
  return -R.toFixed(R.neg(R.ends(x, R.length(x))[1]), 0);
}

/** Rounds to exactly this many significant digits, in the finest unit that allows it. */
function roundToDigits(x: Ball, digits: number, toInteger: (scaled: Ball) => bigint): Rounding {
  const bits = Math.max(bitsForDigits(digits), R.length(x)) + R.COARSE_BITS;
  // The estimate errs low, and by less than one digit even for the largest exponents.
  const logSize = Mag.log2(x.size) * LOG10_OF_2;
  const leading = Math.floor(logSize - 1e-9 - 1e-15 * Math.abs(logSize));
  for (let unit = leading - digits + 1; ; unit++) {
    const scaled = timesPowerOfTen(x, -unit, bits);
    const integer = toInteger(scaled);
    const figures = integer.toString();
    if (figures.length > digits) continue;
    return { figures, unit, residue: R.sub(scaled, R.fromInteger(integer), R.COARSE_BITS) };
  }
}

/** Plain notation is used only where it needs no zeros beyond the `backed` digits. */
function format(figures: string, unit: number, backed: number): string {
  const leading = unit + figures.length - 1;
  if (leading < SMALLEST_PLAIN_EXPONENT || leading >= backed) {
    return `${figures[0]}${figures.length > 1 ? "." : ""}${figures.slice(1)}e${leading}`;
  }
  if (unit >= 0) return figures + "0".repeat(unit);
  if (leading < 0) return `0.${"0".repeat(-leading - 1)}${figures}`;
  return `${figures.slice(0, leading + 1)}.${figures.slice(leading + 1)}`;
}

function formatWithoutPadding({ figures, unit }: Rounding): string {
  let end = figures.length;
  while (figures[end - 1] === "0") end--;
  return format(figures.slice(0, end), unit + figures.length - end, figures.length);
}

/** The text of one part, and a bound on its distance from any point of the ball. */
function printPart(x: Ball, digits: number): [text: string, error: Magnitude] {
  if (R.containsZero(x)) return ["0", R.upperBound(x)];
  const positive = R.abs(x);
  // A digit is backed if the radius is at most half a unit in its place.
  let shown = Math.min(digits, Math.max(1, Math.ceil((R.accurateBits(x) + 2) * LOG10_OF_2)));
  let rounding = roundToDigits(positive, shown, nearestEven);
  while (shown > 1 && Mag.compare(rounding.residue.radius, HALF) > 0) {
    rounding = roundToDigits(positive, --shown, nearestEven);
  }
  const { figures, unit, residue } = rounding;
  const sign = x.mantissa < 0n ? "-" : "";
  if (R.isZero(residue)) return [sign + formatWithoutPadding(rounding), Mag.ZERO];
  const error = timesPowerOfTen(R.aroundZero(R.upperBound(residue)), unit, R.COARSE_BITS);
  return [sign + format(figures, unit, shown), R.upperBound(error)];
}

/** Each part to `digits` significant digits, or as many as its ball backs. */
export function toNumeric(z: Complex, digits: number): Numeric {
  const [re, realError] = printPart(z.re, digits);
  const [im, imaginaryError] = printPart(z.im, digits);
  return { re, im, radius: upperDecimal(Mag.hypot(realError, imaginaryError), RADIUS_DIGITS) };
}

function isPartSettled(x: Ball, digits: number): boolean {
  if (R.isExact(x)) return true;
  if (R.accurateBits(x) < bitsForDigits(digits - 1) - 2 || R.containsZero(x)) return false;
  const { figures, residue } = roundToDigits(R.abs(x), digits, nearestEven);
  if (Mag.compare(R.upperBound(residue), HALF) >= 0) return false;
  // Just below a power of ten, the digits are ten times as fine.
  const slack = R.add(residue, R.fromMagnitude(JUST_UNDER_ONE_TWENTIETH), R.COARSE_BITS);
  return !/^10*$/.test(figures) || R.isPositive(slack);
}

/** Whether every point of the ball rounds to the same `digits` significant digits in each part. */
export function isSettled(z: Complex, digits: number): boolean {
  return isPartSettled(z.re, digits) && isPartSettled(z.im, digits);
}

/** A decimal that is at least m, with this many significant digits. */
export function upperDecimal(m: Magnitude, significant: number): string {
  if (Mag.isZero(m)) return "0";
  const bound = R.fromMagnitude(Mag.max(m, Mag.powerOfTwo(-R.MAX_EXPONENT)));
  const { figures, unit } = roundToDigits(bound, significant, ceilingOfBall);
  return format(figures, unit, significant);
}
