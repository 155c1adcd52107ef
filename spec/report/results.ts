import type { SumResult } from "../../src/api/types";
import { printLatex } from "../../src/syntax/latex";
import { parse } from "../../src/syntax/parse";

export const form = (text: string) => ({ text, latex: printLatex(parse(text)) });
export const numeric = (re: string, im = "0", radius = "1e-40") => ({ re, im, radius });

/** The paper's worked example. */
export const HEADLINE: SumResult = {
  integrand: form("exp(cos(x))"),
  variable: form("x"),
  from: form("0"),
  to: form("2*pi"),
  rule: "strip",
  order: 4,
  stencil: null,
  orders: null,
  points: 4,
  step: form("pi/2"),
  terms: null,
  summand: null,
  closedForm: form("pi/1024*(1101 + 553/e + 474*e)"),
  value: numeric("7.9549265210781375533", "0", "5e-20"),
  integral: null,
  reference: {
    form: form("2*pi*besseli(0, 1)"),
    value: numeric("7.9549265210128452745", "0", "5e-20"),
  },
  error: numeric("6.5292278788904365459e-11", "0", "5e-31"),
  correctDigits: 11,
  correctDigitsIsLowerBound: false,
  bound: null,
  notes: [],
};
