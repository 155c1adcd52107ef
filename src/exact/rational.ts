import { Refusal } from "../results/refusal";
import * as integer from "./integer";

/** A fraction in lowest terms, with a positive denominator. */
export class Rational {
  static readonly ZERO: Rational = new Rational(0n, 1n);
  static readonly ONE: Rational = new Rational(1n, 1n);
  static readonly HALF: Rational = new Rational(1n, 2n);

  private constructor(
    readonly numerator: bigint,
    readonly denominator: bigint,
  ) {}

  /** @throws Refusal "singular" for a zero denominator. */
  static of(numerator: bigint | number, denominator: bigint | number = 1n): Rational {
    return Rational.reduced(BigInt(numerator), BigInt(denominator));
  }

  private static reduced(top: bigint, bottom: bigint): Rational {
    if (bottom === 1n) return new Rational(top, 1n);
    if (bottom === 0n) throw new Refusal("singular", { code: "division-by-zero", proved: true });
    const common = bottom < 0n ? -integer.gcd(top, bottom) : integer.gcd(top, bottom);
    return common === 1n ? new Rational(top, bottom) : new Rational(top / common, bottom / common);
  }

  get sign(): number {
    return this.numerator > 0n ? 1 : this.numerator < 0n ? -1 : 0;
  }

  isZero(): boolean {
    return this.numerator === 0n;
  }

  isOne(): boolean {
    return this.numerator === 1n && this.denominator === 1n;
  }

  isInteger(): boolean {
    return this.denominator === 1n;
  }

  equals(other: Rational): boolean {
    return this.numerator === other.numerator && this.denominator === other.denominator;
  }

  compare(other: Rational): number {
    const isAlike = this.denominator === other.denominator;
    const left = isAlike ? this.numerator : this.numerator * other.denominator;
    const right = isAlike ? other.numerator : other.numerator * this.denominator;
    return left > right ? 1 : left < right ? -1 : 0;
  }

  neg(): Rational {
    return new Rational(-this.numerator, this.denominator);
  }

  abs(): Rational {
    return this.numerator < 0n ? this.neg() : this;
  }

  add(other: Rational): Rational {
    if (this.denominator === other.denominator) {
      return Rational.reduced(this.numerator + other.numerator, this.denominator);
    }
    return Rational.reduced(
      this.numerator * other.denominator + other.numerator * this.denominator,
      this.denominator * other.denominator,
    );
  }

  sub(other: Rational): Rational {
    return this.add(other.neg());
  }

  mul(other: Rational): Rational {
    if (other.isOne()) return this;
    if (this.denominator === 1n && other.denominator === 1n)
      return new Rational(this.numerator * other.numerator, 1n);
    // Both are in lowest terms, so factors cancel only crosswise, where the numbers are shorter.
    const m = integer.gcd(this.numerator, other.denominator);
    const n = integer.gcd(other.numerator, this.denominator);
    if (m === 1n && n === 1n)
      return new Rational(this.numerator * other.numerator, this.denominator * other.denominator);
    return new Rational(
      (this.numerator / m) * (other.numerator / n),
      (this.denominator / n) * (other.denominator / m),
    );
  }

  div(other: Rational): Rational {
    return this.mul(other.inverse());
  }

  inverse(): Rational {
    if (this.isZero()) throw new Refusal("singular", { code: "division-by-zero", proved: true });
    return new Rational(BigInt(this.sign) * this.denominator, integer.abs(this.numerator));
  }

  /** @throws Refusal "limit" if the result is too large to hold exactly. */
  pow(exponent: bigint | number): Rational {
    const n = BigInt(exponent);
    if (n < 0n) return this.inverse().pow(-n);
    return new Rational(integer.power(this.numerator, n), integer.power(this.denominator, n));
  }

  floor(): bigint {
    return this.isInteger()
      ? this.numerator
      : integer.floorDivide(this.numerator, this.denominator);
  }

  /** What is left above the floor, in [0, 1). */
  fractionalPart(): Rational {
    return new Rational(this.numerator - this.floor() * this.denominator, this.denominator);
  }

  /** The largest non-negative rational of which both are whole multiples. */
  gcd(other: Rational): Rational {
    return new Rational(
      integer.gcd(this.numerator, other.numerator),
      integer.lcm(this.denominator, other.denominator),
    );
  }

  /** An approximation, for ordering and estimates; never for proofs. */
  toNumber(): number {
    if (this.isInteger()) return Number(this.numerator);
    // Either part may overflow a double where their quotient does not.
    const [top, bottom] = [this.numerator, this.denominator].map((part) =>
      Math.max(0, integer.bitLength(part) - 1000),
    );
    const heads =
      Number(this.numerator >> BigInt(top)) / Number(this.denominator >> BigInt(bottom));
    return heads * 2 ** (top - bottom);
  }

  toString(): string {
    return this.isInteger() ? `${this.numerator}` : `${this.numerator}/${this.denominator}`;
  }
}
