import type { EndMap } from "../../analysis/ends/end-map";
import { MOST_FIXED_BITS } from "../../ball/fixed/real";
import { once } from "../../base/group";
import { number } from "../../expression/tree";
import { T } from "../../local/local-form";
import { optional } from "../../results/refusal";
import type { Quadrature, Scheme } from "../scheme";
import { gaussPiece } from "./gauss-piece";
import type { Piece } from "./piece";

const UNIT_RANGE = { from: { limit: number(0), x: 0 }, to: { limit: number(1), x: 1 } };

/**
 * Gauss–Legendre panels after s = vᵏ has removed an algebraic end, finite or infinite; or null if it
 * does not. `mapped` serves where the panels do not.
 */
export function powerPiece(endMap: EndMap, mapped: () => Piece): Piece | null {
  const expr = endMap.withoutSingularEnd();
  const fallback = once(mapped);
  const piece = expr && optional(() => gaussPiece({ ...UNIT_RANGE, expr }, T, fallback));
  if (piece === null) return null;
  const scheme = (bits: number, order: number | undefined): Scheme => {
    if (bits > MOST_FIXED_BITS) return fallback().scheme(bits, order);
    const planned = piece.scheme(bits, order);
    const run = (): Quadrature => {
      const found = planned.run();
      return found.rule === "gauss-legendre" ? { ...found, map: "power" } : found;
    };
    return { size: planned.size, run };
  };
  return { ...piece, scheme };
}
