import * as C from "../complex";
import type { Complex } from "../complex";
import * as F from "./real";
import type { Fixed, Format } from "./real";

/** A real number has ZERO itself as its imaginary part. */
export interface FixedComplex {
  readonly re: Fixed;
  readonly im: Fixed;
}

export const ZERO: FixedComplex = real(F.ZERO);

export function real(re: Fixed): FixedComplex {
  return { re, im: F.ZERO };
}

export function fromBall({ re, im }: Complex, format: Format): FixedComplex {
  return { re: F.fromBall(re, format), im: F.fromBall(im, format) };
}

export function toBall({ re, im }: FixedComplex, format: Format): Complex {
  return C.of(F.toBall(re, format), F.toBall(im, format));
}

export function neg({ re, im }: FixedComplex): FixedComplex {
  return { re: F.neg(re), im: F.neg(im) };
}

export function add(a: FixedComplex, b: FixedComplex, format: Format): FixedComplex {
  return { re: F.add(a.re, b.re, format), im: F.add(a.im, b.im, format) };
}

export function mul(a: FixedComplex, b: FixedComplex, format: Format): FixedComplex {
  if (a.im === F.ZERO && b.im === F.ZERO) return real(F.mul(a.re, b.re, format));
  return {
    re: F.sub(F.mul(a.re, b.re, format), F.mul(a.im, b.im, format), format),
    im: F.add(F.mul(a.re, b.im, format), F.mul(a.im, b.re, format), format),
  };
}

/** |z|² */
export function norm({ re, im }: FixedComplex, format: Format): Fixed {
  return F.add(F.mul(re, re, format), F.mul(im, im, format), format);
}

/** @throws Singularity if the divisor may be near zero. */
export function div(a: FixedComplex, b: FixedComplex, format: Format): FixedComplex {
  if (b.im !== F.ZERO)
    return div(mul(a, { re: b.re, im: F.neg(b.im) }, format), real(norm(b, format)), format);
  return { re: F.div(a.re, b.re, format), im: F.div(a.im, b.re, format) };
}
