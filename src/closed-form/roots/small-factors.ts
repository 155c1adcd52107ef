import * as C from "../../ball/complex";
import type { Complex } from "../../ball/complex";
import { approximateRoots } from "../../ball/polynomial-roots";
import * as R from "../../ball/real";
import { productCost, spend } from "../../base/budget";
import { Cyclotomic } from "../../exact/cyclotomic";
import type { NumberPolynomial } from "../../exact/polynomial";
import { Rational } from "../../exact/rational";
import { commonDenominator } from "../../exact/integer";
import { evaluateConstant } from "../../series/evaluate";
import { present } from "../../symbolic/present";
import { Sum } from "../../symbolic/canonical-sum";

/** Past this degree the search costs more than a closed form of that length is worth. */
const MAX_DEGREE = 40;
const MAX_ROOT_OF_UNITY = 60;
const CLOSE = 1e-9;

/**
 * Splits a monic square-free polynomial into linear and quadratic factors and at most one other.
 * They are guessed from approximate roots, and each is verified by exact division.
 */
export function smallFactors(p: NumberPolynomial): NumberPolynomial[] {
  if (p.degree <= 2 || p.degree > MAX_DEGREE) return [p];
  const factors: NumberPolynomial[] = [];
  let rest = p;
  for (const guess of guesses(p)) {
    if (rest.degree <= 1) break;
    const { quotient, remainder } = rest.divide(guess);
    if (!remainder.isZero()) continue;
    factors.push(guess);
    rest = quotient;
  }
  return [...factors, rest];
}

function* guesses(p: NumberPolynomial): Generator<NumberPolynomial> {
  // By Gauss's lemma, the denominators of p also clear those of its monic factors over Q(i).
  const denominator = commonDenominator(p.coefficients);
  const height = Math.max(...p.coefficients.map((c) => c.sizeInBits()));
  const bits = 128 + 4 * (height + Cyclotomic.of(denominator).sizeInBits() + p.degree);
  const balls = p.coefficients.map((c) => evaluateConstant(present(Sum.of(c)), bits));
  const roots = approximateRoots(balls, bits);
  const exact = (z: Complex): Cyclotomic | null => nearbyFraction(z, denominator, bits);
  for (const [index, root] of roots.entries()) {
    const value = exact(root) ?? nearbyRootOfUnity(root);
    if (value !== null) yield p.with([value.neg(), Cyclotomic.ONE]);
    for (const other of roots.slice(0, index)) {
      const [sum, product] = [exact(C.add(root, other, bits)), exact(C.mul(root, other, bits))];
      if (sum && product) yield p.with([product, sum.neg(), Cyclotomic.ONE]);
    }
  }
}

function nearbyFraction(z: Complex, denominator: bigint, bits: number): Cyclotomic | null {
  spend(productCost(bits));
  const [re, im] = [z.re, z.im].map((part) => {
    const scaled = R.mulInteger(part, denominator, bits);
    const nearest = (R.toFixed(scaled, 1) + 1n) >> 1n;
    const gap = R.toNumber(R.sub(scaled, R.fromInteger(nearest), bits));
    return Math.abs(gap) < CLOSE ? Cyclotomic.of(Rational.of(nearest, denominator)) : null;
  });
  return re && im && re.add(im.mul(Cyclotomic.I));
}

function nearbyRootOfUnity(z: Complex): Cyclotomic | null {
  const [re, im] = [R.toNumber(z.re), R.toNumber(z.im)];
  if (Math.abs(Math.hypot(re, im) - 1) > CLOSE) return null;
  const turns = Math.atan2(im, re) / (2 * Math.PI);
  for (let n = 1; n <= MAX_ROOT_OF_UNITY; n++) {
    const k = Math.round(turns * n);
    if (Math.abs(turns * n - k) < CLOSE) return Cyclotomic.rootOfUnity(Rational.of(k, n));
  }
  return null;
}
