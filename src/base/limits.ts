/** The sizes past which a request is refused. */
export const LIMITS = {
  digits: 100_000,
  order: 200,
  points: 1_000_000,
  expressionLength: 1_000_000,
  nesting: 200,
  /** Bits in an exact integer, such as the literal 1e400 or the expanded power 3^1000. */
  exactBits: 8_000_000,
} as const;
