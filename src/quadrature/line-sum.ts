import { toMagnitude } from "../analysis/box";
import type { Integrand } from "../analysis/integrand";
import { enclosure } from "../analysis/path";
import {
  discsFor,
  logPeak,
  significantNodes,
  type IndexRange,
} from "../analysis/significant-nodes";
import * as C from "../ball/complex";
import type { Complex } from "../ball/complex";
import * as Mag from "../ball/magnitude";
import type { Magnitude } from "../ball/magnitude";
import * as R from "../ball/real";
import { number } from "../expression/tree";
import type { LineProblem } from "../rules/grid";
import type { Rule } from "../rules/rule";
import { evaluateConstant } from "../series/evaluate";
import { nodeSum, taylorWeights } from "./node-sum";

export interface Summed {
  readonly ball: Complex;
  /** The number of nodes at which the integrand was expanded. */
  readonly nodes: number;
}

/** Nodes j·step for j in a range, each counted `weight` times. */
export type WeightedRange = IndexRange & { readonly weight: number };

export function sumOverRanges(
  problem: LineProblem,
  ranges: readonly WeightedRange[],
  bits: number,
): Summed {
  let [ball, nodes] = [C.ZERO, 0];
  for (const { first, last, weight } of ranges.filter((range) => range.first <= range.last)) {
    const part = nodeSum(
      { ...problem, grid: { origin: number(0), step: problem.step, first, last } },
      bits,
    );
    [ball, nodes] = [C.add(ball, C.mulInteger(part, weight, bits), bits), nodes + last - first + 1];
  }
  return { ball, nodes };
}

/**
 * The rule summed over all nodes of the real line, with a proved bound on those left out. That bound is
 * about 2^−bits of the integrand's peak. `isEven` says that the terms at j and −j are equal.
 */
export function lineSum(problem: LineProblem, f: Integrand, isEven: boolean, bits: number): Summed {
  const { rule } = problem;
  const discs = discsFor(f, enclosure(problem.step), rule.order > 0);
  const factor = cauchyFactor(problem, discs.radius);
  const logTolerance = logPeak(f) + Math.log(discs.step.hi) - (bits + Mag.log2(factor)) * Math.LN2;
  const { ranges, logOmitted } = significantNodes(f, discs, logTolerance);
  const weighted = isEven
    ? ranges.flatMap(folded)
    : ranges.map((range) => ({ ...range, weight: 1 }));
  const { ball, nodes } = sumOverRanges(problem, weighted, bits);
  // Folding leaves out the mirror images of the omitted nodes, which at most doubles their bound.
  const omitted = Mag.mul2exp(Mag.mul(factor, toMagnitude(logOmitted)), isEven ? 1 : 0);
  return { ball: widened(ball, omitted, f.isReal && hasRealWeights(rule)), nodes };
}

function folded({ first, last }: IndexRange): WeightedRange[] {
  return [
    { first: Math.max(first, 0), last: Math.min(last, 0), weight: 1 },
    { first: Math.max(first, 1), last, weight: 2 },
  ];
}

function hasRealWeights({ symbol }: Rule): boolean {
  return symbol.every((coefficient, k) => k % 2 === 0 || coefficient.isZero());
}

/** An error that is known to be real leaves the imaginary part exact. */
export function widened(z: Complex, error: Magnitude, isReal: boolean): Complex {
  return C.of(R.widen(z.re, error), isReal ? z.im : R.widen(z.im, error));
}

/** Σ (h/2π)ᵏ·|Cₖ|·k!/rᵏ, since |f⁽ᵏ⁾(x)| ≤ k!·max|f|/rᵏ over the disc of radius r about x. */
function cauchyFactor({ rule, step }: LineProblem, radius: number): Magnitude {
  if (rule.order === 0) return Mag.ONE;
  const h = evaluateConstant(step, STEP_BITS);
  const overRadius = Mag.div(Mag.ONE, Mag.fromNumber(radius));
  const total = taylorWeights(rule, h, STEP_BITS).reduce(
    (sum, weight, k) => Mag.addProduct(sum, C.upperBound(weight), Mag.pow(overRadius, k)),
    Mag.ZERO,
  );
  return Mag.div(total, C.lowerBound(h));
}

const STEP_BITS = 256;
