import { evidentConjugateSign, evidentSign } from "../../analysis/evident-symmetry";
import * as C from "../../ball/complex";
import type { Complex } from "../../ball/complex";
import { Singularity } from "../../ball/singularity";
import { Rational } from "../../exact/rational";
import type { RuleProblem } from "../../rules/grid";
import { hasRealWeights } from "../../rules/rule";
import { evaluatePoint, programOf } from "../../series/evaluate";
import * as X from "../../series/exact-number";
import { nodeSum } from "./node-sum";

// If f(T − x) = f(x), a rule without odd derivatives has one term at x and at T − x. If f(T − x) is
// the conjugate of f(x) for real x, so are the terms of any rule, whose weights are iᵏ times reals.
// Both are read from the program, so that the check of a closed form owes nothing to the canonical form.

/** With fewer nodes, starting three sums costs what the pairs save. */
const LEAST_COUNT = 8;

/** As `nodeSum`, from half of the nodes if a reflection carries them to the others. */
export function pairedNodeSum(problem: RuleProblem, bits: number): Complex {
  const pairing = pairingOf(problem, bits);
  if (pairing === null) return nodeSum(problem, bits);
  const { grid } = problem;
  const { indexSum, isConjugate } = pairing;
  const over = (first: number, last: number): Complex =>
    nodeSum({ ...problem, grid: { ...grid, first, last }, limitAt: undefined }, bits);
  try {
    const half = C.mul2exp(over(grid.first, Math.ceil(indexSum / 2) - 1), 1);
    const unpaired = [
      ...(indexSum % 2 === 0 ? [indexSum / 2] : []),
      ...(indexSum < grid.first + grid.last ? [grid.last] : []),
    ];
    const paired = isConjugate ? C.real(half.re) : half;
    return unpaired.reduce((total, j) => C.add(total, over(j, j), bits), paired);
  } catch (error) {
    if (!(error instanceof Singularity)) throw error;
    // Each node that needs a limit is to be met, since the caller names them.
    return nodeSum(problem, bits);
  }
}

/** Node j pairs with node `indexSum` − j. Over a period the last node is left over. */
export function pairingOf(
  { integrand, variable, rule, grid }: RuleProblem,
  bits: number,
): { indexSum: number; isConjugate: boolean } | null {
  if (rule.panel !== null || grid.last - grid.first + 1 < LEAST_COUNT) return null;
  const [origin, step] = [grid.origin, grid.step].map((expr) => evaluatePoint(expr, bits).exact);
  if (origin === null || step === null) return null;
  const program = programOf(integrand, variable);
  const isOnAxis = X.isReal(origin) && X.isReal(step);
  for (const indexSum of [grid.first + grid.last - 1, grid.first + grid.last]) {
    const T = X.add(X.add(origin, origin), X.mul(step, X.fromRational(Rational.of(indexSum))));
    if (hasRealWeights(rule) && evidentSign(program, T, -1) > 0)
      return { indexSum, isConjugate: false };
    if (isOnAxis && evidentConjugateSign(program, T) > 0) return { indexSum, isConjugate: true };
  }
  return null;
}
