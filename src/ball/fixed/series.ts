import { big } from "../mantissa";
import type { Format } from "./real";

/** The bound on the error of a sum, in units of the last place. */
export const SERIES_ERROR = 5;

const GAIN_STEP = 8;

interface Terms {
  /** Number k has width − k·(gain − 2) bits after the point. */
  readonly coefficients: readonly bigint[];
  readonly cut: bigint;
}

/** Σ rᵏ/dₖ for whole 1 ≤ d₀ ≤ d₁ ≤ …, by Horner's rule, with later terms kept to fewer bits. */
export class Series {
  private readonly byGain: (Terms | undefined)[] = [];
  private readonly mostGain: number;

  constructor(
    private readonly format: Format,
    private readonly nextDivisor: (k: bigint, previous: bigint) => bigint,
  ) {
    this.mostGain = Math.min(128, format.width >> 1);
  }

  /**
   * For |r| ≤ 2^−gain, or a unit more, and gain ≥ 8. A step truncates twice and passes on a quarter of
   * the error before it, which makes under 2.7 units. The terms left out add under 1.1.
   */
  at(r: bigint, gain: number): bigint {
    const rung = Math.floor(Math.min(gain, this.mostGain) / GAIN_STEP);
    const { coefficients, cut } = (this.byGain[rung] ??= this.termsFor(rung * GAIN_STEP));
    let k = coefficients.length - 1;
    let sum = coefficients[k];
    while (k > 0) sum = coefficients[--k] + ((sum * r) >> cut);
    return sum;
  }

  private termsFor(gain: number): Terms {
    const { width } = this.format;
    const coefficients: bigint[] = [];
    for (let k = 0, divisor = 1n; ; divisor = this.nextDivisor(big(++k), divisor)) {
      const coefficient = (1n << BigInt(width - k * (gain - 2))) / divisor;
      if (coefficient >> big(2 * k) === 0n) return { coefficients, cut: big(width - gain + 2) };
      coefficients.push(coefficient);
    }
  }
}
