import * as C from "../ball/complex";
import type { Complex } from "../ball/complex";
import { pi } from "../ball/constants";
import * as R from "../ball/real";
import { productCost, spend } from "../base/budget";
import { bitLength } from "../exact/integer";
import { Rational } from "../exact/rational";

/** A non-zero rational times a power of π, and perhaps times i. */
interface Term {
  readonly coefficient: Rational;
  readonly piPower: number;
  readonly imaginary: boolean;
}

/**
 * A sum of unlike terms, such as 1/3 + 2π or i/π. Since π is transcendental, only the empty sum is
 * zero.
 */
export type Exact = readonly Term[];

export const ZERO: Exact = [];
export const ONE: Exact = fromRational(Rational.ONE);
export const PI: Exact = [{ coefficient: Rational.ONE, piPower: 1, imaginary: false }];
export const I: Exact = [{ coefficient: Rational.ONE, piPower: 0, imaginary: true }];

// Past these sizes exact arithmetic costs more than it saves. Denominators cost most, through gcds.
const MAX_TERMS = 6;
const MAX_PI_POWER = 8;
const MAX_NUMERATOR_BITS = 1 << 19;
const MAX_DENOMINATOR_BITS = 1 << 12;
const MAX_NUMERATOR = 1n << BigInt(MAX_NUMERATOR_BITS);
const MIN_NUMERATOR = -MAX_NUMERATOR;
const MAX_DENOMINATOR = 1n << BigInt(MAX_DENOMINATOR_BITS);

export function fromRational(coefficient: Rational): Exact {
  return coefficient.isZero() ? ZERO : [{ coefficient, piPower: 0, imaginary: false }];
}

export function isZero(a: Exact): boolean {
  return a.length === 0;
}

export function isReal(a: Exact): boolean {
  return a.every((term) => !term.imaginary);
}

/** Whether arithmetic on this number is cheap. */
export function isSmall(a: Exact): boolean {
  return (
    a.length <= MAX_TERMS &&
    a.every(
      ({ coefficient: { numerator, denominator }, piPower }) =>
        Math.abs(piPower) <= MAX_PI_POWER &&
        MIN_NUMERATOR < numerator &&
        numerator < MAX_NUMERATOR &&
        denominator < MAX_DENOMINATOR,
    )
  );
}

/** The rational q with a = q·π^piPower, if there is one. */
export function asRational(a: Exact, piPower: number = 0): Rational | null {
  if (isZero(a)) return Rational.ZERO;
  return a.length === 1 && isReal(a) && a[0].piPower === piPower ? a[0].coefficient : null;
}

export function imaginaryPart(a: Exact): Exact {
  return a.filter((term) => term.imaginary).map((term) => ({ ...term, imaginary: false }));
}

function withCoefficient({ piPower, imaginary }: Term, coefficient: Rational): Term {
  return { coefficient, piPower, imaginary };
}

export function neg(a: Exact): Exact {
  return a.map((term) => withCoefficient(term, term.coefficient.neg()));
}

export function conjugate(a: Exact): Exact {
  return a.map((term) => (term.imaginary ? withCoefficient(term, term.coefficient.neg()) : term));
}

export function add(a: Exact, b: Exact): Exact {
  return a.length === 0 ? b : b.reduce(addTerm, a);
}

/** Keeps the terms in order, so that equal numbers have equal keys. */
function addTerm(a: Exact, term: Term): Exact {
  if (a.length === 0) return [term];
  const rank = ({ piPower, imaginary }: Term): number => 2 * piPower + Number(imaginary);
  const place = a.findIndex((other) => rank(other) >= rank(term));
  if (place < 0) return [...a, term];
  if (rank(a[place]) > rank(term)) return a.toSpliced(place, 0, term);
  const coefficient = a[place].coefficient.add(term.coefficient);
  return coefficient.isZero()
    ? a.toSpliced(place, 1)
    : a.with(place, withCoefficient(term, coefficient));
}

export function mul(a: Exact, b: Exact): Exact {
  if (a === ONE) return b;
  let product = ZERO;
  for (const s of a) {
    for (const t of b) {
      const coefficient = s.coefficient.mul(t.coefficient);
      product = addTerm(product, {
        coefficient: s.imaginary && t.imaginary ? coefficient.neg() : coefficient,
        piPower: s.piPower + t.piPower,
        imaginary: s.imaginary !== t.imaginary,
      });
    }
  }
  return product;
}

/** aⁿ for a single term, or null if a is not one or the power would not be small. */
export function pow(a: Exact, n: bigint): Exact | null {
  if (a.length !== 1) return null;
  const { coefficient, piPower, imaginary } = a[0];
  const base = n < 0n ? coefficient.inverse() : coefficient;
  const count = n < 0n ? -n : n;
  const exceeds = (size: number, limit: number): boolean => BigInt(size) * count > limit;
  if (
    exceeds(bitLength(base.numerator) - 1, MAX_NUMERATOR_BITS) ||
    exceeds(bitLength(base.denominator) - 1, MAX_DENOMINATOR_BITS) ||
    exceeds(Math.abs(piPower), MAX_PI_POWER)
  ) {
    return null;
  }
  const quarterTurns = imaginary ? Number(n & 3n) : 0;
  const size = base.pow(count);
  return [
    {
      coefficient: quarterTurns < 2 ? size : size.neg(),
      piPower: piPower === 0 ? 0 : piPower * Number(n),
      imaginary: quarterTurns % 2 === 1,
    },
  ];
}

/** A text that only equal numbers share. */
export function key(a: Exact): string {
  return a.map((t) => `${t.coefficient}${t.imaginary ? "i" : ""}p${t.piPower}`).join("+");
}

export function toBall(a: Exact, bits: number): Complex {
  let [re, im] = [R.ZERO, R.ZERO];
  for (const { coefficient, piPower, imaginary } of a) {
    spend(productCost(bits));
    let value = R.fromRational(coefficient, bits);
    for (let k = 0; k < Math.abs(piPower); k++) {
      value = (piPower > 0 ? R.mul : R.div)(value, pi(bits), bits);
    }
    if (imaginary) im = R.add(im, value, bits);
    else re = R.add(re, value, bits);
  }
  return C.of(re, im);
}
