import { groupBy } from "../base/group";
import { Polynomial } from "./polynomial";
import { foldByHalves } from "./repeated";
import type { Ring } from "./ring";

export interface PolynomialPower<T> {
  readonly base: Polynomial<T>;
  readonly power: number;
}

/**
 * A numerator over a product of powers, which is not multiplied out. Arithmetic cancels nothing, so
 * it needs no division: the bases may share roots with each other and with the numerator.
 */
export class RationalFunction<T> {
  constructor(
    readonly numerator: Polynomial<T>,
    readonly denominator: readonly PolynomialPower<T>[] = [],
  ) {}

  static constant<T>(ring: Ring<T>, value: T): RationalFunction<T> {
    return new RationalFunction(new Polynomial(ring, [value]));
  }

  /** Of at least one term. Neighbours with like denominators keep the work small. */
  static total<T>(terms: readonly RationalFunction<T>[]): RationalFunction<T> {
    return foldByHalves(terms, (a, b) => a.add(b));
  }

  get denominatorDegree(): number {
    return this.denominator.reduce((sum, { base, power }) => sum + base.degree * power, 0);
  }

  /** The d for which the function decays like 1/xᵈ; infinite for zero. */
  get decay(): number {
    return this.isZero() ? Infinity : this.denominatorDegree - this.numerator.degree;
  }

  isZero(): boolean {
    return this.numerator.isZero();
  }

  /** Changes the numerator and every base. */
  map<U>(change: (p: Polynomial<T>) => Polynomial<U>): RationalFunction<U> {
    const bases = this.denominator.map(({ base, power }) => ({ base: change(base), power }));
    return new RationalFunction(change(this.numerator), bases);
  }

  add(other: RationalFunction<T>): RationalFunction<T> {
    const common = merged(this.denominator, other.denominator, Math.max);
    const extended = ({ numerator, denominator }: RationalFunction<T>): Polynomial<T> =>
      timesPowers(
        numerator,
        merged(common, denominator, (m, n) => m - n),
      );
    return new RationalFunction(extended(this).add(extended(other)), common);
  }

  mul(other: RationalFunction<T>): RationalFunction<T> {
    const denominator = merged(this.denominator, other.denominator, (m, n) => m + n);
    return new RationalFunction(this.numerator.mul(other.numerator), denominator);
  }

  /** A negative exponent needs a function that is not zero. */
  pow(exponent: number): RationalFunction<T> {
    const { numerator, denominator } = this;
    const size = Math.abs(exponent);
    const raised = denominator.map(({ base, power }) => ({ base, power: power * size }));
    if (exponent >= 0) return new RationalFunction(numerator.pow(size), raised);
    const above = timesPowers(Polynomial.monomial(numerator.ring, 0), raised);
    return new RationalFunction(above, [{ base: numerator, power: size }]);
  }

  /** The same function, with monic bases of degree 1 or more. */
  withMonicBases(): RationalFunction<T> {
    const { ring } = this.numerator;
    const inverses = this.denominator.map(({ base, power }) => ({
      base: base.with([ring.inverse(base.leading)]),
      power,
    }));
    const bases = this.denominator
      .filter(({ base }) => base.degree > 0)
      .map(({ base, power }) => ({ base: base.monic(), power }));
    return new RationalFunction(timesPowers(this.numerator, inverses), bases);
  }

  /** For monic bases, over a field that has a gcd. */
  inLowestTerms(): RationalFunction<T> {
    let { numerator } = this;
    const remaining: PolynomialPower<T>[] = [];
    for (let { base, power } of this.isZero() ? [] : coprimeFactors(this.denominator)) {
      for (; power > 0 && base.degree > 0; power--) {
        const shared = base.gcd(numerator.divide(base).remainder);
        if (shared.degree < base.degree)
          remaining.push({ base: base.divide(shared).quotient, power });
        if (shared.degree > 0) numerator = numerator.divide(shared).quotient;
        base = shared;
      }
    }
    return new RationalFunction(numerator, remaining);
  }
}

/** p times each of the powers. */
export function timesPowers<T>(
  p: Polynomial<T>,
  powers: readonly PolynomialPower<T>[],
): Polynomial<T> {
  // Bases of one power are multiplied first, since the product of conjugates is the simpler.
  const used = powers.filter(({ power }) => power !== 0);
  return groupBy(used, ({ power }) => power).reduce((product, group) => {
    const bases = group.map(({ base }) => base);
    return product.mul(bases.reduce((a, b) => a.mul(b)).pow(group[0].power));
  }, p);
}

/** The bases of both lists. One that is in both gets a power made from its powers in the two. */
function merged<T>(
  a: readonly PolynomialPower<T>[],
  b: readonly PolynomialPower<T>[],
  powerOf: (inA: number, inB: number) => number,
): PolynomialPower<T>[] {
  const [result, unmatched] = [[] as PolynomialPower<T>[], [...b]];
  for (const { base, power } of a) {
    const index = unmatched.findIndex((other) => other.base.equals(base));
    const [match] = index < 0 ? [] : unmatched.splice(index, 1);
    result.push({ base, power: match ? powerOf(power, match.power) : power });
  }
  return [...result, ...unmatched];
}

/** The same product of monic polynomials, with square-free bases that share no root. */
export function coprimeFactors<T>(factors: readonly PolynomialPower<T>[]): PolynomialPower<T>[] {
  const settled: PolynomialPower<T>[] = [];
  const pending = [...factors];
  const without = (
    { base, power }: PolynomialPower<T>,
    part: Polynomial<T>,
  ): PolynomialPower<T> => ({
    base: base.divide(part).quotient,
    power,
  });
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    const { base, power } = next;
    if (base.degree < 1) continue;
    const repeated = base.gcd(base.derivative());
    if (repeated.degree > 0) {
      pending.push({ base: repeated, power }, without(next, repeated));
      continue;
    }
    const index = settled.findIndex((other) => base.gcd(other.base).degree > 0);
    if (index < 0) {
      settled.push(next);
      continue;
    }
    const [other] = settled.splice(index, 1);
    const shared = base.gcd(other.base);
    pending.push({ base: shared, power: power + other.power });
    pending.push(without(next, shared), without(other, shared));
  }
  return settled;
}
