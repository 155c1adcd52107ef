import fc from "fast-check";

const small = fc.integer({ min: 1, max: 4 });
const wave = fc
  .tuple(fc.constantFrom("sin", "cos"), fc.constantFrom("x", "2*x", "3*x", "x + pi/3", "x - 1"))
  .map(([name, argument]) => `${name}(${argument})`);

/** Real 2π-periodic functions that are analytic on the whole real line, as text. */
export const periodicIntegrand: fc.Arbitrary<string> = fc.letrec<{ f: string }>((tie) => ({
  f: fc.oneof(
    { maxDepth: 2, depthSize: "small" },
    wave,
    fc
      .tuple(tie("f"), fc.constantFrom("+", "-", "*"), tie("f"))
      .map(([a, op, b]) => `(${a} ${op} ${b})`),
    fc
      .tuple(
        fc.constantFrom(
          "exp",
          "sin",
          "cos",
          "atan",
          "sinh",
          "cosh",
          "tanh",
          "asinh",
          "erf",
          "erfc",
        ),
        tie("f"),
      )
      .map(([name, f]) => `${name}(${f})`),
    fc
      .tuple(
        fc.constantFrom(
          "log(#)",
          "sqrt(#)",
          "1/(#)",
          "(#)^(-2/3)",
          "acosh(1 + #)",
          "asin(1/(1 + #))",
        ),
        small,
        tie("f"),
      )
      .map(([outer, c, f]) => outer.replace("#", `${c} + (${f})^2`)),
  ),
})).f;
