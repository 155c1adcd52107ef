import { checked, testPassages } from "../support/statements";

testPassages(4);

test.each([
  ["$h = 2\\pi/N$", "definition"],
  ["$0 < r < 1$", "condition-on-symbols"],
  ["Assume $a + b = 1$.", "hypothesis"],
  ["$x^2 = 2$", "equation-to-solve"],
  ["$g(1) + 1 = 2$", "undefined-function"],
  ["$\\pi \\approx 22/7$", "approximation-without-digits"],
  ["$1 + 2 + \\cdots + 9 = 45$", "terms-left-out"],
  ["$2 + 2 = 5$ is false.", "differs-if-read-literally"],
])("%s is skipped as %s", (text, code) => {
  expect(checked(text).skipped.map(({ reasonCode }) => reasonCode)).toEqual([code]);
});

test("a chain is one claim, at the line of its first sign", () => {
  const { claims } = checked(
    "\\begin{align}\n& 2^2\n\\\\ &= 4\n\\\\ &= 2 + 2\\\\\n1 + 1 &= 2\n\\end{align}",
  );
  expect(claims.map(({ line }) => line)).toEqual([3, 5]);
});

test("a chain that is checked in part says so", () => {
  const [claim] = checked("$1 + \\cdots + 9 = 9 \\cdot 5 = 45$").claims;
  expect(claim).toMatchObject({ verdict: "agrees", noteCodes: ["part-of-chain"] });
});
