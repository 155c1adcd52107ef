import type { Assumed } from "../../src/expression/condition";
import { Refusal } from "../../src/results/refusal";
import { conditionForm } from "../../src/syntax/print/form";
import { printText } from "../../src/syntax/print/text";
import { readAssumption, readConditions } from "../../src/syntax/read/assumption";
import { readClaim } from "../../src/syntax/read/claim";
import { splitConditions } from "../../src/syntax/read/conditions/split";
import { contentOf, unwrap, withoutPunctuation } from "../../src/syntax/read/text/markup";

const tex = String.raw;

function spelled({ conditions, complexNames, choices }: Assumed) {
  return [
    ...conditions.map((condition) => conditionForm(condition).text),
    ...complexNames.map((name) => `${name} complex`),
    ...choices.map(({ name, values }) => `${name} = ${values.map((v) => printText(v)).join("|")}`),
  ].join("; ");
}

function reasonOf(task: () => unknown) {
  try {
    task();
  } catch (error) {
    if (error instanceof Refusal) return error.reason.code;
    throw error;
  }
  return null;
}

function split(text: string) {
  const { claim, conditions } = splitConditions(withoutPunctuation(unwrap(text)));
  return [contentOf(claim).trim(), spelled(conditions)];
}

describe("reading conditions", () => {
  test.each([
    [tex`[a > 0, b \ge 0]`, "a > 0; b >= 0"],
    [tex`\left(|r|<1\right)`, "abs(r) < 1"],
    [tex`\mbox{if $m \neq n$}`, "m != n"],
    [tex`\text{for}\ a, b>0\ \text{and}\ c<1`, "a > 0; b > 0; c < 1"],
    [tex`(a>0) \quad (b>0)`, "a > 0; b > 0"],
    ["provided that a^2 > b^2", "a^2 > b^2"],
    [tex`\forall x \in [0,1)`, "0 <= x; x < 1"],
    [tex`x \in ]0,1[`, "0 < x; x < 1"],
    ["for all real x", ""],
    [tex`\forall s \in \mathbb{C} \ \forall |z| < 1`, "abs(z) < 1; s complex"],
    ["x ∈ ℝ⁺", "x > 0"],
    [tex`a, b \in \mathbb{R}, ab > 0`, "a*b > 0"],
    [tex`n \in \mathbb{N}`, "n integer; n > 0"],
    [tex`n \in \mathbb{N} \cup \{0\}`, "n integer; n >= 0"],
    [tex`n \in \mathbb{Z}_{\geq 2}`, "n integer; n >= 2"],
    ["n=1,2,3...", "n integer; n >= 1"],
    ["m, n = 1, 3, 5, …; a>0", "m odd; m >= 1; n odd; n >= 1; a > 0"],
    [tex`n = -1, -2, \dots`, "n integer; n <= -1"],
    [tex`k = 0, \dots, n-1, a > 2`, "k integer; k >= 0; k <= n - 1; n integer; a > 2"],
    [tex`n = \pm1, \pm2, \ldots`, "n integer; abs(n) >= 1"],
    [tex`n \geq 3 \text{ odd}`, "n odd; n >= 3"],
    [tex`\text{for positive integers } m, n`, "m > 0; m integer; n > 0; n integer"],
    ["a a positive real number", "a > 0"],
    ["n != -1, where C is a constant", "n != -1"],
    [tex`a \ne 0, 1, b, c > 0`, "a != 0; a != 1; b > 0; c > 0"],
    [tex`a \neq \pm b`, "a != b; a != -b"],
    [tex`s \neq 0, -1, -2, \ldots`, "1/gamma(s) != 0"],
    [tex`x \ne 0, \pm\pi, \pm 2\pi, \dots`, "sin(x) != 0"],
    [tex`a \notin \mathbb{Z}`, "sin(pi*a) != 0"],
    [tex`x \in \mathbb{R}\setminus\{0\}`, "x != 0"],
    [tex`z \in \mathbb{C}\setminus(-\infty,0]`, "abs(arg(z)) < pi; z complex"],
    [tex`\Re a, \mathrm{Re}\,b > 0`, "re(a) > 0; re(b) > 0; a complex; b complex"],
    [tex`|\operatorname{ph} z| < \pi`, "abs(arg(z)) < pi; z complex"],
    [tex`a = \pm 1, k = \sqrt{1-m^2}`, "a = 1|-1; k = sqrt(1 - m^2)"],
  ])("%s", (text, expected) => expect(spelled(readConditions(text))).toBe(expected));

  test.each([
    tex`a>0 \text{ or } b>0`,
    "a + b = 1",
    "e > 0",
    tex`n = 1, 2, 4, \ldots`,
    tex`m + n \text{ even}`,
    tex`a \gg 1`,
    "a>0, b",
    "x > 0,5",
    tex`a > 0 \text{ small}`,
    tex`a>0 \; b>0`,
    "",
  ])("%s is refused as a whole", (text) =>
    expect(reasonOf(() => readConditions(text))).toBe("unreadable-condition"),
  );

  test.each([
    ["n = 1, 3, 5, ...", "parity-not-assumable"],
    ["a = 2", "not-an-assumption"],
    ["z complex", "not-an-assumption"],
  ])("a derivation cannot assume %s", (text, code) =>
    expect(reasonOf(() => readAssumption(text))).toBe(code),
  );
});

describe("conditions after a claim", () => {
  test.each([
    tex`, \quad a>0`,
    "; a>0",
    " (a>0)",
    tex`\qquad [a > 0].`,
    tex`. \quad \left(a>0\right)`,
    tex`\text{, where $a>0$.}`,
    tex` && \mbox{if } a>0`,
    tex` \\ &\qquad (a>0)`,
    tex`\;\; a>0`,
    tex` \quad \forall a>0`,
    " for all a > 0",
  ])("A = B%s", (tail) => expect(split(`A = B${tail}`)).toEqual(["A = B", "a > 0"]));

  test("a bound may be negative, and the claim an inequality", () => {
    expect(split(tex`A \le B \quad -1<p<1`)).toEqual([tex`A \le B`, "-1 < p; p < 1"]);
  });

  test.each([
    "A = f(a, b)",
    "A = (a>0)",
    "A = x*(a>0)",
    tex`A = \chi(a>0)`,
    tex`A = \mathbb{1}(a>0)`,
    "pi = 3,14159",
    tex`A = \begin{cases} 1 & \text{if } x>0, \\ 0 & x \le 0 \end{cases}`,
    "A = 2 where(x>0, 1, 0)",
    "A = int (x, x=0..1)",
    tex`A = 2 \left(\sum_{k = 2^{n}}^{9} k\right)`,
    tex`A = \int_0^1 x \quad dx = 1/2`,
    tex`A = B \quad - C = D`,
    tex`A &= B \\ &\quad + C \\ &= D`,
  ])("nothing is cut from %s", (claim) => expect(split(claim)).toEqual([claim, ""]));

  test.each([
    [tex`x = y \quad \text{for large } x`, "unreadable-condition"],
    [tex`x = y \quad x + y = 1`, "unreadable-condition"],
    [tex`\sqrt{a^2} = a\ a>0`, "condition-not-set-apart"],
    [tex`\sum_{k=1}^\infty 1/k^2 = \pi^2/8, \quad k \text{ odd}`, "condition-on-bound-variable"],
    ["2 = 2, 1 > 2", "condition-without-parameter"],
    [tex`x = 1, \quad y = 2`, "value-of-absent-symbol"],
  ])("%s is refused", (claim, code) => expect(reasonOf(() => readClaim(claim))).toBe(code));
});
