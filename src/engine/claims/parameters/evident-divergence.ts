import { growsExponentially } from "../../../analysis/ends/growth";
import type { Expr, IntegralExpr } from "../../../expression/tree";
import { children, freeSymbols, substitute } from "../../../expression/walk";
import { Refusal, optional } from "../../../results/refusal";
import type { Sample } from "../../agreement";

function outerIntegrals(expr: Expr): IntegralExpr[] {
  if (expr.kind === "integral") return [expr];
  return expr.kind === "series" ? [] : children(expr).flatMap(outerIntegrals);
}

/**
 * Quadrature is slow to give up on an integrand that grows, and does not prove divergence.
 * @throws Refusal if an integral in these expressions evidently diverges at the sample.
 */
export function refuseEvidentDivergence(exprs: readonly Expr[], sample: Sample): void {
  const diverges = (integral: IntegralExpr): boolean =>
    !integral.principalValue &&
    freeSymbols(integral).length === 0 &&
    optional(() => growsExponentially(integral)) === true;
  if (!exprs.flatMap((expr) => outerIntegrals(substitute(expr, sample))).some(diverges)) return;
  throw new Refusal("singular", { code: "integrand-grows" });
}
