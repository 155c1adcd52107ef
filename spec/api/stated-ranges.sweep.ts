import { check, verify } from "../../src";
import { trapex } from "../cli/in-process";

const tex = String.raw;

test.each([
  [tex`\int_0^\infty \frac{\sin ax}{x}dx = \frac\pi2, \quad a \ge 0`, "differs"],
  [tex`\sum_{n=1}^\infty \frac{\sin nx}{n} = \frac{\pi-x}{2}, \quad 0 \le x \le 2\pi`, "differs"],
  [tex`\int_0^\pi \ln(1-2a\cos x+a^2)dx = 0, \quad a>0`, "differs"],
  // The wrong term vanishes at the integers.
  [tex`\int_0^\pi \cos^2(ax) dx = \pi/2 - \sin(2\pi a)/(4a)`, "differs"],
  [tex`\int_0^\infty x^{s-1}e^{-2x}dx = 3^s\Gamma(s+1), \quad \Re s>0`, "differs"],
  // It holds up to a multiple of π.
  [tex`\arctan x + \arctan y = \arctan\frac{x+y}{1-xy}, \quad x>0, y>0`, "undecided"],
  [tex`\int_0^{2\pi} \cos mx \cos nx\,dx = 0, \quad m,n \in \mathbb{N}`, "undecided"],
  [tex`\sum_{k=1}^\infty \frac{(-1)^{k+1}x^k}{k} = \ln(1+x), \quad -1<x\le1`, "agrees"],
  [tex`\int_0^{\pi/2}\sin^{2n}x\,dx = \frac{\pi}{2}\frac{(2n-1)!!}{(2n)!!}`, "agrees"],
])("%s: %s", (formula, verdict) => {
  const { claims } = check(`\\[ ${formula} \\]`, { digits: 10, timeout: Infinity });
  expect(claims).toMatchObject([{ verdict }]);
});

// The true values are larger by 2, 2 and π.
test.each([
  tex`\frac{d^2}{dx^2}\int_0^1 |x-t| dt = 0`,
  tex`\frac{d}{dx}\int_0^1 \frac{|x-t|}{x-t} dt = 0`,
  tex`\frac{d}{dx}\int_0^1 \arctan(1/(x-t)) dt = \arctan(x-1)-\arctan(x)`,
])("a kink that moves is not differentiated away in %s", (claim) => {
  expect(() => verify(claim, { set: { x: "1/3" } })).toThrow(/under the integral sign/);
});

test("an antiderivative that needs a > 0 says so", () => {
  const { missingCondition } = verify(tex`\int \frac{dx}{\sqrt{a^2-x^2}} = \arcsin(x/a)`);
  expect(missingCondition.conditions.map(({ text }) => text)).toEqual(["a > 0"]);
});

test("a simple ratio is given as such", async () => {
  const { stdout } = await trapex("verify", "pi/4*log(2) = 0.2722");
  expect(stdout).toContain("about 2 times");
});
