import { Path } from "../analysis/path";
import type { Complex } from "../ball/complex";
import { Singularity } from "../ball/singularity";
import { hasCode } from "../base/error";
import { exactNode } from "../closed-form/corrected-sum";
import { number } from "../expression/tree";
import { substitute } from "../expression/walk";
import { lineSum } from "../quadrature/line-sum";
import { NodeSingularity, nodeSum } from "../quadrature/node-sum";
import { rationalLineSum } from "../quadrature/rational-tail";
import type { Grid, LineProblem } from "../rules/grid";
import { keepingBest } from "../series/kept";
import { present } from "../symbolic/present";
import { printText } from "../syntax/text";
import type { Sample } from "./agreement";
import { quickCanonical } from "./constant";

/** A rule on a finite grid, or on all the nodes of the real line if that is null. */
export interface SumProblem extends LineProblem {
  readonly grid: Grid | null;
}

export function atSample(problem: SumProblem, sample: Sample): SumProblem {
  const { grid } = problem;
  const [integrand, step] = [problem.integrand, problem.step].map((expr) =>
    substitute(expr, sample),
  );
  return {
    ...problem,
    integrand,
    step,
    grid: grid && { ...grid, origin: substitute(grid.origin, sample), step },
  };
}

/** The node sum as a function of the precision, with a singular node named in the user's terms. */
export function nodeSumAt(problem: SumProblem): (bits: number) => Complex {
  const { integrand, variable, grid } = problem;
  let path: Path | undefined;
  const compute = (bits: number): Complex => {
    if (grid !== null) return nodeSum({ ...problem, grid }, bits);
    path ??= new Path(integrand, variable, null);
    return path.isRational() ? rationalLineSum(problem, bits).ball : lineSum(problem, path.f, bits);
  };
  return keepingBest((bits) => {
    try {
      return compute(bits);
    } catch (error) {
      throw error instanceof NodeSingularity ? explained(problem, error) : error;
    }
  });
}

const FEATURES: Record<Singularity["kind"], string> = {
  pole: "a pole or other singularity (a division by zero)",
  "branch-point": "a singular branch point",
  "branch-cut": "a singular jump across a branch cut",
  kink: "a singular point where abs has no derivative",
};

function explained(
  { integrand, variable, step, grid }: SumProblem,
  error: NodeSingularity,
): Singularity {
  const node = exactNode(grid?.origin ?? number(0), step, error.j);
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
