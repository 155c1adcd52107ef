import { Heap } from "../base/heap";
import * as B from "./box";
import type { Integrand } from "./integrand";
import * as I from "./interval";
import type { Interval } from "./interval";
import * as F from "./interval-functions";

// Upper bounds for |f| along a horizontal segment, as natural logarithms; +∞ if none is found.
// They are proved by boxes. Values at points serve only to tell when a bound is close enough.

/** How close a bound should come to the truth, in its logarithm, and how many boxes that may take. */
export interface Effort {
  readonly tolerance: number;
  readonly boxes: number;
}

/** A logarithm in the thousands need not be known to a hundredth. */
const RELATIVE_TOLERANCE = 0.01;

function isClose(bound: number, seen: number, { tolerance }: Effort): boolean {
  return (
    bound === -Infinity ||
    (bound < Infinity && bound - seen <= tolerance * (1 + RELATIVE_TOLERANCE * Math.abs(bound)))
  );
}

interface Piece {
  readonly x: Interval;
  readonly bound: number;
}

export function logBound(f: Integrand, x: Interval, y: Interval): number {
  return f.over(B.of(x, y))?.size.hi ?? Infinity;
}

function logAtMiddle(f: Integrand, x: Interval, y: Interval): number {
  return f.over(B.of(I.of(I.middle(x)), y))?.size.hi ?? -Infinity;
}

export function logMaximum(f: Integrand, segment: Interval, y: Interval, effort: Effort): number {
  // Among equals the narrowest goes first, which follows one maximum down rather than all of them.
  const pieces = new Heap<Piece>((a, b) =>
    a.bound === b.bound ? I.width(a.x) < I.width(b.x) : a.bound > b.bound,
  );
  let highest: Piece = { x: segment, bound: logBound(f, segment, y) };
  let seen = logAtMiddle(f, I.of(segment.lo), y);
  for (let boxes = 0; boxes < effort.boxes; boxes += 3) {
    seen = Math.max(seen, logAtMiddle(f, highest.x, y));
    if (isClose(highest.bound, seen, effort)) break;
    for (const x of I.halves(highest.x))
      pieces.push({ x, bound: Math.min(highest.bound, logBound(f, x, y)) });
    highest = pieces.pop() as Piece;
  }
  return highest.bound;
}

/** An upper Riemann sum for ∫|f|. */
export function logIntegral(f: Integrand, segment: Interval, y: Interval, effort: Effort): number {
  const measure = (x: Interval): Piece & { seen: number } => {
    const length = F.logUp(I.width(x));
    const bound = logBound(f, x, y);
    return {
      x,
      bound: bound === -Infinity ? bound : I.sumUp(bound, length),
      seen: logAtMiddle(f, x, y) + length,
    };
  };
  let pieces = [measure(segment)];
  for (let boxes = 0; ;) {
    const total = pieces.reduce((sum, { bound }) => F.logSumUp(sum, bound), -Infinity);
    const seen = pieces.reduce((sum, piece) => F.logSumUp(sum, piece.seen), -Infinity);
    if (isClose(total, seen, effort) || boxes > effort.boxes) return total;
    const slacks = pieces.map((piece) =>
      piece.bound === total ? 1 : Math.exp(piece.bound - total) - Math.exp(piece.seen - total),
    );
    const threshold = Math.max(...slacks) / 4;
    pieces = pieces.flatMap((piece, k) => {
      if (slacks[k] < threshold) return [piece];
      boxes += 4;
      return I.halves(piece.x).map(measure);
    });
  }
}
