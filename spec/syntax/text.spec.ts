import fc from "fast-check";
import { Rational } from "../../src/exact/rational";
import * as t from "../../src/expression/tree";
import { children } from "../../src/expression/walk";
import { parse } from "../../src/syntax/parse";
import { printText } from "../../src/syntax/text";
import { expressions } from "../support/expressions";

const [x, pi, e] = [t.symbol("x"), t.constant("pi"), t.constant("e")];
const n = (top: number, bottom = 1) => t.number(Rational.of(top, bottom));

test.each([
  [
    "pi/1024*(1101 + 553/e + 474*e)",
    t.product([
      t.quotient(pi, n(1024)),
      t.sum([n(1101), t.quotient(n(553), e), t.product([n(474), e])]),
    ]),
  ],
  ["-3*pi/4", t.negation(t.quotient(t.product([n(3), pi]), n(4)))],
  ["x - 3/4*pi", t.sum([x, t.product([n(-3, 4), pi])])],
  ["x - (x + 1)", t.difference(x, t.sum([x, n(1)]))],
  ["x - (-1)", t.difference(x, n(-1))],
  ["x*(-2)", t.product([x, n(-2)])],
  ["x/(1/2)", t.quotient(x, n(1, 2))],
  ["x/(2*pi)", t.quotient(x, t.product([n(2), pi]))],
  ["x^(-1)", t.power(x, n(-1))],
  ["(-2)^(1/3)", t.power(n(-2), n(1, 3))],
  ["(x^2)^pi", t.power(t.power(x, n(2)), pi)],
  ["x^2^pi", t.power(x, t.power(n(2), pi))],
  ["-x^2", t.negation(t.power(x, n(2)))],
  ["besseli(0, 1)^2", t.power(t.call("besseli", n(0), n(1)), n(2))],
])("prints %s", (text, expr) => {
  expect(printText(expr)).toBe(text);
});

/** A value in which names, functions and powers are arbitrary, distinct and free of branches. */
function value(expr: t.Expr): number {
  const parts = children(expr).map(value);
  const [a, b = 0] = parts;
  const salt = (name: string) => [...name].reduce((s, c) => Math.cos(s + c.charCodeAt(0)) + 2, 0);
  switch (expr.kind) {
    case "number":
      return Number(expr.value.numerator) / Number(expr.value.denominator);
    case "constant":
    case "symbol":
      return salt(expr.name);
    case "negation":
      return -a;
    case "sum":
      return parts.reduce((total, term) => total + term);
    case "product":
      return parts.reduce((total, factor) => total * factor);
    case "quotient":
      return Math.abs(b) < 1e-6 ? NaN : a / b;
    case "power":
      return (2 + Math.atan(a)) ** Math.atan(b + 0.3);
    case "call":
      return salt(expr.name) + Math.atan(a + 2 * b);
  }
}

test("text reads back to the same value, and then prints the same", () => {
  const property = fc.property(expressions(), (expr) => {
    const text = printText(expr);
    expect(printText(parse(text))).toBe(text);
    const [before, after] = [value(expr), value(parse(text))];
    fc.pre(Number.isFinite(before));
    expect(Math.abs(after - before)).toBeLessThan(1e-8 * (1 + Math.abs(before)));
  });
  fc.assert(property, { seed: 2, numRuns: 3000 });
});
