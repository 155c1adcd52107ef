import { negation, number, product, quotient, type Expr } from "../expression/tree";

// How a tree looks on the page, which the text and LaTeX printers share.

/** A rational number as the sign, quotient and natural numbers that it is written with. */
export function spelledOut(expr: Expr): Expr {
  if (expr.kind !== "number") return expr;
  const { value } = expr;
  if (value.sign < 0) return negation(number(value.neg()));
  return value.isInteger() ? expr : quotient(number(value.numerator), number(value.denominator));
}

/** What follows the minus sign of a term that starts with one; otherwise null. */
export function afterMinus(term: Expr): Expr | null {
  const expr = spelledOut(term);
  if (expr.kind === "negation") return expr.operand;
  if (expr.kind === "product") {
    const first = afterMinus(expr.factors[0]);
    return first && product([first, ...expr.factors.slice(1)]);
  }
  if (expr.kind !== "quotient") return null;
  const numerator = afterMinus(expr.numerator);
  return numerator && quotient(numerator, expr.denominator);
}

/** The node to print: a negation if the text starts with a minus sign that governs all of it. */
export function signInFront(expr: Expr): Expr {
  const magnitude = afterMinus(expr);
  return magnitude ? negation(magnitude) : spelledOut(expr);
}

/** Whether an expression needs brackets as a factor, or after a minus sign. */
export function isAdditive(expr: Expr): boolean {
  return expr.kind === "sum" || afterMinus(expr) !== null;
}

/** The terms of a sum, with those of the sums directly inside it. */
export function termsOf(expr: Expr): Expr[] {
  const terms: Expr[] = [];
  const visit = (node: Expr): unknown =>
    node.kind === "sum" ? node.terms.forEach(visit) : terms.push(node);
  visit(expr);
  return terms;
}

/** The factors of a product, with those of the unbracketed products directly inside it. */
export function factorsOf(expr: Expr): Expr[] {
  const factors: Expr[] = [];
  const visit = (node: Expr): void => {
    if (node.kind === "product" && !isAdditive(node)) node.factors.forEach(visit);
    else factors.push(spelledOut(node));
  };
  visit(expr);
  return factors;
}

/** Whether an expression is written as one name or one natural number. */
export function isAtom(expr: Expr): boolean {
  const { kind } = spelledOut(expr);
  return kind === "number" || kind === "constant" || kind === "symbol";
}
