import { productCost, spend } from "../base/budget";
import { bitLength } from "../exact/integer";
import { Rational } from "../exact/rational";
import * as C from "./complex";
import type { Complex } from "./complex";
import { guardBits, termsNeeded } from "./hypergeometric";
import { withError } from "./hypergeometric-accuracy";
import * as P from "./hypergeometric-parameter";
import type { Parameter } from "./hypergeometric-parameter";
import {
  fromInteger,
  integerRatio,
  joinRuns,
  overCommonDenominator,
  powersUpTo,
  requireFeasible,
  sumOfRun,
  type IntegerRatio,
  type PartialSum,
  type Run,
  type Series,
} from "./hypergeometric-sum";
import * as Mag from "./magnitude";

/** A series whose term Tₖ has the weight Wₖ = step(0) + … + step(k − 1). */
interface WeightedSeries extends Series {
  readonly upper: readonly Rational[];
  readonly lower: readonly Rational[];
  readonly step: IntegerRatio;
}

/** Over the run the weight rises by rise/divisor, and Σ TₖWₖ = weighted/(bottom·divisor). */
interface WeightedRun extends Run {
  readonly rise: Complex;
  readonly divisor: Complex;
  readonly weighted: Complex;
}

const TERMS_IN_EXACT_RUN = 12;
const PRODUCTS_PER_JOIN = 12;

/** Σ Tₖ and Σ TₖWₖ over k < terms, by binary splitting. */
function weightedPartialSum(
  { upper, lower, argument, step }: WeightedSeries,
  terms: number,
  bits: number,
): PartialSum & { readonly weighted: Complex } {
  // A fraction goes into the coefficients. With a ball, a run is a polynomial in it.
  const isExact = argument instanceof Rational;
  const ratio = integerRatio(upper, lower, isExact ? argument : Rational.ONE);
  const width = isExact ? TERMS_IN_EXACT_RUN : Math.ceil(Math.sqrt(Math.min(terms, bits / 64)));
  const bitsPerTerm = bitLength(ratio(terms)[1]) + bitLength(step(terms)[1]);
  const joinCost = (count: number): number =>
    20 +
    PRODUCTS_PER_JOIN * productCost(isExact ? Math.min(bits, (bitsPerTerm * count) / 2) : bits);
  let work = 0;
  for (let count = width; count < terms; count *= 2) work += (terms / count) * joinCost(count);
  requireFeasible(work);
  const powers = isExact ? null : powersUpTo(argument, width, bits);
  const run = (from: number, to: number): WeightedRun => {
    spend(joinCost(to - from));
    if (to - from <= width) return shortRun(ratio, step, powers, [from, to], bits);
    const middle = Math.floor((from + to) / 2);
    return join(run(from, middle), run(middle, to), bits);
  };
  const whole = run(0, terms);
  const weighted = C.div(whole.weighted, C.mul(whole.bottom, whole.divisor, bits), bits);
  return { ...sumOfRun(whole, bits), weighted };
}

function shortRun(
  ratio: IntegerRatio,
  step: IntegerRatio,
  powers: readonly Complex[] | null,
  [from, to]: [number, number],
  bits: number,
): WeightedRun {
  const coefficients = overCommonDenominator(ratio, from, to);
  const steps = coefficients.slice(1).map((_, j) => step(from + j));
  const divisor = steps.reduce((product, [, bottom]) => product * bottom, 1n);
  const weights = [0n];
  steps.forEach(([top, bottom], j) => weights.push(weights[j] + top * (divisor / bottom)));
  const polynomial = (values: bigint[]): Complex =>
    powers
      ? C.dot(values.map(fromInteger), powers.slice(0, values.length), bits)
      : fromInteger(values.reduce((sum, value) => sum + value));
  const count = to - from;
  const terms = coefficients.slice(0, count);
  return {
    top: C.mulInteger(powers ? powers[count] : C.ONE, coefficients[count], bits),
    bottom: fromInteger(coefficients[0]),
    sum: polynomial(terms),
    rise: fromInteger(weights[count]),
    divisor: fromInteger(divisor),
    weighted: polynomial(terms.map((term, j) => term * weights[j])),
  };
}

function join(left: WeightedRun, right: WeightedRun, bits: number): WeightedRun {
  const carried = C.mul(left.rise, right.divisor, bits);
  const later = C.dot([carried, left.divisor], [right.sum, right.weighted], bits);
  const scale = C.mul(right.bottom, right.divisor, bits);
  return {
    ...joinRuns(left, right, bits),
    rise: C.add(carried, C.mul(left.divisor, right.rise, bits), bits),
    divisor: C.mul(left.divisor, right.divisor, bits),
    weighted: C.dot([left.weighted, left.top], [scale, later], bits),
  };
}

/**
 * Σ Tₖ and Σ Tₖ(Hₖ + Hₙ₊ₖ − Hₙ), for Tₖ = xᵏ/(k!(n + 1)ₖ), x ≠ 0 and the harmonic numbers H. Both
 * are good to about 2^−bits of the largest term.
 */
export function harmonicSums(n: bigint, x: Parameter, bits: number): [Complex, Complex] {
  const series: WeightedSeries = {
    upper: [],
    lower: [Rational.ONE, Rational.of(n + 1n)],
    argument: x,
    step: (index) => {
      const k = BigInt(index + 1);
      return n === 0n ? [2n, k] : [n + 2n * k, k * (n + k)];
    },
  };
  const terms = termsNeeded(series, bits + 24);
  const { sum, weighted, nextTerm } = weightedPartialSum(
    series,
    terms,
    bits + 2 * guardBits(terms),
  );
  // From N on the terms halve, and Wₖ ≤ 2k: the tails are at most 2|T_N| and (4N + 4)|T_N|.
  const tail = Mag.mul(nextTerm, Mag.fromNumber(4 * terms + 4));
  return [withError(sum, tail, P.isReal(x)), withError(weighted, tail, P.isReal(x))];
}
