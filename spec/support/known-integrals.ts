import fc from "fast-check";

export interface KnownIntegral {
  readonly integrand: string;
  /** A constant expression, from a classical formula. */
  readonly value: string;
}

const ratio = (min: number, max: number) => fc.integer({ min, max }).map((k) => `(${k}/10)`);
const whole = (min: number, max: number) => fc.integer({ min, max });

/** Over 0 to 2π. */
export const overPeriod: fc.Arbitrary<KnownIntegral> = fc.oneof(
  fc.tuple(ratio(1, 60), whole(0, 9), ratio(0, 30)).map(([a, n, s]) => ({
    integrand: `exp(${a}*cos(x - ${s}))*cos(${n}*(x - ${s}))`,
    value: `2*pi*besseli(${n}, ${a})`,
  })),
  fc.tuple(ratio(1, 90), whole(0, 6)).map(([a, n]) => ({
    integrand: `cos(${n}*x - ${a}*sin(x))`,
    value: `2*pi*besselj(${n}, ${a})`,
  })),
  fc.tuple(ratio(11, 50), whole(1, 3)).map(([a, n]) => ({
    integrand: `1/(${a} + sin(${n}*x))`,
    value: `2*pi/sqrt(${a}^2 - 1)`,
  })),
  ratio(11, 50).map((a) => ({
    integrand: `log(${a} + cos(x))`,
    value: `2*pi*log((${a} + sqrt(${a}^2 - 1))/2)`,
  })),
  ratio(11, 50).map((a) => ({ integrand: `sqrt(${a} + exp(i*x))`, value: `2*pi*sqrt(${a})` })),
);

/** Over the real line. */
export const overLine: fc.Arbitrary<KnownIntegral> = fc.oneof(
  fc.tuple(ratio(2, 40), ratio(0, 50), ratio(-300, 300)).map(([a, b, s]) => ({
    integrand: `exp(-${a}*(x - ${s})^2)*cos(${b}*(x - ${s}))`,
    value: `sqrt(pi/${a})*exp(-${b}^2/(4*${a}))`,
  })),
  fc.tuple(ratio(8, 30), ratio(0, 30)).map(([a, b]) => ({
    integrand: `sech(${a}*x)*exp(i*${b}*x)`,
    value: `pi/${a}*sech(pi*${b}/(2*${a}))`,
  })),
  ratio(3, 30).map((a) => ({
    integrand: `exp(-x^2)/(x^2 + ${a}^2)`,
    value: `pi/${a}*exp(${a}^2)*erfc(${a})`,
  })),
  ratio(5, 40).map((a) => ({
    integrand: `exp(x/2 - ${a}*cosh(x))`,
    value: `sqrt(2*pi/${a})*exp(-${a})`,
  })),
  fc.tuple(ratio(3, 30), ratio(-20, 20)).map(([a, s]) => ({
    integrand: `1/((x - ${s})^2 + ${a}^2)^2`,
    value: `pi/(2*${a}^3)`,
  })),
);
