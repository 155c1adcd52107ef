import { Rational } from "../../../exact/rational";
import { call, negation, number, power, product, type Expr } from "../../../expression/tree";
import { children } from "../../../expression/walk";

// The real value of an odd root, where the principal one is complex.

const REAL_ON_THE_LINE =
  /^(?:exp|erfc?|atan|acot|asinh|gamma|factorial|zeta|(?:sin|cos|tan|sec|csc|cot)h?)$/;

/** The value of a signed fraction of literals. */
export function rationalOf(expr: Expr): Rational | null {
  if (expr.kind === "number") return expr.value;
  if (expr.kind === "negation") return rationalOf(expr.operand)?.neg() ?? null;
  if (expr.kind !== "quotient") return null;
  const [above, below] = [rationalOf(expr.numerator), rationalOf(expr.denominator)];
  return above && below && below.sign !== 0 ? above.div(below) : null;
}

/** Whether the form alone shows a value ≥ 0. */
export function isEvidentlyNonnegative(expr: Expr): boolean {
  switch (expr.kind) {
    case "number":
      return expr.value.sign >= 0;
    case "constant":
      return expr.name !== "i";
    case "sum":
    case "product":
    case "quotient":
      return children(expr).every(isEvidentlyNonnegative);
    case "power":
      return isEvidentlyNonnegative(expr.base) && isEvidentlyReal(expr.exponent);
    case "call":
      return expr.name === "abs" || (expr.name === "sqrt" && isEvidentlyNonnegative(expr.args[0]));
    default:
      return false;
  }
}

/** Whether the form alone shows a real value, when the symbols are real. */
export function isEvidentlyReal(expr: Expr): boolean {
  switch (expr.kind) {
    case "constant":
      return expr.name !== "i";
    case "power":
      return rationalOf(expr.exponent)?.isInteger()
        ? isEvidentlyReal(expr.base)
        : isEvidentlyNonnegative(expr);
    case "call":
      if (REAL_ON_THE_LINE.test(expr.name)) return isEvidentlyReal(expr.args[0]);
      return isEvidentlyNonnegative(expr.name === "log" ? expr.args[0] : expr);
    case "integral":
    case "series":
    case "operation":
      return false;
    default:
      return children(expr).every(isEvidentlyReal);
  }
}

/** The exponent's value, if it is p/q in lowest terms with an odd q > 1. */
export function oddRootIn(exponent: Expr): Rational | null {
  const value = rationalOf(exponent);
  return value && !value.isInteger() && value.denominator % 2n === 1n ? value : null;
}

/** (sign u)^p |u|^(p/q) for a real u and an odd q; null if the exponent has no odd root. */
export function realPower(base: Expr, exponent: Expr): Expr | null {
  const value = oddRootIn(exponent);
  if (!value || isEvidentlyNonnegative(base)) return null;
  const isEven = value.numerator % 2n === 0n;
  if (base.kind === "negation" && isEvidentlyNonnegative(base.operand)) {
    const size = power(base.operand, exponent);
    return isEven ? size : negation(size);
  }
  if (isEven) return power(call("abs", base), exponent);
  const lowered = number(value.sub(Rational.of(1)));
  return product([base, power(call("abs", base), lowered)]);
}
