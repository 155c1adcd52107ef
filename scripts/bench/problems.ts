/** An integral in x with a parameter a, which lies between 1 and 1.5. */
export interface Problem {
  readonly kind: "periodic" | "smooth" | "end" | "half-line" | "line" | "peak";
  readonly integrand: string;
  readonly from: string;
  readonly to: string;
  /** Where Arb, which needs finite limits, may cut the range off for this many nats of accuracy. */
  readonly cutoff?: (nats: number) => number;
  /** How fast it decays at infinity, as PARI's intnum wants to be told: 1 for exp(−x) or faster. */
  readonly decay?: number;
  /** The powers at the two ends, for PARI. */
  readonly exponents?: readonly [string, string];
  /** Where mpmath and PARI, which do not search for a peak, are told to split the range. */
  readonly split?: string;
  /** What defines y. The peers have no such means, so they get the integrand in known functions. */
  readonly equation?: { readonly ode: string; readonly title: string; readonly forPeers: string };
}

const periodic = (integrand: string): Problem => ({
  kind: "periodic",
  integrand,
  from: "0",
  to: "2*pi",
});
const fromZero = (kind: Problem["kind"], integrand: string, to: string): Problem => ({
  kind,
  integrand,
  from: "0",
  to,
});
const LINE = { kind: "line", from: "-inf", to: "inf", decay: 1 } as const;
const same = (nats: number): number => nats;

/** Integrands whose derivatives follow from a differential equation. */
export const EQUATION_PROBLEMS: readonly Problem[] = [
  periodic("besselj(0,2*a*cos(x))"),
  periodic("besselj(1,2+a+cos(x))"),
  periodic("besselk(0,1+a+cos(x))"),
  periodic("airyai(2*a*cos(x))"),
  {
    ...periodic("y(a*cos(x))"),
    equation: {
      ode: "y'' + x*y = 0, y(0) = 1, y'(0) = 0",
      title: "y″ + xy = 0",
      forPeers: "hyp0f1(2/3, -(a*cos(x))^3/9)",
    },
  },
];

export const PROBLEMS: readonly Problem[] = [
  periodic("exp(a*cos(x))"),
  periodic("1/(1+a+cos(x))"),
  periodic("sqrt(1-sin(x)^2/(1+a))"),
  periodic("log(1+a+cos(x))"),
  periodic("exp(exp(i*x))/(1+a+exp(-i*x))"),
  periodic("exp(sin(x))/(1+a+cos(x))"),
  fromZero("smooth", "x*log(a+x)", "1"),
  fromZero("smooth", "exp(a*x)*cos(x)", "pi/2"),
  fromZero("smooth", "exp(-x^2)/sqrt(a+x)", "2"),
  fromZero("end", "sqrt(x)*log(a*x)", "1"),
  fromZero("end", "sqrt(1-x^2)/(a+x)", "1"),
  fromZero("end", "log(a*cos(x))", "pi/2"),
  fromZero("half-line", "1/(a+x^2)", "inf"),
  { ...fromZero("half-line", "exp(-a*x)/sqrt(x)", "inf"), decay: 1, exponents: ["-1/2", "0"] },
  { ...fromZero("half-line", "exp(-a*x)*cos(x)", "inf"), decay: 1, cutoff: same },
  { ...LINE, integrand: "exp(-x^2)*cos(a*x)", cutoff: Math.sqrt },
  { ...LINE, integrand: "exp(-x^2)/(a+x^2)", cutoff: Math.sqrt },
  { ...LINE, integrand: "1/cosh(a*x)", cutoff: same },
  { ...fromZero("peak", "exp(x)/(a/10000+(x-1/3)^2)", "1"), split: "1/3" },
  { ...fromZero("peak", "exp(-1000*a*(x-1/3)^2)/(1+x)", "1"), split: "1/3" },
  { ...fromZero("peak", "1/cosh(100*a*(x-3/5))^2", "1"), split: "3/5" },
];

/** The cases of the paper's own theorems, with no change of variable. */
export const PAPER_PROBLEMS = PROBLEMS.filter(({ kind }) => kind === "periodic" || kind === "line");

export function titleOf({ kind, integrand, from, to }: Problem): string {
  return `\`${integrand}\`${kind === "periodic" ? "" : `, ${from} to ${to}`}`;
}

/** Call k has a = 1 + (k + 1)/1000, so that no kept answer helps. In Python, gp and JavaScript alike. */
export const PARAMETER = { numerator: "(1001 + k)", denominator: "1000" };
export const MOST_CALLS = 500;

/** The options of Trapex's call k, as JavaScript. */
export function optionsOfCall(
  { from, to, equation }: Problem,
  digits: number,
  order?: number,
): string {
  const fixed = JSON.stringify({ from, to, digits, order, ode: equation?.ode });
  return `{ ...${fixed}, set: { a: ${PARAMETER.numerator} + "/${PARAMETER.denominator}" } }`;
}
