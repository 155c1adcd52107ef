import { canonical } from "../../src/symbolic/canonical";
import { derivatives } from "../../src/symbolic/derivative";
import { present } from "../../src/symbolic/present";
import { parse } from "../../src/syntax/parse";
import { printText } from "../../src/syntax/text";

const simplified = (text) => printText(present(canonical(parse(text))));

test.each([
  ["sin(x)^2 + cos(x)^2", "1"],
  ["(2 + cos(x))/(4 + 2*cos(x))", "1/2"],
  ["exp(x)*exp(1 - x)", "e"],
  ["exp(i*pi/2)", "i"],
  ["sqrt(8)*sqrt(7)", "2*sqrt(14)"],
  ["sqrt(3 + 2*sqrt(2))", "1 + sqrt(2)"],
  ["sqrt((5 + sqrt(5))/8)", "sqrt(2*(5 + sqrt(5)))/4"],
  ["(1 + sqrt(2))*2^(3/4)", "2*2^(1/4) + 2^(3/4)"],
  ["1/(1 + sqrt(7))", "(-1 + sqrt(7))/6"],
  ["1/(-1 - 2*cos(3))", "-1/(1 + 2*cos(3))"],
  ["(-8)^(1/3)", "1 + sqrt(3)*i"],
  ["log(-1/4)", "pi*i - 2*log(2)"],
  ["cos(pi/5)", "(1 + sqrt(5))/4"],
  ["cos(6*pi/7)", "-cos(pi/7)"],
  ["sin(2*pi/105)", "cos(101*pi/210)"],
  ["atan(2 - sqrt(3))", "pi/12"],
  ["acos(-1/2)", "2*pi/3"],
  ["sin(x + pi/2) + sin(-x)", "cos(x) - sin(x)"],
  ["abs(1 - e)", "-1 + e"],
  ["abs(3 + 4*i)", "5"],
  ["2^x*3", "3*2^x"],
])("%s is %s", (text, expected) => {
  expect(simplified(text)).toBe(expected);
});

test.each([
  "sqrt(x^2)",
  "sqrt(-x)",
  "sqrt(1/x)",
  "sqrt(x*y)",
  "log(x^2)",
  "log(exp(i*x))",
  "sqrt(exp(i*x))",
])("%s is not simplified across a branch cut", (text) => {
  expect(simplified(text)).toBe(text);
});

test("derivatives grow polynomially", () => {
  const sizes = (text, order) =>
    derivatives(canonical(parse(text)), "x", order).map((d) => d.terms.length);
  expect(sizes("exp(cos(x))", 40)[40]).toBeLessThanOrEqual(41);
  const nested = sizes("sqrt(1 + sin(x)^2)/(2 + cos(x))", 12);
  expect(nested[12] / nested[6]).toBeLessThan(2 ** 4);
});
