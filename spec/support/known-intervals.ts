import fc from "fast-check";

const tenths = (min: number, max: number) => fc.integer({ min, max }).map((k) => `(${k}/10)`);
const scale = (min: number, max: number) =>
  fc.tuple(fc.integer({ min: 1, max: 9 }), fc.integer({ min, max })).map(([m, e]) => `${m}e${e}`);
const exponent = fc.integer({ min: -99, max: 250 }).map((k) => `(${k}/100)`);
const place = fc.integer({ min: 1, max: 9999 }).map((k) => `(${k}/10000)`);

/** Integrals with classical values. */
export const overIntervals = fc.oneof(
  fc.tuple(place, scale(-8, -1)).map(([c, w]) => ({
    integrand: `1 + exp(-((x - ${c})/${w})^2)`,
    from: "0",
    to: "1",
    value: `1 + ${w}*sqrt(pi)/2*(erf((1 - ${c})/${w}) + erf(${c}/${w}))`,
  })),
  fc.tuple(tenths(-500, 500), scale(-9, 5)).map(([c, w]) => ({
    integrand: `1/((x - ${c})^2 + ${w}^2)`,
    from: "0",
    to: "inf",
    value: `(pi/2 + atan(${c}/${w}))/${w}`,
  })),
  fc.tuple(exponent, exponent, tenths(-90, 90), scale(-5, 5)).map(([p, q, a, w]) => ({
    integrand: `(x - ${a})^${p}*(${a} + ${w} - x)^${q}`,
    from: a,
    to: `${a} + ${w}`,
    value: `${w}^(${p} + ${q} + 1)*gamma(${p} + 1)*gamma(${q} + 1)/gamma(${p} + ${q} + 2)`,
  })),
  fc.tuple(exponent, scale(-6, 6), tenths(-50, 50)).map(([p, k, a]) => ({
    integrand: `(${a} - x)^${p}*exp(${k}*(x - ${a}))`,
    from: "-inf",
    to: a,
    value: `gamma(${p} + 1)/${k}^(${p} + 1)`,
  })),
  fc.tuple(exponent, fc.integer({ min: 1, max: 4 })).map(([p, n]) => ({
    integrand: `sin(x)^${p}*cos(x)*log(sin(x))^${n}`,
    from: "pi/2",
    to: "0",
    value: `(-1)^(${n} + 1)*${n}!/(${p} + 1)^(${n} + 1)`,
  })),
  fc.tuple(place, exponent).map(([c, p]) => ({
    integrand: `abs(x - ${c})^${p}`,
    from: "0",
    to: "1",
    value: `(${c}^(${p} + 1) + (1 - ${c})^(${p} + 1))/(${p} + 1)`,
  })),
  fc.tuple(tenths(5, 40), tenths(-50, 50)).map(([k, c]) => ({
    integrand: `exp(${k}*(x - ${c}))/(1 + exp(${k}*(x - ${c})))^(3/2)`,
    from: "0",
    to: "inf",
    value: `2/(${k}*sqrt(1 + exp(-${k}*${c})))`,
  })),
);

/** Terms cancel at 0 that have no power series there, so that end is estimated. A peak lies near it. */
export const withoutProof = fc.tuple(tenths(5, 30), scale(-9, -2)).map(([k, c]) => {
  const [rise, rest] = [`(x^(${k}*x) - 1)`, `(x^(${k}*x) - 1 - ${k}*x*log(x))`];
  return {
    // The first two terms are the derivative of rest/x, which is 0 at both ends.
    integrand: `${k}*(1 + log(x))*${rise}/x - ${rest}/x^2 + 1 + sech(300*(x/${c} - 1))^2`,
    from: "0",
    to: "1",
    value: `1 + ${c}/300*(tanh(300*(1/${c} - 1)) + tanh(300))`,
  };
});
