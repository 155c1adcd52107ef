/** A printed decimal, ±figures·10^unit, which stands for any number that rounds or truncates to it. */
export interface PrintedDecimal {
  readonly negative: boolean;
  /** Without leading zeros, but with trailing ones; "0" for zero. */
  readonly figures: string;
  /** The power of ten of the last printed place. */
  readonly unit: number;
}
