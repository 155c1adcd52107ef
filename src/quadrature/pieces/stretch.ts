import * as B from "../../analysis/box";
import type { Frame } from "../../analysis/ends/chart";
import { simpleFraction } from "../../analysis/ends/exact-point";
import type { Integrand } from "../../analysis/integrand";
import * as I from "../../analysis/interval";
import { enclosure } from "../../analysis/path";
import { TrapexError } from "../../base/error";
import * as tree from "../../expression/tree";
import type { Expr, Limit } from "../../expression/tree";

/** A point of the real axis, or ±∞. */
export interface End {
  readonly limit: Limit;
  /** About its value. */
  readonly x: number;
}

/** An integrand between two ends, of which the first is the lower. */
export interface Stretch {
  readonly expr: Expr;
  readonly from: End;
  readonly to: End;
}

export function endAt(limit: Limit): End {
  if (typeof limit === "number") return { limit, x: limit * Infinity };
  const x = I.middle(enclosure(limit));
  if (Number.isFinite(x)) return { limit, x };
  throw new TrapexError("limit", "a limit of integration is beyond 1e308: rescale the variable");
}

/** Relative to the size of x on the stretch. Anything nearer to an end needs exact arithmetic. */
const CLEARANCE = 1e-10;

/** Whether the integrand is analytic about a point. */
export function isRegularAt(f: Integrand, { limit }: End, { from, to }: Stretch): boolean {
  if (typeof limit === "number") return false;
  const size = Math.max(...[from.x, to.x].filter(Number.isFinite).map(Math.abs), 0);
  const margin = I.symmetric(CLEARANCE * size);
  return f.over(B.of(I.add(enclosure(limit), margin), margin)) !== null;
}

/** Whether a point is proved to lie strictly between the ends. */
export function liesInside({ from, to }: Stretch, point: Expr): boolean {
  const offset = (limit: Expr): I.Interval => enclosure(tree.difference(point, limit));
  return (
    (typeof from.limit === "number" || offset(from.limit).lo > 0) &&
    (typeof to.limit === "number" || offset(to.limit).hi < 0)
  );
}

/** The distance from x to the nearer end. */
export function roomAt({ from, to }: Stretch, x: number): number {
  return Math.min(x - from.x, to.x - x);
}

/** A length that suits an infinite stretch from x. */
function unitAt(x: number): number {
  return 2 ** Math.round(Math.log2(Math.max(1, Math.abs(x))));
}

/** A simple point well inside. */
export function middleOf({ from, to }: Stretch): Expr {
  const [a, b] = [from.limit, to.limit];
  if (typeof a === "number" && typeof b === "number") return tree.number(0);
  if (typeof a === "number") return tree.difference(b as Expr, tree.number(BigInt(unitAt(to.x))));
  if (typeof b === "number") return tree.sum([a, tree.number(BigInt(unitAt(from.x)))]);
  return tree.quotient(tree.sum([a, b]), tree.number(2));
}

/** The frame with s = 0 at `far`. An infinite one has s = 1/2 at about the distance `unit`. */
export function frameOf(far: End, near: End, unit: number = unitAt(near.x)): Frame {
  const start = near.limit as Expr;
  if (typeof far.limit !== "number") {
    return { origin: far.limit, length: tree.difference(start, far.limit), isInfinite: false };
  }
  return {
    origin: start,
    length: tree.number(simpleFraction(far.limit * unit, unit / 4)),
    isInfinite: true,
  };
}
