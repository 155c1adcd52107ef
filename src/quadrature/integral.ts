import { toMagnitude } from "../analysis/box";
import type { Path, Span } from "../analysis/path";
import * as C from "../ball/complex";
import { pi } from "../ball/constants";
import * as Mag from "../ball/magnitude";
import type { Magnitude } from "../ball/magnitude";
import * as R from "../ball/real";
import { TrapexError } from "../base/error";
import { LIMITS } from "../base/limits";
import { Rational } from "../exact/rational";
import { number, quotient, type Expr } from "../expression/tree";
import { aliasingSum } from "../rules/aliasing";
import type { LineProblem } from "../rules/grid";
import { lineSum, sumOverRanges, widened, type Summed, type WeightedRange } from "./line-sum";
import { planIntegral, type Plan } from "./plan";
import { rationalLineSum } from "./rational-tail";

/** A ball around an integral, and how it was found. */
export interface Quadrature extends Summed {
  readonly step: number;
  readonly order: number;
}

const NOTHING: Quadrature = { ball: C.ZERO, nodes: 0, step: 0, order: 0 };

/**
 * A ball around the integral along a path: a node sum, widened by the bound of Theorem 2 or 3.
 * @throws TrapexError that names a hypothesis that fails.
 */
export function certifiedIntegral(path: Path, order: number | undefined, bits: number): Quadrature {
  const strip = path.strip("strip");
  const plan = path.cancels() ? null : planIntegral(strip, bits, order);
  return plan === null ? NOTHING : integralByPlan(path, plan);
}

/** The ball is valid for any step and order, given a proved a and M. */
export function integralByPlan(path: Path, plan: Plan): Quadrature {
  return path.span === null ? overLine(path, plan) : overPeriods(path, path.span, plan);
}

/** The rule summed over the whole line. Rational functions have their slow tails summed in series. */
export function sumOnLine(path: Path, problem: LineProblem, isEven: boolean, bits: number): Summed {
  return path.isRational()
    ? rationalLineSum(problem, bits)
    : lineSum(problem, path.f, isEven, bits);
}

function overPeriods(path: Path, span: Span, plan: Plan): Quadrature {
  const { count, period, length } = path.periods(span);
  const points = Math.ceil(length.hi / plan.step);
  if (!(points <= LIMITS.points)) {
    throw new TrapexError(
      "limit",
      `the integrand is nearly singular or varies too fast: it needs ${points.toPrecision(2)} nodes, and the limit is ${LIMITS.points}`,
    );
  }
  const problem = problemOf(path, plan, quotient(period, number(points)));
  const ranges =
    path.symmetries.parity() > 0 ? halfPeriod(points) : [{ first: 1, last: points, weight: 1 }];
  const { ball, nodes } = sumOverRanges(problem, ranges, plan.bits);
  const step = Mag.div(Mag.fromNumber(length.hi), Mag.fromNumber(points));
  const error = Mag.mul(Mag.fromNumber(length.hi), aliasingError(plan, step));
  return {
    ball: C.mulInteger(widened(ball, error, path.f.isReal), count, plan.bits),
    nodes,
    step: length.hi / points,
    order: plan.rule.order,
  };
}

/** An even periodic function has equal terms at j and N − j. */
function halfPeriod(points: number): WeightedRange[] {
  return [
    { first: 0, last: 0, weight: 1 },
    { first: 1, last: Math.ceil(points / 2) - 1, weight: 2 },
    ...(points % 2 === 0 ? [{ first: points / 2, last: points / 2, weight: 1 }] : []),
  ];
}

const STEP_BITS = 7;

function overLine(path: Path, plan: Plan): Quadrature {
  // A short binary step keeps the nodes exact, and products with them cheap.
  const exponent = Math.floor(Math.log2(plan.step)) - STEP_BITS;
  const mantissa = Math.floor(plan.step / 2 ** exponent);
  const step = number(Rational.of(2).pow(exponent).mul(Rational.of(mantissa)));
  const { ball, nodes } = sumOnLine(
    path,
    problemOf(path, plan, step),
    path.symmetries.parity() > 0,
    plan.bits,
  );
  const error = aliasingError(plan, Mag.mul2exp(Mag.fromNumber(mantissa), exponent));
  return {
    ball: widened(ball, error, path.f.isReal),
    nodes,
    step: mantissa * 2 ** exponent,
    order: plan.rule.order,
  };
}

function problemOf({ expr, variable }: Path, { rule }: Plan, step: Expr): LineProblem {
  return { integrand: expr, variable, rule, step };
}

/** M·2·Σ|P(ℓ)|·exp(−2πaℓ/h), which rises with h, for any step up to the one given. */
function aliasingError({ rule, a, logM }: Plan, step: Magnitude): Magnitude {
  const bits = R.COARSE_BITS;
  const decay = R.div(
    R.mul(R.mul2exp(pi(bits), 1), R.fromNumber(a), bits),
    R.fromMagnitude(step),
    bits,
  );
  return Mag.mul(toMagnitude(logM), R.upperBound(aliasingSum(rule, decay, bits)));
}
