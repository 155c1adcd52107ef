import { spend } from "../base/budget";
import { Refusal } from "../results/refusal";
import type { Cyclotomic } from "./cyclotomic";
import { commonDenominator } from "./integer";
import type { Rational } from "./rational";
import { repeatedProduct } from "./repeated";
import { CYCLOTOMICS, INTEGERS, type Ring } from "./ring";

/**
 * A polynomial in one variable over any ring. An operation that takes a `length` keeps only so many
 * coefficients, and so also serves for power series.
 */
export class Polynomial<T> {
  /** From the constant term up. The last is not zero, so the zero polynomial has none. */
  readonly coefficients: readonly T[];

  constructor(
    readonly ring: Ring<T>,
    coefficients: readonly T[],
  ) {
    let length = coefficients.length;
    while (length > 0 && ring.isZero(coefficients[length - 1])) length--;
    this.coefficients = length < coefficients.length ? coefficients.slice(0, length) : coefficients;
  }

  static monomial<T>(ring: Ring<T>, degree: number, coefficient: T = ring.one): Polynomial<T> {
    return new Polynomial(ring, [...new Array<T>(degree).fill(ring.zero), coefficient]);
  }

  /** Π (x − root). */
  static withRoots<T>(ring: Ring<T>, roots: readonly T[], length?: number): Polynomial<T> {
    return roots.reduce(
      (product, root) => new Polynomial(ring, [ring.neg(root), ring.one]).mul(product, length),
      Polynomial.monomial(ring, 0),
    );
  }

  /** −1 for the zero polynomial. */
  get degree(): number {
    return this.coefficients.length - 1;
  }

  get leading(): T {
    return this.at(this.degree);
  }

  at(degree: number): T {
    return this.coefficients[degree] ?? this.ring.zero;
  }

  isZero(): boolean {
    return this.coefficients.length === 0;
  }

  equals(other: Polynomial<T>): boolean {
    if (this.degree !== other.degree) return false;
    return this === other || this.coefficients.every((c, k) => this.ring.equals(c, other.at(k)));
  }

  /** Another polynomial over the same ring. */
  with(coefficients: readonly T[]): Polynomial<T> {
    return new Polynomial(this.ring, coefficients);
  }

  map(change: (coefficient: T, degree: number) => T): Polynomial<T> {
    return this.with(this.coefficients.map(change));
  }

  /** The quotient by x^degree, without the remainder. */
  withoutLowest(degree: number): Polynomial<T> {
    return this.with(this.coefficients.slice(degree));
  }

  /** x^degree·p(1/x). */
  reversed(): Polynomial<T> {
    return this.with(this.coefficients.toReversed());
  }

  neg(): Polynomial<T> {
    return this.map((c) => this.ring.neg(c));
  }

  add(other: Polynomial<T>): Polynomial<T> {
    if (this.degree < other.degree) return other.add(this);
    return this.map((c, k) => (k <= other.degree ? this.ring.add(c, other.at(k)) : c));
  }

  sub(other: Polynomial<T>): Polynomial<T> {
    return this.add(other.neg());
  }

  scale(factor: T): Polynomial<T> {
    return factor === this.ring.one ? this : this.map((c) => this.ring.mul(c, factor));
  }

  mul(other: Polynomial<T>, length: number = Infinity): Polynomial<T> {
    const { ring } = this;
    const count = Math.min(length, this.degree + other.degree + 1);
    requireDegree(ring, count - 1);
    if (!ring.commonDenominator || Math.min(this.degree, other.degree) < 1) {
      return this.convolved(other, count);
    }
    const m = ring.commonDenominator(this.coefficients);
    const n = ring.commonDenominator(other.coefficients);
    const [a, b] = [this.scale(m), other.scale(n)];
    const isDense = [a, b].every((p) => 3 * p.termCount() > p.degree);
    const product = isDense ? ring.convolution?.(a.coefficients, b.coefficients, count) : null;
    const whole = product ? this.with(product) : a.convolved(b, count);
    return whole.scale(ring.inverse(ring.mul(m, n)));
  }

  private termCount(): number {
    return this.coefficients.filter((c) => !this.ring.isZero(c)).length;
  }

  private convolved(other: Polynomial<T>, length: number): Polynomial<T> {
    const { ring } = this;
    const [a, b] = [this.coefficients, other.coefficients];
    const cost = ((ring.productCost?.(a) ?? 0.1) + (ring.productCost?.(b) ?? 0.1)) / 2;
    const parts: T[][] = [];
    for (let k = 0; k < length; k++) parts.push([]);
    for (let j = 0; j < Math.min(a.length, length); j++) {
      if (ring.isZero(a[j])) continue;
      spend(b.length * cost);
      for (let k = 0; k < Math.min(b.length, length - j); k++) {
        if (ring.isZero(b[k])) continue;
        const [part, product] = [parts[j + k], ring.mul(a[j], b[k])];
        if (ring.total || part.length === 0) part.push(product);
        else part[0] = ring.add(part[0], product);
      }
    }
    return this.with(parts.map((part) => ring.total?.(part) ?? part[0] ?? ring.zero));
  }

  pow(exponent: number, length: number = Infinity): Polynomial<T> {
    if (exponent === 0) return this.with([this.ring.one]);
    requireDegree(this.ring, Math.min(length, this.degree * exponent));
    const base = this.with(this.coefficients.slice(0, length));
    return repeatedProduct(base, BigInt(exponent), (a, b) => a.mul(b, length));
  }

  derivative(): Polynomial<T> {
    const { ring } = this;
    return this.withoutLowest(1).map((c, k) => ring.mul(c, ring.fromInteger(k + 1)));
  }

  valueAt(x: T): T {
    return this.shifted(x, 1).at(0);
  }

  /** t ↦ p(origin + t), by one pass of Horner's scheme for each coefficient. */
  shifted(origin: T, length: number = Infinity): Polynomial<T> {
    const { ring } = this;
    const result = [...this.coefficients];
    for (let done = 0; done < Math.min(length, this.degree); done++) {
      spend(result.length / 4);
      for (let k = result.length - 2; k >= done; k--) {
        result[k] = ring.add(ring.mul(result[k + 1], origin), result[k]);
      }
    }
    return this.with(result.slice(0, length));
  }

  /** The start of the power series of p/divisor. The divisor's constant term must be a unit. */
  seriesOver(divisor: Polynomial<T>, length: number): Polynomial<T> {
    const { ring } = this;
    const inverse = ring.inverse(divisor.at(0));
    const series: T[] = [];
    for (let k = 0; k < length; k++) {
      let known = ring.zero;
      for (let j = 1; j <= Math.min(k, divisor.degree); j++) {
        known = ring.add(known, ring.mul(divisor.at(j), series[k - j]));
      }
      series.push(ring.mul(ring.add(this.at(k), ring.neg(known)), inverse));
    }
    return this.with(series);
  }

  /** The divisor's leading coefficient must be a unit. */
  divide(divisor: Polynomial<T>): { quotient: Polynomial<T>; remainder: Polynomial<T> } {
    const { ring } = this;
    const inverse = ring.inverse(divisor.leading);
    const rest = [...this.coefficients];
    const quotient: T[] = [];
    while (rest.length > divisor.degree) {
      const multiple = ring.mul(rest.pop() as T, inverse);
      quotient.push(multiple);
      if (ring.isZero(multiple)) continue;
      const [shift, negated] = [rest.length - divisor.degree, ring.neg(multiple)];
      for (let k = 0; k < divisor.degree; k++) {
        const c = divisor.at(k);
        if (!ring.isZero(c)) rest[shift + k] = ring.add(rest[shift + k], ring.mul(c, negated));
      }
    }
    return { quotient: this.with(quotient.reverse()), remainder: this.with(rest) };
  }

  monic(): Polynomial<T> {
    const { ring } = this;
    const inverse = ring.inverse(this.leading);
    return this.map((c, k) => (k === this.degree ? ring.one : ring.mul(c, inverse)));
  }

  // Euclid's algorithm needs a field in which `isZero` misses no zero.

  /** The monic greatest common divisor. */
  gcd(other: Polynomial<T>): Polynomial<T> {
    if (other.degree === 0) return this.with([this.ring.one]);
    if (other.isZero()) return this.monic();
    const divisor = other.monic();
    return divisor.gcd(this.divide(divisor).remainder);
  }

  /** The inverse modulo a monic polynomial; null if they share a root. */
  inverseModulo(modulus: Polynomial<T>): Polynomial<T> | null {
    // Throughout, a ≡ x·this and b ≡ y·this.
    let [a, b] = [modulus, this.divide(modulus).remainder];
    let [x, y] = [this.with([]), this.with([this.ring.one])];
    while (!b.isZero()) {
      const scale = this.ring.inverse(b.leading);
      [b, y] = [b.scale(scale), y.scale(scale)];
      if (b.degree === 0) return y;
      const { quotient, remainder } = a.divide(b);
      [a, b, x, y] = [b, remainder, y, x.sub(quotient.mul(y))];
    }
    return null;
  }
}

/** @throws Refusal "limit" if a polynomial of this degree is not to be built. */
export function requireDegree(
  { maxDegree = Infinity }: Pick<Ring<unknown>, "maxDegree">,
  degree: number,
): void {
  if (degree > maxDegree) throw new Refusal("limit", { code: "degree-too-high", limit: maxDegree });
}

export type NumberPolynomial = Polynomial<Cyclotomic>;

export function numberPolynomial(coefficients: readonly Cyclotomic[]): NumberPolynomial {
  return new Polynomial(CYCLOTOMICS, coefficients);
}

/** The polynomial with these coefficients, as one with integer coefficients over a denominator. */
export function overCommonDenominator(coefficients: readonly Rational[]): {
  numerator: Polynomial<bigint>;
  denominator: bigint;
} {
  const denominator = commonDenominator(coefficients);
  const integers = coefficients.map((c) => c.numerator * (denominator / c.denominator));
  return { numerator: new Polynomial(INTEGERS, integers), denominator };
}
