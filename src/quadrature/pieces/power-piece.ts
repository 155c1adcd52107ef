import type { EndMap } from "../../analysis/ends/end-map";
import { MOST_FIXED_BITS } from "../../ball/fixed/real";
import { once } from "../../base/group";
import { Integrand } from "../../enclosure/integrand";
import { number } from "../../expression/tree";
import { T } from "../../local/local-form";
import { optional } from "../../results/refusal";
import type { Scheme } from "../scheme";
import { mayUsePanels, onSegment } from "./gauss-piece";
import type { Piece } from "./piece";

/**
 * Gauss–Legendre panels after s = vᵏ has removed an algebraic end, finite or infinite; or null if it
 * does not. `mapped` serves where the panels do not.
 */
export function powerPiece(endMap: EndMap, mapped: () => Piece): Piece | null {
  const substituted = endMap.withoutSingularEnd();
  if (substituted === null) return null;
  const { expr, power } = substituted;
  const f = optional(() => new Integrand(expr, T));
  const panelled = f && optional(() => onSegment(f, number(0), number(1)));
  if (f === null || panelled === null) return null;
  const fallback = once(mapped);
  const scheme = (bits: number, order: number | undefined): Scheme => {
    const mayDo = bits <= MOST_FIXED_BITS && mayUsePanels(bits, order);
    const planned = mayDo ? panelled.scheme(bits) : null;
    if (planned === null) return fallback().scheme(bits, order);
    return power === 1 ? planned : { ...planned, run: () => ({ ...planned.run(), power }) };
  };
  return { logSize: panelled.logSize, isReal: f.isReal, scheme };
}
