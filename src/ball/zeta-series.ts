import { productCost, spend } from "../base/budget";
import { Rational } from "../exact/rational";
import * as C from "./complex";
import type { Complex } from "./complex";
import { log2 } from "./constants";
import { exp, pow, powRational, sinh } from "./elementary";
import { guardBits } from "./hypergeometric";
import { expBound, refine, withError } from "./hypergeometric-accuracy";
import * as P from "./hypergeometric-parameter";
import type { Parameter } from "./hypergeometric-parameter";
import { fromInteger, integerRatio, requireFeasible, tooManyTerms } from "./hypergeometric-sum";
import * as Mag from "./magnitude";
import * as R from "./real";

// Doubles only choose the number of terms here. What is left out is bounded with balls.

/** Just below log₂(3 + √8). */
const BITS_PER_TERM = 2.54;
/** The table of powers may take 256 MB, and an entry's objects take about as much as 1600 bits. */
const MAX_TABLE_BITS = 2 ** 31;
const ENTRY_BITS = 1600;
const ABOVE_HALF_PI = R.fromNumber(1.571);

/** ζ(1 + offset) for an exact offset ≠ 0 with a real part of at least −3/4. */
export function zetaFromOffset(offset: Parameter, bits: number): Complex {
  const [re, im] = P.approximate(offset);
  const alternatingTerms = (accuracy: number): number =>
    Math.ceil((accuracy + 2.27 * Math.abs(im) + Math.log2(1 + 4 * Math.abs(im))) / BITS_PER_TERM);
  const directTerms = re >= 2 ? Math.ceil(2 ** (bits / re)) : Infinity;
  if (directTerms < alternatingTerms(bits)) return dirichletSum(offset, directTerms, bits);
  requireTable(offset, alternatingTerms(bits), bits);
  const factor = refine((working) => etaFactor(offset, working), bits);
  // Where the factor vanishes away from the pole, so does η.
  const lost = Math.min(0, P.log2Size(offset)) - Mag.log2(C.upperBound(factor));
  const accuracy = bits + Math.max(0, Math.ceil(lost));
  return C.div(eta(offset, alternatingTerms(accuracy), accuracy), factor, bits);
}

/** 1 − 2^−offset = 2e⁻ᵘ sinh u with u = offset·(log 2)/2, which does not cancel near the pole. */
function etaFactor(offset: Parameter, bits: number): Complex {
  const working = bits + P.integerBits(offset);
  const u = C.mulReal(P.toComplex(offset, working), R.mul2exp(log2(working), -1), working);
  return C.mul2exp(C.mul(exp(C.neg(u), bits), sinh(u, bits), bits), 1);
}

/** @throws TrapexError "limit" if the powers would take too much memory or time. */
function requireTable(offset: Parameter, count: number, bits: number): void {
  if (!(count * (bits + ENTRY_BITS) <= MAX_TABLE_BITS)) throw tooManyTerms();
  requireFeasible(count * powerCost(offset, bits));
}

/** The mean work for one power; only the primes need a logarithm. */
function powerCost(offset: Parameter, bits: number): number {
  return 20 + (offset instanceof Rational ? 8 : 30) * productCost(bits);
}

/** k⁻ˢ for k = 1…count and s = 1 + offset, each composite from two earlier values. */
function* inversePowers(offset: Parameter, count: number, bits: number): Generator<Complex> {
  requireTable(offset, count, bits);
  const exponent = P.neg(P.add(offset, Rational.ONE, bits + P.integerBits(offset)));
  const primeFactor = new Uint32Array(count + 1);
  const table = [C.ZERO, C.ONE];
  yield C.ONE;
  for (let k = 2; k <= count; k++) {
    spend(powerCost(offset, bits));
    const prime = primeFactor[k];
    if (prime === 0) for (let j = k * k; j <= count; j += k) primeFactor[j] = k;
    const power =
      prime !== 0
        ? C.mul(table[prime], table[k / prime], bits)
        : exponent instanceof Rational
          ? powRational(fromInteger(k), exponent, bits)
          : pow(fromInteger(k), exponent, bits);
    if (2 * k <= count) table.push(power);
    yield power;
  }
}

/** For σ = Re s ≥ 2, the terms after the N-th add up to at most N^(1−σ). */
function dirichletSum(offset: Parameter, terms: number, bits: number): Complex {
  const working = bits + guardBits(terms);
  let sum = C.ZERO;
  for (const power of inversePowers(offset, terms, working)) sum = C.add(sum, power, working);
  const decay = C.real(R.neg(P.toComplex(offset, R.COARSE_BITS).re));
  const tail = C.upperBound(pow(fromInteger(terms), decay, R.COARSE_BITS));
  return withError(sum, tail, P.isReal(offset));
}

/**
 * η(s) = Σ (−1)ᵏ(k + 1)⁻ˢ by Borwein's method: the mean of its partial sums 0…n, weighted by the
 * sizes of the coefficients of the Chebyshev polynomial Tₙ(1 − 2x). With d the total weight, the
 * error is at most Γ(σ)/(d·|Γ(s)|), and for σ ≥ 1/4 the product formula for Γ gives
 * Γ(σ)/|Γ(σ + it)| ≤ (1 + 4|t|)·exp(π|t|/2).
 */
function eta(offset: Parameter, n: number, bits: number): Complex {
  const working = bits + 2 * guardBits(n);
  const upper = [Rational.of(n), Rational.of(-n)];
  const ratio = integerRatio(upper, [Rational.ONE, Rational.HALF], Rational.of(-1));
  let [sum, weighted] = [C.ONE, C.ZERO];
  let [k, weight, partial] = [0, C.ONE, C.ZERO];
  for (const power of inversePowers(offset, n, working)) {
    partial = C.add(partial, k % 2 === 0 ? power : C.neg(power), working);
    const [top, bottom] = ratio(k++);
    weight = C.divInteger(C.mulInteger(weight, top, working), bottom, working);
    sum = C.add(sum, weight, working);
    weighted = C.add(weighted, C.mul(weight, partial, working), working);
  }
  const height = R.abs(P.toComplex(offset, R.COARSE_BITS).im);
  const growth = Mag.mul(
    Mag.add(Mag.ONE, Mag.mul2exp(R.upperBound(height), 2)),
    expBound(R.mul(height, ABOVE_HALF_PI, R.COARSE_BITS)),
  );
  const error = Mag.div(growth, C.lowerBound(sum));
  return withError(C.div(weighted, sum, working), error, P.isReal(offset));
}
