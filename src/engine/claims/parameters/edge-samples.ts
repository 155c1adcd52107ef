// Samples avoid special values, so that a wrong formula does not pass by accident. But a range that is
// stated too wide fails just at those: at a closed end, near an open one, at n = 0, at m = n, or far out.

import type { Assumed, Comparison } from "../../../expression/condition";
import { allAssumed } from "../../../expression/condition";
import {
  isLiteralZero,
  difference,
  negation,
  number,
  quotient,
  sum,
  symbol,
} from "../../../expression/tree";
import type { Expr } from "../../../expression/tree";
import { dependsOn, mapChildren, substitute } from "../../../expression/walk";
import { optional } from "../../../results/refusal";
import { canonical } from "../../../symbolic/canonical";
import type { Sample } from "../../agreement";
import { comparisonsIn } from "../meets-conditions";
import { drawSamples, isWhole } from "./draw";

const NEAR = quotient(number(1), number(64));
const FAR = { whole: number(17), real: quotient(number(100), number(3)) };

/** Quadrature cannot bound the tail of an integrand that a value of 0 wipes out, as in sin(0·x)/x. */
export function atSample(side: Expr, sample: Sample): Expr {
  const withoutNullIntegrals = (expr: Expr): Expr => {
    if (expr.kind !== "integral") return mapChildren(expr, withoutNullIntegrals);
    return optional(() => canonical(expr.integrand).isZero()) ? number(0) : expr;
  };
  const valued = substitute(side, sample);
  return [...sample.values()].some(isLiteralZero) ? withoutNullIntegrals(valued) : valued;
}

/** The values of `name` at which a comparison of it, or of its size, with a bound starts to fail. */
function boundsIn({ left, right }: Comparison, name: string): Expr[] {
  const isName = (side: Expr): boolean => side.kind === "symbol" && side.name === name;
  const [side, bound] = dependsOn(left, name) ? [left, right] : [right, left];
  if (dependsOn(bound, name)) return [];
  if (side.kind === "call" && side.name === "abs" && isName(side.args[0]))
    return [bound, negation(bound)];
  return isName(side) ? [bound] : [];
}

function edgesOf(name: string, stated: Assumed): Expr[] {
  const ends = stated.conditions.flatMap(comparisonsIn).flatMap((comparison) =>
    boundsIn(comparison, name).flatMap((bound) => {
      if (comparison.relation === "!=") return [];
      if (comparison.relation.endsWith("=")) return [bound];
      return isLiteralZero(bound) ? [] : [sum([bound, NEAR]), difference(bound, NEAR)];
    }),
  );
  return isWhole(stated, name) ? [...ends, number(0)] : ends;
}

/**
 * Points that meet `assumed`, each with one parameter at an edge.
 * @param stated the conditions that the claim itself answers for
 * @param isEquation false for an inequality, whose sides tend to meet at 0 and at equal values
 */
export function* edgeSamples(
  parameters: readonly string[],
  assumed: Assumed,
  stated: Assumed,
  isEquation: boolean,
): Generator<Sample> {
  const mayMeet = (name: string): boolean => !isEquation || isWhole(stated, name);
  const edges = parameters.map((name, k) => [
    ...edgesOf(name, stated),
    ...(isEquation ? [] : [number(0)]),
    ...(mayMeet(name) ? parameters.slice(0, k).filter(mayMeet).map(symbol) : []),
  ]);
  const far = parameters.map((name) => [isWhole(assumed, name) ? FAR.whole : FAR.real]);
  for (const lists of [edges, far])
    for (const [k, name] of parameters.entries())
      for (const value of lists[k]) {
        const choices = [{ name, values: [value] }];
        yield* drawSamples(parameters, allAssumed([assumed, { choices }]), 1);
      }
}
