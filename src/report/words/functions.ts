import { symbol } from "../../expression/tree";
import type { FunctionReasons } from "../../results/reasons/functions";
import { say, type Wording } from "./phrase";

export const FUNCTION_REASONS: Wording<FunctionReasons> = {
  "misplaced-integral": () =>
    "an integral may stand in a constant, but not in an integrand or a limit",
  "inner-integral-without-form": ({ variable }) =>
    `the inner integral, over ${variable}, has no closed form that is proved on the whole outer range`,
  "misplaced-series": () => "sum(...) may stand in a constant, but not in an integrand or a limit",
  "symbol-without-value": ({ name }) => say`the symbol ${symbol(name)} has no value`,
  "function-only-in-constants": ({ name, variable }) =>
    say`${name} is supported only in constants, but here it depends on ${symbol(variable)}`,
  "varying-parameter": ({ name, parameter, variable }) =>
    say`the ${parameter} of ${name} must be a constant, but here it depends on ${symbol(variable)}`,
  "modulus-not-analytic": () =>
    "abs of this complex argument cannot be continued off the real axis",
  "derivative-has-too-many-terms": ({ order, limit }) =>
    say`derivative ${order} is past the limit of ${limit} terms`,
};
