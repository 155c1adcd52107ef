import { remember } from "../../base/group";
import * as Mag from "../magnitude";
import { big, shift } from "../mantissa";
import * as R from "../real";
import type { Ball } from "../real";
import { divisionByZero, overflow } from "../singularity";

// Short numbers in fixed point, each with a scale of its own and a running error bound in a double.
// An operation costs two or three on bigints, and none of a ball's work on magnitudes.

/** The numbers (mantissa ± error)·2^(scale − width), for the width of a format. */
export interface Fixed {
  readonly mantissa: bigint;
  readonly scale: number;
  /** Within 2⁻⁵³|near| + unit of mantissa·2^−width. And 1/16 ≤ |near| + error·unit ≤ 16. */
  readonly near: number;
  /** At least 1, except in ZERO. */
  readonly error: number;
}

/** Numbers of different formats must not meet. */
export interface Format {
  /** The bits after the point. */
  readonly width: number;
  readonly point: bigint;
  /** The low bits that a mantissa must lose to fit in a double. */
  readonly dropped: number;
  /** 2^(dropped − width), so at least the value of the last bit. */
  readonly unit: number;
}

/** Beyond this precision balls are as quick. */
export const MOST_FIXED_BITS = 1500;

/** Covers the roundings in a formula for an error, and `near` in place of a narrow number. */
export const SLACK = 1 + 2 ** -16;

/** Covers a few roundings alone. A sum compounds it at each term, where SLACK would cost a bit in 45,000. */
const ROUND_UP = 1 + 2 ** -50;

const MOST_SCALE = 2 ** 29;
const DOUBLE_RANGE = 1000;
const MOST_DOUBLE_WIDTH = 900;
const GUARD_BITS = 12;

/** Built by doubling and halving, because `**` is not promised to be exact. */
const POWERS = new Float64Array(2 * DOUBLE_RANGE + 1).fill(1);
for (let k = 1; k <= DOUBLE_RANGE; k++) {
  POWERS[DOUBLE_RANGE + k] = POWERS[DOUBLE_RANGE + k - 1] * 2;
  POWERS[DOUBLE_RANGE - k] = POWERS[DOUBLE_RANGE - k + 1] / 2;
}

/** 2ᵏ for a whole |k| ≤ 1000, and an upper bound for any other. */
export function twoTo(k: number): number {
  return k > DOUBLE_RANGE ? Infinity : POWERS[k < -DOUBLE_RANGE ? 0 : k + DOUBLE_RANGE];
}

const formats = new Map<number, Format>();

/** Few widths are used, so that tables can be kept for each. With its whole part, each fills half words. */
export function formatFor(bits: number): Format {
  const width = 32 * Math.ceil((Math.max(bits, 64) + GUARD_BITS + 8) / 32) - 8;
  return remember(formats, width, () => {
    const dropped = Math.max(0, width - MOST_DOUBLE_WIDTH);
    return { width, point: big(width), dropped, unit: twoTo(dropped - width) };
  });
}

/** The only exact number, in every format. It is known by identity. */
export const ZERO: Fixed = { mantissa: 0n, scale: -MOST_SCALE, near: 0, error: 0 };

/**
 * The number with these parts, for an error of at least 1.
 * @throws Singularity if it is too large, or its error is.
 */
export function of(mantissa: bigint, scale: number, error: number, format: Format): Fixed {
  const { dropped, unit } = format;
  const near = Number(dropped === 0 ? mantissa : mantissa >> big(dropped)) * unit;
  const size = Math.abs(near) + error * unit;
  if (size >= 1 / 16 && size <= 16 && scale <= MOST_SCALE && scale >= -MOST_SCALE)
    return { mantissa, scale, near, error };
  if (!(size < Infinity) || scale > MOST_SCALE) throw overflow(false);
  if (scale < -MOST_SCALE && size <= 16) return below(5 - MOST_SCALE, format);
  const excess = Math.round(Math.log2(size)) | 0;
  const rescaledError = (error * twoTo(-excess) + 1) * ROUND_UP;
  return of(shift(mantissa, -excess), scale + excess, rescaledError, format);
}

/** The numbers within ±2^exponent. */
export function below(exponent: number, { dropped, unit }: Format): Fixed {
  const scale = Math.max(exponent + dropped, -MOST_SCALE);
  if (scale > MOST_SCALE) throw overflow(false);
  return { mantissa: 0n, scale: scale | 0, near: 0, error: 1 / unit };
}

export function fromBall(a: Ball, format: Format): Fixed {
  if (R.isZero(a)) return ZERO;
  const top = Math.max(a.size.exponent, a.radius.exponent + format.dropped);
  if (a.mantissa === 0n || Math.abs(top) > MOST_SCALE)
    return below(R.upperBound(a).exponent + 1, format);
  const [scale, fraction] = [top | 0, format.width - top];
  const error = a.radius.mantissa * twoTo(a.radius.exponent + fraction);
  return of(R.toFixed(a, fraction), scale, error * SLACK + 1, format);
}

export function toBall(a: Fixed, { width }: Format): Ball {
  if (a === ZERO) return R.ZERO;
  return R.of(a.mantissa, a.scale - width, Mag.above(a.error, a.scale - width));
}

/** For a whole n, up to 2⁵³ in size. */
export function fromInteger(n: number, format: Format): Fixed {
  if (n === 0) return ZERO;
  const scale = Math.round(Math.log2(Math.abs(n))) | 0;
  return of(BigInt(n) << big(format.width - scale), scale, 1, format);
}

/** At least |x|·2^−scale for every x in a, but for a double's rounding. */
export function reach(a: Fixed, { unit }: Format): number {
  return Math.abs(a.near) + (a.error + 1) * unit;
}

/** Whether every x in a is within a factor 1 ± 2⁻¹⁹ of near·2^scale, and so is not zero. */
export function isNarrow(a: Fixed, { unit }: Format): boolean {
  return (a.error + 1) * unit * 0x100000 <= Math.abs(a.near);
}

export function neg(a: Fixed): Fixed {
  if (a === ZERO) return a;
  return { mantissa: -a.mantissa, scale: a.scale, near: -a.near, error: a.error };
}

/** For a small exponent. The next operation checks the scale. */
export function mul2exp(a: Fixed, exponent: number): Fixed {
  if (a === ZERO) return a;
  return { mantissa: a.mantissa, scale: a.scale + exponent, near: a.near, error: a.error };
}

export function add(a: Fixed, b: Fixed, format: Format): Fixed {
  if (a === ZERO) return b;
  if (b === ZERO) return a;
  const gap = a.scale - b.scale;
  if (gap < 0) return add(b, a, format);
  // The shift is a floor, which loses under one unit however long it is.
  const aligned = gap === 0 ? b.mantissa : b.mantissa >> big(gap);
  const error = (a.error + b.error * twoTo(-gap) + 1) * ROUND_UP;
  return of(a.mantissa + aligned, a.scale, error, format);
}

export function sub(a: Fixed, b: Fixed, format: Format): Fixed {
  return add(a, neg(b), format);
}

/** |xy − ab| ≤ |x|·|y − b| + |b|·|x − a|. */
export function mul(a: Fixed, b: Fixed, format: Format): Fixed {
  if (a === ZERO || b === ZERO) return ZERO;
  const error = (reach(a, format) * b.error + reach(b, format) * a.error) * SLACK + 1;
  return of((a.mantissa * b.mantissa) >> format.point, a.scale + b.scale, error, format);
}

/**
 * |x/y − a/b| ≤ (|x − a| + |y − b|·|a/b|)/|y|.
 * @throws Singularity unless the divisor is narrow.
 */
export function div(a: Fixed, b: Fixed, format: Format): Fixed {
  if (!isNarrow(b, format)) throw divisionByZero(false);
  if (a === ZERO) return a;
  const size = Math.abs(b.near);
  const error = ((a.error + (b.error * reach(a, format)) / size) / size) * SLACK + 1;
  return of((a.mantissa << format.point) / b.mantissa, a.scale - b.scale, error, format);
}
