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

test.each([
  "In the end the share is $m/(2m+5) = 1/2$.",
  "The function sinc$(0) = 1$ is continuous.",
  "We have $2^{-10} = 9.765625\\mathrm{e}{-4}$.",
  "A swap is \\[ s(a) = b, \\quad s(k) = k \\text{ otherwise.} \\] One of them has $s(4) = 7$.",
])("%s is not called wrong", (text) => {
  expect(checked(text).summary.differs).toBe(0);
});

test("a method excuses its decimal, but not an exact step", () => {
  const differing = (exact) =>
    checked(`Simpson's rule is tried on $\\int_1^2 x^4 dx = ${exact} \\approx 6.208$.`).summary
      .differs;
  expect([differing("31/5"), differing("33/5")]).toEqual([0, 1]);
});

describe("a slip in one step of a chain", () => {
  const chain = "\\[ (t+2)(t+3) = t(t+3) + 2(t+3) = t^2 + 5t - 6 \\]";

  test("is shown as doubted when a word excuses it", () => {
    const { claims, skipped } = checked(`Instead of guessing, expand ${chain}`);
    expect(claims).toEqual([]);
    expect(skipped).toMatchObject([{ reasonCode: "differs-if-read-literally" }]);
  });

  test("is not excused by the sentence after a display without a full stop", () => {
    expect(checked(`Expand ${chain} We do not need more.`).summary.differs).toBe(1);
  });
});
