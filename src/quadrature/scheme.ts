import { LARGEST_SIZE, toMagnitude } from "../enclosure/box";
import * as I from "../enclosure/interval";
import * as F from "../enclosure/interval-functions";
import type { Fold, Periods } from "../analysis/path";
import * as C from "../ball/complex";
import type { Complex } from "../ball/complex";
import { pi } from "../ball/constants";
import * as Mag from "../ball/magnitude";
import type { Magnitude } from "../ball/magnitude";
import * as R from "../ball/real";
import type { Method } from "../results/public";
import type { Reason } from "../results/reason";
import { Refusal } from "../results/refusal";
import { LIMITS } from "../base/limits";
import { Rational } from "../exact/rational";
import { number, quotient, type Expr } from "../expression/tree";
import { aliasingSum } from "../rules/aliasing";
import type { LineProblem } from "../rules/grid";
import { programOf } from "../series/evaluate";
import { nodeCost } from "./nodes/cost";
import { selectNodes } from "./tails/line-sum";
import { planIntegral, type Plan, type Planned } from "./plan";
import { nodeCount, sumOverRanges, widened, type WeightedRange } from "./nodes/ranges";
import { rationalLineSum } from "./tails/slow-line-sum";

export type MapName = Method["map"];

/** An integrand on whole periods or on the line, where it may come from a change of variable. */
export interface QuadratureProblem extends Planned {
  readonly map: MapName;
  readonly fold: Fold | null;
}

/** A ball around an integral, and how it was found. */
export interface Quadrature {
  readonly ball: Complex;
  /** Why the ball is an estimate; null if it is proved. */
  readonly doubt: Reason | null;
  readonly pieces: number;
  /** The number of nodes at which the integrand was expanded. */
  readonly nodes: number;
  /** These five are those of the piece with the most nodes. */
  readonly rule: Method["name"];
  readonly map: MapName;
  readonly power?: number;
  readonly step: number;
  readonly order: number;
}

export const NOTHING: Quadrature = {
  ball: C.ZERO,
  doubt: null,
  pieces: 1,
  nodes: 0,
  rule: "trapezoidal",
  map: "none",
  step: 0,
  order: 0,
};

/**
 * A node sum that is ready to run, and is then widened by the bound of Theorem 2.2 or 5.1. The ball is
 * valid for any step and order, given a proved a and M.
 */
export interface Scheme {
  /** The nodes that the plain trapezoidal rule would need. */
  readonly size: number;
  /** About the microseconds that it takes, where that is known. */
  readonly cost?: () => number;
  run(): Quadrature;
}

export const ZERO_SCHEME: Scheme = { size: 0, run: () => NOTHING };

/** In the rising direction, whichever way the span runs. */
export function periodicScheme(problem: QuadratureProblem, periods: Periods, plan: Plan): Scheme {
  const { count, period, length } = periods;
  const points = Math.ceil(length.hi / plan.step);
  if (!(points <= LIMITS.points)) {
    throw new Refusal("limit", {
      code: "too-many-periodic-nodes",
      needed: points,
      limit: LIMITS.points,
    });
  }
  const signed = number(period.range.hi > 0 ? points : -points);
  const lineProblem = ruleProblemOf(problem, plan, quotient(period.expr, signed));
  const ranges = problem.fold ? halfPeriod(points) : [{ first: 1, last: points, weight: 1 }];
  const span = Mag.fromNumber(length.hi);
  const step = Mag.div(span, Mag.fromNumber(points));
  const error = Mag.mul(span, aliasingError(plan, step));
  const tolerance = Mag.mul(span, toMagnitude(plan.logTolerance));
  const scheme = schemeOf(
    problem,
    plan,
    lineProblem,
    ranges,
    { error, tolerance },
    length.hi / points,
  );
  const run = (): Quadrature => {
    const one = scheme.run();
    return { ...one, ball: C.mulInteger(one.ball, count, plan.bits) };
  };
  return { size: scheme.size, run };
}

/** The terms at j and N − j match. */
function halfPeriod(points: number): WeightedRange[] {
  return [
    { first: 0, last: 0, weight: 1 },
    { first: 1, last: Math.ceil(points / 2) - 1, weight: 2 },
    ...(points % 2 === 0 ? [{ first: points / 2, last: points / 2, weight: 1 }] : []),
  ];
}

/** Plans for the precision and order asked. */
export function plannedLineScheme(
  problem: QuadratureProblem,
  bits: number,
  order: number | undefined,
): Scheme {
  const plan = planIntegral(problem, bits, order);
  return plan === null ? ZERO_SCHEME : lineScheme(problem, plan);
}

export function lineScheme(problem: QuadratureProblem, plan: Plan): Scheme {
  const { step, exact } = shortStep(plan);
  const lineProblem = ruleProblemOf(problem, plan, exact);
  const discs = { step: I.of(step), radius: plan.rule.order > 0 ? Math.min(step, plan.a) / 2 : 0 };
  const { f } = problem.strip;
  const { ranges, omitted } = selectNodes(lineProblem, f, discs, plan.logTolerance, problem.fold);
  const error = Mag.add(omitted, aliasingError(plan, Mag.fromNumber(step)));
  const tolerance = toMagnitude(plan.logTolerance);
  return schemeOf(problem, plan, lineProblem, ranges, { error, tolerance }, step);
}

/** A rational function has its slow tails summed in series. */
export function rationalQuadrature(problem: QuadratureProblem, plan: Plan): Quadrature {
  const { step, exact } = shortStep(plan);
  const { ball, nodes } = rationalLineSum(ruleProblemOf(problem, plan, exact), plan.bits);
  const error = aliasingError(plan, Mag.fromNumber(step));
  const { isReal } = problem.strip.f;
  return { ...NOTHING, ball: widened(ball, error, isReal), nodes, step, order: plan.rule.order };
}

const STEP_BITS = 7;

/** A short binary step keeps the nodes exact, and products with them cheap. */
function shortStep(plan: Plan): { step: number; exact: Expr } {
  const exponent = Math.floor(Math.log2(plan.step)) - STEP_BITS;
  const exact = Rational.of(2)
    .pow(exponent)
    .mul(Rational.of(Math.floor(plan.step / 2 ** exponent)));
  return { step: R.toNumber(R.fromRational(exact, R.COARSE_BITS)), exact: number(exact) };
}

function schemeOf(
  { map, fold, strip }: QuadratureProblem,
  { bits, rule: { order } }: Plan,
  lineProblem: LineProblem,
  ranges: readonly WeightedRange[],
  { error, tolerance }: { error: Magnitude; tolerance: Magnitude },
  step: number,
): Scheme {
  const nodes = nodeCount(ranges);
  const run = (): Quadrature => {
    const sum = sumOverRanges(lineProblem, ranges, fold, bits, tolerance);
    const isReal = strip.f.isReal || fold?.isConjugate === true;
    return { ...NOTHING, ball: widened(sum, error, isReal), map, nodes, step, order };
  };
  const cost = (): number =>
    nodes * nodeCost(programOf(lineProblem.integrand, lineProblem.variable), order, bits);
  return { size: nodes * (order / 2 + 1), cost, run };
}

function ruleProblemOf(
  { expr, variable }: QuadratureProblem,
  { rule }: Plan,
  step: Expr,
): LineProblem {
  return { integrand: expr, variable, rule, step };
}

/** M·2·Σ|P(ℓ)|·exp(−2πaℓ/h), which rises with h, for any step up to the one given. */
function aliasingError({ rule, a, logM }: Plan, step: Magnitude): Magnitude {
  const plain = rule.order === 0 ? logPlainAliasingSum(a, step) : null;
  if (plain !== null) return Mag.mul(toMagnitude(logM), toMagnitude(plain));
  const bits = R.COARSE_BITS;
  const decay = R.div(
    R.mul(R.mul2exp(pi(bits), 1), R.fromNumber(a), bits),
    R.fromMagnitude(step),
    bits,
  );
  return Mag.mul(toMagnitude(logM), R.upperBound(aliasingSum(rule, decay, bits)));
}

/** The same sum for the plain rule is 2/(exp(2πa/h) − 1). Null where doubles do not suffice. */
function logPlainAliasingSum(a: number, { mantissa, exponent }: Magnitude): number | null {
  if (Math.abs(exponent) > 500) return null;
  // The last factor covers the power and the roundings, those of π and of the decimal a among them.
  const decay = ((2 * Math.PI * a) / (mantissa * 2 ** exponent)) * (1 - 2 ** -40);
  return decay >= 1 && decay < LARGEST_SIZE
    ? I.sumUp(F.logUp(2), -F.logDifferenceDown(decay, 0))
    : null;
}
