import * as C from "../../ball/complex";
import type { Complex } from "../../ball/complex";
import { factorial } from "../../exact/integer";
import type { Polynomial } from "../../exact/polynomial";
import * as tree from "../../expression/tree";
import type { Expr } from "../../expression/tree";
import { substitute } from "../../expression/walk";
import { Refusal } from "../../results/refusal";
import type { LineProblem } from "../../rules/grid";
import { hasRealWeights } from "../../rules/rule";
import { evaluateConstant } from "../../series/evaluate";
import type { Sum } from "../../symbolic/canonical-sum";
import { rationalIntegrand, requireDecay } from "../../symbolic/fractions";
import { present } from "../../symbolic/present";
import { nodeSum, taylorWeights } from "../nodes/node-sum";
import { Integrand } from "../../enclosure/integrand";
import { smoothSum, type TailIntegrator } from "../smooth/smooth-sum";

/** A ball around a sum, and the number of nodes at which the integrand was evaluated. */
interface LineSum {
  readonly ball: Complex;
  readonly nodes: number;
}

interface Options {
  readonly integrate?: TailIntegrator;
  /** The integrand in another form, for use away from its singularities. */
  readonly smooth?: Expr;
  readonly isEven?: boolean;
}

const { number, product, power, symbol } = tree;

/**
 * S = h Σⱼ Σₖ (h/2π)ᵏ Cₖ f⁽ᵏ⁾(jh) over all integers j, as two series with the Euler–Maclaurin formula.
 * Null unless both are proved to converge.
 * @throws, when it is called, NodeSingularity at a node, or Refusal "limit".
 */
export function slowLineSum(
  problem: LineProblem,
  { integrate, smooth = problem.integrand, isEven }: Options,
): ((bits: number) => LineSum) | null {
  const { variable: index, rule, step } = problem;
  const isMirrored = isEven && hasRealWeights(rule);
  const sides = (isMirrored ? [1] : [1, -1]).map((sign) => {
    const node = product([number(sign), step, symbol(index)]);
    const weights = (bits: number): Complex[] =>
      taylorWeights(rule, C.ONE, bits).map((weight, k) =>
        C.divInteger(weight, BigInt(sign ** k) * factorial(k), bits),
      );
    return smoothSum({
      term: substitute(smooth, new Map([[index, node]])),
      index,
      first: 1n,
      last: null,
      weights: rule.order > 0 ? weights : undefined,
      integrate,
    });
  });
  if (!sides.every((side) => side !== null)) return null;
  const isReal = new Integrand(smooth, index).isReal && hasRealWeights(rule);

  return (bits) => {
    const [right, left = right] = sides.map((side) => side(bits));
    const ranges = [
      ...left.runs.map(([first, end]) => [1n - end, -first]).reverse(),
      [0n, 0n],
      ...right.runs.map(([first, end]) => [first, end - 1n]),
    ].map((range) => range.map(Number));
    if (!ranges.flat().every(Number.isSafeInteger))
      throw new Refusal("limit", { code: "poles-too-far-out" });
    let [ball, nodes] = [C.ZERO, 0];
    for (const [first, last] of ranges) {
      const grid = { origin: number(0), step, first, last };
      ball = C.add(ball, nodeSum({ ...problem, grid }, bits), bits);
      nodes += last - first + 1;
    }
    const half = right.outside();
    const rest = C.add(half, isMirrored ? half : left.outside(), bits);
    const tails = C.mul(isReal ? C.real(rest.re) : rest, evaluateConstant(step, bits), bits);
    return { ball: C.add(ball, tails, bits), nodes };
  };
}

/**
 * For a rational integrand without parameters. As one fraction, it shows exactly how it decays.
 * @throws as `slowLineSum`; Refusal "undecided" if a leading coefficient may be zero, or "unsupported"
 * if it is not rational or decays more slowly than 1/x².
 */
export function rationalLineSum(problem: LineProblem, bits: number): LineSum {
  const { integrand, variable } = problem;
  const fraction = rationalIntegrand(integrand, variable);
  const isSettled = ({ leading }: Polynomial<Sum>): boolean =>
    !C.containsZero(evaluateConstant(present(leading), bits));
  const leaders = fraction.denominator.map(({ base }) => base);
  if (![...leaders, ...(fraction.decay < 2 ? [fraction.numerator] : [])].every(isSettled))
    throw new Refusal("undecided", { code: "leading-coefficient-may-vanish" });
  requireDecay(fraction, variable);
  const written = ({ coefficients }: Polynomial<Sum>): Expr =>
    tree.sum(
      coefficients.flatMap((c, k) =>
        c.isZero()
          ? []
          : [k === 0 ? present(c) : product([present(c), power(symbol(variable), number(k))])],
      ),
    );
  const smooth = fraction.denominator.reduce(
    (above, { base, power: n }) => tree.quotient(above, power(written(base), number(n))),
    written(fraction.numerator),
  );
  const isEven = [fraction.numerator, ...leaders].every(({ coefficients }) =>
    coefficients.every((c, k) => k % 2 === 0 || c.isZero()),
  );
  const sum = slowLineSum(problem, { smooth, isEven });
  if (sum === null) throw new Refusal("limit", { code: "poles-too-far-out" });
  return sum(bits);
}
