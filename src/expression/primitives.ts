import { TrapexError } from "../base/error";
import type { DerivedName, FunctionName } from "./names";
import { call, constant, number, product, quotient, type Expr } from "./tree";
import { mapChildren, sharing } from "./walk";

const over = (u: Expr): Expr => quotient(number(1), u);
const isZero = (u: Expr): boolean => u.kind === "number" && u.value.isZero();
const HALF_PI = quotient(constant("pi"), number(2));

const DEFINITIONS: Record<DerivedName, (u: Expr) => Expr> = {
  sec: (u) => over(call("cos", u)),
  csc: (u) => over(call("sin", u)),
  cot: (u) => quotient(call("cos", u), call("sin", u)),
  asec: (u) => call("acos", over(u)),
  acsc: (u) => call("asin", over(u)),
  acot: (u) => (isZero(u) ? HALF_PI : call("atan", over(u))),
  sech: (u) => over(call("cosh", u)),
  csch: (u) => over(call("sinh", u)),
  coth: (u) => over(call("tanh", u)),
  asech: (u) => call("acosh", over(u)),
  acsch: (u) => call("asinh", over(u)),
  acoth: (u) => (isZero(u) ? product([constant("i"), HALF_PI]) : call("atanh", over(u))),
};

function isDerived(name: FunctionName): name is DerivedName {
  return name in DEFINITIONS;
}

/** The same expression with only primitive and special functions, and with e^u as exp(u). */
export function toPrimitives(expr: Expr): Expr {
  const rewrite: (node: Expr) => Expr = sharing((node) => asPrimitive(mapChildren(node, rewrite)));
  return rewrite(expr);
}

function asPrimitive(node: Expr): Expr {
  if (node.kind === "call" && isDerived(node.name)) return DEFINITIONS[node.name](node.args[0]);
  if (node.kind === "power" && node.base.kind === "constant" && node.base.name === "e") {
    return call("exp", node.exponent);
  }
  return node;
}

export function misplacedIntegral(): TrapexError {
  return new TrapexError(
    "unsupported",
    "an integral may stand in a constant, but not in an integrand or a limit",
  );
}
