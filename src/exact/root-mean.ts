import { productCost, spend } from "../base/budget";
import { Refusal } from "../results/refusal";
import { Cyclotomic } from "./cyclotomic";
import { commonDenominator, power } from "./integer";
import { Polynomial, numberPolynomial, type NumberPolynomial } from "./polynomial";
import { Rational } from "./rational";
import { coprimeFactors, timesPowers, type RationalFunction } from "./rational-function";
import { repeatedProduct } from "./repeated";
import { CYCLOTOMICS } from "./ring";

// The mean of P/(zˢQ) over the n-th roots of unity, without any arithmetic in their field. If
// P = Q·U + (zⁿ − 1)·V with deg V < deg Q, then P/Q = U at those roots. With deg U < n and s < n,
// the mean is the coefficient of zˢ in U, which is that in the power series of (P + V)/Q.

/** A fraction with longer integers runs to hundreds of thousands of digits. */
const MAX_BITS = 1 << 19;

const Z = Polynomial.monomial(CYCLOTOMICS, 1);

/**
 * The mean of a rational function over the n-th roots of unity. It is null if one of them is a pole,
 * and if the degrees are too high for this method to pay.
 * The bases of its denominator must be monic.
 * @throws Refusal "limit" if its integers grow too long.
 */
export function meanOverRoots(
  { numerator, denominator }: RationalFunction<Cyclotomic>,
  n: number,
): Cyclotomic | null {
  const factors = coprimeFactors([...denominator, { base: Z, power: 0 }]);
  const shift = factors.find(({ base }) => base.at(0).isZero())?.power ?? 0;
  const poles = factors.filter(({ base }) => !base.at(0).isZero());
  const radical = poles.reduce((product, { base }) => product.mul(base), constant(1n));
  // Euclid's algorithm costs about degree⁴·n², and the field of the roots about n³.
  if (radical.degree === 0 || radical.degree ** 4 > 16 * n) return null;
  if (Math.max(shift, numerator.degree) >= n) return null;

  // In y = c·z the poles are algebraic integers, so that reducing modulo Q makes no fractions.
  const c = commonDenominator(radical.coefficients);
  const q = timesPowers(constant(1n), poles);
  const [top, bottom] = [numerator, q].map((p) => stretched(p, c, q.degree));
  const multiplicity = Math.max(...poles.map((factor) => factor.power));
  const ring = new Residues(bottom, stretched(radical, c, radical.degree), multiplicity);
  const radius = constant(power(c, BigInt(n)));
  const inverse = ring.inverse(ring.powerOfVariable(n).sub(radius));
  if (inverse === null) return null;
  const scaled = top.mul(constant(inverse.denominator));
  const dividend = scaled.add(ring.mul(top, inverse.numerator).mul(radius));
  const scale = Rational.of(power(c, BigInt(shift)), inverse.denominator);
  return dividend
    .seriesOver(bottom, shift + 1)
    .at(shift)
    .scale(scale);
}

/** Arithmetic modulo a monic polynomial that divides radical^multiplicity. */
class Residues {
  constructor(
    private readonly modulus: NumberPolynomial,
    private readonly radical: NumberPolynomial,
    private readonly multiplicity: number,
  ) {}

  mul(a: NumberPolynomial, b: NumberPolynomial): NumberPolynomial {
    const [short, long] = [height(a), height(b)].sort((x, y) => x - y);
    const pairs = (a.degree + 1) * (b.degree + 1);
    spend(pairs * productCost(short) * Math.ceil(long / (short + 1000)));
    return a.mul(b).divide(this.modulus).remainder;
  }

  powerOfVariable(n: number): NumberPolynomial {
    return repeatedProduct(Z, BigInt(n), (a, b) => this.withinLimit(this.mul(a, b)));
  }

  /** If t·w = d − e with e a multiple of the radical, then eᵏ = 0 and 1/t = w·Σ dʲeᵏ⁻¹⁻ʲ/dᵏ. */
  inverse(t: NumberPolynomial): { numerator: NumberPolynomial; denominator: bigint } | null {
    const first = t.inverseModulo(this.radical);
    if (first === null) return null;
    const d = commonDenominator(first.coefficients);
    const w = first.mul(this.withinLimit(constant(d)));
    const e = constant(d).sub(this.mul(t, w));
    let [numerator, denominator] = [w, d];
    for (let j = 1; j < this.multiplicity; j++) {
      numerator = this.mul(numerator, e).add(w.mul(constant(denominator)));
      denominator *= d;
    }
    return { numerator, denominator };
  }

  /** An inverse is about `multiplicity` times as long, so a hopeless one is refused early. */
  private withinLimit(p: NumberPolynomial): NumberPolynomial {
    if (height(p) * this.multiplicity <= MAX_BITS) return p;
    throw new Refusal("limit", { code: "root-sum-too-large", mostBits: MAX_BITS });
  }
}

function constant(n: bigint): NumberPolynomial {
  return numberPolynomial([Cyclotomic.of(n)]);
}

function height({ coefficients }: NumberPolynomial): number {
  return Math.max(0, ...coefficients.map((c) => c.sizeInBits()));
}

/** c^degree·p(y/c). */
function stretched(p: NumberPolynomial, c: bigint, degree: number): NumberPolynomial {
  return p.map((a, k) => a.scale(Rational.of(c).pow(degree - k)));
}
