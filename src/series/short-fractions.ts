import * as C from "../ball/complex";
import * as R from "../ball/real";
import type { Rational } from "../exact/rational";
import * as X from "./exact-number";
import type { Exact } from "./exact-number";
import type { Instruction } from "./program";
import * as T from "./taylor";
import type { Series, Tail, Truncation } from "./taylor";

// At a short binary node, a polynomial with short fractions for coefficients has a series of short
// fractions. As balls they would fill the precision, unless they happened to be binary. Kept as short
// numerators over one denominator, they multiply and divide another series in linear time.

/** Below this, a long product costs little more than a short one. */
export const LONG_BITS = 1200;
const SHORT_LIMIT = 1n << 64n;
const MOST_NUMERATOR_BITS = 256;
const MOST_POWER = 8n;

/** The series numerators/denominator. The numerators are exact and short. */
export interface ShortFractions {
  readonly numerators: Series;
  readonly denominator: bigint;
}

export function isShortFraction({ numerator, denominator }: Rational): boolean {
  return -SHORT_LIMIT < numerator && numerator < SHORT_LIMIT && denominator < SHORT_LIMIT;
}

function ifShort(numerators: Series, denominator: bigint): ShortFractions | undefined {
  const isShort = (part: R.Ball): boolean =>
    R.isExact(part) && R.length(part) <= MOST_NUMERATOR_BITS;
  return denominator < SHORT_LIMIT && numerators.every(({ re, im }) => isShort(re) && isShort(im))
    ? { numerators, denominator }
    : undefined;
}

function times(u: Series, n: bigint, bits: number): Series {
  return n === 1n ? u : u.map((c) => C.mulInteger(c, n, bits));
}

export function over(u: Series, n: bigint, bits: number): Series {
  return n === 1n ? u : u.map((c) => C.divInteger(c, n, bits));
}

export function constantFractions(exact: Exact | null, bits: number): ShortFractions | undefined {
  const value = bits >= LONG_BITS && exact !== null ? X.asRational(exact) : null;
  if (value === null || !isShortFraction(value)) return undefined;
  return { numerators: [C.real(R.fromInteger(value.numerator))], denominator: value.denominator };
}

/** Of slope·x + offset. */
export function affineFractions(
  slope: ShortFractions | undefined,
  offset: ShortFractions | undefined,
  x: C.Complex,
  truncation: Truncation,
): ShortFractions | undefined {
  const variable = slope && offset && ifShort([x, C.ONE].slice(0, truncation.length), 1n);
  const term = variable && product(slope, variable, truncation);
  return term && offset && sum(term, offset, truncation);
}

function sum(a: ShortFractions, b: ShortFractions, t: Truncation): ShortFractions | undefined {
  const [left, right] = [
    times(a.numerators, b.denominator, t.bits),
    times(b.numerators, a.denominator, t.bits),
  ];
  return ifShort(T.add(left, right, t), a.denominator * b.denominator);
}

function product(a: ShortFractions, b: ShortFractions, t: Truncation): ShortFractions | undefined {
  return ifShort(T.mul(a.numerators, b.numerators, t), a.denominator * b.denominator);
}

/** The result of an instruction, if it is again a polynomial of short fractions. */
export function fractionsOfResult(
  instruction: Instruction,
  [{ fractions: a }, second]: readonly { readonly fractions?: ShortFractions }[],
  t: Truncation,
): ShortFractions | undefined {
  if (a === undefined) return undefined;
  const b = second?.fractions;
  switch (instruction.kind) {
    case "neg":
      return { numerators: T.neg(a.numerators), denominator: a.denominator };
    case "add":
      return b && sum(a, b, t);
    case "mul":
      return b && product(a, b, t);
    case "div": {
      const divisor = b?.numerators.length === 1 ? b.numerators[0] : null;
      if (!b || !divisor || !C.isReal(divisor) || divisor.re.exponent !== 0) return undefined;
      const { mantissa } = divisor.re;
      return mantissa > 0n
        ? ifShort(times(a.numerators, b.denominator, t.bits), a.denominator * mantissa)
        : undefined;
    }
    case "rational-power": {
      const { numerator: n, denominator } = instruction.exponent;
      if (denominator !== 1n || n < 1n || n > MOST_POWER) return undefined;
      return ifShort(T.wholePower(a.numerators, n, t), a.denominator ** n);
    }
    default:
      return undefined;
  }
}

// The first step of each of these has more bits, so that an exact result stays exact.

export function mulByFractions(
  u: Series,
  by: ShortFractions,
  { length, bits }: Truncation,
): Series {
  const finer = { length, bits: by.denominator === 1n ? bits : bits + 64 };
  return over(T.mul(u, by.numerators, finer), by.denominator, bits);
}

export function divByFractions(u: Series, by: ShortFractions, t: Truncation): Series {
  return T.div(times(u, by.denominator, t.bits + 64), by.numerators, t);
}

/** The chain rule through such a polynomial. */
export function tailOfFractions({ numerators, denominator }: ShortFractions, bits: number): Tail {
  const slope = T.derivative(numerators, bits);
  return (_, v, k, isDerivative) =>
    C.divInteger(
      T.convolve(isDerivative ? slope : numerators.slice(1), v, k - 1, bits),
      isDerivative ? denominator * BigInt(k) : denominator,
      bits,
    );
}
