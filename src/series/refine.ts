import * as C from "../ball/complex";
import type { Complex } from "../ball/complex";
import { bitsForDigits, isSettled } from "../ball/decimal";
import * as Mag from "../ball/magnitude";
import * as R from "../ball/real";
import { spend } from "../base/budget";
import { hasCode, TrapexError } from "../base/error";

export interface RefineOptions {
  /**
   * How many more digits to try before a ball around zero counts as zero, or a possible singularity
   * as undecided. Lower it for costly computations. The default is 5000.
   */
  readonly extraDigits?: number;
}

export interface Refined {
  readonly ball: Complex;
  /** The working precision that gave the ball. */
  readonly bits: number;
  /** Exactly zero, or not told from zero at `bits`, with a radius of at most 10^−digits. */
  readonly isZero: boolean;
}

const DEFAULT_EXTRA_DIGITS = 5000;
const GUARD_BITS = 32;
/** Over six times the most digits that can be asked for. */
const MAX_BITS = 1 << 21;
/** A wide ball overstates its loss when it has been through exp, so no step is longer than this. */
const MAX_GROWTH = 8;
/** An exact tie never settles, so the attempts to round correctly are counted. */
const SETTLING_ATTEMPTS = 2;
/** The logarithm of a radius that only an underflow gives. */
const UNDERFLOW_LOG2 = -(2 ** 40);

/**
 * Calls `compute` at rising precision until its ball has `digits` significant digits, or is zero.
 * @throws Singularity if one is proved, and otherwise TrapexError "undecided" or "limit".
 */
export function refine(
  compute: (bits: number) => Complex,
  digits: number,
  options: RefineOptions = {},
): Refined {
  const target = bitsForDigits(digits);
  const extraBits = Math.ceil((options.extraDigits ?? DEFAULT_EXTRA_DIGITS) * Math.log2(10));
  let bits = target + GUARD_BITS;
  let cap = Math.min(bits + extraBits, MAX_BITS);
  let previousRadius = Infinity;
  let shortfalls = 0;
  let settlingAttempts = 0;

  for (;;) {
    spend(1);
    const ball = attempt(compute, bits, bits >= cap);
    let next: number;
    if (ball === null) {
      next = Math.min(2 * bits, cap);
    } else if (C.isZero(ball)) {
      return { ball, bits, isZero: true };
    } else if (C.containsZero(ball)) {
      const radius = Mag.log2(C.radius(ball));
      if (radius < UNDERFLOW_LOG2 && radius >= previousRadius) throw underflow();
      previousRadius = radius;
      if (radius > -target) {
        // The search for a tiny value starts only where the radius has come down to 10^−digits.
        next = bits + Math.max(bits, Math.min(radius + 2 * target, MAX_GROWTH * bits));
        cap = Math.min(next + extraBits, MAX_BITS);
      } else if (bits >= cap) {
        return { ball, bits, isZero: true };
      } else {
        next = Math.min(2 * bits, cap);
      }
    } else {
      const missing = target - C.accurateBits(ball);
      if (missing > 0) {
        // Near a branch point a bit of precision gains less than a bit, so the steps lengthen.
        next = bits + (missing + GUARD_BITS) * 2 ** shortfalls++;
      } else if (
        settlingAttempts < SETTLING_ATTEMPTS &&
        bits < MAX_BITS &&
        mayRoundEitherWay(ball, digits)
      ) {
        next = bits + GUARD_BITS * 4 ** ++settlingAttempts;
      } else {
        return { ball, bits, isZero: false };
      }
    }
    if (bits >= MAX_BITS) {
      throw new TrapexError(
        "limit",
        `${digits} digits of the value need a working precision past the limit of ${inDigits(bits)}`,
      );
    }
    bits = Math.min(Math.ceil(next), MAX_BITS);
  }
}

/** Null for a singularity or an overflow that more precision may rule out. */
function attempt(
  compute: (bits: number) => Complex,
  bits: number,
  isLast: boolean,
): Complex | null {
  try {
    return compute(bits);
  } catch (error) {
    if (!hasCode(error, "undecided")) throw error;
    if (!isLast) return null;
    // The error keeps its class, since callers read where it happened.
    error.message += ` (undecided at a working precision of ${inDigits(bits)})`;
    throw error;
  }
}

/** A part around zero is ignored: it is most often a true zero, as in a real sum of complex terms. */
function mayRoundEitherWay({ re, im }: Complex, digits: number): boolean {
  return [re, im].some((part) => !R.containsZero(part) && !isSettled(C.real(part), digits));
}

function underflow(): TrapexError {
  return new TrapexError("limit", "the value is too small: its exponent is past the limit");
}

function inDigits(bits: number): string {
  return `${Math.floor(bits * Math.log10(2))} digits`;
}
