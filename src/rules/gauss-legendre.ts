import type { Magnitude } from "../ball/magnitude";
import { shift } from "../ball/mantissa";
import * as R from "../ball/real";
import type { Ball } from "../ball/real";
import { productCost, spend } from "../base/budget";
import { TrapexError } from "../base/error";
import * as I from "../enclosure/interval";
import * as F from "../enclosure/interval-functions";
import { abs, bitLength } from "../exact/integer";

/** The positive nodes on [−1, 1] and their weights, each to about this many bits. */
export interface GaussRule {
  readonly bits: number;
  readonly nodes: readonly Ball[];
  readonly weights: readonly Ball[];
}

/** The error bounds below need n ≤ 2¹², for which 1 − x² > 2⁻³¹ at every node. */
const MOST_GAUSS_NODES = 4096;

const LOG_64_OVER_15 = F.logUp(I.up(64 / 15));

/**
 * The logarithm of (64/15)·ρ^(2−2n)/(ρ² − 1). If f is analytic with |f| ≤ M in the ellipse with foci ±1
 * and semi-axes that add up to ρ, the rule with n ≥ 2 nodes errs by at most M times that
 * (Trefethen, Approximation Theory and Approximation Practice, Theorem 19.3).
 */
export function logGaussError(n: number, rho: number): number {
  const logDivisor = F.logDown(I.sumDown(I.productDown(rho, rho), -1));
  return I.sumUp(I.sumUp(LOG_64_OVER_15, -logDivisor), I.productUp(2 - 2 * n, F.logDown(rho)));
}

/** About 16 MB. */
const MOST_KEPT_BITS = 2 ** 27;
/** What a ball takes besides its digits. */
const OVERHEAD_BITS = 2000;
const kept = new Map<string, GaussRule>();

/** For an even n. The rule depends on the arguments alone, whatever was kept before. */
export function gaussRule(n: number, leastBits: number): GaussRule {
  const rung = Math.max(32, 2 ** (Math.floor(Math.log2(leastBits)) - 3));
  const bits = rung * Math.ceil(leastBits / rung);
  const key = `${n} ${bits}`;
  // Work is counted for a kept rule too, so that optional tasks end at the same point.
  const rule = kept.get(key);
  if (rule === undefined) return keep(key, computeRule(n, bits));
  spend((n / 2) * nodeWork(n, bits));
  return rule;
}

function keep(key: string, rule: GaussRule): GaussRule {
  kept.set(key, rule);
  let room = MOST_KEPT_BITS;
  for (const [older, { nodes, bits }] of [...kept].reverse()) {
    room -= 2 * nodes.length * (bits + OVERHEAD_BITS);
    if (room < 0) kept.delete(older);
  }
  return rule;
}

function nodeWork(n: number, bits: number): number {
  return Math.ceil((n * (1 + bits / 1000)) / 10 + (bits / 20) * productCost(bits));
}

/** A node is first found as a multiple x₀ of 2⁻⁵², and then as x₀ + 2⁻⁴⁸·t with |t| < 1. */
const [START_BITS, SCALE_BITS] = [52, 48];

function computeRule(n: number, bits: number): GaussRule {
  // Room for the error (n + 2)² in a slope of 2⁻⁴⁸ or more.
  const work = bits + SCALE_BITS + 2 * Math.ceil(Math.log2(n + 2)) + 8;
  const coefficients = legendreCoefficients(n).map((c) => shift(c, work - n));
  const [nodes, weights]: Ball[][] = [[], []];
  let previous = 1;
  for (let k = 0; k < n / 2; k++) {
    spend(nodeWork(n, bits));
    const x = roughZero(n, k);
    // So the n/2 zeros that are enclosed are positive and distinct, and none is missed.
    check(x < previous - 2 ** -32 && x > 2 ** -32 && n <= MOST_GAUSS_NODES);
    previous = x;
    const start = BigInt(Math.round(x * 2 ** START_BITS));
    const { t, slope } = enclosedZero(n, seriesAt(start, n, coefficients), work);
    const node = R.add(R.of(start, -START_BITS), R.mul2exp(t, -SCALE_BITS), work);
    // w = 2/((1 − x²)·P′(x)²)
    const slopeSquared = R.square(R.mul2exp(slope, SCALE_BITS), work);
    const divisor = R.mul(R.sub(R.ONE, R.square(node, work), work), slopeSquared, work);
    nodes.push(R.round(node, bits));
    weights.push(R.round(R.mul2exp(R.inverse(divisor, work), 1), bits));
  }
  return { bits, nodes, weights };
}

function check(holds: boolean): void {
  if (!holds) throw new TrapexError("internal", "a Gauss–Legendre node was not enclosed");
}

/** Those of 2ⁿ·Pₙ as a polynomial in x², from the highest: (−1)ᵏ·C(n, k)·C(2n − 2k, n). */
function legendreCoefficients(n: number): bigint[] {
  let c = 1n;
  for (let k = 1; k <= n; k++) c = (c * BigInt(n + k)) / BigInt(k);
  const coefficients = [c];
  for (let k = 0; k < n / 2; k++) {
    c = (-c * BigInt((n - 2 * k) * (n - 2 * k - 1))) / BigInt(2 * (k + 1) * (2 * n - 2 * k - 1));
    coefficients.push(c);
  }
  return coefficients;
}

/** The k-th zero of Pₙ from the right, by Newton's method in doubles. */
function roughZero(n: number, k: number): number {
  let x = (1 - (n - 1) / (8 * n ** 3)) * Math.cos((Math.PI * (4 * k + 3)) / (4 * n + 2));
  for (let step = 1; Math.abs(step) > 2 ** -SCALE_BITS; x -= step) {
    let [before, p] = [1, x];
    for (let j = 1; j < n; j++) {
      const next = ((2 * j + 1) * x * p - j * before) / (j + 1);
      before = p;
      p = next;
    }
    step = (p * (1 - x * x)) / (n * (before - x * p));
  }
  return x;
}

/**
 * The coefficients bₖ of Pₙ(x₀ + 2⁻⁴⁸·t), in the units of those given. x₀ is short, so every product is
 * cheap. b₀ errs by at most n + 2 units, since Horner's rule magnifies no error for x₀² < 1. Every other
 * errs by at most 2, as do the zeros that follow, since the factors of the recurrence are below 2⁻¹⁵.
 */
function seriesAt(start: bigint, n: number, coefficients: readonly bigint[]): bigint[] {
  const [square, squareBits] = [start * start, BigInt(2 * START_BITS)];
  let [value, slope] = [0n, 0n];
  for (const c of coefficients) {
    slope = ((slope * square) >> squareBits) + value;
    value = ((value * square) >> squareBits) + c;
  }
  const series = [value, (slope * start) >> BigInt(START_BITS + SCALE_BITS - 1)];
  // Legendre's equation, for the coefficients aₖ in x:
  // (1 − x₀²)(k + 1)(k + 2)·aₖ₊₂ = 2x₀(k + 1)²·aₖ₊₁ + (k(k + 1) − n(n + 1))·aₖ
  const [complement, unit] = [(1n << squareBits) - square, 2 ** (START_BITS - SCALE_BITS)];
  for (let k = 0; k + 2 <= n && (series[k] !== 0n || series[k + 1] !== 0n); k++) {
    const near = series[k + 1] * (start * BigInt(2 * unit * (k + 1) ** 2));
    const far = series[k] * BigInt(unit ** 2 * (k * (k + 1) - n * (n + 1)));
    series.push((near + far) / (complement * BigInt((k + 1) * (k + 2))));
  }
  return series;
}

/** The zero of q(t) = Σ bₖ·tᵏ in [−1, 1], and q′ there. */
function enclosedZero(n: number, series: bigint[], bits: number): { t: Ball; slope: Ball } {
  const derivative = series.slice(1).map((b, k) => b * BigInt(k + 1));
  const t = newtonZero(series, derivative, bits);
  // For |t| ≤ 1, the coefficients and Horner's rule put at most (n + 2)² units into q and into q′.
  const error = BigInt((n + 2) ** 2);
  const residual = abs(horner(series, t, bits)) + error;
  // On [−1, 1], |q″| and |q′ − b₁| are at most Σ k²·|bₖ| over k ≥ 2, and that is below `least`.
  const curvature = series.reduce((sum, b, k) => (k < 2 ? sum : sum + BigInt(k * k) * abs(b)), 0n);
  const leastLog2 = bitLength(abs(series[1]) - 2n) - 2;
  const least = 1n << BigInt(leastLog2);
  check(curvature + BigInt(2 * n ** 3) < least && 2n * residual < least);
  check(abs(t) < 1n << BigInt(bits - 1));
  // So |q′| ≥ least, the zero is within residual/least of t, and q′ moves by at most the residual.
  const bound = (units: bigint, exponent: number): Magnitude => R.upperBound(R.of(units, exponent));
  return {
    t: R.of(t, -bits, bound(residual, -leastLog2)),
    slope: R.of(horner(derivative, t, bits), -bits, bound(residual + error, -bits)),
  };
}

/** Each step about doubles the precision. Nothing is proved here. */
function newtonZero(series: bigint[], derivative: bigint[], bits: number): bigint {
  if (bits <= 2 * SCALE_BITS) {
    const t = (-series[0] << BigInt(bits)) / series[1];
    return t - (horner(series, t, bits) << BigInt(bits)) / horner(derivative, t, bits);
  }
  const half = Math.ceil((bits + SCALE_BITS) / 2) + 8;
  const dropped = BigInt(bits - half);
  const shorter = (terms: bigint[]): bigint[] =>
    terms.map((b) => b >> dropped).filter((b, k) => k < 2 || k * SCALE_BITS < 2 * half);
  const slopes = shorter(derivative);
  const t = newtonZero(shorter(series), slopes, half);
  return (t << dropped) - (horner(series, t, half) << BigInt(half)) / horner(slopes, t, half);
}

/** In the units of the coefficients, for t in units of 2^−bits. */
function horner(coefficients: readonly bigint[], t: bigint, bits: number): bigint {
  const places = BigInt(bits);
  return coefficients.reduceRight((sum, c) => ((sum * t) >> places) + c);
}
