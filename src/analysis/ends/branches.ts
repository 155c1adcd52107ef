import * as tree from "../../expression/tree";
import type { Expr } from "../../expression/tree";
import { freeSymbols, mapChildren } from "../../expression/walk";
import { exactly } from "./local-form";
import { canonical } from "../../symbolic/canonical";
import * as B from "../box";
import { Integrand } from "../integrand";
import * as I from "../interval";

const I_PI = tree.product([tree.constant("i"), tree.constant("pi")]);

/**
 * The same function about a real point, with no root or logarithm of a negative number: a path along
 * a cut is not analytic, but i·√(−v) is. The two are equal for as long as the new form is analytic.
 */
export function offTheCuts(expr: Expr, variable: string, at: number): Expr {
  const isNegative = (v: Expr): boolean => {
    if (!freeSymbols(v).includes(variable)) return false;
    const f = new Integrand(v, variable);
    return f.isReal && (f.over(B.real(I.of(at)))?.re.hi ?? 0) < 0;
  };
  const rewrite = (part: Expr): Expr => {
    const node = mapChildren(part, rewrite);
    if (node.kind === "power" && !isWhole(node.exponent) && isNegative(node.base)) {
      const turn = tree.call("exp", tree.product([I_PI, node.exponent]));
      return tree.product([turn, tree.power(tree.negation(node.base), node.exponent)]);
    }
    if (node.kind !== "call" || !["sqrt", "log"].includes(node.name) || !isNegative(node.args[0]))
      return node;
    const mirrored = tree.call(node.name, tree.negation(node.args[0]));
    return node.name === "log"
      ? tree.sum([mirrored, I_PI])
      : tree.product([tree.constant("i"), mirrored]);
  };
  return rewrite(expr);
}

function isWhole(exponent: Expr): boolean {
  return exactly(() => canonical(exponent).toRational()?.isInteger()) === true;
}
