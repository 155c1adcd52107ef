import type { FunctionName } from "../../expression/names";
import * as tree from "../../expression/tree";
import type { Expr } from "../../expression/tree";
import { freeSymbols, mapChildren } from "../../expression/walk";
import { canonical } from "../../symbolic/canonical";
import * as B from "../box";
import { Integrand } from "../integrand";
import * as I from "../interval";
import type { Interval } from "../interval";
import { exactly } from "./local-form";

const { call, constant, difference, negation, number, product, quotient, sum } = tree;
const PI = constant("pi");
const HALF_PI = quotient(PI, number(2));
const timesI = (u: Expr): Expr => product([constant("i"), u]);

/** Another form of a function of a real u, if the values given lie on its cut. */
type Continuation = (u: Expr, values: Interval) => Expr | null;

const acos: Continuation = (u, { lo, hi }) =>
  lo > 1
    ? timesI(call("acosh", u))
    : hi < -1
      ? difference(PI, timesI(call("acosh", negation(u))))
      : null;

const ALONG_CUTS: Partial<Record<FunctionName, Continuation>> = {
  sqrt: (u, { hi }) => (hi < 0 ? timesI(call("sqrt", negation(u))) : null),
  log: (u, { hi }) => (hi < 0 ? sum([call("log", negation(u)), timesI(PI)]) : null),
  acos,
  asin(u, values) {
    const complement = acos(u, values);
    return complement && difference(HALF_PI, complement);
  },
  acosh(u, { lo, hi }) {
    if (hi < -1) return sum([call("acosh", negation(u)), timesI(PI)]);
    return lo > -1 && hi < 1 ? timesI(call("acos", u)) : null;
  },
  atanh(u, { lo, hi }) {
    const turn = lo > 1 ? negation(HALF_PI) : hi < -1 ? HALF_PI : null;
    return turn && sum([call("atanh", quotient(number(1), u)), timesI(turn)]);
  },
};

/**
 * The same function about a real point, with no argument on a branch cut: a path along a cut is not
 * analytic, but i·√(−v) is. The two are equal for as long as the new form is analytic.
 */
export function offTheCuts(expr: Expr, variable: string, at: Interval): Expr {
  const realValues = (v: Expr): Interval => {
    const f = freeSymbols(v).includes(variable) ? new Integrand(v, variable) : null;
    return (f?.isReal ? f.over(B.real(at))?.re : null) ?? I.ALL;
  };
  const rewrite = (part: Expr): Expr => {
    const node = mapChildren(part, rewrite);
    if (node.kind === "power" && !isWhole(node.exponent) && realValues(node.base).hi < 0) {
      const turn = call("exp", timesI(product([PI, node.exponent])));
      return product([turn, tree.power(negation(node.base), node.exponent)]);
    }
    if (node.kind !== "call") return node;
    return ALONG_CUTS[node.name]?.(node.args[0], realValues(node.args[0])) ?? node;
  };
  return rewrite(expr);
}

function isWhole(exponent: Expr): boolean {
  return exactly(() => canonical(exponent).toRational()?.isInteger()) === true;
}
