import { productCost } from "../base/budget";
import { TrapexError } from "../base/error";
import { Cyclotomic } from "./cyclotomic";
import { commonDenominator } from "./integer";

/** The arithmetic of the coefficients of a polynomial. */
export interface Ring<T> {
  readonly zero: T;
  readonly one: T;
  /** Polynomials of a higher degree are refused. */
  readonly maxDegree?: number;
  fromInteger(n: number): T;
  /** True only of zero. In a ring of formulas, it can miss a zero in disguise. */
  isZero(a: T): boolean;
  /** True only of equal elements. */
  equals(a: T, b: T): boolean;
  neg(a: T): T;
  add(a: T, b: T): T;
  mul(a: T, b: T): T;
  /** Of a unit. In a field that is anything but zero. */
  inverse(a: T): T;
  /** Where adding many at once is quicker than adding them in turn. */
  total?(terms: readonly T[]): T;
  /** The first coefficients of a product of polynomials, or null where there is no quicker way to them. */
  convolution?(a: readonly T[], b: readonly T[], length: number): T[] | null;
  /** An element that clears the denominators of these, where that makes their products quicker. */
  commonDenominator?(elements: readonly T[]): T;
  /** The work of one product of such elements, where `mul` does not account for it. */
  productCost?(elements: readonly T[]): number;
}

export const INTEGERS: Ring<bigint> = {
  zero: 0n,
  one: 1n,
  fromInteger: BigInt,
  isZero: (a) => a === 0n,
  equals: (a, b) => a === b,
  neg: (a) => -a,
  add: (a, b) => a + b,
  mul: (a, b) => a * b,
  inverse(a) {
    if (a === 1n || a === -1n) return a;
    throw new TrapexError("internal", "an integer other than ±1 was inverted");
  },
};

export const CYCLOTOMICS: Ring<Cyclotomic> = {
  zero: Cyclotomic.ZERO,
  one: Cyclotomic.ONE,
  fromInteger: Cyclotomic.of,
  isZero: (a) => a.isZero(),
  equals: (a, b) => a.equals(b),
  neg: (a) => a.neg(),
  add: (a, b) => (a.isZero() ? b : b.isZero() ? a : a.add(b)),
  mul: (a, b) => a.mul(b),
  inverse: (a) => a.inverse(),
  convolution: Cyclotomic.convolution,
  commonDenominator: (numbers) => Cyclotomic.of(commonDenominator(numbers)),
  productCost: (numbers) =>
    productCost(numbers.reduce((most, x) => Math.max(most, x.sizeInBits()), 0)),
};
