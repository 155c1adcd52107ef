import { productCost, spend } from "../base/budget";
import { TrapexError } from "../base/error";
import { addAt, cyclicProduct, heightInBits, type Sparse } from "./convolution";
import { bitLength, gcd, lcm, requireExactSize } from "./integer";
import { mod, powerMod, primePowers, smallGcd, smallLcm, totient } from "./modular";
import { Rational } from "./rational";
import { repeatedProduct } from "./repeated";
import { components, reduceToBasis } from "./root-basis";

/** The largest order of a root of unity; it keeps products of exponents exact in a double. */
export const MAX_CONDUCTOR = 2 ** 26;

const WORD = 1n << 64n;

/**
 * A number Σ cₖ ζₙᵏ / d in a cyclotomic field, where ζₙ = exp(2πi/n). The form is unique: n is the
 * smallest possible, the roots are those of `root-basis`, and the fraction is in lowest terms.
 */
export class Cyclotomic {
  static readonly ZERO: Cyclotomic = new Cyclotomic(1, new Map(), 1n);
  static readonly ONE: Cyclotomic = Cyclotomic.of(1);
  static readonly I: Cyclotomic = Cyclotomic.rootOfUnity(Rational.of(1, 4));

  private cachedKey?: string;

  private constructor(
    readonly conductor: number,
    readonly terms: Sparse,
    readonly denominator: bigint,
  ) {}

  static of(value: Rational | bigint | number): Cyclotomic {
    const { numerator, denominator } = value instanceof Rational ? value : Rational.of(value);
    return new Cyclotomic(1, new Map(numerator === 0n ? [] : [[0, numerator]]), denominator);
  }

  /** exp(2πi·turns). */
  static rootOfUnity(turns: Rational): Cyclotomic {
    const { numerator, denominator } = turns.fractionalPart();
    const n = checkedConductor(Number(denominator));
    return Cyclotomic.fromRoots(n, new Map([[Number(numerator), 1n]]), 1n);
  }

  private static fromRoots(n: number, terms: Sparse, denominator: bigint): Cyclotomic {
    reduceToBasis(terms, n);
    return Cyclotomic.inLowestTerms(n, terms, denominator);
  }

  /** For terms that are in the basis. */
  private static inLowestTerms(n: number, terms: Sparse, denominator: bigint): Cyclotomic {
    let stride = n;
    let common = denominator;
    for (const [k, coefficient] of terms) {
      if (coefficient === 0n) terms.delete(k);
      else if (stride > 1) stride = smallGcd(stride, k);
      if (common > 1n) common = gcd(common, coefficient);
    }
    const termCost = denominator < WORD ? 0.2 : 2 * productCost(bitLength(denominator));
    spend(1 + terms.size * termCost);
    if (stride === 1 && common === 1n) return new Cyclotomic(n, terms, denominator);
    const reduced: Sparse = new Map();
    for (const [k, coefficient] of terms) reduced.set(k / stride, coefficient / common);
    return new Cyclotomic(n / stride, reduced, denominator / common);
  }

  /** Equal numbers, and only they, have equal keys. */
  get key(): string {
    this.cachedKey ??= `${[...this.terms]
      .sort(([j], [k]) => j - k)
      .map(([k, coefficient]) => `${coefficient.toString(16)}@${k}`)
      .join()}:${this.conductor}/${this.denominator.toString(16)}`;
    return this.cachedKey;
  }

  isZero(): boolean {
    return this.terms.size === 0;
  }

  isOne(): boolean {
    return this.conductor === 1 && this.denominator === 1n && this.terms.get(0) === 1n;
  }

  isReal(): boolean {
    return this.conductor === 1 || this.equals(this.conjugate());
  }

  equals(other: Cyclotomic): boolean {
    return (
      this.conductor === other.conductor &&
      this.denominator === other.denominator &&
      this.terms.size === other.terms.size &&
      [...this.terms].every(([k, coefficient]) => other.terms.get(k) === coefficient)
    );
  }

  toRational(): Rational | null {
    return this.conductor === 1 ? Rational.of(this.terms.get(0) ?? 0n, this.denominator) : null;
  }

  /** The largest positive rational that leaves an algebraic integer when divided out. */
  content(): Rational {
    return Rational.of([...this.terms.values()].reduce(gcd, 0n), this.denominator);
  }

  /** The length of its longest integer. */
  sizeInBits(): number {
    return Math.max(heightInBits(this.terms), bitLength(this.denominator));
  }

  neg(): Cyclotomic {
    return new Cyclotomic(this.conductor, this.spread(this.conductor, -1n), this.denominator);
  }

  scale(factor: Rational): Cyclotomic {
    return factor.isOne() ? this : this.times(factor.numerator, factor.denominator);
  }

  add(other: Cyclotomic): Cyclotomic {
    const n = checkedConductor(smallLcm(this.conductor, other.conductor));
    const denominator = lcm(this.denominator, other.denominator);
    const terms = this.spread(n, denominator / this.denominator);
    for (const [k, c] of other.spread(n, denominator / other.denominator)) addAt(terms, k, c);
    return Cyclotomic.inLowestTerms(n, terms, denominator);
  }

  sub(other: Cyclotomic): Cyclotomic {
    return this.add(other.neg());
  }

  mul(other: Cyclotomic): Cyclotomic {
    if (this.isOne()) return other;
    if (other.isOne()) return this;
    if (other.conductor === 1) return this.times(other.terms.get(0) ?? 0n, other.denominator);
    if (this.conductor === 1) return other.mul(this);
    const n = checkedConductor(smallLcm(this.conductor, other.conductor));
    const terms = cyclicProduct(this.spread(n, 1n), other.spread(n, 1n), n);
    return Cyclotomic.fromRoots(n, terms, this.denominator * other.denominator);
  }

  div(other: Cyclotomic): Cyclotomic {
    return this.mul(other.inverse());
  }

  /** Multiplies by conjugates until the product, a norm, is rational. */
  inverse(): Cyclotomic {
    const rational = this.toRational();
    if (rational !== null) return Cyclotomic.of(rational.inverse());
    const n = this.conductor;
    let unit = n - 1;
    if (this.isReal()) {
      for (unit = 2; smallGcd(unit, n) > 1 || this.galois(unit).equals(this);) unit++;
    }
    const cofactor = this.orbitProduct(unit, this.orbitLength(unit) - 1).galois(unit);
    return cofactor.mul(this.mul(cofactor).inverse());
  }

  pow(exponent: bigint): Cyclotomic {
    const rational = this.toRational();
    if (rational !== null) return Cyclotomic.of(rational.pow(exponent));
    if (exponent === 0n) return Cyclotomic.ONE;
    if (exponent < 0n) return this.inverse().pow(-exponent);
    return repeatedProduct<Cyclotomic>(this, exponent, (a, b) => {
      requireExactSize(2 * a.sizeInBits());
      return a.mul(b);
    });
  }

  /** The image under ζ ↦ ζ^unit, for a unit modulo the conductor. */
  galois(unit: number): Cyclotomic {
    const n = this.conductor;
    const multiplier = mod(unit, n);
    if (n === 1 || multiplier === 1) return this;
    const terms: Sparse = new Map();
    for (const [k, coefficient] of this.terms) terms.set((k * multiplier) % n, coefficient);
    reduceToBasis(terms, n);
    spend(terms.size / 4);
    return new Cyclotomic(n, terms, this.denominator);
  }

  conjugate(): Cyclotomic {
    return this.galois(-1);
  }

  realPart(): Cyclotomic {
    return this.conductor === 1 ? this : this.add(this.conjugate()).scale(Rational.HALF);
  }

  imaginaryPart(): Cyclotomic {
    return this.conjugate().sub(this).scale(Rational.HALF).mul(Cyclotomic.I);
  }

  /** The mean of the conjugates under all automorphisms that fix ζₘ. */
  meanOver(m: number): Cyclotomic {
    const n = this.conductor;
    let [terms, denominator] = [this.terms, this.denominator];
    for (const { prime, value, multiplier } of components(n)) {
      const fixed = smallGcd(value, m);
      const degree = BigInt(fixed === 1 ? prime - 1 : 1);
      const mean: Sparse = new Map();
      for (const [k, coefficient] of terms) {
        const component = (k * multiplier) % value;
        const order = value / smallGcd(component, value);
        // A primitive p-th root has mean −1/(p − 1); roots of higher order have mean zero.
        if (fixed % order === 0) addAt(mean, k, coefficient * degree);
        else if (order === prime) addAt(mean, mod(k - component * (n / value), n), -coefficient);
      }
      [terms, denominator] = [mean, denominator * degree];
    }
    return n === 1 ? this : Cyclotomic.fromRoots(n, terms, denominator);
  }

  private times(numerator: bigint, denominator: bigint): Cyclotomic {
    const terms = this.spread(this.conductor, numerator);
    return Cyclotomic.inLowestTerms(this.conductor, terms, this.denominator * denominator);
  }

  private spread(n: number, factor: bigint): Sparse {
    const terms: Sparse = new Map();
    for (const [k, c] of this.terms) terms.set(k * (n / this.conductor), c * factor);
    return terms;
  }

  /** The least r ≥ 1 for which σʳ fixes this number, where σ is `galois(unit)`. */
  private orbitLength(unit: number): number {
    const n = this.conductor;
    let length = totient(n);
    for (const { prime } of primePowers(length)) {
      while (length % prime === 0 && this.galois(powerMod(unit, length / prime, n)).equals(this)) {
        length /= prime;
      }
    }
    return length;
  }

  /** x·σx·…·σ^(count − 1) x, by doubling. */
  private orbitProduct(unit: number, count: number): Cyclotomic {
    if (count === 1) return this;
    if (count % 2 === 1) return this.mul(this.orbitProduct(unit, count - 1).galois(unit));
    const half = this.orbitProduct(unit, count / 2);
    return half.mul(half.galois(powerMod(unit, count / 2, this.conductor)));
  }
}

function checkedConductor(n: number): number {
  if (n <= MAX_CONDUCTOR) return n;
  throw new TrapexError("limit", "a root of unity has too large an order: the limit is 2^26");
}
