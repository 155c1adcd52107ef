import { withinTime, withinWork } from "../../../base/budget";
import { hasCode } from "../../../base/error";
import { exactIntegral } from "../../../closed-form/integrals/exact-integral";
import { exactSeries } from "../../../closed-form/series/exact-series";
import { sidesOf, type Assumed, type Condition } from "../../../expression/condition";
import { difference, symbol, type Expr } from "../../../expression/tree";
import type { IntegralExpr, SeriesExpr } from "../../../expression/tree";
import { mapChildren, parametersOf } from "../../../expression/walk";
import { isRefusal } from "../../../results/refusal";
import { canonical } from "../../../symbolic/canonical";
import type { Sum } from "../../../symbolic/canonical-sum";
import { vanishes } from "../../../symbolic/fractions";
import { Region } from "../../../symbolic/region/region";
import { segmentOf } from "../../segment";
import { differentiatesStep } from "../operations/differentiate";
import { workedOut } from "../operations/work-out";

const PROOF_WORK = 300_000;
const TIME_SHARE = 0.3;

function keyOf(region: Region): string {
  const parts = (one: Condition): string[] => [
    one.relation === "integer" ? "integer" : `${one.lower?.relation} ${one.relation}`,
    ...sidesOf(one).map((side) => canonical(side).key),
  ];
  return JSON.stringify(region.conditions().map(parts));
}

/** An exact value, for which the region may shrink. */
function exactValue(expr: Expr, region: Region): Sum | null {
  const parts = new Map<string, IntegralExpr | SeriesExpr>();
  const named = (node: Expr): Expr => {
    if (node.kind !== "series" && node.kind !== "integral") return mapChildren(node, named);
    const name = `∑${parts.size}`;
    parts.set(name, node);
    return symbol(name);
  };
  const outer = named(expr);
  const values = new Map<string, Sum>();
  for (const [name, part] of parts) {
    if (part.kind === "integral" && segmentOf(part)) return null;
    const exact = part.kind === "series" ? exactSeries(part, region) : exactIntegral(part, region);
    if (exact === null) return null;
    const value = region.simplify(exact);
    region.requireValue(value);
    values.set(name, value);
  }
  return region.simplify(canonical(outer, values));
}

/**
 * Whether exact algebra, within a fixed amount of work, shows each side to equal the next at all real
 * values that meet the conditions and give both a value. A closed form that needs more than these
 * conditions proves nothing.
 */
export function isProvedEqual(
  sides: readonly Expr[],
  { conditions, complexNames }: Assumed,
): boolean {
  if (complexNames.length > 0 || sides.some(differentiatesStep)) return false;
  const parameters = parametersOf([...sides, ...conditions.flatMap(sidesOf)]);
  const prove = (): boolean => {
    const region = Region.of(parameters, conditions);
    const claimed = keyOf(region);
    return sides.slice(1).every((right, k) => {
      const { expr, doubt } = workedOut(difference(sides[k], right));
      const gap = doubt ? null : exactValue(expr, region);
      return gap !== null && keyOf(region) === claimed && vanishes(gap);
    });
  };
  try {
    return withinTime(TIME_SHARE, () => withinWork(PROOF_WORK, prove)) ?? false;
  } catch (error) {
    if (isRefusal(error) || hasCode(error, "invalid-input")) return false;
    throw error;
  }
}
