import * as C from "../../ball/complex";
import type { Complex } from "../../ball/complex";
import * as Z from "../../ball/fixed/complex";
import * as F from "../../ball/fixed/real";
import type { Fixed, Format } from "../../ball/fixed/real";
import * as Mag from "../../ball/magnitude";
import type { Magnitude } from "../../ball/magnitude";
import * as R from "../../ball/real";
import type { Ball } from "../../ball/real";
import { productCost, reportProgress, spend } from "../../base/budget";
import { remember } from "../../base/group";
import { gaussRule, type GaussRule } from "../../rules/gauss-legendre";
import { prepareExpansion } from "../../series/expand";
import type { Program } from "../../series/program";
import { tableSum } from "../nodes/table-sum";
import type { Panel } from "./panels";

/** A panel's middle, half its length, its rule, and the power of 2 by which the weights are scaled. */
interface Placed {
  readonly centre: Ball;
  readonly half: Ball;
  readonly rule: GaussRule;
  readonly scale: number;
}

/**
 * A ball around the sum of the panels' rules, on the range from `start` that has this length. Balls take
 * over if a term has under half the bits of the integrand's `meanSize`. That demand rises with the
 * precision, so the fixed error of a value below the range of fixed point cannot stall a refinement.
 */
export function panelSum(
  program: Program,
  { start, length, meanSize }: { start: Ball; length: Ball; meanSize: Magnitude },
  panels: readonly Panel[],
  bits: number,
): Complex {
  const rules = new Map<number, GaussRule>();
  const placed = panels.map(({ index, depth, degree }): Placed => {
    const rule = remember(rules, degree, () => gaussRule(degree, bits));
    const half = R.mul2exp(length, -depth - 1);
    const centre = R.add(start, R.mulInteger(half, 2 * index + 1, bits), bits);
    return { centre, half, rule, scale: -depth - 1 };
  });
  const tolerance = Mag.mul2exp(meanSize, -(bits >> 1));
  const quick =
    bits <= F.MOST_FIXED_BITS ? inFixedPoint(program, placed, F.formatFor(bits), tolerance) : null;
  return C.mulReal(quick ?? inBalls(program, placed, bits), length, bits);
}

function inBalls(program: Program, panels: readonly Placed[], bits: number): Complex {
  const expand = prepareExpansion(program, 0, bits);
  const valueAt = (x: Ball): Complex => expand({ ball: C.real(x), exact: null })[0];
  return panels.reduce((total, { centre, half, rule, scale }, done) => {
    const pairs = rule.nodes.map((node, k) => {
      spend(2 + 2 * productCost(bits));
      reportProgress("summing panels", done + k / rule.nodes.length, panels.length);
      const offset = R.mul(half, node, bits);
      const [left, right] = [R.sub(centre, offset, bits), R.add(centre, offset, bits)];
      return C.add(valueAt(left), valueAt(right), bits);
    });
    return C.add(total, C.mul2exp(C.dot(rule.weights.map(C.real), pairs, bits), scale), bits);
  }, C.ZERO);
}

/** These go when their rule does. */
const fixedRules = new WeakMap<GaussRule, Map<number, Fixed[][]>>();

function inFixedPoint(
  program: Program,
  panels: readonly Placed[],
  format: Format,
  tolerance: Magnitude,
): Complex | null {
  const [nodes, weights]: Z.FixedComplex[][] = [[], []];
  for (const panel of panels) {
    const { rule, scale } = panel;
    const [points, sizes] = remember(
      remember(fixedRules, rule, () => new Map<number, Fixed[][]>()),
      format.width,
      () => [rule.nodes, rule.weights].map((row) => row.map((x) => F.fromBall(x, format))),
    );
    const [centre, half] = [F.fromBall(panel.centre, format), F.fromBall(panel.half, format)];
    spend(points.length);
    points.forEach((point, k) => {
      const offset = F.mul(half, point, format);
      const weight = Z.real(F.mul2exp(sizes[k], scale));
      nodes.push(Z.real(F.sub(centre, offset, format)), Z.real(F.add(centre, offset, format)));
      weights.push(weight, weight);
    });
  }
  return tableSum(
    program,
    { format, count: nodes.length, nodes: (j) => nodes[j], weights: (j) => weights[j] },
    { tolerance },
  );
}
