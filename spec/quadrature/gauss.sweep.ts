import { integrate } from "../../src";
import * as R from "../../src/ball/real";
import { gaussRule } from "../../src/rules/gauss-legendre";
import { contains } from "../support/contains";
import { comparePanelsWithMaps } from "../support/regular-integrands";

test("panels agree with maps on many integrands", () => comparePanelsWithMaps(200));

test("every degree of the ladder has a rule, whose weights add up to 2", () => {
  for (let n = 2; n <= 2048; n += Math.max(2, 2 ** (Math.floor(Math.log2(n)) - 2))) {
    const total = gaussRule(n, 32).weights.reduce((sum, w) => R.add(sum, w, 64));
    expect(R.containsZero(R.sub(total, R.ONE, 64))).toBe(true);
  }
});

test.each([
  ["exp(x)*cos(x)", "pi/2", 1000, "(exp(pi/2)-1)/2"],
  ["1/(1+x^2)", "5", 600, "atan(5)"],
  ["sin(x)/x", "inf", 200, "pi/2"],
])("%s from 0 to %s has %i right digits", (text, to, digits, truth) => {
  const { value, method } = integrate(text, { from: 0, to, digits });
  expect([method.name, contains(value, truth)]).toEqual(["gauss-legendre", true]);
});

test("panels serve a narrow peak of tiny height, made by steep factors", () => {
  const text = "exp(-37^3*(x+4/10)^2)*exp(-35^3*(x-14/10)^2)";
  const { value, method } = integrate(text, { from: "1/7", to: "inf" });
  // Completing the square. What lies below 1/7 is under 10⁻³⁰⁰⁰ of it.
  const truth = "sqrt(pi/(37^3+35^3))*exp(-(37*35)^3/(37^3+35^3)*(9/5)^2)";
  expect([method.name, contains(value, truth)]).toEqual(["gauss-legendre", true]);
});
