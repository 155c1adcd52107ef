import * as C from "../../ball/complex";
import type { Complex } from "../../ball/complex";
import { toNumeric } from "../../ball/decimal";
import * as Mag from "../../ball/magnitude";
import * as R from "../../ball/real";
import { Rational } from "../../exact/rational";
import { call, constant, negation, number, power, product, quotient } from "../../expression/tree";
import type { Expr } from "../../expression/tree";
import type { ComparedSides } from "../../results/claim-outcome";
import type { Refined } from "../../series/refine";

const BITS = 96;
const SHOWN_DIGITS = 6;
/** Sides that are further apart than this factor differ in magnitude. */
const LIKE_SIZES = 1.5;
const MOST_COMPLEXITY = 1000;
/**
 * A factor of complexity c fits by chance about c times as often as the relative tolerance, so one
 * is named only if their product is below this.
 */
const MOST_CHANCE = 0.02;
const NEAR_ONE = 0.2;
const DOUBLE_TOLERANCE = 1e-12;
const [PI, TWO, TEN] = [constant("pi"), number(2), number(10)];

/** Factors that get lost, each with its value and its complexity. Each also counts as a divisor. */
const CONSTANTS: readonly (readonly [Expr, number, number])[] = [
  [PI, Math.PI, 2],
  [call("sqrt", TWO), Math.SQRT2, 3],
  [call("sqrt", PI), Math.sqrt(Math.PI), 5],
  [call("sqrt", product([TWO, PI])), Math.sqrt(2 * Math.PI), 6],
  [power(PI, TWO), Math.PI ** 2, 6],
  [call("sqrt", number(3)), Math.sqrt(3), 8],
  [constant("e"), Math.E, 8],
  [call("log", TWO), Math.LN2, 10],
  [call("log", TEN), Math.LN10, 10],
];

/** A positive number: the product of the factors above over that of those below. */
interface Candidate {
  readonly above: readonly Expr[];
  readonly below: readonly Expr[];
  readonly complexity: number;
}

/**
 * How the sizes of two sides that differ compare.
 * @param tolerance the relative error to which the sides are given
 * @param fits whether left = factor·right may hold. Doubles only propose a factor.
 */
export function compareSizes(
  left: Refined,
  right: Refined,
  tolerance: number,
  fits: (factor: Expr) => boolean,
): Pick<ComparedSides, "magnitudesDiffer" | "ratio"> {
  if (left.isZero || right.isZero) {
    return { magnitudesDiffer: left.isZero !== right.isZero, ratio: null };
  }
  const ratio = C.div(left.ball, right.ball, BITS);
  const logRatio = Mag.log2(C.upperBound(ratio)) * Math.log10(2);
  const size = R.toNumber(C.abs(ratio, BITS));
  // A ratio near 1 is more likely a wrong digit than a lost factor.
  const fromOne = R.toNumber(C.abs(C.sub(ratio, C.ONE, BITS), BITS));
  const mostChance = MOST_CHANCE * Math.min(1, fromOne / NEAR_ONE);
  const simple = candidates(size, logRatio, Math.max(tolerance, DOUBLE_TOLERANCE))
    .filter(({ complexity }) => complexity * tolerance <= mostChance)
    .sort((a, b) => a.complexity - b.complexity)
    .flatMap((candidate) => directed(candidate, ratio) ?? [])
    .find(fits);
  return {
    magnitudesDiffer: Math.abs(logRatio) > Math.log10(LIKE_SIZES),
    ratio: { value: toNumeric(ratio, SHOWN_DIGITS), simple: simple ?? null },
  };
}

function candidates(size: number, logSize: number, tolerance: number): Candidate[] {
  const isNear = (value: number): boolean => Math.abs(value / size - 1) <= 2 * tolerance;
  const found: Candidate[] = [];
  const addMultiples = (base: Candidate, value: number): void => {
    for (let q = 1; q * base.complexity <= MOST_COMPLEXITY; q++) {
      const p = Math.round((size / value) * q);
      const complexity = p * q * base.complexity;
      if (complexity > MOST_COMPLEXITY) return;
      if (p === 0 || !isNear((p / q) * value)) continue;
      if (Rational.of(p).gcd(Rational.of(q)).toNumber() > 1) continue;
      found.push({ above: times(p, base.above), below: times(q, base.below), complexity });
    }
  };
  addMultiples({ above: [], below: [], complexity: 1 }, 1);
  for (const [factor, value, complexity] of CONSTANTS) {
    addMultiples({ above: [factor], below: [], complexity }, value);
    addMultiples({ above: [], below: [factor], complexity: complexity + 0.1 }, 1 / value);
  }
  if (isNear(Math.PI / 180)) found.push({ above: [PI], below: [number(180)], complexity: 5 });
  if (isNear(180 / Math.PI)) found.push({ above: [number(180)], below: [PI], complexity: 5 });
  // These may lie beyond the range of a double, so only `fits` tests them.
  const [tens, twos] = [logSize, logSize * Math.log2(10)].map(Math.round);
  const powerOfTen = tens === 1 ? TEN : power(TEN, number(tens));
  if (tens !== 0) found.push({ above: [powerOfTen], below: [], complexity: 2 });
  if (Math.abs(twos) > 9)
    found.push({ above: [power(TWO, number(twos))], below: [], complexity: 20 });
  return found;
}

function times(multiple: number, factors: readonly Expr[]): readonly Expr[] {
  return multiple === 1 ? factors : [number(multiple), ...factors];
}

/** The candidate times whichever of ±1 and ±i points most nearly along the ratio; null if that is 1. */
function directed({ above, below }: Candidate, { re, im }: Complex): Expr | null {
  const isImaginary = Mag.compare(R.upperBound(im), R.upperBound(re)) > 0;
  const isNegative = R.isNegative(isImaginary ? im : re);
  if (!isImaginary && !isNegative && above.length + below.length === 0) return null;
  const top = product(isImaginary ? [...above, constant("i")] : above);
  const size = below.length === 0 ? top : quotient(top, product(below));
  return isNegative ? negation(size) : size;
}
