import { converge, type ConvergeOptions } from "../../src/index";
import { isBelow, ratioWithin, type Check } from "./check";
import { aliasFactor } from "./tables";

// The figures print no numbers, so their points and curves are compared with the paper's formulas.

interface Figure extends Pick<ConvergeOptions, "rule" | "orders"> {
  readonly integrand: string;
  /** The error from the Fourier coefficients, which does not use the nodes. */
  readonly error: (N: number, D: number) => string;
  /** The bound of the theorem at a half-width, with the sharp M that the paper gives. */
  readonly theorem: (N: number, D: number, a: string) => string;
  /** The curve, which the paper gives up to a factor 1 + O(1/N). */
  readonly curve: (N: number, D: number) => string;
}

const POINTS = Array.from({ length: 19 }, (_, k) => k + 2);
const DIGITS = 12;
const SAME = [1 - 1e-10, 1 + 1e-10] as const;
/** A proved M is a little above the sharp one. */
const JUST_ABOVE = [1, 1.02] as const;
/** The curves hold as N → ∞. From here on, the factor 1 + O(1/N) is required to be within 2/N. */
const LARGE_N = 8;
/** Enough for 12 digits even at N = 2. */
const FOURIER_TERMS = 8;

function checksOf({ integrand, rule, orders, error, theorem, curve }: Figure): Check[] {
  const { rows } = converge(integrand, { points: POINTS, orders, rule, digits: DIGITS });
  return rows.flatMap(({ points, order: D, absoluteError, bound }) => {
    const N = points!;
    const place = `at N = ${N}, D = ${D}`;
    const reach = 1 + 2 / N;
    const asymptotic = (): Check =>
      ratioWithin(`the curve ${place}`, bound?.value, curve(N, D), [1 / reach, reach]);
    return [
      ratioWithin(`the point ${place}`, absoluteError?.re, `abs(${error(N, D)})`, SAME),
      ratioWithin(`the bound ${place}`, bound?.value, theorem(N, D, bound?.a ?? "1"), JUST_ABOVE),
      ...(N >= LARGE_N ? [asymptotic()] : []),
      isBelow(`the point under the curve ${place}`, absoluteError?.re, bound?.value),
    ];
  });
}

export function figure1(): Check[] {
  return checksOf({
    integrand: "1/(2 + exp(i*theta))",
    rule: "half-plane",
    orders: [0, 1, 2, 3],
    // 2π Σ c(ℓN) E(ℓ) with c(ℓ) = (−1/2)^ℓ/2, summed.
    error: (N, D) => `pi/((-2)^${N} - 1)^${D + 1}`,
    theorem: (N, D, a) => `2*pi/(2 - exp(${a}))/(exp(${a}*${N}) - 1)^${D + 1}`,
    curve: (N, D) => `2*pi*e*${(D + 1) * N}/2^${(D + 1) * N + 1}`,
  });
}

export function figure2(): Check[] {
  return checksOf({
    integrand: "exp(cos(theta))",
    orders: [0, 2, 4, 6],
    // 4π Σ c(ℓN) F(ℓ) with c(ℓ) = I_ℓ(1).
    error: (N, D) => {
      const aliases = Array.from({ length: FOURIER_TERMS }, (_, k) => D / 2 + 1 + k);
      return `4*pi*(${aliases.map((l) => `besseli(${l * N}, 1)*${aliasFactor(D, l)}`).join(" + ")})`;
    },
    theorem: (N, D, a) => {
      const term = (l: number): string => `(-1)^${l}*${binomial(D + 1, l)}*exp(-${a}*${l * N})`;
      const terms = Array.from({ length: D / 2 + 1 }, (_, k) => term(D / 2 + 1 + k));
      return `4*pi*exp(cosh(${a}))/(1 - exp(-${a}*${N}))^${D + 1}*abs(${terms.join(" + ")})`;
    },
    curve: (N, D) => `4*pi*${binomial(D + 1, D / 2)}*(e/${(D + 2) * N})^${(D / 2 + 1) * N}`,
  });
}

function binomial(n: number, k: number): string {
  return `(${n}!/(${k}!*${n - k}!))`;
}
