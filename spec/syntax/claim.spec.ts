import { publishedNotes } from "../../src/report/words";
import { readClaim } from "../../src/syntax/read/claim";
import { readDecimal } from "../../src/syntax/read/numbers/decimal";
import type { PrintedDecimal, PrintedNumber } from "../../src/syntax/read/numbers/printed-number";
import { printText } from "../../src/syntax/print/text";
import { failure } from "../support/failure";

const r = String.raw;
const part = ({ negative, figures, unit }: PrintedDecimal) =>
  `${negative ? "-" : ""}${figures}@${unit}`;
const show = ({ re, im }: PrintedNumber) => part(re) + (im ? ` ${part(im)}i` : "");
const sidesOf = (claim: string) =>
  readClaim(claim).sides.map((side) =>
    "expr" in side ? printText(side.expr) : "decimal" in side ? show(side.decimal) : side,
  );

describe("decimals", () => {
  test.each([
    ["31415926@-7", ["3.1415926", "3.14159 26", r`3.141\,592\;6`, "3.14159\u200926", "3.1415~926"]],
    ["31415926@-7", ["3.14\\\n15926", "3.14\r\n  15926\n", "3.14\\\n \n>   15926", "$3.1415926$"]],
    ["314@-2", ["3.14...", "3.14…", r`3.14\ldots`, r`3.14\,\dots`, r`+3.14 \cdots`, "3.14 . . ."]],
    ["-120@-7", ["-1.20e-5", "−1.20×10⁻⁵", r`-1.20 \times 10^{-5}`, "-1.20*10^-5", "-1.20*^-5"]],
    [
      "-120@-7",
      ["-0.120D-04", "-1.20...e-5", "-1.20E-5...", r`-1.20\ldots\cdot10^{-5}`, "-1.20b-5"],
    ],
    ["12345678@-1", ["1 234 567.8", "1234\n567.8"]],
    ["2@-3", ["2e-3", ".002"]],
    ["0@-3", ["0.000"]],
    ["123@0", ["123...", "123."]],
    [
      "123@-2 -456@-2i",
      ["1.23 - 4.56i", "(1.23-4.56j)", "1.23 − 4.56*I", r`1.23 - 4.56\,\mathrm{i}`],
    ],
    ["0@-2 456@-2i", ["4.56i", "0 + 4.56 I"]],
    ["100@-2 456@-2i", ["1 + 4.56i"]],
  ])("%s", (meant, spellings) => {
    for (const text of spellings) expect([text, show(readDecimal(text)!)]).toEqual([text, meant]);
  });

  test.each([
    ...["", ".", "...", "12", "1 000", "2e - 3", "2.5 e-3", "2d-3", "1.5x", "1.5 + 2.5", "1.2.3"],
    ...[
      "1 + 2i",
      "3,14",
      "2 0.5",
      "1.5^2",
      "1.5*10",
      "1.5*10^x",
      "1.5...7",
      "1.5 pi",
      "1.5*10^2.5",
    ],
  ])("%j is not one", (text) => expect(readDecimal(text)).toBeNull());

  test("grouped and wrapped digits are all kept", () => {
    const text = `1.${"14159 26535 89793 23846\n".repeat(100)}`;
    const figures = `1${"14159265358979323846".repeat(100)}`;
    expect(readDecimal(text)).toEqual({ re: { negative: false, figures, unit: -2000 }, im: null });
  });

  test("an exponent stays exact", () => {
    expect(failure(() => readDecimal("1e99999999999999999")).code).toBe("limit");
  });
});

describe("claims", () => {
  test.each([
    ["pi = 3.14159 26535", ["pi", "31415926535@-10"]],
    ["pi == 22/7 ≈ 3.14...", ["pi", "22/7", "314@-2"]],
    [r`$\pi \approx 3.14\ldots$.`, ["pi", "314@-2"]],
    [r`\[ e \simeq 2.718\,, \]`, ["e", "2718@-3"]],
    ["3! &= 6.", ["factorial(3)", "6"]],
    ["10^6 = 1 000 000", ["10^6", "1000000"]],
    ["2^10 \\approx 1024.0", ["2^10", "10240@-1"]],
    [`x = ${"1234567890".repeat(3)}\n12\\\n3`, ["x", `${"1234567890".repeat(3)}123`]],
    [
      r`\begin{equation}\label{eq:a=b} \int_0^{2\pi} e^{\cos\theta}\,d\theta = 2\pi I_0(1). \end{equation}`,
      ["integrate(e^cos(theta), theta, 0, 2*pi)", "2*pi*besseli(0, 1)"],
    ],
    [r`{\displaystyle \zeta (2)={\frac {\pi ^{2}}{6}}.}`, ["zeta(2)", "pi^2/6"]],
    [
      r`\begin{align*}
I &= \int_{0}^{\pi} 1\,dx \\
&= \pi \\
&\approx 3.1415926535\,8979323846 \\
&\quad 26433 \times 10^{0} \\
&\quad \text{(certified)}
\end{align*}
% method: h = 0.1, D = 0`,
      ["integrate(1, x, 0, pi)", "pi", "31415926535897932384626433@-25"],
    ],
  ])("%s", (claim, sides) => expect(sidesOf(claim)).toEqual(sides));

  test("notes of all sides are kept, each once", () => {
    expect(publishedNotes(readClaim("sin 2x = sin 2x = x(x+1)").notes).notes).toHaveLength(2);
  });

  test.each([
    ["pi", "two sides"],
    ["pi = ", "empty at column 5"],
    ["pi = 1 + cso(1)", 'unknown function "cso" at column 10'],
    ["$pi = 3,14$", "column 8; write 3.14"],
    ["pi << 4", '"<<" cannot be checked'],
    ["pi ≉ 3", "cannot be checked"],
    ["3!=6", "3! = 6"],
    [r`\pi \sim 4`, "cannot be checked"],
    [r`a &= b \\ -c &= d`, "second equation"],
    [r`a = b \quad c = d`, "one equation at a time"],
    ["pi = 3.14\ne = 2.72", "line 2, column 1"],
  ])("%j says %s", (claim, says) => {
    expect(failure(() => readClaim(claim))).toEqual({
      code: "syntax",
      message: expect.stringContaining(says),
    });
  });
});
