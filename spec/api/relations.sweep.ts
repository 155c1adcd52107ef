import { verify } from "../../src/index";

const r = String.raw;

/** Formulas of the usual tables, each as its left and right side. */
const TABLE = [
  [r`\int \tan x\,dx`, r`-\ln|\cos x|`],
  [r`\int \sec x\,dx`, r`\ln|\sec x + \tan x|`],
  [r`\int \frac{dx}{\sqrt{1-x^2}}`, r`\arcsin x`],
  [r`\int \frac{dx}{\sqrt{x^2-1}}`, r`\ln|x+\sqrt{x^2-1}|`],
  [r`\int \frac{dx}{\sqrt{x^2-1}}`, r`\operatorname{arcosh} x`],
  [r`\int \frac{dx}{\sqrt{x^2 \pm a^2}}`, r`\ln\left|x + \sqrt{x^2 \pm a^2}\right|`],
  [r`\int \sqrt{x-10}\,dx`, r`\frac23 (x-10)^{3/2}`],
  [r`\int \frac{dx}{ax^2+bx+c}`, r`\frac{2}{\sqrt{4ac-b^2}}\arctan\frac{2ax+b}{\sqrt{4ac-b^2}}`],
  [r`\int x^n dx`, r`\frac{x^{n+1}}{n+1}`],
  [r`\int a^x dx`, r`\frac{a^x}{\ln a}`],
  [r`\int e^{ax}\sin bx\,dx`, r`\frac{e^{ax}}{a^2+b^2}(a\sin bx - b\cos bx)`],
  [r`\int \sin^n x\,dx`, r`-\frac{\sin^{n-1}x\cos x}{n} + \frac{n-1}{n}\int \sin^{n-2}x\,dx`],
  [r`\int x J_0(x)\,dx`, r`xJ_1(x)`],
  [r`\frac{d}{dx} x^x`, r`x^x(1+\ln x)`],
  [r`\frac{d}{dx}\ln\Gamma(x)`, r`\psi(x)`],
  [r`\frac{d^n}{dx^n}(x^2-1)^n`, r`2^n n!\,P_n(x)`],
  [r`\int_a^b \cos x\,dx`, r`\left.\sin x\right|_a^b`],
];

test.each(TABLE)("%s = %s agrees at samples, but not with a wrong factor", (left, right) => {
  expect(verify(`${left} = ${right}`).verdict).toBe("agrees");
  expect(verify(r`${left} = 2\left(${right}\right)`).verdict).toBe("differs");
});

test("exact algebra proves an antiderivative, whose constant is no parameter", () => {
  const result = verify(r`\int x e^{x}\,dx = (x-1)e^x + C`);
  expect(result).toMatchObject({ proved: true, parameters: ["x"] });
});

test("an inequality is tested at samples, and never proved by them", () => {
  expect(verify(r`e^x \ge 1 + x`)).toMatchObject({ verdict: "agrees", proved: false });
  const { verdict, missingCondition } = verify(r`\sin x < x`);
  expect([verdict, missingCondition?.conditions[0].text]).toEqual(["differs", "x > 0"]);
});
