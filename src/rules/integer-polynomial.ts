import { productCost, reportProgress, spend } from "../base/budget";
import { bitLength, lcm } from "../exact/integer";
import type { Rational } from "../exact/rational";

// A polynomial or a power series here is its integer coefficients, from the constant term up.

/** 1…count. */
export function wholeNumbers(count: number): bigint[] {
  return Array.from({ length: count }, (_, index) => BigInt(index + 1));
}

/** Π (x − root), or its first `length` coefficients. */
export function withRoots(roots: readonly bigint[], length: number = Infinity): bigint[] {
  return roots.reduce(
    (before, root) => {
      spend(before.length / 4);
      return [...before, 0n].slice(0, length).map((c, k) => (before[k - 1] ?? 0n) - root * c);
    },
    [1n],
  );
}

export function valueAt(coefficients: readonly bigint[], x: bigint): bigint {
  spend(coefficients.length / 4);
  return coefficients.reduceRight((total, c) => total * x + c, 0n);
}

export function overCommonDenominator(fractions: readonly Rational[]): {
  numerators: bigint[];
  denominator: bigint;
} {
  const denominator = fractions.reduce((common, c) => lcm(common, c.denominator), 1n);
  return {
    numerators: fractions.map((c) => c.numerator * (denominator / c.denominator)),
    denominator,
  };
}

/** The start of g = fᵉ, for a series with f(0) = 1, from f·g′ = e·f′·g. */
export function seriesPower(
  series: readonly bigint[],
  exponent: number,
  length: number,
  stage?: string,
): bigint[] {
  const result = [1n];
  for (let k = 1; k < length; k++) {
    if (stage) reportProgress(stage, k, length);
    const reach = Math.min(k, series.length - 1);
    spend(reach * productCost(bitLength(result[k - 1])));
    let total = 0n;
    for (let j = 1; j <= reach; j++) {
      total += BigInt((exponent + 1) * j - k) * series[j] * result[k - j];
    }
    result.push(total / BigInt(k));
  }
  return result;
}

/** The first `length` coefficients of p(x + shift). */
export function shifted(coefficients: readonly bigint[], shift: bigint, length: number): bigint[] {
  const result = [...coefficients];
  for (let done = 0; done < length; done++) {
    spend(result.length);
    for (let k = result.length - 2; k >= done; k--) result[k] += shift * result[k + 1];
  }
  return result.slice(0, length);
}
