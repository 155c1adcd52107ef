import Big from "big.js";
import fc from "fast-check";
import { converge, evaluate, sum, type ConvergeOptions, type Numeric } from "../../src/index";

/** Whether a Number holds the value of a constant expression. */
function holds(value: Numeric | null, expression: string) {
  const { re, im, radius } = value!;
  const distance = evaluate(`abs((${re}) + (${im})*i - (${expression}))`, { digits: 5 }).value!;
  return new Big(distance.re).lte(radius);
}

test("errors agree with the Fourier series of 1/(b + exp(ix)), and lie under their bounds", () => {
  const cases = fc.tuple(
    fc.integer({ min: 2, max: 9 }),
    fc.integer({ min: 1, max: 300 }),
    fc.integer({ min: 0, max: 4 }),
  );
  fc.assert(
    fc.property(cases, ([b, N, D]) => {
      const options = { points: [N], orders: [D], rule: "half-plane", set: { b } } as const;
      const [{ error, absoluteError, bound }] = converge("1/(b + exp(i*x))", options).rows;
      const exact = `(-1)^${D}*2*pi/${b}/((-${b})^${N} - 1)^${D + 1}`;
      expect(holds(error, exact) && holds(absoluteError, `abs(${exact})`)).toBe(true);
      expect(new Big(absoluteError!.radius).times(100).lte(absoluteError!.re)).toBe(true);
      expect(new Big(absoluteError!.re).lt(bound!.value!)).toBe(true);
    }),
    { seed: 5, numRuns: 15 },
  );
});

test("on the line, an error below the doubles agrees with Poisson's formula", () => {
  const { rows } = converge("exp(-x^2)", { steps: ["1/2", "1/10"], digits: 8 });
  expect(holds(rows[0].error, "2*sqrt(pi)*exp(-4*pi^2)")).toBe(true);
  expect(holds(rows[1].error, "2*sqrt(pi)*exp(-100*pi^2)")).toBe(true);
  expect(rows[1]).toMatchObject({ points: null, error: { re: expect.stringMatching(/e-429$/) } });
});

test("rows come by order, without repeats, and agree with sum on a backward period", () => {
  const [integrand, limits] = ["exp(sin(x) + 2*i*cos(x))/(3 + cos(x))", { from: "pi", to: "-pi" }];
  const { rows } = converge(integrand, { ...limits, points: [5, 3, 5], orders: [2, 0] });
  expect(rows.map(({ order, points }) => `${order} ${points}`)).toEqual([
    "2 5",
    "2 3",
    "0 5",
    "0 3",
  ]);
  for (const { points, order, error, absoluteError } of rows) {
    const { re, im } = sum(integrand, { ...limits, points: points!, order }).error!;
    expect(holds(error, `(${re}) + (${im})*i`)).toBe(true);
    expect(holds(absoluteError, `abs((${re}) + (${im})*i)`)).toBe(true);
  }
});

test("an exact zero is told from an error that is too small to find", () => {
  const zero = { re: "0", im: "0", radius: "0" };
  const { rows, notes } = converge("cos(x)^4", { points: [4, 5, 100] });
  expect(holds(rows[0].error, "pi/4")).toBe(true);
  expect([rows[1].absoluteError, rows[2].absoluteError, notes]).toEqual([zero, zero, []]);

  const tiny = converge("exp(cos(x))", { points: [2000] });
  expect(tiny.rows[0].absoluteError).toEqual({
    ...zero,
    radius: expect.stringMatching(/e-63\d\d$/),
  });
  expect(tiny.notes).toEqual([expect.stringContaining("cannot be told from zero")]);
});

test("a decimal reference gives no digits that it does not have", () => {
  const { rows, notes } = converge("exp(cos(x))", { points: [4, 9, 16], against: "7.954926521" });
  for (const { points, error } of rows) {
    expect(holds(error, `4*pi*(besseli(${points}, 1) + besseli(${2 * points!}, 1))`)).toBe(true);
  }
  expect(rows[2].absoluteError!.re).toBe("0");
  expect(notes).toEqual([expect.stringContaining("the digits of the reference")]);
});

test("a wrong reference is pointed out", () => {
  const { notes } = converge("exp(cos(x))", { points: [4], against: "8" });
  expect(notes).toEqual([expect.stringContaining("The reference is not the integral")]);
});

test("a singular node or a missing bound spoils only its own field, and is explained", () => {
  const { rows, notes } = converge("abs(sin(x))", { points: [4], orders: [0, 2], against: 4 });
  expect(holds(rows[0].error, "pi - 4")).toBe(true);
  expect(rows[1]).toMatchObject({ error: null, absoluteError: null, bound: null });
  expect(notes.join("\n")).toMatch(
    /not known for \(N = 4, D = 2\).*node x = pi.*\nThere is no bound/,
  );
});

test.each<[string, unknown, string, string]>([
  ["cos(x)", {}, "invalid-input", "give either"],
  ["cos(x)", { points: [2], steps: [1] }, "invalid-input", "give either"],
  ["cos(x)", { points: 4 }, "invalid-input", "points must be a list"],
  ["cos(x)", { points: [4], orders: [] }, "invalid-input", "orders must be a list"],
  ["cos(x)", { points: [4], order: 2 }, "invalid-input", "unknown option"],
  ["cos(x)", { points: [4], digits: 31 }, "limit", "30"],
  ["cos(x)", { points: Array.from({ length: 1001 }, (_, k) => k + 1) }, "limit", "1000"],
  ["cos(a*x)", { points: [4] }, "invalid-input", "a has no value"],
  ["sech(x)", { steps: ["h"] }, "invalid-input", "h has no value"],
  ["1/x", { points: [4] }, "singular", "diverges"],
])("case %#, %s, is refused", (integrand, options, code, words) => {
  expect(() => converge(integrand, options as ConvergeOptions)).toThrow(
    expect.objectContaining({ code, message: expect.stringContaining(words) }),
  );
});
