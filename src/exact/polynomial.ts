import { productCost, spend } from "../base/budget";
import { Cyclotomic } from "./cyclotomic";
import { lcm } from "./integer";
import { Rational } from "./rational";
import { repeatedProduct } from "./repeated";

/** A polynomial in one variable with cyclotomic coefficients. */
export class Polynomial {
  static readonly ONE: Polynomial = new Polynomial([Cyclotomic.ONE]);

  /** From the constant term up, with a non-zero last entry. */
  readonly coefficients: readonly Cyclotomic[];

  constructor(coefficients: readonly Cyclotomic[]) {
    this.coefficients = coefficients.slice(0, coefficients.findLastIndex((c) => !c.isZero()) + 1);
  }

  static monomial(coefficient: Cyclotomic, degree: number): Polynomial {
    return new Polynomial([...zeros(degree), coefficient]);
  }

  /** −1 for the zero polynomial. */
  get degree(): number {
    return this.coefficients.length - 1;
  }

  get leading(): Cyclotomic {
    return this.at(this.degree);
  }

  at(degree: number): Cyclotomic {
    return this.coefficients[degree] ?? Cyclotomic.ZERO;
  }

  add(other: Polynomial): Polynomial {
    if (this.degree < other.degree) return other.add(this);
    return new Polynomial(
      this.coefficients.map((c, k) => (other.at(k).isZero() ? c : c.add(other.at(k)))),
    );
  }

  neg(): Polynomial {
    return new Polynomial(this.coefficients.map((c) => c.neg()));
  }

  scale(factor: Cyclotomic): Polynomial {
    return new Polynomial(this.coefficients.map((c) => c.mul(factor)));
  }

  /** Multiplies integers, so that only the finished coefficients are brought to lowest terms. */
  mul(other: Polynomial): Polynomial {
    const [a, b] = [this.overCommonDenominator(), other.overCommonDenominator()];
    const rowCost = b.numerator.coefficients.length * productCost((a.bits + b.bits) / 2);
    const product = zeros(this.degree + other.degree + 2);
    a.numerator.coefficients.forEach((c, shift) => {
      if (!c.isZero()) spend(rowCost);
      addMultiple(product, b.numerator, c, shift);
    });
    const scale = Rational.of(1n, a.denominator * b.denominator);
    return new Polynomial(product.map((c) => c.scale(scale)));
  }

  private overCommonDenominator(): { numerator: Polynomial; denominator: bigint; bits: number } {
    const denominator = this.coefficients.reduce((d, c) => lcm(d, c.denominator), 1n);
    const numerator = this.scale(Cyclotomic.of(denominator));
    const bits = numerator.coefficients.reduce((most, c) => Math.max(most, c.sizeInBits()), 0);
    return { numerator, denominator, bits };
  }

  pow(exponent: number): Polynomial {
    if (exponent === 0) return Polynomial.ONE;
    return repeatedProduct<Polynomial>(this, BigInt(exponent), (a, b) => a.mul(b));
  }

  divide(divisor: Polynomial): { quotient: Polynomial; remainder: Polynomial } {
    const inverse = divisor.leading.inverse();
    const remainder = [...this.coefficients];
    const quotient = zeros(Math.max(0, this.degree - divisor.degree + 1));
    for (let shift = quotient.length - 1; shift >= 0; shift--) {
      quotient[shift] = remainder[shift + divisor.degree].mul(inverse);
      addMultiple(remainder, divisor, quotient[shift].neg(), shift);
    }
    return { quotient: new Polynomial(quotient), remainder: new Polynomial(remainder) };
  }

  monic(): Polynomial {
    return this.scale(this.leading.inverse());
  }

  /** The monic greatest common divisor. */
  gcd(other: Polynomial): Polynomial {
    if (other.degree === 0) return Polynomial.ONE;
    if (other.degree < 0) return this.monic();
    const divisor = other.monic();
    return divisor.gcd(this.divide(divisor).remainder);
  }

  /** The inverse modulo a monic polynomial, by Euclid's algorithm; null if they share a root. */
  inverseModulo(modulus: Polynomial): Polynomial | null {
    // Throughout, a ≡ x·this and b ≡ y·this.
    let [a, b] = [modulus, this.divide(modulus).remainder];
    let [x, y] = [new Polynomial([]), Polynomial.ONE];
    while (b.degree >= 0) {
      const scale = b.leading.inverse();
      [b, y] = [b.scale(scale), y.scale(scale)];
      if (b.degree === 0) return y;
      const { quotient, remainder } = a.divide(b);
      [a, b, x, y] = [b, remainder, y, x.add(quotient.neg().mul(y))];
    }
    return null;
  }

  derivative(): Polynomial {
    return new Polynomial(this.coefficients.slice(1).map((c, k) => c.scale(Rational.of(k + 1))));
  }
}

function zeros(length: number): Cyclotomic[] {
  return new Array<Cyclotomic>(length).fill(Cyclotomic.ZERO);
}

function addMultiple(target: Cyclotomic[], p: Polynomial, factor: Cyclotomic, shift: number): void {
  if (factor.isZero()) return;
  p.coefficients.forEach((c, k) => {
    if (!c.isZero()) target[shift + k] = target[shift + k].add(c.mul(factor));
  });
}

export interface PolynomialPower {
  readonly base: Polynomial;
  readonly power: number;
}

/** The same product of monic polynomials, with square-free bases that share no root. */
export function coprimeFactors(factors: readonly PolynomialPower[]): PolynomialPower[] {
  const settled: PolynomialPower[] = [];
  const pending = [...factors];
  const without = ({ base, power }: PolynomialPower, part: Polynomial): PolynomialPower => ({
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
