import * as C from "../ball/complex";
import type { Complex } from "../ball/complex";
import * as R from "../ball/real";
import type { Ball } from "../ball/real";
import { productCost, spend } from "../base/budget";
import { remember } from "../base/group";
import { Rational } from "../exact/rational";
import type { Exact } from "./exact-number";
import type { Instruction, Program } from "./program";
import { isShortFraction, LONG_BITS } from "./short-fractions";
import type { Series, Tail } from "./taylor";

// A short wave is u = c + A·exp(λt) + B·exp(−λt), where λ or λ/i is a short fraction. Its coefficients
// are u₁ or u₂ times short fractions. So a sum Σ uⱼ·vₖ₋ⱼ takes two long products in place of k, or one
// if B = 0, and the recurrences of series/taylor.ts take linear time.

/** A wave is known from this many coefficients. */
export const HEAD_LENGTH = 3;

export interface ShortWave {
  /** λ, or λ/i if it is circular. Never zero. */
  readonly rate: Rational;
  readonly isCircular: boolean;
  /** B = 0 */
  readonly isOneSided: boolean;
  /** c = 0 */
  readonly isCentred: boolean;
}

/** How an instruction uses short waves. */
export interface WaveUse {
  /** If its result is one. */
  readonly wave?: ShortWave;
  /** The place of an operand that is one, and that it reads through a `Tail`. */
  readonly through?: number;
  /** Whether another instruction reads more of it than the head. */
  isReadInFull: boolean;
  /** An exponential that is only divided by a wave. A factor in its value scales its series for free. */
  isDeferred?: boolean;
}

const CIRCULAR: Partial<Record<string, boolean>> = {
  sin: true,
  cos: true,
  exp: false,
  sinh: false,
  cosh: false,
};

/** One for each instruction, or none if this precision or order is too low to gain. */
export function waveUses(program: Program, order: number, bits: number): readonly WaveUse[] {
  if (bits < LONG_BITS || order < HEAD_LENGTH) return [];
  const { instructions, result } = program;
  const uses: WaveUse[] = [];
  const polynomials: boolean[] = [];
  for (const instruction of instructions) {
    const { operands } = instruction;
    const waves = operands.map((k) => uses[k].wave);
    const wave = waveOf(instruction, instructions, waves);
    const through = wave
      ? undefined
      : placesOfTail(instruction, (place) => polynomials[operands[place]]).find((k) => waves[k]);
    operands.forEach((k, place) => (uses[k].isReadInFull ||= !wave && place !== through));
    polynomials.push(isPolynomial(instruction, (place) => polynomials[operands[place]]));
    uses.push({ wave, through, isReadInFull: uses.length === result });
  }
  const readers = instructions.map(() => 0);
  for (const { operands } of instructions) for (const k of operands) readers[k]++;
  instructions.forEach(({ kind, operands: [k] }, index) => {
    if (kind !== "div" || uses[index].through === undefined || k === result) return;
    const numerator = instructions[k];
    const isExp = numerator.kind === "primitive" && numerator.name === "exp";
    uses[k].isDeferred = isExp && readers[k] === 1 && uses[k].through !== undefined;
  });
  return uses;
}

/** A product with a polynomial is cheap as it is. */
function placesOfTail(instruction: Instruction, isPlain: (place: number) => boolean): number[] {
  if (instruction.kind === "primitive") return CIRCULAR[instruction.name] === undefined ? [] : [0];
  if (instruction.kind === "mul") return [0, 1].filter((place) => !isPlain(1 - place));
  return instruction.kind === "div" ? [1] : [];
}

/** It only guides a choice. */
function isPolynomial(instruction: Instruction, isPlain: (place: number) => boolean): boolean {
  const { kind, varies, operands } = instruction;
  const isWholePower =
    kind === "rational-power" && instruction.exponent.isInteger() && instruction.exponent.sign > 0;
  const isRing = isWholePower || ["affine", "neg", "add", "mul"].includes(kind);
  return !varies || (isRing && operands.every((_, place) => isPlain(place)));
}

function waveOf(
  instruction: Instruction,
  instructions: readonly Instruction[],
  [a, b]: readonly (ShortWave | undefined)[],
): ShortWave | undefined {
  const [first, second] = instruction.operands.map((k) => instructions[k]);
  switch (instruction.kind) {
    case "primitive":
      return first.kind === "affine" ? waveOfCall(instruction.name, first.slope) : undefined;
    case "neg":
      return a;
    case "add": {
      if (a && b) return waveOfSum(a, b);
      const wave = !first.varies ? b : !second.varies ? a : undefined;
      return wave && { ...wave, isCentred: false };
    }
    case "mul":
      return !first.varies ? b : !second.varies ? a : a && b && waveOfProduct(a, b);
    case "div":
      return second.varies ? undefined : a;
    case "rational-power":
      return a && instruction.exponent.equals(Rational.of(2)) ? waveOfProduct(a, a) : undefined;
    default:
      return undefined;
  }
}

function waveOfCall(name: string, slope: Exact): ShortWave | undefined {
  if (CIRCULAR[name] === undefined || slope.length !== 1) return undefined;
  const [{ coefficient: rate, piPower, imaginary }] = slope;
  if (piPower !== 0 || !isShortFraction(rate)) return undefined;
  const isCircular = CIRCULAR[name] !== imaginary;
  return { rate, isCircular, isOneSided: name === "exp", isCentred: true };
}

function haveOneSquare(a: ShortWave, b: ShortWave): boolean {
  return a.isCircular === b.isCircular && a.rate.abs().equals(b.rate.abs());
}

function waveOfSum(a: ShortWave, b: ShortWave): ShortWave | undefined {
  if (!haveOneSquare(a, b)) return undefined;
  const isOneSided = a.isOneSided && b.isOneSided && a.rate.equals(b.rate);
  return { ...a, isOneSided, isCentred: a.isCentred && b.isCentred };
}

/** Of centred waves with one λ², the product has only the rates ±2λ and 0. */
function waveOfProduct(a: ShortWave, b: ShortWave): ShortWave | undefined {
  if (!a.isCentred || !b.isCentred || !haveOneSquare(a, b)) return undefined;
  const isOneSided = a.isOneSided && b.isOneSided && a.rate.equals(b.rate);
  return { ...a, rate: a.rate.add(a.rate), isOneSided, isCentred: isOneSided };
}

/** λ² as a fraction p/q. */
function squareOf({ rate, isCircular }: ShortWave): [p: bigint, q: bigint] {
  return [(isCircular ? -1n : 1n) * rate.numerator ** 2n, rate.denominator ** 2n];
}

/** The whole series from its head, by k(k − 1)·uₖ = λ²·uₖ₋₂ for k ≥ 3. */
export function continued(head: Series, wave: ShortWave, length: number, bits: number): Series {
  const [p, q] = squareOf(wave);
  const u = [...head];
  for (let k = u.length; k < length; k++) {
    const scaled = p === 1n ? u[k - 2] : C.mulInteger(u[k - 2], p, bits);
    u.push(C.divInteger(scaled, q * BigInt(k * (k - 1)), bits));
  }
  return u;
}

/** Whole numbers: weight j over the divisor is uⱼ/u₁ for odd j, and uⱼ/u₂ for even j. */
interface Row {
  readonly odd: readonly Ball[];
  readonly even: readonly Ball[];
  readonly divisor: Ball;
}

/**
 * For a derivative, weight j is multiplied by j/k. Where u₂ = u₁·λ/2, even weights refer to u₁ too,
 * but for the factor i of a circular wave.
 */
function rowOf(wave: ShortWave, k: number, isDerivative: boolean): Row {
  const { rate, isOneSided } = wave;
  const square = Rational.of(...squareOf(wave));
  const ratios = [Rational.ONE, isOneSided ? rate.mul(Rational.HALF) : Rational.ONE].slice(0, k);
  for (let j = 3; j <= k; j++) ratios.push(ratios[j - 3].mul(square).div(Rational.of(j * (j - 1))));
  const weights = ratios.map((ratio, n) =>
    isDerivative ? ratio.mul(Rational.of(n + 1, k)) : ratio,
  );
  const unit = weights.reduce((common, weight) => common.gcd(weight), Rational.ONE);
  const whole = weights.map((weight) => R.fromInteger(weight.div(unit).numerator));
  return {
    odd: whole.filter((_, n) => n % 2 === 0),
    even: whole.filter((_, n) => n % 2 === 1),
    divisor: R.fromInteger(unit.denominator),
  };
}

const KEPT = { rows: 512, order: 64 };
const keptRows = new Map<string, Row>();

/** A kept row is charged for too, so that the work of a call does not depend on earlier ones. */
function keptRowOf(wave: ShortWave, k: number, isDerivative: boolean): Row {
  spend(k * k);
  if (k > KEPT.order) return rowOf(wave, k, isDerivative);
  if (keptRows.size >= KEPT.rows) keptRows.clear();
  const key = [wave.rate, wave.isCircular, wave.isOneSided, k, isDerivative].join();
  return remember(keptRows, key, () => rowOf(wave, k, isDerivative));
}

/** Σ weights[n]·v[from − 2n] */
function alternateSum(weights: readonly Ball[], v: Series, from: number, bits: number): Complex {
  const terms = weights.map((_, n) => v[from - 2 * n] ?? C.ZERO);
  const part = (name: "re" | "im"): Ball =>
    R.dot(
      weights,
      terms.map((term) => term[name]),
      bits,
    );
  return C.of(part("re"), terms.every(C.isReal) ? R.ZERO : part("im"));
}

/** The sums for any series that is this wave. They read only its head. */
export function tailOf(wave: ShortWave, bits: number): Tail {
  const rows: Row[] = [];
  return (u, v, k, isDerivative) => {
    spend(k + 2 * productCost(bits));
    const row = (rows[2 * k + Number(isDerivative)] ??= keptRowOf(wave, k, isDerivative));
    const odd = alternateSum(row.odd, v, k - 1, bits);
    const even = alternateSum(row.even, v, k - 2, bits);
    const sum = wave.isOneSided
      ? C.mul(u[1], C.add(odd, wave.isCircular ? C.mulI(even) : even, bits), bits)
      : C.add(C.mul(u[1], odd, bits), C.mul(u[2], even, bits), bits);
    return C.divReal(sum, row.divisor, bits);
  };
}
