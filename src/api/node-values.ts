import type { Complex } from "../ball/complex";
import { Singularity } from "../ball/singularity";
import { hasCode } from "../base/error";
import { remember } from "../base/group";
import { exactNode } from "../closed-form/corrected-sum";
import { substitute } from "../expression/walk";
import { NodeSingularity, nodeSum } from "../quadrature/node-sum";
import type { RuleProblem } from "../rules/grid";
import type { RefineOptions } from "../series/refine";
import { present } from "../symbolic/present";
import { printText } from "../syntax/text";
import type { Sample } from "./agreement";
import { quickCanonical } from "./constant";

export function atSample(problem: RuleProblem, sample: Sample): RuleProblem {
  const { integrand, grid } = problem;
  return {
    ...problem,
    integrand: substitute(integrand, sample),
    grid: { ...grid, origin: substitute(grid.origin, sample), step: substitute(grid.step, sample) },
  };
}

/** The node sum as a function of the precision, with a singular node named in the user's terms. */
export function nodeSumAt(problem: RuleProblem): (bits: number) => Complex {
  const balls = new Map<number, Complex>();
  return (bits) => {
    try {
      return remember(balls, bits, () => nodeSum(problem, bits));
    } catch (error) {
      throw error instanceof NodeSingularity ? explained(problem, error) : error;
    }
  };
}

const FEATURES: Record<Singularity["kind"], string> = {
  pole: "a pole or other singularity (a division by zero)",
  "branch-point": "a singular branch point",
  "branch-cut": "a singular jump across a branch cut",
  kink: "a singular point where abs has no derivative",
};

function explained(
  { integrand, variable, grid }: RuleProblem,
  error: NodeSingularity,
): Singularity {
  const node = exactNode(grid, error.j);
  let proved = error.proved;
  try {
    if (!proved) quickCanonical(integrand, new Map([[variable, node]]));
  } catch (exactError) {
    if (!hasCode(exactError, "singular")) throw exactError;
    proved = true;
  }
  const place = `the node ${variable} = ${printText(present(node))}`;
  const message = `the integrand ${proved ? "has" : "may have"} ${FEATURES[error.kind]} at ${place}`;
  return new Singularity(error.kind, proved, message);
}

/** How far to search for a tiny value: thousands of digits for a small sum, fewer for a long one. */
export function effortFor({ grid, rule }: RuleProblem): RefineOptions {
  const size = (grid.last - grid.first + 1) * (1 + rule.order) ** 1.3;
  return { extraDigits: Math.round(Math.max(60, Math.min(5000, 200_000 / size ** 0.62))) };
}
