import { Rational } from "../../exact/rational";
import type { FunctionName } from "../../expression/names";
import * as tree from "../../expression/tree";
import type { Expr } from "../../expression/tree";
import { cos } from "../../symbolic/circular";
import type { Sum } from "../../symbolic/sum";

// Where a function is singular, these show the power or logarithm that makes it so.

const { call, difference, negation, number, product, quotient, sum } = tree;
const ONE = number(1);
const PI = tree.constant("pi");
const half = (u: Expr): Expr => quotient(u, number(2));

function acoshAsLog(u: Expr): Expr {
  const roots = [difference(u, ONE), sum([u, ONE])].map((v) => call("sqrt", v));
  return call("log", sum([u, product(roots)]));
}

/** Another form of name(u), if the function has a pole or branch point where u has this value. */
export function atSingularValue(name: FunctionName, u: Expr, value: Sum): Expr | null {
  if (name === "tan") return cos(value).isZero() ? quotient(call("sin", u), call("cos", u)) : null;
  const unit = value.toRational();
  if (unit === null || !unit.abs().equals(Rational.ONE)) return null;
  switch (name) {
    case "asin":
      return difference(half(PI), call("acos", u));
    case "acos":
      if (unit.sign < 0) return difference(PI, call("acos", negation(u)));
      return product([number(2), call("asin", call("sqrt", half(difference(ONE, u))))]);
    case "atanh":
      return half(difference(call("log", sum([ONE, u])), call("log", difference(ONE, u))));
    case "acosh":
      return unit.sign > 0 ? acoshAsLog(u) : null;
    default:
      return null;
  }
}

/** Another form of name(u), for a real u that tends to sign·∞. It holds as long as u has that sign. */
export function atInfinity(name: FunctionName, u: Expr, sign: number): Expr | null {
  switch (name) {
    case "atan":
      return difference(half(product([number(sign), PI])), call("atan", quotient(ONE, u)));
    case "asinh":
      return call("log", sum([u, call("sqrt", sum([product([u, u]), ONE]))]));
    case "acosh":
      return acoshAsLog(u);
    default:
      return null;
  }
}
