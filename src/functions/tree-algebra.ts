import {
  isLiteralZero,
  call,
  constant,
  negation,
  number,
  power,
  product,
  sum,
  type Expr,
} from "../expression/tree";
import type { Algebra } from "./interpret";

/** Reads the formulas of records as trees. */
export const TREES: Required<Algebra<Expr>> = {
  number,
  constant,
  neg: (a) => (a.kind === "number" ? number(a.value.neg()) : negation(a)),
  add: (a, b) => (isLiteralZero(b) ? a : isLiteralZero(a) ? b : sum([a, b])),
  mul: (a, b) => product([a, b]),
  power: (base, exponent) => power(base, number(exponent)),
  call: (name, args) => call(name, ...args),
};
