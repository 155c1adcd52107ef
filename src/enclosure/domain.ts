import { Rational } from "../exact/rational";
import type { PrimitiveName } from "../functions";
import * as B from "./box";
import type { Box } from "./box";
import * as I from "./interval";
import type { Majorant } from "./majorants";

/** Null stands for "may not be analytic", and passes through every operation. */
export type Unary<T> = (u: T | null) => T | null;
export type Binary<T> = (a: T | null, b: T | null) => T | null;

/** A way of enclosing the values of functions, in which programs can be run. */
export interface Arithmetic<T> {
  constant(value: Box): T;
  readonly add: Binary<T>;
  readonly mul: Binary<T>;
  readonly neg: Unary<T>;
  readonly mulI: Unary<T>;
  readonly exp: Unary<T>;
  readonly log: Unary<T>;
  /** The principal power. */
  power(u: T | null, exponent: Rational | Box): T | null;
  /** ±1 if the real part has that sign throughout, and otherwise 0. */
  side(u: T): number;
  /** At least log|u|; +∞ in a domain that may not take a disc as a constant. */
  logSize(u: T): number;
}

/** A function of a large u, or null. `rangeOf` gives a box, perhaps unbounded, of all values. */
export type FarEnclosure = <T>(domain: Domain<T>, u: T, rangeOf: (v: T) => Box) => T | null;

/** An analytic function and its derivative over boxes, from which any domain can enclose it. */
export interface BoxFunction {
  readonly value: Unary<Box>;
  readonly slope: Unary<Box>;
  readonly far: FarEnclosure;
  /** Whether `value` would give a box, which takes far longer to find. */
  readonly isAnalyticOn: (z: Box) => boolean;
  readonly majorant: Majorant | null;
  /** Whether it is real at the real points where it is analytic. */
  readonly isReal: boolean;
}

export interface Domain<T> extends Arithmetic<T> {
  readonly primitives: Record<PrimitiveName, Unary<T>>;
  apply(f: BoxFunction, u: T): T | null;
}

export function unary<T>(f: (u: T) => T | null): Unary<T> {
  return (u) => (u === null ? null : f(u));
}

export function binary<T>(f: (a: T, b: T) => T | null): Binary<T> {
  return (a, b) => (a === null || b === null ? null : f(a, b));
}

export const MINUS_ONE = Rational.of(-1);
export const TWO = Rational.of(2);
export const HALF_PI: Box = B.real(I.times(1 / 2, I.PI));

export interface Shorthand<T> {
  readonly number: (x: number) => T;
  readonly sub: Binary<T>;
  readonly div: Binary<T>;
  readonly divI: Unary<T>;
  readonly sqrt: Unary<T>;
}

export function shorthand<T>({
  constant,
  add,
  mul,
  neg,
  mulI,
  power,
}: Arithmetic<T>): Shorthand<T> {
  return {
    number: (x) => constant(B.real(I.of(x))),
    sub: (a, b) => add(a, neg(b)),
    div: (a, b) => mul(a, power(b, MINUS_ONE)),
    divI: (u) => neg(mulI(u)),
    sqrt: (u) => power(u, Rational.HALF),
  };
}

/** The primitives that a domain must supply itself. */
type Core<T> = Record<"sinh" | "cosh" | "tanh" | "atanh" | "erfc", Unary<T>>;

/** The other primitives, by formulas whose branch cuts are exactly the principal ones. */
export function primitivesFrom<T>(
  arithmetic: Arithmetic<T>,
  core: Core<T>,
): Domain<T>["primitives"] {
  const { constant, add, mul, neg, mulI, exp, log, power, side } = arithmetic;
  const { number, sub, divI, sqrt } = shorthand(arithmetic);
  const one = number(1);
  const rotated =
    (f: Unary<T>): Unary<T> =>
    (u) =>
      divI(f(mulI(u)));
  const rightAsinh: Unary<T> = (u) => log(add(u, sqrt(add(power(u, TWO), one))));
  const asinh = unary<T>((u) => (side(u) < 0 ? neg(rightAsinh(neg(u))) : rightAsinh(u)));
  return {
    ...core,
    exp,
    log,
    sqrt,
    // The continuation of |u| from the real axis, on which u must be real.
    abs: unary((u) => (side(u) === 0 ? null : mul(number(side(u)), u))),
    sin: rotated(core.sinh),
    cos: (u) => core.cosh(mulI(u)),
    tan: rotated(core.tanh),
    asinh,
    asin: rotated(asinh),
    acos: (u) => sub(constant(HALF_PI), rotated(asinh)(u)),
    acosh: (u) => log(add(u, mul(sqrt(sub(u, one)), sqrt(add(u, one))))),
    atan: rotated(core.atanh),
    erf: (u) => sub(one, core.erfc(u)),
  };
}

/** tanh u = ±(1 − 2/(1 + e^(±2u))), in which u occurs once, for the sign ± of Re u. */
export function sidedTanh<T>(arithmetic: Arithmetic<T>): (u: T, sign: number) => T | null {
  const { add, mul, exp } = arithmetic;
  const { number, sub, div } = shorthand(arithmetic);
  return (u, sign) =>
    sub(number(sign), div(number(2 * sign), add(number(1), exp(mul(number(2 * sign), u)))));
}
