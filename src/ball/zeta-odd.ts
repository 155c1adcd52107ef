import { productCost, spend } from "../base/budget";
import { factorial } from "../exact/integer";
import { evenBernoulli } from "./bernoulli";
import * as C from "./complex";
import { pi } from "./constants";
import { guardBits } from "./hypergeometric";
import { powersUpTo, requireFeasible } from "./hypergeometric-sum";
import * as Mag from "./magnitude";
import * as R from "./real";
import type { Ball } from "./real";
import { exp } from "./real-exponential";

/** e^−2π < 2^−9. */
const BITS_PER_TERM = 9;

/**
 * ζ(s) for s = 2N + 1 ≥ 3, by Ramanujan's formula. With bₖ = B₂ₖ/(2k)!, Pₖ = (−1)ᵏbₖb_{N+1−k},
 * F = Σ σ₋ₛ(n)e^−2πn and G = Σ nσ₋ₛ(n)e^−2πn, it is −(2π)ˢΣ Pₖ/2 − 2F for odd N, and
 * (2π)ˢΣ (N + 1 − 2k)Pₖ/2N − 2F − 4πG/N for even N.
 */
export function zetaOfOdd(s: number, accuracy: number): Ball {
  const half = (s - 1) / 2;
  const bits = accuracy + 2 * guardBits(s + accuracy);
  const twoPi = R.mul2exp(pi(bits), 1);
  const [plain, weighted] = divisorSums(s, twoPi, Math.ceil((accuracy + 40) / BITS_PER_TERM), bits);
  const isEven = half % 2 === 0;
  let products = R.ZERO;
  for (let k = 0; k <= half + 1; k++) {
    spend(10 + 4 * productCost(bits));
    const [[a, b], [c, d]] = [k, half + 1 - k].map(bernoulliOverFactorial);
    const weight = BigInt((isEven ? half + 1 - 2 * k : -half) * (k % 2 === 0 ? 1 : -1));
    products = R.add(products, R.divInteger(R.fromInteger(weight * a * c), b * d, bits), bits);
  }
  const power = C.powInteger(C.real(twoPi), BigInt(s), bits).re;
  const scaled = R.dot([power, twoPi], [products, R.mulInteger(weighted, -4, bits)], bits);
  const value = R.sub(R.divInteger(scaled, 2 * half, bits), R.mul2exp(plain, 1), bits);
  // As σ₋ₛ(n) < 2, term n of 2F + 4πG/N is below 18n·2^−9n.
  return R.widen(value, Mag.powerOfTwo(-accuracy));
}

function bernoulliOverFactorial(k: number): [numerator: bigint, denominator: bigint] {
  if (k === 0) return [1n, 1n];
  const [numerator, denominator] = evenBernoulli(k);
  return [numerator, denominator * factorial(2 * k)];
}

/** σₛ(n), the sum of the s-th powers of the divisors. */
function divisorPowerSum(n: number, s: bigint): bigint {
  let sum = 0n;
  for (let d = 1; d * d <= n; d++) {
    if (n % d === 0) sum += BigInt(d) ** s + (d * d < n ? BigInt(n / d) ** s : 0n);
  }
  return sum;
}

/**
 * F and G over at least `terms` terms, with G left at zero where the formula has none. It is
 * Horner's rule in a power of e^−2π, and later blocks need fewer bits.
 */
function divisorSums(s: number, twoPi: Ball, terms: number, bits: number): [Ball, Ball] {
  const coefficientBits = 64 + s * Math.log2(terms);
  const termCost = 10 + (2 * productCost(coefficientBits) * bits) / coefficientBits;
  requireFeasible(terms * termCost);
  const width = Math.ceil(Math.sqrt(terms / 2));
  const powers = powersUpTo(C.real(exp(R.neg(twoPi), bits)), width, bits).map(({ re }) => re);
  let [plain, weighted] = [R.ZERO, R.ZERO];
  for (let start = width * Math.floor(terms / width); start >= 0; start -= width) {
    const working = Math.max(R.COARSE_BITS, bits - BITS_PER_TERM * start);
    [plain, weighted] = [plain, weighted].map((sum) => R.mul(sum, powers[width], working));
    for (let j = width; j >= 1; j--) {
      spend(termCost);
      const n = start + j;
      const product = R.mulInteger(powers[j], divisorPowerSum(n, BigInt(s)), working);
      const term = R.divInteger(product, BigInt(n) ** BigInt(s), working);
      plain = R.add(plain, term, working);
      if (s % 4 === 1) weighted = R.add(weighted, R.mulInteger(term, n, working), working);
    }
  }
  return [plain, weighted];
}
