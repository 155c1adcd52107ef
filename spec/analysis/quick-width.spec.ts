import { Path } from "../../src/analysis/path";
import { quickHalfWidth } from "../../src/analysis/quick-width";
import * as C from "../../src/ball/complex";
import * as Mag from "../../src/ball/magnitude";
import * as B from "../../src/enclosure/box";
import { Integrand } from "../../src/enclosure/integrand";
import * as I from "../../src/enclosure/interval";
import { substitute } from "../../src/expression/walk";
import { halfWidthFor, ROUGH } from "../../src/quadrature/plan";
import { evaluateConstant } from "../../src/series/evaluate";
import { parse } from "../../src/syntax/read/parse";

const BITS = 132;
const ACCURACY = BITS * Math.LN2;
const PERIOD = { from: parse("0"), to: parse("2*pi") };

let seed = 29;
const random = () => (seed = (seed * 48271) % 2147483647) / 2147483647;

function logModulus(text, x, y) {
  const z = parse(`(${x.toFixed(9)}) + (${y.toFixed(9)})*i`);
  const value = evaluateConstant(substitute(parse(text), new Map([["x", z]])), 64);
  return Math.LN2 * Mag.log2(C.lowerBound(value));
}

function quickly(text, span) {
  const strip = new Path(parse(text), "x", span).strip("strip");
  const logSize = strip.logSize(ROUGH);
  return {
    strip,
    logSize,
    width: quickHalfWidth(strip, { logSize, accuracy: ACCURACY, nodeWorth: 1 }),
  };
}

describe("the half-width from a coarse cover", () => {
  // With the distance of the nearest singularity from the axis.
  it.each([
    ["exp(3*cos(x))", Infinity],
    ["exp(200*cos(x))", Infinity],
    ["10^300*exp(sin(x))/(2+cos(x))", Math.acosh(2)],
    ["10^(-300)*log(1.0001+cos(x-1))", Math.acosh(1.0001)],
    ["sqrt(1-sin(x)^2/2)", Math.acosh(Math.SQRT2)],
    ["1/(3+exp(i*x))+1/(1.5+exp(-i*x))", Math.log(1.5)],
    ["1/(2+cos(x)^2-sin(x)^2+cos(x)/100)", Math.acosh(2.01) / 2 + 0.01],
    ["besselk(1/3,2+cos(x))*airyai(cos(x))", Math.acosh(2)],
  ])("is proved and nearly the best for %s", (text, distance) => {
    const { strip, logSize, width } = quickly(text, PERIOD);
    expect(width.a).toBeLessThan(distance);
    for (let k = 0; k < 8; k++) {
      expect(logModulus(text, (k * Math.PI) / 4, (-1) ** (k >> 1) * width.a)).toBeLessThan(
        width.logM,
      );
    }
    const nodes = ({ a, logM }) => (ACCURACY + logM - logSize) / a;
    expect(nodes(width)).toBeLessThan(1.6 * nodes(halfWidthFor(strip, BITS)));
  });

  it.each([
    ["exp(-x^2)*cos(3*x)", Infinity],
    ["exp(-(x-2)^2)/(1/4+(x+1)^2)", 1 / 2],
    ["exp(2*i*x-cosh(x))", Math.PI / 2],
  ])("bounds the integral of |%s| on the edges", (text, distance) => {
    const { a, logM } = quickly(text, null).width;
    expect(a).toBeLessThan(distance);
    for (const y of [a, -a]) {
      const logs = Array.from({ length: 25 }, (_, k) => logModulus(text, k / 2 - 6, y));
      expect(logs.reduce((sum, log) => sum + Math.exp(log - logM) / 2, 0)).toBeLessThan(1);
    }
  });

  it.each([
    ["airyai(30+cos(x))", PERIOD],
    ["1/(2+besselj(0,cos(x)))", PERIOD],
    ["1/(1+x^2)", null],
  ])("leaves %s to the search", (text, span) => {
    expect(quickly(text, span).width).toBeNull();
  });
});

test.each([
  ...["besselj(0,x)", "besselj(7,x)", "besselj(-2,x)", "besseli(0,x)", "besseli(3,x)"],
  ...[
    "besselk(0,x)",
    "besselk(5/2,x)",
    "airyai(x)",
    "airyaiprime(x)",
    "airybi(x)",
    "airybiprime(x)",
  ],
])("the majorant of %s holds", (text) => {
  const over = new Integrand(parse(text), "x").quickOver;
  for (let k = 0; k < 10; k++) {
    const [radius, angle] = [30 ** (2 * random() - 1), k < 3 ? 0 : 7 * random()];
    const [x, y] = [radius * Math.cos(angle), radius * Math.sin(angle)];
    const box = B.of(I.of(x - 1e-9, x + 1e-9), I.of(y - 1e-9, y + 1e-9));
    expect(logModulus(text, x, y)).toBeLessThan(over(box)?.size.hi ?? Infinity);
  }
});
