import * as X from "./exact-number";
import type { Exact } from "./exact-number";

/** slope·x + offset, exactly. A constant has a zero slope. */
export interface Affine {
  readonly slope: Exact;
  readonly offset: Exact;
}

export const VARIABLE: Affine = { slope: X.ONE, offset: X.ZERO };

export function constant(offset: Exact): Affine {
  return { slope: X.ZERO, offset };
}

export function isConstant(a: Affine): boolean {
  return X.isZero(a.slope);
}

export function neg(a: Affine): Affine {
  return { slope: X.neg(a.slope), offset: X.neg(a.offset) };
}

// Each operation below gives null where the result is not affine, or is too costly to hold exactly.

export function add(a: Affine, b: Affine): Affine | null {
  if (!isSmall(a) || !isSmall(b)) return null;
  return { slope: X.add(a.slope, b.slope), offset: X.add(a.offset, b.offset) };
}

export function mul(a: Affine, b: Affine): Affine | null {
  if (!isConstant(a)) return isConstant(b) ? mul(b, a) : null;
  if (!isSmall(a) || !isSmall(b)) return null;
  return { slope: X.mul(a.offset, b.slope), offset: X.mul(a.offset, b.offset) };
}

export function div(a: Affine, b: Affine): Affine | null {
  const inverse = pow(b, -1n);
  return inverse && mul(a, inverse);
}

export function pow(a: Affine, n: bigint): Affine | null {
  if (n === 1n) return a;
  if (!isConstant(a)) return null;
  if (X.isZero(a.offset) && n > 0n) return a;
  const power = X.pow(a.offset, n);
  return power && constant(power);
}

function isSmall(a: Affine): boolean {
  return X.isSmall(a.slope) && X.isSmall(a.offset);
}
