import * as C from "../../src/ball/complex";
import * as Mag from "../../src/ball/magnitude";
import { fixedGridSum } from "../../src/quadrature/nodes/fixed-grid";
import { nodeSum } from "../../src/quadrature/nodes/node-sum";
import { makeRule } from "../../src/rules/rule";
import { read } from "../series/support";

const BITS = 150;
const TOLERANCE = Mag.powerOfTwo(8 - BITS);
/** With a gap, an empty range, and a run longer than any that is stepped. */
const RANGES = [
  { first: 0, last: 0, weight: 1 },
  { first: 1, last: 80, weight: 2 },
  { first: 90, last: 89, weight: 2 },
  { first: 100, last: 103, weight: 1 },
];

const problemOf = (f, origin, step, order = 0) => ({
  integrand: read(f),
  variable: "x",
  rule: makeRule({ order }),
  origin: read(origin),
  step: read(step),
});

function inBalls({ origin, step, ...problem }) {
  return RANGES.reduce((total, { first, last, weight }) => {
    const part = nodeSum({ ...problem, grid: { origin, step, first, last } }, 4 * BITS);
    return C.add(total, C.mulInteger(part, weight, 4 * BITS), 4 * BITS);
  }, C.ZERO);
}

describe("a grid in fixed point", () => {
  it.each([
    ["exp(sin(x))/(2+cos(x))", "0", "2*pi/77"],
    ["exp(exp(i*x))/(2+exp((1/9-i)*x))", "pi/3", "-2*pi/50"],
    ["sinh(x/3+1)/cosh(x/3+1)^2+sin(x+i)", "-7", "1/8"],
    ["exp(-cosh(x))*exp(-40*x)*cos(1000*x)", "0", "3/16"],
    ["sqrt(cos(x)-2)*log(-3+sin(x))", "1", "1/10"],
    // One node is so near the pole of both terms that it is left to balls.
    ["1/sin(x)^2-1/x^2", "1/2^20", "1/40"],
  ])("holds the sum of %s tightly", (f, origin, step) => {
    const problem = problemOf(f, origin, step);
    const sum = fixedGridSum(problem, RANGES, BITS, TOLERANCE);
    expect(C.overlaps(sum, inBalls(problem))).toBe(true);
    expect(Mag.log2(C.radius(sum))).toBeLessThan(22 - BITS);
  });

  it.each([
    ["cancels at every node", "(exp(x/10^30)-1)*10^30", 0],
    ["has branches", "max(x, 1/3)", 0],
    ["is mostly a special function", "gamma(1+x)", 0],
    ["has derivatives", "exp(x)", 2],
  ])("declines a sum that %s", (_, f, order) => {
    expect(fixedGridSum(problemOf(f, "0", "1/10", order), RANGES, BITS, TOLERANCE)).toBeNull();
  });
});
