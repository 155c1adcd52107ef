import { call, difference, number, product, quotient, sum, type Expr } from "../../expression/tree";
import { rationalOf } from "./doubts/real-roots";

/** a(a + 1)…(a + n − 1). The binomial has a value where Γ(a) has a pole. */
export function risingFactorial(a: Expr, n: Expr): Expr {
  const value = rationalOf(a);
  if (value !== null && (value.sign > 0 || !value.isInteger()))
    return quotient(call("gamma", sum([n, a])), call("gamma", a));
  return product([call("factorial", n), call("binomial", difference(sum([n, a]), number(1)), n)]);
}
