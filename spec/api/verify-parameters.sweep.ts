import { verify } from "../../src";

/** Classical formulas, each with the condition that it needs. */
const FORMULAS = [
  ["integrate(1/(a+cos(x)), x, 0, 2*pi)", "2*pi/sqrt(a^2-1)", "a > 1"],
  ["integrate(1/(a+b*cos(x)), x, 0, 2*pi)", "2*pi/sqrt(a^2-b^2)", "a > b > 0"],
  ["integrate(1/(1-2*r*cos(x)+r^2), x, 0, 2*pi)", "2*pi/(1-r^2)", "|r| < 1"],
  ["integrate(cos(a*x)/(x^2+b^2), x, 0, inf)", "pi/(2*b)*exp(-a*b)", "a > 0, b > 0"],
  ["integrate(sin(a*x)/x, x, 0, inf)", "pi/2", "a > 0"],
  ["integrate(sin(n*x)^2, x, 0, pi)", "pi/2", "n = 1, 2, ..."],
  ["integrate(ln(1-2*a*cos(x)+a^2), x, 0, pi)", "2*pi*ln(a)", "a > 1"],
  ["integrate(cos(n*x)/(1-2*a*cos(x)+a^2), x, 0, pi)", "pi*a^n/(1-a^2)", "|a| < 1, n = 0, 1, ..."],
  ["integrate(exp(-a*x^2), x, -inf, inf)", "sqrt(pi/a)", "a > 0"],
  ["integrate(x^(s-1)/(1+x), x, 0, inf)", "pi/sin(pi*s)", "0 < s < 1"],
  ["integrate(x^(a-1)*(1-x)^(b-1), x, 0, 1)", "beta(a,b)", "a > 0, b > 0"],
  ["sum(sin(n*x)/n, n, 1, inf)", "(pi-x)/2", "0 < x < 2*pi"],
  ["sum(1/n^s, n, 1, inf)", "zeta(s)", "s > 1"],
  ["atan(x) + atan(1/x)", "pi/2", "x > 0"],
];

describe.each(FORMULAS)("%s = %s, %s", (left, right, condition) => {
  test("agrees under its condition", () => {
    expect(verify(`${left} = ${right}, ${condition}`).verdict).toBe("agrees");
  });

  test("only lacks a condition without it", () => {
    expect(verify(`${left} = ${right}`).missingCondition.kind).toMatch(/region|convergence/);
  });

  test.each([
    ["-", "-1"],
    ["2*", "1/2"],
  ])("is wrong with %s before its right side", (slip, ratio) => {
    const result = verify(`${left} = ${slip}(${right}), ${condition}`);
    expect(result).toMatchObject({ verdict: "differs", missingCondition: null });
    expect(result.constantRatio.text).toBe(ratio);
  });

  test("is wrong with a lost factor, even without its condition", () => {
    const result = verify(`${left} = 2*(${right})`);
    expect(result).toMatchObject({ verdict: "differs", missingCondition: null });
  });
});

test("a relation of orthogonality needs integers that differ", () => {
  const { missingCondition } = verify("integrate(sin(m*x)*sin(n*x), x, 0, pi) = 0");
  expect(missingCondition.conditions.map(({ text }) => text)).toEqual(
    expect.arrayContaining(["m integer", "n integer", "m != n"]),
  );
});
