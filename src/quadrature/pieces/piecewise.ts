import { withoutComplexAbs } from "../../enclosure/complex-abs";
import { type Path } from "../../analysis/path";
import { shiftBy, type Symmetries } from "../../analysis/symmetry";
import * as C from "../../ball/complex";
import { optional } from "../../results/refusal";
import { toPrimitives } from "../../functions/to-primitives";
import { difference, number, quotient, sum, type Expr, type Limit } from "../../expression/tree";
import { ZERO_SCHEME, type Scheme } from "../scheme";
import { changed, type Piece } from "./piece";
import { endAt, middleOf, type Subinterval } from "./subinterval";
import { wholePiece } from "./whole-piece";

/**
 * The integral over any rising range, in pieces. Periods and reflections spare those that repeat.
 * @throws Refusal that names the place where it fails, or cannot be proved.
 */
export function piecewise(path: Path, limits: Range, mayEstimate: boolean): Pick<Piece, "scheme"> {
  const { variable } = path;
  const expr = toPrimitives(withoutComplexAbs(path.expr, variable), variable);
  const periods = optional(path.knownPeriods);
  const [from, to] = [endAt(limits.from), endAt(limits.to)];
  let [range, copies]: [Subinterval, bigint] = [{ expr, from, to }, periods?.count ?? 1n];
  if (copies > 1n) {
    const length = quotient(difference(to.limit as Expr, from.limit as Expr), number(copies));
    range = { expr, from, to: endAt(sum([from.limit as Expr, length])) };
  }
  const parity = parityOn(range, path.symmetries());
  if (parity !== 0) [range, copies] = [{ ...range, from: endAt(middleOf(range)) }, 2n * copies];
  // Even where the halves cancel, they must be proved to exist.
  const piece = wholePiece(range, {
    original: path.expr,
    variable,
    mayEstimate: mayEstimate && parity >= 0,
  });
  const scheme = (bits: number, order: number | undefined): Scheme =>
    parity < 0
      ? ZERO_SCHEME
      : changed(piece.scheme(bits, order), (ball) => C.mulInteger(ball, copies, bits + 32));
  return { scheme };
}

/** ±1 if the integrand is even or odd about the middle, and otherwise 0. */
function parityOn({ from, to }: Subinterval, symmetries: Symmetries): number {
  if (typeof from.limit !== typeof to.limit) return 0;
  const expr = typeof from.limit === "number" ? number(0) : sum([from.limit, to.limit as Expr]);
  const shift = shiftBy(expr);
  return ([1, -1] as const).find((sign) => symmetries.holds(shift, -1, sign)) ?? 0;
}

export interface Range {
  readonly from: Limit;
  readonly to: Limit;
}
