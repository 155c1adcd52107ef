// The simple numbers from which samples are drawn.

import { Rational } from "../../exact/rational";
import { constant, difference, number, product, sum, type Expr } from "../../expression/tree";
import { canonical } from "../../symbolic/canonical";
import { present } from "../../symbolic/present";
import type { Stretch } from "../../symbolic/region/points";

export type Style = "generic" | "simplest";

export interface SampleValue {
  readonly expr: Expr;
  readonly key: string;
  /** The value, if it is a real fraction. */
  readonly exact: Rational | null;
  /** The real part, roughly. */
  readonly re: number;
  /** How much there is to read in it. */
  readonly cost: number;
  /** The classes of values that it stands for. */
  readonly traits: readonly string[];
}

const fractions = (text: string): Rational[] =>
  text.split(" ").map((written) => {
    const [top, bottom = 1] = written.split("/").map(Number);
    return Rational.of(top, bottom);
  });

/** At a generic size neither sin(πa) nor cos(πa) vanishes, and no two of them are reciprocal. */
const SIZES: Record<Style, Rational[]> = {
  generic: fractions("1/5 1/3 2/5 2/3 4/5 4/3 7/5 5/3 7/4 7/3 8/3 11/4 10/3 13/3"),
  simplest: fractions("2 3 4 5 1/2 3/2 5/2 1/3 2/3 1/4"),
};
const INTEGER_SIZES = fractions("1 2 3 4 5 6 7");
const IMAGINARY_PARTS: Record<Style, Rational[]> = {
  generic: fractions("1/2 -2/3 3/2 -5/4 7/2"),
  simplest: fractions("1 -1 1/2 4"),
};
const SECTOR = Math.PI / 5;
const LARGEST_DENOMINATOR = 1e15;

function costOf(value: Rational): number {
  const digits = Number(value.abs().numerator) + 1.1 * Number(value.denominator);
  return Math.log2(digits) + (value.sign < 0 ? 2 : 0);
}

export function realValue(exact: Rational, isInteger: boolean): SampleValue {
  const re = exact.toNumber();
  const size = Math.abs(re);
  const traits = isInteger
    ? [`leaves ${re < 0 ? -1 - (size % 2) : size % 4}`]
    : [
        `of class ${Math.sign(re) * (size < 1 ? 1 : size < 3 ? 2 : 3)}`,
        `in thirds ${exact.denominator === 3n}`,
      ];
  // A wrong formula is often right at n = 0 and n = 1, so these do not come first.
  const cost = costOf(exact) + (isInteger && size < 2 ? 2.2 - 1.1 * size : 0);
  return { expr: number(exact), key: String(exact), exact, re, cost, traits };
}

export function plainValues(style: Style, isInteger: boolean): Rational[] {
  return (isInteger ? INTEGER_SIZES : SIZES[style]).flatMap((size) => [size, size.neg()]);
}

/** Values off the real axis, with these real parts. */
export function complexValues(
  parts: readonly Rational[],
  style: Style,
  scale: Rational,
): SampleValue[] {
  return parts.flatMap((re) =>
    IMAGINARY_PARTS[style].map((unscaled) => {
      const im = unscaled.mul(scale);
      const real = realValue(re, false);
      const size = present(canonical(product([number(im.abs()), constant("i")])));
      return {
        expr: im.sign < 0 ? difference(number(re), size) : sum([number(re), size]),
        key: `${String(re)} + ${String(im)} i`,
        exact: null,
        re: real.re,
        cost: real.cost + costOf(im) + 2,
        // Cuts are crossed by arguments near the end of their range, and by imaginary parts beyond π.
        traits: [
          ...real.traits,
          `in quadrant ${re.sign} ${im.sign}`,
          `in sector ${Math.floor(Math.abs(Math.atan2(im.toNumber(), real.re)) / SECTOR)}`,
          `far from the axis ${Math.abs(im.toNumber()) > Math.PI}`,
        ],
      };
    }),
  );
}

/** A fraction with a small denominator, strictly between two numbers. */
function fractionBetween(low: number, high: number, style: Style): Rational[] {
  const isGeneric = style === "generic";
  for (
    let q = isGeneric ? 3 : 1;
    q < LARGEST_DENOMINATOR;
    q = q < 20 ? q + 1 : 10 ** Math.ceil(Math.log10(q + 1))
  ) {
    for (const p of [1, 2].map((k) => Math.floor(low * q) + k)) {
      const isSpecial = isGeneric ? (2 * p) % q === 0 : p === 0 || Math.abs(p) === q;
      if (Number.isSafeInteger(p) && p / q < high && !isSpecial) return [Rational.of(p, q)];
    }
  }
  return [];
}

/** The integers next to each finite end of a stretch, enough for five of each remainder by the modulus. */
export function integersIn({ low, high }: Stretch, modulus: number): Rational[] {
  const steps = Array.from({ length: 5 * modulus }, (_, k) => k);
  const near = steps.flatMap((k) => [Math.round(low) + k, Math.round(high) - k]);
  return near.filter(Number.isSafeInteger).map((n) => Rational.of(n));
}

/** Fractions near each end of a stretch and inside it. An infinite one is not walked far. */
export function fractionsIn({ low, high }: Stretch, style: Style): Rational[] {
  const reach = Math.max(4, Math.min(Math.abs(low), Math.abs(high)) * 1e-9);
  const start = low === -Infinity ? high - reach : low;
  const end = high === Infinity ? low + reach : high;
  const at = (share: number): number => start + share * (end - start);
  return [0.05, 0.28, 0.51, 0.74].flatMap((share) =>
    fractionBetween(at(share), at(share + 0.21), style),
  );
}
