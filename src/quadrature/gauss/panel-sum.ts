import * as C from "../../ball/complex";
import type { Complex } from "../../ball/complex";
import * as Mag from "../../ball/magnitude";
import * as R from "../../ball/real";
import type { Ball } from "../../ball/real";
import { productCost, reportProgress, spend } from "../../base/budget";
import { remember } from "../../base/group";
import { GAUSS_RULE_ERROR, gaussRule, type GaussRule } from "../../rules/gauss-legendre";
import { prepareExpansion } from "../../series/expand";
import type { Program } from "../../series/program";
import type { Panel } from "./panels";

/** A ball around the sum of the panels' rules, on the range from `start` that has this length. */
export function panelSum(
  program: Program,
  { start, length }: { start: Ball; length: Ball },
  panels: readonly Panel[],
  bits: number,
): Complex {
  const rules = new Map<number, GaussRule>();
  const expand = prepareExpansion(program, 0, bits);
  let total = C.ZERO;
  panels.forEach(({ index, depth, degree }, done) => {
    reportProgress("summing panels", done, panels.length);
    const rule = remember(rules, degree, () => gaussRule(degree, bits));
    const half = R.mul2exp(length, -depth - 1);
    const centre = R.add(start, R.mulInteger(half, 2 * index + 1, bits), bits);
    const error = Mag.mul2exp(Mag.fromNumber(GAUSS_RULE_ERROR), -rule.bits);
    const ball = (units: bigint): Ball => R.of(units, -rule.bits, error);
    const valueAt = (x: Ball): Complex => expand({ ball: C.real(x), exact: null })[0];
    const pairs = rule.nodes.map((node) => {
      spend(2 + 2 * productCost(bits));
      const offset = R.mul(half, ball(node), bits);
      const [left, right] = [R.sub(centre, offset, bits), R.add(centre, offset, bits)];
      return C.add(valueAt(left), valueAt(right), bits);
    });
    const weights = rule.weights.map((weight) => C.real(ball(weight)));
    total = C.add(total, C.mulReal(C.dot(weights, pairs, bits), half, bits), bits);
  });
  return total;
}
