import * as Mag from "./magnitude";
import type { Magnitude } from "./magnitude";

const SMALL_INTEGERS = Array.from({ length: 4096 }, (_, n) => BigInt(n));

/** BigInt(n) for n ≥ 0; the conversion costs as much as a short product, so a table saves it. */
export function big(n: number): bigint {
  return n < SMALL_INTEGERS.length ? SMALL_INTEGERS[n] : BigInt(n);
}

/** ⌊n·2^count⌋. */
export function shift(n: bigint, count: number): bigint {
  if (count === 0) return n;
  return count > 0 ? n << big(count) : n >> big(-count);
}

/**
 * An upper bound of |n|·2^exponent that is too large by a factor below 1 + 2⁻⁴⁹. It bisects for a
 * shift that leaves between 64 and 997 bits; a good guess of n's length makes that one step.
 */
export function sizeOf(n: bigint, exponent: number, guessedLength: number): Magnitude {
  if (n === 0n) return Mag.ZERO;
  let dropped = guessedLength > 990 ? Math.ceil(guessedLength) - 128 : 0;
  let tooFew = 0;
  let tooMany = Infinity;
  for (;;) {
    const head = Math.abs(Number(shift(n, -dropped)));
    if (head > 1e300) tooFew = dropped;
    else if (dropped > 0 && head < 2e19) tooMany = dropped;
    else return Mag.above(head, exponent + dropped);
    dropped = tooMany === Infinity ? 2 * tooFew + 900 : Math.floor((tooFew + tooMany) / 2);
  }
}

/** The exponent of the largest power of two that divides n ≠ 0. */
export function trailingZeros(n: bigint): number {
  return sizeOf(n & -n, 0, 0).exponent;
}

/** ⌊√n⌋ and n − ⌊√n⌋², for an n ≥ 0 of about this many bits, by Zimmermann's recursion. */
export function sqrtWithRemainder(n: bigint, length: number): [root: bigint, remainder: bigint] {
  let root: bigint;
  let remainder: bigint;
  if (length <= 100) {
    root = BigInt(Math.floor(Math.sqrt(Number(n))) + 1);
    remainder = n - root * root;
  } else {
    const quarter = (length >> 2) - 2;
    const width = big(quarter);
    const upper = n >> width;
    const [head, rest] = sqrtWithRemainder(upper >> width, length - 2 * quarter);
    const dividend = (rest << width) + BigInt.asUintN(quarter, upper);
    const divisor = head + head;
    const tail = dividend / divisor;
    root = (head << width) + tail;
    remainder = ((dividend - tail * divisor) << width) + BigInt.asUintN(quarter, n) - tail * tail;
  }
  // Both branches give n = root² + remainder, with a root that is not too small.
  for (; remainder < 0n; root--) remainder += 2n * root - 1n;
  return [root, remainder];
}
