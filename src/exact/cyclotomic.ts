import { productCost, spend } from "../base/budget";
import { Refusal } from "../results/refusal";
import {
  addAt,
  addCyclicProduct,
  asSparse,
  cyclicProduct,
  heightInBits,
  isWorthPacking,
  type Sparse,
} from "./convolution";
import { bitLength, commonDenominator, gcd, lcm, requireExactSize } from "./integer";
import { mod, powerMod, primePowers, smallGcd, smallLcm, totient } from "./modular";
import { Rational } from "./rational";
import { repeatedProduct } from "./repeated";
import { components, reduceToBasis } from "./root-basis";

/** The largest order of a root of unity; it keeps products of exponents exact in a double. */
export const MAX_CONDUCTOR = 2 ** 26;

const WORD = 1n << 64n;
/** Up to this conductor, many terms are gathered in an array and reduced once. */
const MAX_DENSE_CONDUCTOR = 256;

/**
 * A number Σ cₖ ζₙᵏ / d in a cyclotomic field, where ζₙ = exp(2πi/n). The form is unique: n is the
 * smallest possible, the roots are those of `root-basis`, and the fraction is in lowest terms.
 */
export class Cyclotomic {
  static readonly ZERO: Cyclotomic = Cyclotomic.of(0);
  static readonly ONE: Cyclotomic = Cyclotomic.of(1);
  static readonly I: Cyclotomic = Cyclotomic.rootOfUnity(Rational.of(1, 4));

  private cachedKey?: string;
  private knownReal?: boolean;

  /** Most numbers are rational, and such a one gets its table of terms only when that is needed. */
  private constructor(
    readonly conductor: number,
    private roots: Sparse | null,
    readonly denominator: bigint,
    private readonly rational: Rational | null = null,
  ) {}

  static of(value: Rational | bigint | number): Cyclotomic {
    const rational = value instanceof Rational ? value : Rational.of(value);
    return new Cyclotomic(1, null, rational.denominator, rational);
  }

  /** exp(2πi·turns). */
  static rootOfUnity(turns: Rational): Cyclotomic {
    const { numerator, denominator } = turns.fractionalPart();
    const n = checkedConductor(Number(denominator));
    return Cyclotomic.fromRoots(n, new Map([[Number(numerator), 1n]]), 1n);
  }

  static total(numbers: readonly Cyclotomic[]): Cyclotomic {
    const n = numbers.length > 2 ? denseConductor(numbers) : null;
    if (n === null) return numbers.length > 0 ? numbers.reduce((a, b) => a.add(b)) : this.ZERO;
    const denominator = commonDenominator(numbers);
    const terms: Sparse = new Map();
    for (const x of numbers) {
      spend(reductionCost(x.terms.size, denominator) / 2);
      x.spread(n, denominator / x.denominator, terms);
    }
    return Cyclotomic.inLowestTerms(n, terms, denominator);
  }

  /** The first coefficients of a product of polynomials; null unless they are whole numbers of a small field. */
  static convolution(
    a: readonly Cyclotomic[],
    b: readonly Cyclotomic[],
    length: number,
  ): Cyclotomic[] | null {
    const all = [...a, ...b];
    const n = denseConductor(all);
    if (n === null || all.some(({ denominator }) => denominator !== 1n)) return null;
    const [left, right] = [a, b].map((numbers) => numbers.map((x) => x.inField(n)));
    if (all.some((x) => isWorthPacking(x.terms.size ** 2, n))) return null;
    const cost = productCost(all.reduce((most, x) => Math.max(most, x.sizeInBits()), 0));
    return Array.from({ length }, (_, k) => {
      const sums: bigint[] = [];
      for (let j = Math.max(0, k - b.length + 1); j <= k && j < a.length; j++) {
        spend((1 + left[j].size * right[k - j].size) * cost);
        addCyclicProduct(sums, left[j], right[k - j], n);
      }
      return Cyclotomic.fromRoots(n, asSparse(sums), 1n);
    });
  }

  private static fromRoots(n: number, terms: Sparse, denominator: bigint): Cyclotomic {
    reduceToBasis(terms, n);
    return Cyclotomic.inLowestTerms(n, terms, denominator);
  }

  /** For terms that are in the basis. */
  private static inLowestTerms(n: number, terms: Sparse, denominator: bigint): Cyclotomic {
    let stride = n;
    let common = denominator;
    terms.forEach((coefficient, k) => {
      if (coefficient === 0n) terms.delete(k);
      else if (stride > 1) stride = smallGcd(stride, k);
      if (common > 1n && coefficient % common !== 0n) common = gcd(common, coefficient);
    });
    spend(reductionCost(terms.size, denominator));
    if (stride === n) return Cyclotomic.of(Rational.of(terms.get(0) ?? 0n, denominator));
    if (stride === 1 && common === 1n) return new Cyclotomic(n, terms, denominator);
    const reduced: Sparse = new Map();
    terms.forEach((coefficient, k) => reduced.set(k / stride, coefficient / common));
    return new Cyclotomic(n / stride, reduced, denominator / common);
  }

  private static computed(result: Rational): Cyclotomic {
    spend(reductionCost(1, result.denominator));
    return Cyclotomic.of(result);
  }

  /** The cₖ by k. */
  get terms(): Sparse {
    if (this.roots !== null) return this.roots;
    const { numerator } = this.rational as Rational;
    return (this.roots = numerator === 0n ? new Map() : new Map().set(0, numerator));
  }

  /** Equal numbers, and only they, have equal keys. */
  get key(): string {
    if (this.cachedKey === undefined) {
      const exponents = Array.from(this.terms.keys()).sort((j, k) => j - k);
      const terms = exponents.map((k) => `${this.terms.get(k)?.toString(16)}@${k}`);
      this.cachedKey = `${terms.join()}:${this.conductor}/${this.denominator.toString(16)}`;
    }
    return this.cachedKey;
  }

  isZero(): boolean {
    return this.rational !== null && this.rational.isZero();
  }

  isOne(): boolean {
    return this.rational !== null && this.rational.isOne();
  }

  isReal(): boolean {
    return (this.knownReal ??= this.conductor === 1 || this.equals(this.conjugate()));
  }

  equals(other: Cyclotomic): boolean {
    if (this.rational !== null) return other.rational?.equals(this.rational) ?? false;
    if (this.conductor !== other.conductor || this.denominator !== other.denominator) return false;
    const theirs = other.terms;
    let isSame = this.terms.size === theirs.size;
    this.terms.forEach((coefficient, k) => (isSame &&= theirs.get(k) === coefficient));
    return isSame;
  }

  toRational(): Rational | null {
    return this.rational;
  }

  /** The largest positive rational that leaves an algebraic integer when divided out. */
  content(): Rational {
    return (
      this.rational?.abs() ??
      Rational.of([...this.terms.values()].reduce(gcd, 0n), this.denominator)
    );
  }

  /** The length of its longest integer. */
  sizeInBits(): number {
    const height = this.rational ? bitLength(this.rational.numerator) : heightInBits(this.terms);
    return Math.max(height, bitLength(this.denominator));
  }

  neg(): Cyclotomic {
    if (this.rational !== null) return Cyclotomic.of(this.rational.neg());
    return new Cyclotomic(this.conductor, this.spread(this.conductor, -1n), this.denominator);
  }

  scale(factor: Rational): Cyclotomic {
    if (factor.isOne()) return this;
    if (this.rational !== null) return Cyclotomic.computed(this.rational.mul(factor));
    const terms = this.spread(this.conductor, factor.numerator);
    return Cyclotomic.inLowestTerms(this.conductor, terms, this.denominator * factor.denominator);
  }

  add(other: Cyclotomic): Cyclotomic {
    if (this.rational && other.rational)
      return Cyclotomic.computed(this.rational.add(other.rational));
    const n = checkedConductor(smallLcm(this.conductor, other.conductor));
    const denominator = lcm(this.denominator, other.denominator);
    const terms = this.spread(n, denominator / this.denominator);
    other.spread(n, denominator / other.denominator, terms);
    return Cyclotomic.inLowestTerms(n, terms, denominator);
  }

  sub(other: Cyclotomic): Cyclotomic {
    return this.add(other.neg());
  }

  mul(other: Cyclotomic): Cyclotomic {
    if (this.isOne()) return other;
    if (other.rational !== null) return this.scale(other.rational);
    if (this.rational !== null) return other.scale(this.rational);
    const n = checkedConductor(smallLcm(this.conductor, other.conductor));
    const terms = cyclicProduct(this.inField(n), other.inField(n), n);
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
    if (n === 1 || multiplier === 1 || (this.knownReal && multiplier === n - 1)) return this;
    const terms: Sparse = new Map();
    this.terms.forEach((coefficient, k) => terms.set((k * multiplier) % n, coefficient));
    reduceToBasis(terms, n);
    spend(terms.size / 4);
    return new Cyclotomic(n, terms, this.denominator);
  }

  conjugate(): Cyclotomic {
    return this.galois(-1);
  }

  realPart(): Cyclotomic {
    return this.isReal() ? this : this.add(this.conjugate()).scale(Rational.HALF);
  }

  imaginaryPart(): Cyclotomic {
    if (this.isReal()) return Cyclotomic.ZERO;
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

  /** Its terms as powers of ζₙ, which are only to be read. */
  private inField(n: number): Sparse {
    return n === this.conductor ? this.terms : this.spread(n, 1n);
  }

  /** Adds factor·Σ cₖ ζᵏ to `terms`, as powers of ζₙ. */
  private spread(n: number, factor: bigint, terms: Sparse = new Map()): Sparse {
    const stride = n / this.conductor;
    this.terms.forEach((c, k) => addAt(terms, k * stride, factor === 1n ? c : c * factor));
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

/** The conductor of a field that holds all of these, if it is small. */
function denseConductor(numbers: readonly Cyclotomic[]): number | null {
  let n = 1;
  for (const { conductor } of numbers) {
    if (n % conductor !== 0) n = smallLcm(n, conductor);
    if (n > MAX_DENSE_CONDUCTOR) return null;
  }
  return n;
}

function reductionCost(termCount: number, denominator: bigint): number {
  return 1 + termCount * (denominator < WORD ? 0.2 : 2 * productCost(bitLength(denominator)));
}

function checkedConductor(n: number): number {
  if (n <= MAX_CONDUCTOR) return n;
  throw new Refusal("limit", { code: "root-of-unity-too-large" });
}
