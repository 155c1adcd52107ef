import * as C from "../ball/complex";
import type { Complex } from "../ball/complex";
import { pi } from "../ball/constants";
import * as R from "../ball/real";
import { Singularity } from "../ball/singularity";
import { productCost, reportProgress, spend } from "../base/budget";
import { Rational } from "../exact/rational";
import type { Grid, RuleProblem } from "../rules/grid";
import type { Rule } from "../rules/rule";
import { evaluatePoint } from "../series/evaluate";
import * as X from "../series/exact-number";
import { prepareExpansion } from "../series/expand";
import { multiplyAdd, type Point } from "../series/point";
import { compile } from "../series/program";
import type { Series } from "../series/taylor";
import { streamKnownValues } from "./progression";

/** A singularity of the integrand, or of a derivative that the rule needs, at node `j`. */
export class NodeSingularity extends Singularity {
  constructor(
    readonly j: number,
    { kind, proved, message }: Singularity,
  ) {
    super(kind, proved, message);
  }
}

/**
 * A ball around S = h Σⱼ Σₖ (h/2π)ᵏ Cₖ f⁽ᵏ⁾(xⱼ), computed with at least `bits` of working precision.
 * @throws NodeSingularity at a node, or Singularity for a constant that may not exist.
 */
export function nodeSum(problem: RuleProblem, bits: number): Complex {
  const { integrand, variable, rule, grid } = problem;
  const count = grid.last - grid.first + 1;
  if (count <= 0) return C.ZERO;
  const program = compile(integrand, variable);
  const expand = prepareExpansion(program, rule.order, bits);
  const node = nodesOf(grid, bits);
  const nextKnown = streamKnownValues(
    program,
    { start: (b) => nodesOf(grid, b)(grid.first), step: (b) => evaluatePoint(grid.step, b), count },
    bits,
  );
  const totals = rule.symbol.map(() => C.ZERO);
  // One rounding for each node.
  const totalBits = bits + Math.ceil(Math.log2(count));

  for (let j = grid.first; j <= grid.last; j++) {
    spend(totals.length + productCost(bits));
    reportProgress("summing nodes", j - grid.first, count);
    let series: Series;
    try {
      series = expand(node(j), nextKnown());
    } catch (error) {
      throw error instanceof Singularity ? new NodeSingularity(j, error) : error;
    }
    series.forEach((coefficient, k) => {
      if (!rule.symbol[k].isZero()) totals[k] = C.add(totals[k], coefficient, totalBits);
    });
  }
  const step = evaluatePoint(grid.step, totalBits).ball;
  return C.dot(taylorWeights(rule, step, totalBits), totals, bits);
}

function nodesOf(grid: Grid, bits: number): (j: number) => Point {
  const [origin, step] = [evaluatePoint(grid.origin, bits), evaluatePoint(grid.step, bits)];
  return (j) => {
    const index = { ball: C.real(R.fromInteger(j)), exact: X.fromRational(Rational.of(j)) };
    return multiplyAdd(index, step, origin, bits);
  };
}

/** The weights h·(h/2π)ᵏ·Cₖ·k! of the Taylor coefficients. */
export function taylorWeights(rule: Rule, step: Complex, bits: number): Complex[] {
  const scale = rule.piPowered ? step : C.div(step, C.real(R.mul2exp(pi(bits), 1)), bits);
  const ratio = C.neg(C.mulI(scale));
  let factor = step;
  return rule.symbol.map((coefficient, k) => {
    spend(2 * productCost(bits));
    if (k > 0) factor = C.mulInteger(C.mul(factor, ratio, bits), k, bits);
    return C.mulReal(factor, R.fromRational(coefficient, bits), bits);
  });
}
