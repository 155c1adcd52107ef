import type { Rational } from "../../exact/rational";
import * as Z from "./complex";
import type { FixedComplex } from "./complex";
import * as E from "./elementary";
import * as F from "./real";
import type { Fixed, Format } from "./real";

// Formulas over the real functions, on the principal branches. They need no error terms of their own.

/** Null leaves the argument to balls. */
export type FixedFunction = (z: FixedComplex, format: Format) => FixedComplex | null;

export type ComplexPair = readonly [odd: FixedComplex, even: FixedComplex];

const MOST_SQUARED_EXPONENT = 1024n;

function orNull(re: Fixed | null): FixedComplex | null {
  return re && Z.real(re);
}

export const exp: FixedFunction = ({ re, im }, format) => {
  const size = E.exp(re, format);
  if (im === F.ZERO) return orNull(size);
  const turn = E.sinCos(im, format);
  return size && turn && { re: F.mul(size, turn[1], format), im: F.mul(size, turn[0], format) };
};

export const log: FixedFunction = (z, format) => {
  if (z.im === F.ZERO) return orNull(E.log(z.re, format));
  const [twice, im] = [E.log(Z.norm(z, format), format), E.angle(z.im, z.re, format)];
  return twice && im && { re: F.mul2exp(twice, -1), im };
};

export const abs: FixedFunction = (z, format) => {
  if (z.im !== F.ZERO) return orNull(E.sqrt(Z.norm(z, format), format));
  return z.re.mantissa < 0n ? Z.neg(z) : z;
};

/** The parts have the sizes √((|z| ± x)/2), and their product is y/2. */
export const sqrt: FixedFunction = (z, format) => {
  if (z.im === F.ZERO) return orNull(E.sqrt(z.re, format));
  const isLeft = !E.isPositive(z.re, format);
  const size = isLeft && !F.isNarrow(z.im, format) ? null : E.sqrt(Z.norm(z, format), format);
  const sum = size && F.add(size, isLeft ? F.neg(z.re) : z.re, format);
  const larger = sum && E.sqrt(F.mul2exp(sum, -1), format);
  if (larger === null) return null;
  const smaller = F.div(F.mul2exp(z.im, -1), larger, format);
  if (!isLeft) return { re: larger, im: smaller };
  const root = { re: smaller, im: larger };
  return z.im.near < 0 ? Z.neg(root) : root;
};

/** By the addition theorems, with sin iy = i·sinh y and sinh iy = i·sin y. */
export function sineAndCosine(
  { re, im }: FixedComplex,
  isCircular: boolean,
  format: Format,
): ComplexPair | null {
  const along = (isCircular ? E.sinCos : E.sinhCosh)(re, format);
  if (im === F.ZERO) return along && [Z.real(along[0]), Z.real(along[1])];
  const across = (isCircular ? E.sinhCosh : E.sinCos)(im, format);
  if (along === null || across === null) return null;
  const odds = F.mul(along[0], across[0], format);
  return [
    { re: F.mul(along[0], across[1], format), im: F.mul(along[1], across[0], format) },
    { re: F.mul(along[1], across[1], format), im: isCircular ? F.neg(odds) : odds },
  ];
}

export function pow(z: FixedComplex, w: FixedComplex, format: Format): FixedComplex | null {
  const logarithm = log(z, format);
  return logarithm && exp(Z.mul(w, logarithm, format), format);
}

/** A short whole or half exponent needs no logarithm. */
export function powerFunction(exponent: Rational, asFixed: () => FixedComplex): FixedFunction {
  const { numerator, denominator } = exponent.abs();
  if (denominator > 2n || numerator > MOST_SQUARED_EXPONENT || numerator === 0n) {
    const w = asFixed();
    return (z, format) => pow(z, w, format);
  }
  const [n, isHalf, isNegative] = [Number(numerator), denominator === 2n, exponent.sign < 0];
  return (z, format) => {
    const base = isHalf ? sqrt(z, format) : z;
    const power = base && wholePower(base, n, format);
    return power && isNegative ? Z.div(Z.real(E.one(format)), power, format) : power;
  };
}

function wholePower(z: FixedComplex, n: number, format: Format): FixedComplex {
  if (n === 1) return z;
  const half = wholePower(z, n >> 1, format);
  const square = Z.mul(half, half, format);
  return n & 1 ? Z.mul(square, z, format) : square;
}

function onReals(f: (x: Fixed, one: Fixed, format: Format) => Fixed | null): FixedFunction {
  return ({ re, im }, format) => (im === F.ZERO ? orNull(f(re, E.one(format), format)) : null);
}

/** √(a² − b²) */
function leg(a: Fixed, b: Fixed, format: Format): Fixed | null {
  return E.sqrt(F.mul(F.sub(a, b, format), F.add(a, b, format), format), format);
}

export const atan = onReals((x, one, format) => E.angle(x, one, format));

export const asin = onReals((x, one, format) => {
  const cosine = leg(one, x, format);
  return cosine && E.angle(x, cosine, format);
});

export const acos = onReals((x, one, format) => {
  const sine = leg(one, x, format);
  return sine && E.angle(sine, x, format);
});

export const atanh = onReals((x, _, format) => E.atanh(x, format));

export const asinh = onReals((x, one, format) => {
  const cosh = E.sqrt(F.add(one, F.mul(x, x, format), format), format);
  if (cosh === null) return null;
  if (x.scale < -4) return E.atanh(F.div(x, cosh, format), format);
  // The function is odd, and the sum cancels on the left.
  const isLeft = x.near < 0;
  const size = E.log(F.add(isLeft ? F.neg(x) : x, cosh, format), format);
  return size && isLeft ? F.neg(size) : size;
});

export const acosh = onReals((x, one, format) => {
  const sinh = x.near > 0 ? leg(x, one, format) : null;
  return sinh && E.log(F.add(x, sinh, format), format);
});
