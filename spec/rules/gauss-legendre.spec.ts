import * as R from "../../src/ball/real";
import { Rational } from "../../src/exact/rational";
import { gaussRule, logGaussError } from "../../src/rules/gauss-legendre";

/** The rule's value for x^power, with an even power. */
function moment({ nodes, weights, bits }, power) {
  const powers = nodes.map((x) => {
    let product = R.ONE;
    for (let k = 0; k < power; k++) product = R.mul(product, x, 2 * bits);
    return product;
  });
  return R.mul2exp(R.dot(weights, powers, 2 * bits), 1);
}

const errorOf = (rule, power) =>
  R.sub(moment(rule, power), R.fromRational(Rational.of(2, power + 1), 4 * rule.bits), 64);

test.each([
  [2, 32],
  [6, 1500],
  [28, 150],
  [80, 400],
])("%i nodes at %i bits integrate exactly up to their degree, and no further", (n, bits) => {
  const rule = gaussRule(n, bits);
  for (const power of [0, 2, n, 2 * n - 2]) expect(R.containsZero(errorOf(rule, power))).toBe(true);
  expect(R.isNegative(errorOf(rule, 2 * n))).toBe(true);
  for (const x of [...rule.nodes, ...rule.weights])
    expect(R.accurateBits(x)).toBeGreaterThan(bits - 4);
});

test("the error bound holds for the first power that is missed, and is within a factor of 10", () => {
  // x^2n is at most ((ρ + 1/ρ)/2)^2n in the ellipse.
  for (const n of [2, 6, 28]) {
    const [rho, error] = [1000, -R.toNumber(errorOf(gaussRule(n, 150), 2 * n))];
    const bound = Math.exp(logGaussError(n, rho) + 2 * n * Math.log((rho + 1 / rho) / 2));
    expect(bound / error).toBeGreaterThan(1);
    expect(bound / error).toBeLessThan(10);
  }
});

test("a rule does not depend on what was kept before", () => {
  const first = structuredClone(gaussRule(10, 100));
  gaussRule(10, 1000);
  expect(gaussRule(10, 100)).toEqual(first);
});
