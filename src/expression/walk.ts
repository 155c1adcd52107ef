import * as tree from "./tree";
import type { Expr, IntegralExpr, Limit } from "./tree";

export function children(expr: Expr): readonly Expr[] {
  switch (expr.kind) {
    case "number":
    case "constant":
    case "symbol":
      return [];
    case "negation":
      return [expr.operand];
    case "sum":
      return expr.terms;
    case "product":
      return expr.factors;
    case "quotient":
      return [expr.numerator, expr.denominator];
    case "power":
      return [expr.base, expr.exponent];
    case "call":
      return expr.args;
    case "integral":
      return [expr.integrand, ...[expr.from, expr.to].filter((end) => typeof end !== "number")];
  }
}

export function mapChildren(expr: Expr, change: (child: Expr) => Expr): Expr {
  const parts = children(expr).map(change);
  switch (expr.kind) {
    case "number":
    case "constant":
    case "symbol":
      return expr;
    case "negation":
      return tree.negation(parts[0]);
    case "sum":
      return tree.sum(parts);
    case "product":
      return tree.product(parts);
    case "quotient":
      return tree.quotient(parts[0], parts[1]);
    case "power":
      return tree.power(parts[0], parts[1]);
    case "call":
      return tree.call(expr.name, ...parts);
    case "integral": {
      const [integrand, ...ends] = parts;
      const next = (end: Limit): Limit => (typeof end === "number" ? end : (ends.shift() as Expr));
      return { ...expr, integrand, from: next(expr.from), to: next(expr.to) };
    }
  }
}

/** The symbols in an expression that no integral binds, in order of first appearance. */
export function freeSymbols(expr: Expr): string[] {
  const names = new Set<string>();
  const visit = (node: Expr): void => {
    if (node.kind === "symbol") names.add(node.name);
    if (node.kind !== "integral") return children(node).forEach(visit);
    for (const name of freeSymbols(node.integrand)) if (name !== node.variable) names.add(name);
    children(node).slice(1).forEach(visit);
  };
  visit(expr);
  return [...names];
}

export function substitute(expr: Expr, values: ReadonlyMap<string, Expr>): Expr {
  if (expr.kind === "symbol") return values.get(expr.name) ?? expr;
  const replaced = mapChildren(expr, (child) => substitute(child, values));
  if (expr.kind !== "integral" || !values.has(expr.variable)) return replaced;
  const outer = new Map([...values].filter(([name]) => name !== expr.variable));
  return { ...(replaced as IntegralExpr), integrand: substitute(expr.integrand, outer) };
}
